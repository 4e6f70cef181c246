import assert from "node:assert/strict";
import { scenario } from "./harness.js";

const source = (page) => page.inputValue(".source textarea");
const state = (page, number) => page.locator(`.board [data-topic="state ${number}"]`);

scenario("the drawing and the text stay in step, with undo and redo", async ({ page, example, click, sees }) => {
  await example("finitely-many");
  await click("Edit");
  const before = await source(page);
  await page.locator(".board > svg").dblclick({ position: { x: 60, y: 60 } });
  await page.getByLabel("Name", { exact: true }).fill("r");
  await click("Connect");
  await page.getByLabel("Initial", { exact: true }).check();
  await state(page, 1).dragTo(state(page, 2));
  await page.getByLabel("Letters").fill("a");
  assert.match(await source(page), /start: p r\n[^]*f a -> r\n/);

  await page.getByLabel("f in Accepting").uncheck();
  await sees(".badge", "Rejected");
  await click("Undo");
  await sees(".badge", "Accepted");
  await click("Redo");
  await sees(".badge", "Rejected");

  await click("Move");
  const place = await state(page, 2).boundingBox();
  await state(page, 2).dragTo(page.locator(".board > svg"), { targetPosition: { x: 420, y: 70 } });
  assert.ok((await state(page, 2).boundingBox()).x > place.x + 200);
  await click("Delete state");
  assert.match(await source(page), /states: p f\n/);
  await click(...Array(8).fill("Undo"));
  assert.equal(await source(page), before);
});

scenario("typing follows at once, and an error keeps the last good automaton", async ({ page, example, click, press, tree, sees, download }) => {
  await example("finitely-many");
  await press("b");
  await click("Edit");
  await page.locator(".source textarea").press("Control+End");
  await page.keyboard.type("p b -> ");
  await sees(".excerpt", /Line 11/);
  assert.match(await tree(), /^1:0\{p,f\}/);
  assert.match(String(await download("Save to a file")), /p b -> $/);
  await page.fill(".source textarea", (await source(page)).replace("states: p f", "states: p f g") + "g");
  assert.match(await tree(), /^1:0\{p,f,g\}/);
  assert.equal(await state(page, 2).count(), 1);
});

const sabotage = {
  full: () => (Storage.prototype.setItem = () => { throw new DOMException("full", "QuotaExceededError"); }),
  blocked: () => Object.defineProperty(window, "localStorage", { get: () => { throw new DOMException("no", "SecurityError"); } }),
};
for (const [how, script] of Object.entries(sabotage)) {
  scenario(`${how} storage breaks nothing`, async ({ page, click, tree, visit, link, sees }) => {
    await click("Edit", "Switch between light and dark");
    await page.fill(".source textarea", "start: mine\nmine a -> mine\nbuchi: mine");
    await sees(".notice", /not saved on your shelf. Nothing was dropped/);
    await visit(await link());
    assert.match(await tree(), /mine/);
  }, { prepare: (context) => context.addInitScript(script) });
}

scenario("a seed gives its random automaton", async ({ page, click }) => {
  await click("Edit", "Random");
  const generate = async (seed) => {
    await page.getByLabel("Seed").fill(seed);
    await click("Generate");
    return source(page);
  };
  await page.getByLabel("States, n").fill("5");
  const first = await generate("7");
  assert.match(first, /states: q0 q1 q2 q3 q4\n/);
  assert.notEqual((await generate("8")).replace(/name:.*/, ""), first.replace(/name:.*/, ""));
  assert.equal(await generate("7"), first);
});

scenario("drawing never throws typed lines or comments away", async ({ page, example, click, sees }) => {
  await example("finitely-many");
  await click("Edit");
  const typed = `${await source(page)}half a line`;
  await page.fill(".source textarea", typed);
  await click("Add state");
  await sees(".notice", "mend the text first");
  assert.equal(await source(page), typed);
  await click("Discard the unfinished text", "Add state");
  assert.match(await source(page), /states: p f g\n[^]*# Guess that no a will follow.\np b -> f/);
});

scenario("three states with their edges are drawn from nothing", async ({ page, click, word, sees }) => {
  await click("Open", "New Büchi automaton", "Place states");
  for (const x of [90, 420]) await page.locator(".board > svg").click({ position: { x, y: 240 } });
  const [board, placed] = [await page.locator(".board > svg").boundingBox(), await state(page, 2).boundingBox()];
  assert.ok(Math.abs(placed.x + placed.width / 2 - board.x - 420) < 4);
  for (const [from, to] of [[0, 1], [1, 2], [2, 1]]) await state(page, from).dragTo(state(page, to));
  await page.locator("input:focus").waitFor();
  await page.keyboard.type("a\n");
  await page.getByLabel("q2 in Accepting").check();
  assert.match(await source(page), /q0 a b -> q1\nq1 a b -> q2\nq2 a -> q1\nbuchi: q2/);
  await word("(a)^w");
  await sees(".badge", "Accepted");
});

scenario("what is typed in a field is kept with no Enter, and Ctrl+Z undoes it", async ({ page, click, press }) => {
  await click("Open", "New Büchi automaton", "Place states");
  for (const x of [90, 420]) await page.locator(".board > svg").click({ position: { x, y: 240 } });
  await page.getByLabel("Name", { exact: true }).fill("end");
  for (const [from, to, letter] of [[0, 1, "a"], [1, 2, "b"]]) {
    await state(page, from).dragTo(state(page, to));
    await page.locator("input:focus").waitFor();
    await page.keyboard.type(letter);
  }
  assert.match(await source(page), /q0 a -> q1\nq1 b -> end\n/);
  await press("Control+z", 2);
  assert.doesNotMatch(await source(page), /-> end/);
  await press("Control+y");
  assert.match(await source(page), /q1 a b -> end/);
});

scenario("a change that is refused puts its control back", async ({ page, example, click, press, sees }) => {
  await example("finitely-many");
  await click("Edit");
  await page.fill(".source textarea", `${await source(page)}half a line`);
  for (const label of ["p in Accepting", "Initial"]) {
    const box = page.getByLabel(label, { exact: true });
    const was = await box.isChecked();
    await box.click();
    await sees(".notice", "mend the text first");
    assert.equal(await box.isChecked(), was);
  }
  await click("Open", "New Parity automaton");
  for (const priority of ["100", "-1"]) {
    await page.getByLabel("Priority of q0").fill(priority);
    await press("Tab");
    await sees(".drawing .complaint", `“${priority}” was not taken`);
    await page.waitForFunction(() => document.querySelector('[aria-label="Priority of q0"]').value === "1");
  }
});

scenario("a double click deletes one state", async ({ page, click, button }) => {
  await click("Edit");
  await button("Delete state").dblclick();
  assert.match(await source(page), /states: q1 q2\n/);
});
