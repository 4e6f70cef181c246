import assert from "node:assert/strict";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { data, scenario } from "./harness.js";

const SMALL = "start: p\np a -> p\nbuchi: p\n";

scenario("a golden file gives its trace, forwards and backwards", async ({ page, open, tree, click }) => {
  for (const row of data("golden/index.tsv").split("\n").filter((row) => /^(example-1|rough-3|rough-12)\./.test(row))) {
    const [file, word] = row.split("\t");
    const trees = data(`golden/${file.replace(".hoa", ".trace")}`).trimEnd().split("\n");
    await open(data(`golden/${file}`));
    const seen = [await tree()];
    for (const letter of word.split("; ")) {
      await page.click(`[data-letter="${letter}"]`);
      seen.push(await tree());
    }
    assert.deepEqual(seen, trees);
    await click("Step back");
    assert.equal(await tree(), trees.at(-2));
    await click("Restart");
    assert.equal(await tree(), trees[0]);
  }
});

scenario("a file can be dropped, and text pasted", async ({ page, tree, sees }) => {
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([`name: dropped\n${text}`], "dropped.txt"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, SMALL);
  await sees(".input", "dropped");
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text.replaceAll("p", "r"));
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, SMALL);
  assert.equal(await tree(), "1:0{r}R (2:1{r}R)");
});

scenario("a bad file shows its line and changes nothing", async ({ open, tree, press, text, click, page }) => {
  await press("a");
  const before = await tree();
  await open("HOA: v1\nAP: 1 \"p\"\nAcceptance: 0 t\n--BODY--\nState: 0\n[7] 0\n--END--\n");
  assert.match(await text(".excerpt"), /6\s*\[7\] 0\s+Line 6, column 2/);
  assert.equal(await tree(), before);
  await click("Fix it in the editor");
  assert.match(await page.inputValue(".source textarea"), /\[7\] 0/);
  assert.equal(await tree(), before);
});

scenario("files past a limit are refused at once", async ({ open, sees, click }) => {
  await open("HOA: v1\nStates: 4000000000\nAcceptance: 0 t\n--BODY--\n--END--\n");
  await sees(".excerpt", "--max-input-states");
  await click("Close");
  await open(`HOA: v1\nAcceptance: 1 ${"(".repeat(200_000)}Inf(0)${")".repeat(200_000)}\n--BODY--\n--END--\n`);
  await sees(".excerpt", /nest/i);
});

scenario("UTF-16 with CRLF and a combining accent opens like a clean file", async ({ open, tree }) => {
  await open(Buffer.from(`\ufeff${SMALL.replaceAll("p", "e\u0301").replaceAll("\n", "\r\n")}`, "utf16le"));
  assert.equal(await tree(), "1:0{é}R (2:1{é}R)");
});

scenario("one automaton of several is picked", async ({ page, open, tree }) => {
  await open(data("golden/rough-12.hoa") + data("golden/example-1.hoa"));
  await page.locator(".input select").selectOption({ index: 1 });
  assert.equal(await tree(), data("golden/example-1.trace").split("\n")[0]);
});

scenario("the page says how the input became Streett pairs", async ({ example, click, sees, tree }) => {
  await example("emerson-lei");
  await click("Rules");
  await sees(".card", /2 Streett conditions.*states s, t were split/);
  assert.equal((await tree()).split(" | ").length, 2);
});

scenario("thirty propositions give classes, and single switches", async ({ page, open, tree, click }) => {
  const names = Array.from({ length: 30 }, (_, number) => `p${number}`).join(" ");
  await open(`props: ${names}\nstart: x\nx [p3 & p29] -> y\nx [!p3] -> x\nbuchi: y\n`);
  assert.equal(await page.locator("[data-letter]").count(), 3);
  await page.click("text=Set propositions");
  for (const name of ["p3", "p29"]) await page.getByLabel(name, { exact: true }).check();
  await click("Read this letter");
  assert.match(await tree(), /^1:0\{y\}G/);
});

scenario("a reader's notice is shown", async ({ open, sees }) => {
  await open("start: p\np a -> p\nq a -> q\nbuchi: q\n");
  await sees(".notice", /no accepting run/i);
});

scenario("a formula is typed on the welcome card, and its errors are at their place", async ({ page, press, sees, text, tree, visit, link, click }) => {
  await page.fill("[data-formula]", "GF r -> ) g");
  await press("Enter");
  await sees(".welcome .excerpt", "column 9");
  await page.fill("[data-formula]", "F(a & G b)");
  await press("Enter");
  await sees(".verdict", "The word satisfies F(a & G b)");
  assert.match(await text(".pairs"), /q1: G b/);
  await press("ArrowRight", 2);
  const before = await tree();
  await visit(await link());
  assert.deepEqual([await tree(), await text(".input .name")], [before, "F(a & G b)"]);
  await click("Open");
  await sees(".own .entry", "F(a & G b)");
}, { firstVisit: true });

scenario("a translation leaves the page free, and can be cancelled", async ({ page, click, press, sees, tree }) => {
  const before = await tree();
  await page.route("**/musts-worker-*.js", (route) => route.fulfill({ contentType: "text/javascript", body: "postMessage(null); onmessage = () => { for (;;); }" }), { times: 1 });
  await click("Open");
  await page.fill("[data-formula]", "G(r -> F g)");
  await press("Enter");
  await sees(".formula .working", "Working");
  await click("Cancel");
  assert.equal(await tree(), before);
  await click("Translate");
  await sees(".input .name", "G(r -> F g)");
});

scenario("a formula that is nested too deeply is refused on WebAssembly's stack", async ({ page, click, press, sees }) => {
  await click("Open");
  await page.fill("[data-formula]", `${"X(a U ".repeat(2000)}b${")".repeat(2000)}`);
  await press("Enter");
  await sees(".formula .complaint", /nest/i);
});

const corpus = process.env.MUSTS_CORPUS;
if (corpus && existsSync(`${corpus}/kofola`)) {
  scenario("other people's files open and step", async ({ page, open, tree }) => {
    for (const folder of ["kofola", "ltl3tela/Streett", "automata-benchmarks/many-aps", "automata-benchmarks/ba", "goal/michel", "spot/dstar"]) {
      for (const name of readdirSync(`${corpus}/${folder}`).slice(0, 2)) {
        await open(readFileSync(`${corpus}/${folder}/${name}`));
        assert.equal(await page.locator(".notice .excerpt, .notice .complaint").count(), 0, name);
        const first = await tree();
        await page.locator("[data-letter]").last().click();
        assert.notEqual(await tree(), first, name);
      }
    }
  });
} else {
  test("other people's files open and step", { skip: "MUSTS_CORPUS is not set" }, () => {});
}

scenario("a formula is shown as it is understood while it is typed", async ({ page, click, sees }) => {
  await click("Open");
  const field = page.locator("dialog [data-formula]");
  await field.fill("G(Request -> F Grant)");
  await sees(".preview .understood", "G rant");
  await sees(".preview .slip", 'for a proposition of that name write "Grant"');
  await field.fill("always p -> eventually q");
  await sees(".preview .understood", /G p.*F q/);
  assert.equal(await page.locator(".preview .slip").count(), 0);
  await field.fill("G(p ->");
  await page.locator(".preview .understood").waitFor({ state: "detached" });
  assert.equal(await page.locator("[aria-invalid=true]").count(), 0);
});
