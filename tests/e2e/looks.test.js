import assert from "node:assert/strict";
import { AxeBuilder } from "@axe-core/playwright";
import { scenario } from "./harness.js";
import { illegible } from "./legibility.js";

async function exampleIds({ page, click }) {
  await click("Examples");
  const ids = await page.locator("[data-example]").evaluateAll((cards) => cards.map((card) => card.dataset.example));
  await click("Close");
  assert.ok(ids.length >= 12);
  return ids;
}

scenario("every example is legible at 1280 by 720, also when presented", async (user) => {
  const faults = [];
  for (const id of await exampleIds(user)) {
    await user.example(id);
    faults.push(...(await illegible(user.page)).map((fault) => `${id}: ${fault}`));
    await user.click("Present");
    faults.push(...(await illegible(user.page, { least: 20 })).map((fault) => `${id}, presented: ${fault}`));
    await user.press("Escape");
  }
  assert.deepEqual(faults, []);
});

scenario("every lesson is legible at 1280 by 720", async ({ page, click, text }) => {
  const faults = [];
  await click("Tour");
  for (let isLast = false; !isLast; await click(isLast ? "Finish" : "Next")) {
    const title = await text(".lesson h2");
    faults.push(...(await illegible(page, { mayScroll: ".panel, .timeline" })).map((fault) => `${title}: ${fault}`));
    isLast = (await page.getByRole("button", { name: "Finish", exact: true }).count()) > 0;
  }
  assert.deepEqual(faults, []);
});

scenario("the check for legibility can fail", async ({ page }) => {
  await page.addStyleTag({ content: ".caption { font-size: 9px } .legend { margin-top: -2em } h1 { width: 1em; overflow: hidden }" });
  const faults = (await illegible(page)).join("\n");
  for (const kind of [/is 9.0 px/, /overlaps/, /is clipped/]) assert.match(faults, kind);
});

/** Calls `look` on every view, tab and dialog. */
async function everywhere({ page, click, press }, look) {
  await press("ArrowRight", 2);
  for (const view of ["Step", "Compare", "Automaton", "Debug", "Edit"]) {
    await click(view);
    if (view === "Automaton") await page.waitForSelector("[data-state-tree]");
    const tabs = await page.locator(".tabs button").allInnerTexts();
    if (tabs.length === 0) await look(view);
    for (const tab of tabs) {
      await page.locator(".tabs").getByRole("button", { name: tab, exact: true }).click();
      if (tab === "Sizes") await page.waitForSelector(".panel svg");
      if (tab === "Practice") await click("Ask me");
      await look(`${view}, ${tab}`);
    }
  }
  for (const dialog of ["Examples", "Open", "Share", "Export", "Help"]) {
    await click(dialog);
    await look(dialog);
    await click("Close");
  }
  await click("Tour");
  await page.getByLabel("Lesson").selectOption({ index: 14 });
  await look("Tour");
}

for (const colorScheme of ["light", "dark"]) {
  scenario(`axe finds nothing serious in the ${colorScheme} theme`, async (user) => {
    assert.equal(await user.page.getAttribute("html", "data-theme"), colorScheme);
    const faults = [];
    await everywhere(user, async (place) => {
      const { violations } = await new AxeBuilder({ page: user.page }).options({ resultTypes: ["violations"] }).setLegacyMode().analyze();
      for (const { id, impact, nodes } of violations) {
        if (impact === "serious" || impact === "critical") faults.push(`${place}: ${id} at ${nodes[0].target}`);
      }
    });
    assert.deepEqual(faults, []);
  }, { colorScheme });
}

scenario("nothing scrolls sideways at 390 px", async (user) => {
  const tooWide = [];
  const look = async (place) => {
    const overflows = () => [document.documentElement, ...document.querySelectorAll("dialog")].some((box) => box.scrollWidth > box.clientWidth);
    if (await user.page.evaluate(overflows)) tooWide.push(place);
  };
  await everywhere(user, look);
  for (const id of await exampleIds(user)) {
    await user.example(id);
    await look(id);
  }
  await user.click("Present");
  await look("Present");
  assert.deepEqual(tooWide, []);
}, { viewport: { width: 390, height: 800 } });

scenario("the keyboard alone opens, steps, inspects and edits", async ({ page, press, sees, tree }) => {
  const reach = async (name) => {
    const focused = () => page.evaluate(() => (document.activeElement.ariaLabel ?? document.activeElement.textContent).trim());
    for (let tabs = 0; tabs < 150; tabs++) {
      await press("Tab");
      if (await page.evaluate(() => document.activeElement !== document.body) && name.test(await focused())) return;
    }
    assert.fail(`Tab never reaches ${name}`);
  };
  const activate = async (name) => {
    await reach(name);
    await press("Enter");
  };
  await activate(/^Examples$/);
  await activate(/^A graft/);
  await press("a");
  await activate(/^Node 4,/);
  await sees(".panel h3", "Node 4");
  await activate(/^Edit$/);
  await reach(/^State y/);
  await press("Delete");
  assert.doesNotMatch(await tree(), /y/);
  await press("Control+z");
  assert.match(await tree(), /y/);
});
