// The longest time for which the built site holds the page's thread, on inputs that are large in one way each.
// It is processor time of one task, from the browser's trace, so other load on the machine hardly counts.
//
//   node benches/pauses.js [SITE [PART-OF-A-TITLE...]]
import { launch, serve } from "../scripts/site/browser.js";
import { INPUTS } from "./large-inputs.js";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("./large-inputs.js").Input} Input */

const MOST_MILLISECONDS = 180_000;
const PATIENCE_MILLISECONDS = 30_000;

/**
 * Clicks, if the button is there. Playwright's own search by role would be the longest pause.
 * @param {Page} page @param {string} name @returns {Promise<void>}
 */
const press = (page, name) =>
  page.evaluate((name) => [...document.querySelectorAll("button")].find((button) => (button.ariaLabel ?? button.textContent) === name)?.click(), name);

/** Waits until nothing is under way, and cancels what goes on for too long. @param {Page} page @returns {Promise<void>} */
async function rest(page) {
  await page.waitForTimeout(700);
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  while ((await page.locator(".working").count()) > 0) {
    if (Date.now() > deadline) await press(page, "Cancel");
    await page.waitForTimeout(500);
  }
  await page.waitForTimeout(400);
}

/** What a user would do with an input, in order. @param {Page} page @param {Input} input @returns {[string, () => Promise<unknown>][]} */
function deeds(page, { text, word, lasso }) {
  /** @param {string} typed @returns {Promise<void>} */
  const type = (typed) => page.getByLabel("Word", { exact: true }).fill(typed);
  /** @param {string} label @returns {Promise<unknown>} */
  const choose = (label) => page.getByLabel("Construction", { exact: true }).selectOption({ label });
  return [
    ["Open", () => page.setInputFiles("input[type=file]", { name: "large", mimeType: "text/plain", buffer: Buffer.from(text) })],
    ["Type a word", () => type(word)],
    ["Step", () => press(page, "Step forward")],
    ["End", () => press(page, "Go to the end")],
    ["Back", () => press(page, "Step back")],
    ["Reload", () => page.reload()],
    ["Safra", () => choose("Safra")],
    ["Compare", () => press(page, "Compare")],
    ["Step view", () => press(page, "Step")],
    ["µSTS", () => choose("µSTS")],
    ["Type a lasso", () => type(lasso)],
    ["End of the loop", () => press(page, "Go to the end")],
    ["Why green?", () => press(page, "Why green?")],
    ["Follow a run", () => press(page, "Follow a run")],
    ["Why rejected?", () => press(page, "Why rejected?")],
    ["Practice", () => press(page, "Practice")],
    ["Ask me", () => press(page, "Ask me")],
    ["Build a tree", () => press(page, "At once")],
    ["Debug", () => press(page, "Debug")],
    ["Edit", () => press(page, "Edit")],
  ];
}

/** @param {Page} page @returns {Promise<string>} */
async function outcomeOfOpening(page) {
  const notices = await page.locator(".notices").innerText();
  if (notices.includes("was held back")) return "Held back";
  return notices.includes("was not opened") ? "Refused" : "Opens";
}

/** In milliseconds. @param {Buffer} trace @returns {number} */
function longestTask(trace) {
  /** @type {{ name: string, pid: number, tid: number, tdur?: number, args?: { name?: string } }[]} */
  const events = JSON.parse(trace.toString()).traceEvents;
  const pageThreads = new Set(events.filter(({ args }) => args?.name === "CrRendererMain").map(({ pid, tid }) => `${pid} ${tid}`));
  const tasks = events.filter(({ pid, tid }) => pageThreads.has(`${pid} ${tid}`));
  return tasks.reduce((longest, { tdur }) => Math.max(longest, tdur ?? 0), 0) / 1000;
}

const [site = "dist", ...chosen] = process.argv.slice(2);
const [browser, server] = await Promise.all([launch(), serve(site)]);
console.log("| Input | Outcome | Longest pause, ms | At |\n|---|---|---|---|");
for (const input of INPUTS.filter(({ title }) => chosen.length === 0 || chosen.some((part) => title.includes(part)))) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: "block" });
  page.setDefaultTimeout(MOST_MILLISECONDS);
  await page.goto(server.address);
  await page.waitForSelector(".page");
  const pauses = [];
  let outcome = "Opens";
  for (const [name, deed] of deeds(page, input)) {
    await browser.startTracing(page, { categories: ["toplevel"] });
    await deed();
    await rest(page);
    pauses.push({ name, milliseconds: Math.round(longestTask(await browser.stopTracing())) });
    if (name === "Open") outcome = await outcomeOfOpening(page);
    if (outcome !== "Opens") break;
  }
  console.error(`${input.title}: ${pauses.map(({ name, milliseconds }) => `${name} ${milliseconds}`).join(", ")}`);
  const longest = pauses.reduce((one, other) => (other.milliseconds > one.milliseconds ? other : one));
  console.log(`| ${input.title} | ${outcome} | ${longest.milliseconds} | ${longest.name} |`);
  await page.close();
}
await browser.close();
server.close();
