import assert from "node:assert/strict";
import { scenario } from "./harness.js";

scenario("stepping by phase and by event lights the rule and says what happened", async ({ click, press, text, tree }) => {
  await click("Phase");
  await press("ArrowRight", 2);
  assert.match(await text(".procedure [aria-current]"), /Expand/);
  await click("Event", "Restart");
  await press("ArrowRight", 2);
  assert.match(await text(".events .latest"), /^q0 is in G\(4\), which node 2 must avoid/);
  await press("ArrowLeft", 2);
  assert.equal(await tree(), "1:0{q0}R (2:4{q0}R (3:3{q0}R (4:1{q0}R)))");
});

scenario("play runs to the end of the loop", async ({ page, click, sees, button }) => {
  await page.getByLabel("Speed").fill("4");
  await click("Play");
  await sees(".hero .heading", "at letter 7");
  await button("Play").waitFor();
});

const animations = (page) => page.evaluate(() => document.getAnimations().map((one) => one.animationName ?? one.transitionProperty));

scenario("a graft slides, fades and sends its bucket to the shelf", async ({ page, example, press }) => {
  await example("graft");
  await press("a");
  await page.addStyleTag({ content: ".canvas * { animation-duration: 60s !important; transition-duration: 60s !important }" });
  await press("b");
  const running = await animations(page);
  for (const name of ["transform", "leave", "fly"]) assert.ok(running.includes(name), name);
  assert.ok((await page.locator(".flight").allTextContents()).includes("bucket 2"));
  assert.equal(await page.locator(".bucket.free").getAttribute("aria-label"), "Bucket 2: 0 of 3 names in use");
}, { reducedMotion: "no-preference" });

scenario("reduced motion has none", async ({ page, press }) => {
  await press("a");
  assert.deepEqual(await animations(page), []);
});

scenario("a node explains itself, and lights up in every panel", async ({ page, press, click, text }) => {
  await press("a");
  const node = page.getByRole("button", { name: /^Node 6,/ });
  await node.click({ position: { x: 12, y: 12 } });
  const facts = (await text(".panel")).replace(/\s+/g, " ");
  for (const fact of ["made in this step", "Path 4, 3", "Cover {3, 4}", "Witness set {1, 2}", "Mini {1}", "Spine 5, 6, 7", "Bucket 2"]) {
    assert.ok(facts.includes(fact), `${fact} in ${facts}`);
  }
  await click("ITS");
  await node.hover({ position: { x: 12, y: 12 } });
  for (const place of [".input svg", ".pairs", ".shelf", ".its"]) assert.ok(await page.locator(`${place} [data-lit]`).count(), place);
});

scenario("a large tree is a bitmap that still zooms, lights up and explains", async ({ page, click, random, word, press, sees }) => {
  await random(16, 8);
  await word("a b b b a b a a a a b b");
  await press("End");
  const picture = () => page.locator("[data-tree] canvas").evaluate((canvas) => canvas.toDataURL());
  const pictures = [await picture()];
  await page.locator(".stand-ins").getByRole("button", { name: /^Node 19,/ }).click();
  await sees(".panel h3", "Node 19");
  assert.ok(await page.locator(".shelf [data-lit]").count());
  pictures.push(await picture());
  await page.locator("[data-tree]").getByRole("button", { name: "Zoom in" }).click();
  pictures.push(await picture());
  await click("Switch between light and dark");
  assert.equal(new Set([...pictures, await picture()]).size, 4);
});

scenario("labels switch, and Büchi helpers fold away", async ({ page, click, example, press }) => {
  await click("Witness sets");
  assert.match(await page.locator("[data-tree]").textContent(), /J=\{1,2,3,4\}.*J=\{1,2,3\}.*J=\{1,2\}.*J=∅/);
  await example("textbook");
  await press("ArrowRight", 4);
  const nodes = page.locator("[data-tree] [data-topic^=node]");
  assert.equal(await nodes.count(), 6);
  await page.getByLabel("Textbook").check();
  assert.equal(await nodes.count(), 3);
});

scenario("the ITS folds, and tells why an index is missing", async ({ page, click, text }) => {
  await click("ITS");
  assert.match(await text(".reasons"), /1 is not minimal/);
  await page.click('.its [data-topic="path 0 4 3"]');
  assert.match(await text(".reasons"), /2 lost a tie to 1[^]*4 is covered/);
  await page.click('.its [data-topic="path 0 4 3"]');
  assert.equal(await page.locator('.its [data-topic="path 0 4 3 1"]').count(), 0);
});

scenario("a lasso is typed or clicked, and gets its verdict and timeline", async ({ page, example, word, click, press, sees }) => {
  await example("finitely-many");
  await word("(b b a)^w");
  await sees(".verdict", /Rejected.*red again and again/);
  await click("Timeline");
  assert.equal(await page.locator(".timeline th.loop").count(), 3);
  await page.getByTitle("Go to letter 2").first().click();
  await sees(".hero .heading", "at letter 2");
  await click("Start cycle");
  await press("b");
  await click("Close cycle");
  await sees(".verdict", /Accepted.*Name 3 is green again and again/);
  await sees(".run", /accepting run: .*\(f\)/);
  await word("(b c)^w");
  await sees(".verdict", /Column 4/);
});

scenario("words are suggested", async ({ example, click, sees }) => {
  await example("generalized-buchi");
  await click("rejected");
  await sees(".badge", "Rejected");
  await click("accepted");
  await sees(".badge", "Accepted");
});

scenario("Compare switches each improvement alone", async ({ page, example, click, tree }) => {
  await example("overlap");
  await click("Compare");
  const figures = async () => (await page.locator(".figures dd").allInnerTexts()).join();
  assert.equal(await figures(), "6,6,6 of 12,3,3,3 of 6");
  await page.getByLabel("Mini indices").uncheck();
  assert.equal(await figures(), "6,6,6 of 12,6,6,6 of 12");
  await page.getByLabel("Name buckets").uncheck();
  await click("Go to the end");
  assert.equal(await tree(), await page.locator("[data-beside]").getAttribute("data-beside"));
});

scenario("a family has a slider", async ({ page, example, tree }) => {
  await example("michel");
  await page.getByLabel("n = 2").fill("4");
  assert.match(await tree(), /^1:0\{q1,q2,q3,q4\}/);
});

scenario("the tour animates Example 2 and ends on the bounds", async ({ page, click, press, sees }) => {
  await click("New here? Take the tour");
  await page.getByLabel("Lesson").selectOption({ label: "13. The paper's Example 2" });
  await press("PageDown", 6);
  await sees(".caption", "The spine of v8 is grafted, and takes names 2, 3");
  await click("Next", "Next");
  await sees(".lesson", "Can nondeterminism help complementation?");
  assert.equal(await page.locator(".bounds table").count(), 3);
});

scenario("practice checks a prediction and explains it", async ({ page, example, click, sees }) => {
  await example("reset");
  await click("Practice", "Ask me");
  await sees(".prompt", "Where does ask go?");
  await click("It stays", "Check");
  await sees(".panel", /Not quite\. ask is in G\(1\)/);
  await click("Next question");
  await sees(".prompt", "Which nodes turn green?");
  await click("Node 2", "Check");
  await page.getByText("1 of 2 right").waitFor();
});
