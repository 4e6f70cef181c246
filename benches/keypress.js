// Times a key press in the built site, from the event to the end of the frame that shows it.
// Given several folders, it takes them in turn, so that their times can be compared.
// The key is sent at the start of a frame, so the time is script, style, layout and paint, and no waiting.
import { launch, serve } from "../scripts/site/browser.js";

const PRESSES = 100;
const CASES = [
  { states: 16, pairs: 8, lead: 0 },
  { states: 16, pairs: 8, lead: 10_000 },
  { states: 100, pairs: 16, lead: 0 },
];
const SEEDS = [1, 2, 3];

/** The same letters in every run. @param {number} count @returns {string[]} */
function letters(count) {
  let state = 1;
  return Array.from({ length: count }, () => "ab"[((state = (state * 48271) % 2147483647) >> 8) & 1]);
}

/** Runs in the page. @param {string[]} keys @returns {Promise<{ time: number, nodes: number }[]>} */
async function pressAll(keys) {
  const samples = [];
  for (const key of keys) {
    const time = await new Promise((resolve) => {
      requestAnimationFrame(() => {
        const start = performance.now();
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now() - start);
        document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }));
        port2.postMessage(null);
      });
    });
    samples.push({ time, nodes: (document.querySelector("[data-tree]")?.getAttribute("data-tree") ?? "").split(":").length - 1 });
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
  return samples;
}

/** @param {number[]} values @param {number} share @returns {number} */
const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

/**
 * @param {import("playwright-core").Page} page
 * @param {{ states: number, pairs: number, lead: number }} size
 * @param {number} seed
 * @returns {Promise<{ time: number, nodes: number }[]>}
 */
async function measure(page, { states, pairs, lead }, seed) {
  /** @param {string} name @returns {Promise<void>} */
  const click = (name) => page.getByRole("button", { name, exact: true }).click();
  await click("Edit");
  await click("Random");
  for (const [label, value] of Object.entries({ "States, n": states, "Pairs, k": pairs, Density: 2, Seed: seed })) {
    await page.getByLabel(label).fill(String(value));
  }
  await click("Generate");
  await click("Step");
  await click("ITS");
  const word = letters(lead + PRESSES);
  await page.getByLabel("Word", { exact: true }).fill(word.slice(0, lead).join(" "));
  await click("Go to the end");
  if (lead > 0) await page.getByText(`at letter ${lead}`).first().waitFor();
  // Steps after all runs have died would flatter the figure.
  return (await page.evaluate(pressAll, word.slice(lead))).filter(({ nodes }) => nodes > 0);
}

const folders = process.argv.length > 2 ? process.argv.slice(2) : ["dist"];
const [browser, servers] = await Promise.all([launch(), Promise.all(folders.map((folder) => serve(folder)))]);
console.log("| Site | n | k | Letters before | Median nodes | Median ms | 95th percentile ms | Slowest ms |\n|---|---|---|---|---|---|---|---|");
for (const size of CASES) {
  /** @type {{ time: number, nodes: number }[][]} */
  const samples = folders.map(() => []);
  for (const seed of SEEDS) {
    for (const [site, { address }] of servers.entries()) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: "block" });
      await page.goto(address);
      samples[site].push(...(await measure(page, size, seed)));
      await page.close();
    }
  }
  for (const [site, own] of samples.entries()) {
    const [times, nodes] = [own.map(({ time }) => time), own.map(({ nodes }) => nodes)];
    const milliseconds = [0.5, 0.95, 1].map((share) => percentile(times, share).toFixed(1));
    console.log(`| ${[folders[site], size.states, size.pairs, size.lead, percentile(nodes, 0.5), ...milliseconds].join(" | ")} |`);
  }
}
await browser.close();
servers.forEach((server) => server.close());
