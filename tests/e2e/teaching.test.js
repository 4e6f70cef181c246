import assert from "node:assert/strict";
import { data, scenario } from "./harness.js";

scenario("stepping by phase and by event lights the rule and says what happened", async ({ click, press, text, tree, pace }) => {
  await pace();
  await click("Rules", "Phase");
  await press("ArrowRight", 2);
  assert.match(await text(".procedure [aria-current]"), /Expand/);
  await click("Event", "Restart");
  await press("ArrowRight", 2);
  assert.match(await text(".events .latest"), /^q0 is in G\(4\), which node 2 must avoid/);
  await press("ArrowLeft", 2);
  assert.equal(await tree(), "1:0{q0}R (2:4{q0}R (3:3{q0}R (4:1{q0}R)))");
});

scenario("play runs to the end of the loop", async ({ page, click, sees, button, pace }) => {
  await pace();
  await page.getByLabel("Speed").fill("4");
  await click("Play");
  await sees(".hero .heading", "at letter 7");
  await button("Play").waitFor();
});

const animations = (page) => page.evaluate(() => document.getAnimations().map((one) => one.animationName ?? one.transitionProperty));

scenario("a graft slides, fades and sends its bucket to the shelf", async ({ page, example, click, press }) => {
  await example("graft");
  await click("Names");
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
  for (const place of ["[data-input-graph]", ".pairs", "[data-runs]", ".its"]) assert.ok(await page.locator(`${place} [data-lit]`).count(), place);
});

scenario("a large tree is a bitmap that still zooms, lights up and explains", async ({ page, click, random, word, press, sees }) => {
  await random(16, 8);
  await word("a b b b a b a a a a b b");
  await press("End");
  await click("Names");
  const picture = () => page.locator("[data-tree] canvas").evaluate((canvas) => canvas.toDataURL());
  const pictures = [await picture()];
  await page.locator(".hit-targets").getByRole("button", { name: /^Node 19,/ }).click();
  await sees(".answer", "The blue band is node 19");
  assert.ok(await page.locator(".shelf [data-lit]").count());
  pictures.push(await picture());
  await page.locator("[data-tree]").getByRole("button", { name: "Zoom in" }).click();
  pictures.push(await picture());
  await click("Switch between light and dark");
  assert.equal(new Set([...pictures, await picture()]).size, 4);
  await click("Restart");
  assert.equal(await page.locator("[data-tree] canvas").count(), 0);
});

scenario("labels switch", async ({ page, click }) => {
  await click("Node", "Witness sets");
  assert.match(await page.locator("[data-tree]").textContent(), /J=\{1,2,3,4\}.*J=\{1,2,3\}.*J=\{1,2\}.*J=∅/);
});

scenario("each classic construction gives its golden trace", async ({ page, open, construction, word, press, tree }) => {
  const [, text] = data("golden-classic/index.tsv").split("\n").find((row) => row.startsWith("buchi-3.")).split("\t");
  const titles = { subset: "Subset", breakpoint: "Breakpoint", safra: "Safra", "safra-branch-first": "Safra, branching first", piterman: "Piterman" };
  await open(data("golden-classic/buchi-3.hoa"));
  for (const part of data("golden-classic/buchi-3.traces").split("# ").slice(1)) {
    const [name, ...lines] = part.trim().split("\n");
    await construction(titles[name]);
    await word(text);
    // The menu has had the focus, and must not take the arrow keys.
    await page.getByLabel("Construction").focus();
    for (const line of lines) {
      assert.equal(await tree(), line.replace(/ \[\d+\]$/, ""), name);
      await press("ArrowRight");
    }
  }
});

scenario("the subset construction says that it can be wrong, and one click shows it", async ({ page, example, construction, click, sees }) => {
  await example("finitely-many");
  await construction("Subset");
  await click("Find a word that it gets wrong");
  await sees(".verdict", "Wrong");
  assert.deepEqual(await page.locator(".verdict .badge").allInnerTexts(), ["Accepted here", "Rejected by the input"]);
});

scenario("the runs picture answers its three questions, by keyboard and in Present", async ({ page, click, press, sees, word }) => {
  await click("Present");
  await page.getByRole("button", { name: "Why green?" }).press("Enter");
  await sees(".answer", /node 2 at letter 6 .* visits B\(1\).* avoids G\(2\)/);
  await click("Follow a run");
  await page.getByRole("button", { name: "Follow a run through got2" }).press("Enter");
  await sees(".answer", /is in got2.*node 4 keeps it for good/);
  await page.getByRole("button", { name: "Go to letter 2", exact: true }).press("Enter");
  await sees(".caption", "After r");
  await press("Escape");
  await word("(r)^w");
  await click("Why rejected?");
  await sees(".answer", /keeps visiting G\(1\) but not B\(1\)/);
  await sees(".reasons", "never green");
}, { firstVisit: true });

scenario("the ITS folds, and tells why an index is missing", async ({ page, click, text }) => {
  await click("ITS");
  assert.match(await text(".reasons"), /1 is not minimal/);
  await page.click('.its [data-topic="path 0 4 3"]');
  assert.match(await text(".reasons"), /2 lost a tie to 1[^]*4 is covered/);
  await page.click('.its [data-topic="path 0 4 3"]');
  assert.equal(await page.locator('.its [data-topic="path 0 4 3 1"]').count(), 0);
});

scenario("a long ITS draws the rows that scrolling or the keyboard reaches", async ({ page, click, random }) => {
  await random(16, 8);
  await click("ITS");
  const [scroller, rows] = [page.getByRole("group", { name: "The ITS", exact: true }), page.locator(".its [role=button]")];
  const all = Math.round((await scroller.evaluate((element) => element.scrollHeight)) / 28);
  assert.ok(all > 2 * (await rows.count()), `${all} rows`);
  const reached = new Set();
  await rows.first().focus();
  for (let topic; (topic = await page.evaluate(() => document.activeElement.closest(".its [data-topic]")?.dataset.topic)); ) {
    reached.add(topic);
    await page.keyboard.press("Tab");
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  }
  assert.equal(reached.size, all);
  assert.equal(await page.locator('.its [data-topic="path 0"]').count(), 0);
  await scroller.evaluate((element) => element.scrollTo(0, 0));
  await page.locator('.its [data-topic="path 0"]').waitFor();
});

scenario("a long timeline draws every row that is scrolled into view", async ({ page, click, random, word, press }) => {
  await random(16, 8);
  await word("a b b b a b a a a a b b");
  await press("End");
  await click("Names");
  const [scroller, timeline] = ["The runs and the names", "The timeline"].map((name) => page.getByRole("group", { name, exact: true }));
  const names = () => timeline.locator("[data-topic]").evaluateAll((rows) => rows.map((row) => row.dataset.topic));
  assert.ok((await names()).length < 10);
  const seen = new Set();
  for (let top = 0, [step, end] = await scroller.evaluate((box) => [box.clientHeight, box.scrollHeight]); top < end; top += step) {
    await scroller.evaluate((box, top) => box.scrollTo(0, top), top);
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    for (const name of await names()) seen.add(name);
  }
  assert.equal(seen.size, 40);
});

scenario("a bitmap gives way to animation once the trees are small", async ({ page, random, press, tree }) => {
  await random(16, 8);
  const bitmaps = () => page.locator("[data-tree] canvas").count();
  for (const letter of "abbbab") await press(letter);
  assert.equal(await bitmaps(), 1);
  for (let letters = 6; letters > 0; letters--) await press("ArrowLeft");
  assert.ok((await tree()).split(":").length <= 10);
  assert.equal(await bitmaps(), 0);
  // On a busy machine it may be over before anyone could ask what is running.
  await page.evaluate(() => {
    window.started = [];
    document.addEventListener("animationstart", (event) => window.started.push(event.animationName));
  });
  await press("ArrowRight");
  await page.waitForFunction(() => window.started.includes("arrive"));
}, { reducedMotion: "no-preference" });

scenario("trees just below the limit are animated again from the third in a row", async ({ page, random, press, tree }) => {
  await random(16, 8, 3);
  const seen = [];
  for (const key of ["a", "b", "b", "ArrowLeft", "ArrowLeft", "ArrowRight"]) {
    await press(key);
    seen.push([(await tree()).split(":").length - 1, await page.locator("[data-tree] canvas").count()]);
  }
  assert.deepEqual(seen, [[24, 0], [25, 0], [48, 1], [25, 1], [24, 1], [25, 0]]);
});

scenario("a lasso is typed or clicked, and gets its verdict and timeline", async ({ example, word, click, press, sees }) => {
  await example("finitely-many");
  await word("(b b a)^w");
  await sees(".verdict", /Rejected.*red again and again/);
  await click("Names");
  await sees(".reasons", /In the loop, letters 2 to 4.*green, but also red/);
  await click("Go to letter 2");
  await sees(".hero .heading", "at letter 2");
  await click("Start cycle");
  await press("b");
  await click("Close cycle");
  await sees(".verdict", /Accepted.*Name 3 is green again and again/);
  await click("Follow a run");
  await sees(".answer", "This accepting run");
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
  assert.equal(await figures(), "6,6,12 nodes,3,3,6 nodes");
  await page.getByLabel("Mini indices").uncheck();
  assert.equal(await figures(), "6,6,12 nodes,6,6,12 nodes");
  await page.getByLabel("Name buckets").uncheck();
  await click("Go to the end");
  assert.equal(await tree(), await page.locator("[data-beside]").getAttribute("data-beside"));
});

scenario("a family has a slider", async ({ page, example, tree }) => {
  await example("michel");
  await page.getByLabel("n = 2").fill("4");
  assert.match(await tree(), /^1:0\{q1,q2,q3,q4\}/);
});

scenario("Compare puts any two constructions side by side", async ({ page, example, construction, click, tree }) => {
  await example("finitely-many");
  await click("Compare");
  await construction("Safra");
  await construction("Breakpoint", "Compared with");
  await click("Go to the end");
  assert.deepEqual([await page.getAttribute("[data-beside]", "data-beside"), await tree()], ["{p,f}/{f}", "1{p,f} (2{f}!)"]);
  assert.deepEqual(await page.locator(".figures .badge").allInnerTexts(), ["Rejected", "Accepted"]);
});

scenario("a lesson says when the word is not its own, and takes it back", async ({ click, word, sees }) => {
  await click("Tour");
  await word("(a)^w");
  await sees(".task", "speaks of another word");
  await click("Back to its word");
  await sees(".task", "Press → three times");
});

scenario("the tour animates Example 2 and has the bounds", async ({ page, click, lesson, press, sees }) => {
  await click("Learn from the start");
  await lesson("Grafting in a larger tree");
  await press("PageDown", 6);
  await sees(".caption", "The spine of v8 is grafted");
  await lesson("Can nondeterminism help complementation?");
  assert.equal(await page.locator(".bounds table").count(), 3);
}, { firstVisit: true });

scenario("Escape closes the speed menu, and the formula field comes early for the keyboard", async ({ page, pace, press }) => {
  let tabs = 0;
  for (; !(await page.locator("[data-formula]:focus").count()); tabs++) await page.keyboard.press("Tab");
  assert.ok(tabs < 20, `${tabs} tabs`);
  await pace();
  await page.getByLabel("Speed").focus();
  await press("Escape");
  assert.equal(await page.locator(".pace[open]").count(), 0);
}, { firstVisit: true });
