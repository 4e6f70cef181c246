import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { AxeBuilder } from "@axe-core/playwright";
import { root, scenario } from "./harness.js";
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
    faults.push(...(await illegible(user.page, { least: 12, mayScroll: ".scroller" })).map((fault) => `${id}: ${fault}`));
    await user.click("Present", "Runs");
    faults.push(...(await illegible(user.page, { least: 14, mayScroll: ".pairs" })).map((fault) => `${id}, presented: ${fault}`));
    await user.click("Runs");
    await user.press("Escape");
  }
  assert.deepEqual(faults, []);
});

scenario("the first screen is legible, and has the runs on it", async ({ page }) => {
  assert.deepEqual(await illegible(page), []);
  assert.ok(await page.locator("[data-runs] svg").count());
}, { firstVisit: true });

scenario("Spot's automata are legible while they are stepped", async ({ page, open }) => {
  const faults = [];
  for (const name of readdirSync(process.env.MUSTS_PICTURES ?? `${root}tests/data/pictures`).filter((name) => name.endsWith(".hoa"))) {
    const text = readFileSync(`${process.env.MUSTS_PICTURES ?? `${root}tests/data/pictures`}/${name}`, "utf8");
    const states = Number(/States: (\d+)/.exec(text)[1]);
    if (states > 12) continue;
    await open(`${text}/* ${name} */`);
    const footer = await page.locator("footer").boundingBox();
    for (const key of [0, -1]) {
      await page.locator("[data-letter]").nth(key).dispatchEvent("click");
      faults.push(...(await illegible(page, { least: 12, within: "[data-input-graph]" })).map((fault) => `${name}: ${fault}`));
      const drawn = await page.locator("[data-input-graph] [role=button]").count();
      if (drawn !== states || (await page.locator(".note", { hasText: "full view" }).count())) faults.push(`${name}: something is left out`);
    }
    assert.deepEqual(await page.locator("footer").boundingBox(), footer);
  }
  assert.deepEqual(faults, []);
});

scenario("on a phone, the picture of a lesson is on the screen with its words", async ({ page, click, lesson }) => {
  await click("Learn from the start");
  const bars = (await Promise.all(["header", ".controls"].map((bar) => page.locator(bar).boundingBox()))).map((box) => box.height);
  assert.ok(bars[0] + bars[1] < 844 / 8);
  for (const title of ["Subsets accept too much", "gives a run", "forces green", "is a checklist"]) {
    await lesson(title);
    const { y, height } = await page.locator("[data-runs] .figure").boundingBox();
    assert.ok(y + height < 844 - bars[1], title);
  }
}, { firstVisit: true, viewport: { width: 390, height: 844 } });

scenario("every lesson is legible at 1280 by 720", async ({ page, click, text }) => {
  const faults = [];
  await click("Tour");
  for (let isLast = false; !isLast; await click(isLast ? "Finish" : "Next")) {
    const title = await text(".lesson h2");
    faults.push(...(await illegible(page, { least: 12, mayScroll: ".panel, .its > .scroller" })).map((fault) => `${title}: ${fault}`));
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
async function everywhere({ page, click, press, lesson }, look) {
  await press("ArrowRight", 2);
  for (const view of ["Step", "Compare", "Automaton", "Debug", "Edit"]) {
    await click(view);
    if (view === "Automaton") await page.waitForSelector("[data-state-tree]");
    const tabs = await page.locator(".tabs button").allInnerTexts();
    if (tabs.length === 0) await look(view);
    for (const tab of tabs) {
      await page.locator(".tabs").getByRole("button", { name: tab, exact: true }).click();
      if (tab === "Sizes") await page.waitForSelector(".panel svg");
      if (tab === "Practice") await click("At once");
      await look(`${view}, ${tab}`);
      if (tab === "Practice") await click("Stop");
    }
  }
  for (const dialog of ["Examples", "Open", "Share", "Export", "Help"]) {
    await click(dialog);
    await look(dialog);
    await click("Close");
  }
  await click("Tour");
  for (const title of ["forces green", "Can nondeterminism"]) {
    await lesson(title);
    await look(title);
  }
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
