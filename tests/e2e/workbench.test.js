import assert from "node:assert/strict";
import { data, scenario } from "./harness.js";

scenario("the whole automaton is built, browsed and downloaded", async ({ page, click, press, sees, tree, download }) => {
  await click("Automaton");
  await sees(".summary", "17 states");
  await press("ArrowRight");
  await sees(".panel h3", "Current state: 1");
  await page.locator('.canvas [data-topic="output 9"][role=button]').press("Enter");
  await sees(".panel h3", "State 9");
  const shown = await page.getAttribute("[data-state-tree]", "data-state-tree");
  await click("Step through it", "Go to the end");
  assert.equal(await tree(), shown);

  await click("Automaton", "Pairs");
  await sees(".panel", "Pair 1: name 1");
  await click("Sizes");
  await sees(".panel svg", /µSTS\s*17.*Name buckets alone\s*22/);
  assert.match(String(await download("HOA")), /acc-name: Rabin 1/);
  await page.getByLabel("Complement").check();
  await sees(".summary", "Streett 1");
  for (const output of ["Parity", "Compact"]) {
    await click(output);
    await sees(".summary", "parity min even");
  }
  assert.match(String(await download("DOT")), /^digraph/);
  assert.equal((await download("PNG")).subarray(1, 4).toString(), "PNG");
});

scenario("a large automaton shows a neighbourhood and a list", async ({ page, example, click, sees }) => {
  await example("michel");
  await page.getByLabel("n = 2").fill("3");
  await click("Automaton", "Search");
  await sees(".summary", /133 states.*around 0/);
  await page.getByLabel("Find").fill("100");
  await sees(".matches li:first-child", /^100/);
  await page.click(".matches button");
  await sees(".summary", "around 100");
});

async function startALongBuild({ page, random, click, sees }) {
  await random(40, 8);
  await click("Automaton");
  await page.getByLabel("Limit").selectOption("1,000");
  await sees(".report", /more than 1000 states/);
  await page.getByLabel("Limit").selectOption("4 million");
  await sees(".working", /states found/);
}

scenario("a long build shows counts, leaves the page free, and cancels", async (user) => {
  await startALongBuild(user);
  const [worker] = user.page.workers().slice(-1);
  const closed = new Promise((resolve) => worker.once("close", resolve));
  await user.click("Cancel");
  await user.sees(".report", "Cancelled");
  await closed;
});

scenario("a worker that dies is reported, and nothing is lost", async ({ page, press, click, sees, tree }) => {
  await press("a");
  const before = await tree();
  await page.route("**/musts-worker-*.js", (route) => route.fulfill({ contentType: "text/javascript", body: "postMessage(null); onmessage = () => { throw new RangeError('out of memory'); }" }), { times: 1 });
  await click("Automaton");
  await sees(".report", "The worker stopped");
  await click("Build again");
  await sees(".summary", "17 states");
  await click("Step");
  assert.equal(await tree(), before);
}, { expectErrors: true });

scenario("each switch has its rules, an example, and two readings", async ({ page, click, sees, tree }) => {
  await click("Debug");
  const examples = page.getByRole("button", { name: /^Example for/ });
  assert.equal(await examples.count(), 7);
  for (let number = 0; number < 7; number++) {
    await examples.nth(number).click();
    await sees(".verdict", "Wrong: the input says otherwise");
    await sees(".switches details[open]", /Printed:.*Corrected:|Switched on:.*The paper:/);
    const isSame = (await tree()) === (await page.getAttribute("[data-beside]", "data-beside"));
    assert.equal(isSame, number === 5);
  }
});

scenario("a wrong word is found and shrunk, or there is none", async ({ page, open, click, sees }) => {
  await open(data("golden/connected-4-2-3.hoa"));
  await click("Debug", "Find a wrong word");
  await sees(".report", "There is none");
  await open(data("counterexamples/c2.hoa"));
  await page.getByLabel("C2 ").first().check();
  await click("Find a wrong word");
  await sees(".report", /rejects cycle\{p\}.*part at letter 1, in Expand/);
  await click("Shrink");
  await sees(".report", "Shrunk to 1 state");
});

scenario("breakpoints stop, and a broken invariant points at its node", async ({ page, example, open, word, click, sees }) => {
  await example("graft");
  await click("Debug", "Breakpoints");
  await page.getByLabel("Stop when").selectOption("a graft happens");
  await click("Run on this word");
  await sees(".report", "The breakpoint is at letter 2. The spine of node 4 is grafted");
  await page.getByLabel("Stop when").selectOption("a name turns red");
  await page.getByLabel("Name", { exact: true }).fill("4");
  await click("Find the shortest word");
  await sees(".report", "Shortest word: a.");

  await open("start: p\np a -> q\nq a -> q\npair: G = p q; B = p\npair: G = p; B =\n");
  await word("(a)^w");
  await click("Misprints");
  await page.getByLabel("C2 ").first().check();
  await click("Breakpoints");
  await page.getByLabel("Stop when").selectOption("an invariant breaks");
  await click("Run on this word");
  await page.locator(".broken", { hasText: "No index repeats" }).hover();
  assert.equal(await page.locator("[data-tree] [data-topic^=node][data-lit]").count(), 1);
});

scenario("my automaton is equivalent, or stepped through on a word that tells", async ({ page, example, click, sees, download, press }) => {
  await example("finitely-many");
  await click("Automaton");
  const ours = await download("HOA");
  await click("Debug", "My automaton");
  await page.setInputFiles("#rival-file", { name: "mine.hoa", mimeType: "text/plain", buffer: ours });
  await sees(".report", "Equivalent");
  await page.getByRole("textbox", { name: "Your automaton" }).fill("start: x\nx a -> x\nx b -> y\ny a -> x\ny b -> y\nbuchi: y");
  await click("Check my automaton");
  await sees(".report", /Not equivalent. Yours accepts/);
  await sees(".badge", "Rejected");
  await press("End");
  await sees(".readings", /It is in state [xy].*It accepts this word/);
});

scenario("my trace is checked up to its first wrong node", async ({ page, open, word, click, sees, tree }) => {
  await open(data("golden/example-1.hoa"));
  await word("!p; p; !p; p");
  await click("Debug", "My trace");
  const lines = data("golden/example-1.trace").split("\n").slice(0, 5);
  await page.getByLabel("Your trees").fill(lines.join("\n"));
  await click("Check my trace");
  await sees(".report", "No difference in 5 lines");
  await page.getByLabel("Your trees").fill(lines.join("\n").replace("9:2{2}R", "9:2{2}Y"));
  await click("Check my trace");
  await sees(".report", /Line 3: After letter 2 .*9/);
  assert.equal(await tree(), lines[2]);
  await click("Step back", "Step forward");
  await sees(".readings", "Your tree");
  await page.getByLabel("Your trees").fill("1:0{0");
  assert.equal(await page.locator(".report").count(), 0);
  await click("Check my trace");
  assert.doesNotMatch(await page.innerText(".report"), /`/);
  assert.ok(await page.locator(".report code").count());
});

scenario("the input gives way to a second reading, and can be widened again", async ({ page, click, sees }) => {
  const width = async () => (await page.locator("section.input").boundingBox()).width;
  await click("Debug");
  const alone = await width();
  await page.getByRole("button", { name: /^Example for C1/ }).click();
  await sees(".readings", "Corrected");
  assert.ok((await width()) < alone);
  await click("Widen this panel");
  assert.ok((await width()) > alone);
});

scenario("Safra's automaton has its trees in its states, its pair lit, and a table", async ({ page, example, construction, click, sees, download }) => {
  await example("finitely-many");
  await construction("Safra");
  await click("Automaton", "Pairs");
  await sees(".summary", "3 states");
  await sees(".caption", /loop through state 2: name 2 is green on it/);
  const outline = (state) => page.locator(`.canvas [data-topic="output ${state}"] rect`).first().getAttribute("stroke");
  assert.deepEqual([await outline(0), await outline(2)], ["var(--ink-red)", "var(--ink-green)"]);
  assert.match(String(await download("SVG")), /\{p,/);
  await click("Table");
  await sees(".transitions tr:last-child", "1{p,f} (2{f}!)");
  await page.getByLabel("Complement").check();
  await sees(".verdict", /Rejected by the complement\s*Accepted by the input/);
});
