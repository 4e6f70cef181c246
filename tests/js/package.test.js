// Installs the file that scripts/build-js packed into another folder, and uses it from there.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";
import { launch, serve } from "../../scripts/site/browser.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "musts-"));
const run = (program, ...args) =>
  execFileSync(program, args, { cwd: folder, stdio: ["ignore", "inherit", "inherit"] });

before(() => {
  // The file is named by js/package.json, so this also holds its version to the crate's.
  const [, version] = /^version = "(.*)"/m.exec(readFileSync(join(root, "Cargo.toml"), "utf8"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run("npm", "install", "--offline", "--silent", join(root, `target/js/musts-${version}.tgz`));
});

after(() => rmSync(folder, { recursive: true }));

test("a TypeScript program compiles against the package and runs in Node", () => {
  cpSync(join(root, "tests/js/consumer.ts"), join(folder, "consumer.ts"));
  const types = ["--typeRoots", join(root, "node_modules/@types"), "--types", "node"];
  const compiler = join(root, "node_modules/.bin/tsc");
  run(compiler, "--strict", "--module", "nodenext", "--target", "es2022", ...types, "consumer.ts");
  run(process.execPath, "consumer.js");
});

test("the figure in the lecture notes steps in a page", async (context) => {
  cpSync(join(root, "examples"), folder, { recursive: true });
  cpSync(join(folder, "node_modules/musts"), join(folder, "musts"), { recursive: true });
  const server = await serve(folder);
  context.after(server.close);
  const browser = await launch();
  context.after(() => browser.close());

  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  page.on("console", (message) => errors.push(message.text()));
  await page.goto(`${server.address}lecture-notes.html`);
  const tree = () => page.locator("[data-tree]").getAttribute("data-tree");
  const first = await tree();
  await page.click("[data-letter=b]");
  await page.click("[data-letter=b]");
  assert.match(await tree(), /\{q1\}G/);
  assert.equal(await page.locator("figure svg").count(), 2);
  await page.click("text=Back");
  await page.click("text=Back");
  assert.equal(await tree(), first);
  assert.deepEqual(errors, []);
});
