import assert from "node:assert/strict";
import { scenario } from "./harness.js";

const focused = (page) => page.evaluate(() => document.activeElement.textContent);

async function startAnExercise({ page, example, construction, click, visit }) {
  await example("finitely-many");
  await construction("Safra");
  await click("Share");
  const link = await page.getByLabel("Exercise").inputValue();
  await visit(link);
  return link;
}

scenario("practice checks a prediction and explains it", async ({ page, example, click, sees }) => {
  await example("reset");
  await click("Practice", "Ask me");
  await sees(".prompt", /Where does \w+ go\?/);
  assert.equal(await page.locator(".badge").count(), 0);
  await click("It stays", "Check");
  await sees(".panel", /Right\. \w+ is not in B\(1\).*1 of 1 right/);
  await click("Next question");
  await sees(".prompt", "Which nodes turn green");
});

scenario("an exercise comes as a link, and its trees are built by hand", async (user) => {
  const { page, click, press, sees, tree } = user;
  await startAnExercise(user);
  await press("End");
  assert.deepEqual([await tree(), await page.locator(".badge").count()], ["1{p}", 0]);
  await click("At once", "Check");
  await sees(".report", "it breaks the rule of Move");
  assert.equal(await page.getByText("Hint:").count(), 0);
  await click("Hint", "f", "Add child", "p");
  await page.getByLabel("Name", { exact: true }).fill("2");
  await click("Check");
  await sees(".report", "Right");
  await click("Next letter", "Stop");
  assert.equal(await tree(), "1{p,f} (2{f})");
});

scenario("an exercise outlasts a reload, a stop and a step back, and says when it is finished", async (user) => {
  const { page, click, press, sees, text, button, link, visit } = user;
  const handedOut = await startAnExercise(user);
  assert.doesNotMatch(await text("main"), /loop|Press →|Give the verdict/);
  await page.getByLabel("Construction").selectOption({ label: "Subset" });
  await sees(".notice", "keeps its word and its construction");
  assert.equal(await page.getByLabel("Construction").locator("option:checked").innerText(), "Safra");

  await click("Phase by phase", "Check", "f", "Check", "Next phase");
  await link();
  await page.reload();
  await sees(".panel", /Phase 2 of 5[^]*0 of 1 right at the first check; 1 wrong check/);
  await button("Stop").dblclick();
  await sees(".verdict", "hidden");
  await click("Go on with letter 1, phase 2", "Stop");
  assert.equal(await focused(page), "Go on with letter 1, phase 2");
  await press("Enter");
  for (let phase = 2; phase < 5; phase++) await click("Show the solution", "Next phase");
  await click("Check");
  assert.equal(await focused(page), "Next letter");
  await click("Next letter");
  await press("ArrowLeft");
  await click("Go on with letter 2, phase 1");

  while (!(await button("Give the verdict").isVisible())) {
    await click("Show the solution");
    await page.click(".panel .primary");
    await link();
  }
  await click("Give the verdict", "Yes", "Check");
  await sees(".panel", "The exercise is finished");
  await sees(".badge", "Accepted");
  await visit(handedOut);
  await click("Go on where I left off", "Show the answers");
  await sees(".panel", "Ask me");
});
