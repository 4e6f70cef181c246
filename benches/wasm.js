// Times the JavaScript module in Chromium on one file: reading it, determinizing, and writing HOA.
//
//   node benches/wasm.js parity|compact FILE
//
// The time is that of the page's thread on the processor, in the best round after a first that
// lets the browser compile.
import { readFileSync } from "node:fs";
import { launch, serve } from "../scripts/site/browser.js";

const ROUNDS = 5;
const LEAST_SECONDS = 0.2;

/**
 * Runs in the page.
 * @param {{ address: string, output: string, text: string, copies: number }} task
 * @returns {Promise<number>} the states of the result
 */
async function build({ address, output, text, copies }) {
  const { parse, determinize } = await import(`${address}index.js`);
  let states = 0;
  for (let copy = 0; copy < copies; copy++) {
    const [input] = parse(text);
    const result = determinize(input, { output });
    result.toHoa();
    states = result.stateCount;
    result.free();
    input.free();
  }
  return states;
}

const [output, file] = process.argv.slice(2);
const [server, browser] = await Promise.all([serve("target/js"), launch()]);
const page = await browser.newPage();
// Any file gives the page the module's origin.
await page.goto(`${server.address}index.js`);
const session = await page.context().newCDPSession(page);
await session.send("Performance.enable", { timeDomain: "threadTicks" });

/** @returns {Promise<number>} */
async function threadSeconds() {
  const { metrics } = await session.send("Performance.getMetrics");
  return metrics.find(({ name }) => name === "ThreadTime")?.value ?? NaN;
}

/** @param {number} copies @returns {Promise<{ states: number, seconds: number }>} */
async function round(copies) {
  const before = await threadSeconds();
  const states = await page.evaluate(build, { address: server.address, output, text: readFileSync(file, "utf8"), copies });
  return { states, seconds: ((await threadSeconds()) - before) / copies };
}

let best = await round(1);
for (let count = 0; count < ROUNDS; count++) {
  const next = await round(Math.ceil(LEAST_SECONDS / best.seconds));
  if (next.seconds < best.seconds) best = next;
}
console.log(JSON.stringify(best));
await browser.close();
server.close();
