import assert from "node:assert/strict";
import { scenario } from "./harness.js";

/** The next worker to start never answers. */
const stallNextWorker = (page) =>
  page.route("**/musts-worker-*.js", (route) => route.fulfill({ contentType: "text/javascript", body: "postMessage(null); onmessage = () => {}" }), { times: 1 });

scenario("a long search is seen in every view, and holds nothing up", async ({ page, click, sees, download }) => {
  await stallNextWorker(page);
  await click("Debug", "Find a wrong word", "Export");
  assert.match(String(await download("The tree as SVG")), /<svg/);
  await click("Close", "rejected");
  await sees(".badge", "Rejected");
  for (const view of ["Step", "Compare", "Edit", "Automaton"]) {
    await click(view);
    await sees(".job", /Find a wrong word\s*Working/);
  }
  await sees(".summary", "17 states");
  await click("Cancel");
  await sees(".job", "Cancelled.");
});

scenario("a search for another construction ends with a word", async ({ page, click, construction, sees }) => {
  await stallNextWorker(page);
  await click("Debug", "Find a wrong word");
  await construction("Safra");
  await sees(".job", "Cancelled, since the construction was changed");
});

scenario("a search that a reload ends is named, once", async ({ page, click, sees }) => {
  await stallNextWorker(page);
  await click("Debug", "Find a wrong word");
  await page.reload();
  await sees(".notice", "Not finished, since the page was loaded again: Find a wrong word.");
  await page.reload();
  await sees(".badge", /Accepted|Rejected/);
  assert.equal(await page.locator(".notice").count(), 0);
});

scenario("while the sizes are measured the verdict follows the word, and they can start again", async ({ page, example, click, word, sees }) => {
  await example("michel");
  await click("Automaton");
  await sees(".caption", "this automaton accepts");
  await stallNextWorker(page);
  await click("Sizes");
  await word("(#)^w");
  await sees(".caption", "this automaton rejects");
  await sees(".badge", "Rejected");
  await click("Cancel", "Measure again");
  await sees(".panel svg", /µSTS\s*12/);
});

scenario("a build goes on through an export, and its priorities are the only ones shown", async ({ page, click, construction, download, sees, text }) => {
  await click("Open");
  await page.fill("[data-formula]", "G(req -> F ack) & FG !err");
  await click("Translate");
  await sees(".input .name", "FG !err");
  await construction("Piterman");
  await click("Automaton");
  await sees(".caption", "its least priority is 2");
  const workers = page.workers();
  await click("Export");
  await sees("dialog", "light in either theme");
  await download("The input automaton as SVG");
  assert.deepEqual(page.workers(), workers);
  assert.doesNotMatch(await text("footer"), /priority/);
});
