// Large inputs: what goes on beside the page, and what the page holds back.
import assert from "node:assert/strict";
import { setTimeout as pause } from "node:timers/promises";
import { scenario, user } from "./harness.js";

const list = (count, make) => Array.from({ length: count }, (_, at) => make(at));

/** Twenty runs go round a ring for ever. */
const RING = [
  `start: ${list(20, (run) => `q${run * 100}`).join(" ")}`,
  ...list(2000, (from) => `q${from} a b -> q${(from + 1) % 2000}`),
  "buchi: q0",
].join("\n");

/** Its one state is split into 512 copies with 512 edges each. */
const RECURRENCE = list(9, (at) => `GF a${at}`).join(" & ");

/** Each leg of a far move comes so late that the move outlasts any test. */
const slowLegs = (page) =>
  page.evaluate(() => {
    const setInterval = window.setInterval;
    window.setInterval = (leg) => {
      window.setInterval = setInterval;
      return setInterval(leg, 20_000);
    };
  });

scenario("a far move shows its progress, can be cancelled, and arrives", async ({ page, open, word, click, sees, tree }) => {
  await open(RING);
  await word("a b ".repeat(505));
  const first = await tree();
  await slowLegs(page);
  await click("Go to the end");
  await sees(".job", /Going to letter 1010\s*\d+ read/);
  await click("Cancel");
  assert.equal(await page.locator(".job").count(), 0);
  assert.equal(await tree(), first);

  await click("Go to the end");
  await page.locator('[data-tree*="q1010"]').waitFor();
  const last = await tree();
  await pause(500);
  await page.reload();
  await page.waitForFunction((last) => document.querySelector("[data-tree]")?.dataset.tree === last, last);
});

scenario("the verdict on a long word comes from a worker", async ({ open, word, sees }) => {
  await open("start: p\np a b -> p\np a -> q\nq a -> q\nbuchi: q");
  await word(`${"a b ".repeat(30_000)}(a)^w`);
  await sees(".verdict", /Accepted\s*Name \d+ is green again and again/);
});

scenario("a large formula is held back, and so is its link, which stays in the address", async ({ page, open, click, sees, link, tree }) => {
  const before = await tree();
  await open(RECURRENCE, "many.ltl");
  await sees(".notice", "many.ltl was held back");
  assert.equal(await tree(), before);
  await click("Go on anyway");
  const [opened, address] = [await tree(), await link()];
  assert.notEqual(opened, before);

  for (let times = 0; times < 2; times++) {
    await page.reload();
    await sees(".notice", /This link.*GF a0.*was held back/);
    assert.equal(await link(), address);
  }
  await click("Go on anyway");
  assert.equal(await tree(), opened);
});

scenario("a visit that did not finish opening is not reopened unasked", async ({ page, open, tree, address }) => {
  await open("start: mine\nmine a -> mine\nbuchi: mine");
  const own = await tree();
  const context = page.context();
  await page.close();

  // The page dies at the last thing that it does when it opens.
  const dying = await context.newPage();
  await dying.addInitScript(() => (Storage.prototype.removeItem = () => {}));
  await user(dying).visit(address);
  await dying.close();
  await pause(1100);

  const next = user(await context.newPage());
  await next.visit(address);
  await next.sees(".notice", "Your last automaton was held back, since it did not finish opening last time");
  assert.notEqual(await next.tree(), own);
  await next.click("Go on anyway");
  assert.equal(await next.tree(), own);
  await next.visit(address);
  assert.equal(await next.tree(), own);
});
