import assert from "node:assert/strict";
import { data, scenario } from "./harness.js";

scenario("a clicker steps in present mode", async ({ page, click, press, sees }) => {
  await click("Present");
  await press("PageDown", 3);
  await press("PageUp");
  await sees(".caption", "After b");
  assert.equal(await page.locator(".side").count(), 0);
  await press("Escape");
  await page.waitForSelector(".side");
});

scenario("a clicker's b blanks the screen in present mode, and leaves the word", async ({ page, click, press, link }) => {
  await click("Present");
  const slide = await link();
  for (const key of ["b", "."]) {
    await press(key);
    assert.ok(await page.locator(".blank").isVisible());
    await press(key);
  }
  assert.deepEqual([await link(), await page.locator(".blank").count()], [slide, 0]);
});

scenario("the address brings back the picture, without adding to the history", async ({ page, example, click, press, tree, visit, text, link, pace }) => {
  await example("fairness");
  const entries = await page.evaluate(() => history.length);
  await click("Node", "Witness sets", "Names", "Follow a run");
  await pace();
  await click("Event");
  await pace();
  await press("ArrowRight", 14);
  const picture = async () => [await tree(), await text("main"), await text("footer")];
  const before = await picture();
  assert.equal(await page.evaluate(() => history.length), entries);
  const address = await link();
  await example("graft");
  await visit(address);
  assert.deepEqual(await picture(), before);
});

scenario("a link and storage of version 1 open", async ({ page, address, visit, tree }) => {
  const expected = "1:0{x,y}Y (2:2{x}Y (3:1{x}Y), ?:1{y}R)";
  await page.goto(address + data("stored/link-v1.txt").trim());
  await page.waitForSelector(".warning");
  assert.equal(await tree(), expected);
  await page.addInitScript((json) => location.host && localStorage.setItem("musts.session", json), data("stored/storage-v1.json"));
  await visit(address);
  assert.equal(await tree(), expected);
});

scenario("a damaged or oversized link gets a message", async ({ link, address, visit, sees }) => {
  await visit((await link()).slice(0, -20));
  await sees(".notice", "damaged");
  await visit(`${address}#v1.${"A".repeat(250_000)}`);
  await sees(".notice", "larger than");
});

scenario("the frame snippet shows the compact layout", async ({ page, click, press, tree, address }) => {
  await press("a");
  const expected = await tree();
  await click("Share");
  const snippet = await page.getByLabel("Frame").inputValue();
  await page.route("**/lecture.html", (route) => route.fulfill({ contentType: "text/html; charset=utf-8", body: snippet }));
  await page.goto(`${address}lecture.html`);
  const frame = page.frameLocator("iframe");
  assert.equal(await frame.locator(".embed [data-tree]").getAttribute("data-tree"), expected);
  await frame.locator("[data-letter=b]").click();
  assert.notEqual(await frame.locator("[data-tree]").getAttribute("data-tree"), expected);
});

const HOSTILE = String.raw`start: "<script>"
"<script>" a -> "a_b%" "\""
"a_b%" a -> "<script>"
pair: G = "a_b%"; B = "<script>" "\""
`;

scenario("every figure exports in every medium, and names stay text", async ({ page, open, press, click, download, sees }) => {
  await open(HOSTILE);
  await press("a");
  assert.match(await page.locator("[data-tree]").textContent(), /a_b%,"\}/);
  await sees(".pairs", "<script>");
  assert.equal(await page.locator("#explorer script").count(), 0);
  await press("Home");
  await click("Export");
  const parse = (svg) =>
    page.evaluate((svg) => {
      const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
      return [parsed.querySelectorAll("parsererror, script").length, parsed.documentElement.textContent.includes("<script>")];
    }, svg);
  for (const figure of ["The tree", "The runs", "The ITS", "The input automaton", "Every tree along the word"]) {
    assert.deepEqual(await parse(String(await download(`${figure} as SVG`))), [0, true], figure);
    assert.equal((await download(`${figure} as PNG`)).subarray(1, 4).toString(), "PNG");
    const tikz = String(await download(`${figure} as TikZ`));
    assert.ok(tikz.includes("\\begin{tikzpicture}") && !tikz.includes("a_b%") && !tikz.includes("<script>"), figure);
  }
});

scenario("an export says when a misprint is on", async ({ page, click, download, sees }) => {
  // TikZ writes a space as a control space.
  const warning = /As\\? printed\\? \(c3\)/;
  await click("Debug");
  await page.getByLabel("C3 ", { exact: false }).first().check();
  await sees(".warning", "As printed (c3)");
  await click("Export");
  for (const medium of ["SVG", "TikZ"]) assert.match(String(await download(`The tree as ${medium}`)), warning);
  await click("Close", "Automaton");
  for (const medium of ["HOA", "DOT", "SVG", "TikZ"]) assert.match(String(await download(medium)), warning);
});
