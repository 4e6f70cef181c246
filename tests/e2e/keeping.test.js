import assert from "node:assert/strict";
import { data, scenario, user } from "./harness.js";

const automaton = (state) => `start: ${state}\n${state} a -> ${state}\nbuchi: ${state}\n`;
const shelf = (page) => page.locator(".own .entry strong").allInnerTexts();

scenario("what a closed tab edited survives a key press in another", async (a) => {
  const b = user(await a.page.context().newPage());
  await b.visit(a.address);
  await b.open(automaton("file"), "homework.musts");
  await b.click("Edit");
  await b.page.fill(".source textarea", `name: Mine\n${automaton("mine")}`);
  await b.sees("[data-tree]", "mine");
  await b.page.close();
  await a.press("a");
  await a.visit(a.address);
  await a.click("Open");
  assert.deepEqual(await shelf(a.page), ["Mine (edited)", "homework.musts"]);
  await a.page.click(".own .entry");
  assert.match(await a.tree(), /mine/);
});

scenario("each automaton on the shelf is downloaded or deleted alone", async ({ page, open, click, download, visit, address }) => {
  for (const name of ["one", "two"]) await open(automaton(name), `${name}.musts`);
  await click("Open");
  assert.match(await page.locator(".own time").first().innerText(), /\d:\d\d/);
  assert.equal(String(await download("Download one.musts")), automaton("one"));
  await click("Delete two.musts", "Delete for good");
  await visit(address);
  await click("Open");
  assert.deepEqual(await shelf(page), ["one.musts"]);
});

scenario("storage that fills up is reported, and the write is made once there is room", async ({ page, open, click, sees, example, text }) => {
  await open(`${automaton("kept")}# ${"large ".repeat(1000)}`, "kept.musts");
  await example("rabin");
  await page.evaluate(() => {
    for (let size = 1 << 22; size >= 1; size >>= 1) {
      try {
        localStorage.setItem(`filler ${size}`, "x".repeat(size));
      } catch {
        // The next is half as large.
      }
    }
  });
  await open(`${automaton("more")}# ${"less ".repeat(400)}`, "more.musts");
  await example("graft");
  await page.reload();
  await sees(".notice", "Nothing was dropped");
  await click("Show the shelf");
  assert.deepEqual(await shelf(page), ["more.musts", "kept.musts"]);
  assert.equal(await text(".own time"), "Not saved yet");
  await click("Delete kept.musts", "Delete for good");
  assert.equal(await page.locator(".notice").count(), 0);
  assert.ok(await page.evaluate(() => Object.values(localStorage).some((value) => value.includes("more.musts"))));
});

scenario("the automaton that version 1 stored is on the shelf", async ({ page, address, visit, click, tree }) => {
  await page.addInitScript((json) => location.host && !localStorage.length && localStorage.setItem("musts.session", json), data("stored/storage-v1.json"));
  await visit(address);
  await click("Open");
  assert.deepEqual((await shelf(page)).sort(), ["A graft", "From an earlier visit"]);
  await page.click("text=From an earlier visit");
  assert.match(await tree(), /^1:0\{p\}/);
}, { stayBlank: true });

scenario("Back returns to what was open, even if it is too large for a link", async ({ page, open, example, press, tree, link }) => {
  const noise = Array.from({ length: 30_000 }, (_, at) => ((at * 2654435761) % 2 ** 32).toString(36) + Math.sin(at).toString(36)).join(" ");
  await press("a");
  const trees = [await tree()];
  await open(`${automaton("large")}# ${noise}`);
  await press("a");
  trees.push(await tree());
  assert.doesNotMatch(await link(), /#/);
  await example("graft");
  const last = await tree();
  for (const expected of trees.reverse()) {
    await page.goBack();
    assert.equal(await tree(), expected);
  }
  for (let entry = 0; entry < 2; entry++) await page.goForward();
  assert.equal(await tree(), last);
});

scenario("a typed automaton outlasts a broken file that is fixed in the editor", async ({ page, open, click, tree }) => {
  await click("Edit");
  await page.fill(".source textarea", automaton("typed"));
  await open("HOA: v1\nStates: x\n", "broken.hoa");
  await click("Fix it in the editor");
  await page.fill(".source textarea", automaton("pasted"));
  await click("Open");
  assert.deepEqual(await shelf(page), ["Automaton on pasted (edited)", "broken.hoa (edited)", "Automaton on typed (edited)"]);
  await click("Close");
  for (let entry = 0; entry < 2; entry++) await page.goBack();
  await tree();
  assert.equal(await page.inputValue(".source textarea"), automaton("typed"));
});

scenario("it comes off the shelf with its word, step and construction", async ({ page, open, construction, word, press, example, click, tree }) => {
  await open("start: p\np a b -> p\np b -> f\nf b -> f\nbuchi: f\n");
  await construction("Safra");
  await word("a (b)^w");
  await press("ArrowRight", 3);
  await example("graft");
  await page.reload();
  await click("Open");
  await page.click(".own .entry");
  assert.equal(await tree(), "1{p,f} (2{f}!)");
});

scenario("a double click on the bin deletes nothing, and the dialog keeps its keys", async ({ page, open, click, button, press, tree }) => {
  for (const name of ["one", "two"]) await open(automaton(name), `${name}.musts`);
  const before = await tree();
  await click("Open");
  await button("Delete one.musts").dblclick();
  assert.deepEqual(await shelf(page), ["two.musts", "one.musts"]);
  await click("Delete for good");
  await press("a");
  await press("Escape");
  assert.deepEqual([await tree(), await page.locator("dialog").count()], [before, 0]);
});

scenario("what is typed under Open outlasts a click outside and a reload", async ({ page, click, link }) => {
  await click("Open");
  await page.fill("dialog textarea", "start: half");
  await page.fill("[data-formula]", "GF a ->");
  await page.mouse.click(3, 3);
  await link();
  await page.reload();
  await click("Open");
  assert.deepEqual([await page.inputValue("dialog textarea"), await page.inputValue("[data-formula]")], ["start: half", "GF a ->"]);
});

scenario("of three files that are dropped, one opens and all are kept", async ({ page, sees, click, tree }) => {
  await page.evaluate((texts) => {
    const dataTransfer = new DataTransfer();
    texts.forEach((text, at) => dataTransfer.items.add(new File([text], `${at + 1}.musts`)));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, ["x", "y", "z"].map(automaton));
  await sees(".notice", "has the rest: 2.musts, 3.musts");
  assert.match(await tree(), /\{x\}/);
  await click("Open");
  assert.deepEqual((await shelf(page)).sort(), ["1.musts", "2.musts", "3.musts"]);
});

scenario("a reload in the middle of quick typing keeps every keystroke", async ({ page, click, tree }) => {
  await click("Edit");
  const comment = `# ${"quick ".repeat(12)}end`;
  await page.locator(".source textarea").press("Control+End");
  await page.keyboard.type(comment);
  await page.waitForFunction((comment) => window.mustsText.endsWith(comment), comment);
  await page.reload();
  await tree();
  assert.ok((await page.inputValue(".source textarea")).endsWith(comment));
});

scenario("Back returns to the word that a search replaced", async ({ page, word, click, sees, tree }) => {
  await word("b b (a b)^w");
  await click("Debug", "Breakpoints", "Find the shortest word");
  await sees(".report", "Shortest word");
  await page.goBack();
  await tree();
  assert.equal(await page.getByLabel("Word", { exact: true }).inputValue(), "b b (a b)^ω");
});
