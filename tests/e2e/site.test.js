import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { serve } from "../../scripts/site/browser.js";
import { data, dist, scenario } from "./harness.js";

scenario("the first step needs at most 1.5 MiB gzipped", async ({ page, address, visit, press, sees }) => {
  const files = new Set();
  page.on("request", (request) => files.add(request.url().slice(address.length) || "index.html"));
  await visit(address);
  await press("r");
  await sees(".caption", "After r");
  const bytes = [...files].reduce((sum, name) => sum + gzipSync(readFileSync(join(dist, name))).length, 0);
  console.log(`${Math.round(bytes / 1024)} KiB gzipped in ${[...files].join(", ")}`);
  assert.ok([...files].some((name) => name.endsWith(".wasm")) && bytes <= 1.5 * 2 ** 20);
}, { stayBlank: true });

scenario("something shows while the module loads, and a failed load is reported", async ({ page, address, sees }) => {
  const requested = new Promise((resolve) => page.route("**/*.wasm", resolve));
  await page.goto(address, { waitUntil: "commit" });
  await sees(".splash", "Loading");
  await page.route("**/*.wasm", (route) => route.abort());
  await (await requested).abort();
  await sees(".splash", "could not be loaded");
}, { stayBlank: true, expectErrors: true });

scenario("without WebAssembly the automaton of a link can be saved", async ({ page, address, sees }) => {
  await page.goto(address + data("stored/link-v1.txt").trim());
  await sees(".splash", "needs WebAssembly");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("text=Save your automaton")]);
  assert.match(readFileSync(await download.path(), "utf8"), /name: A graft/);
}, { stayBlank: true, expectErrors: true, prepare: (context) => context.addInitScript(() => delete window.WebAssembly) });

scenario("after a panic the automaton can be saved", async ({ page, open, sees, click, tree }) => {
  await open("start: mine\nmine a -> mine\nbuchi: mine");
  // Yew panics when the browser refuses to make an element.
  await page.evaluate(() => (document.createElementNS = () => { throw new Error("refused"); }));
  await click("Compare");
  await sees(".splash", /has crashed.*panicked/);
  assert.match(await page.inputValue("textarea"), /start: mine/);
  await click("Start again from the first example");
  assert.match(await tree(), /got1/);
}, { expectErrors: true });

scenario("the site works offline after one visit, and a new release still arrives", async ({ page, visit, click, sees }) => {
  const folder = mkdtempSync(join(tmpdir(), "musts-site-"));
  cpSync(dist, folder, { recursive: true });
  const server = await serve(folder);
  const keptVersions = () => page.evaluate(async () => (await navigator.serviceWorker.ready) && (await caches.keys()).length);
  try {
    await visit(server.address);
    assert.equal(await keptVersions(), 1);
    const edit = (name, old, replacement) => writeFileSync(join(folder, name), readFileSync(join(folder, name), "utf8").replace(old, replacement));
    edit("index.html", "<title>", "<title>Next ");
    edit("offline.js", /version\\":\\"/, "$&next");
    await visit(server.address);
    assert.match(await page.title(), /^Next/);
    await page.evaluate(async () => {
      const registration = await (await navigator.serviceWorker.ready).update();
      while (registration.installing || registration.waiting) await new Promise((resolve) => setTimeout(resolve, 50));
    });
  } finally {
    server.close();
    rmSync(folder, { recursive: true });
  }
  await visit(server.address);
  assert.match(await page.title(), /^Next/);
  await click("Automaton");
  await sees(".summary", "8 states");
}, { stayBlank: true, serviceWorkers: "allow" });

scenario("the one file works alone over file://", async ({ visit, press, click, sees }) => {
  const folder = mkdtempSync(join(tmpdir(), "musts-stick-"));
  cpSync(join(dist, "explorer.html"), join(folder, "explorer.html"));
  await visit(pathToFileURL(join(folder, "explorer.html")).href);
  rmSync(folder, { recursive: true });
  await press("r");
  await sees(".caption", "After r");
  await click("Automaton");
  await sees(".summary", "8 states");
}, { stayBlank: true });
