// Opens the built site in Chromium. Every test also fails on a console error or a request to another host.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { launch, serve } from "../../scripts/site/browser.js";

export const root = fileURLToPath(new URL("../../", import.meta.url));
export const dist = process.env.MUSTS_DIST ?? `${root}dist`;
export const data = (path) => readFileSync(`${root}tests/data/${path}`, "utf8");

/** Chromium silently drops a page's downloads past ten in a second. */
const MILLISECONDS_BETWEEN_DOWNLOADS = 150;

let browser, server;
before(async () => ([browser, server] = await Promise.all([launch(), serve(dist)])));
after(async () => {
  await browser.close();
  server.close();
});

/**
 * Waits until the picture and the address have caught up. After a slow render, Yew goes on from a
 * chain of zero timers, so a longer chain ends later however busy the machine is.
 */
const settled = (page) =>
  page.waitForFunction(async () => {
    for (let turn = 0; turn < 20; turn++) await new Promise((resolve) => setTimeout(resolve));
    return true;
  });

/** The page, with the moves that a user makes on it. */
export function user(page) {
  const button = (name) => page.getByRole("button", { name, exact: true }).first();
  const self = {
    page,
    button,
    address: server.address,
    click: async (...names) => {
      for (const name of names) {
        // On a phone the header's buttons are under Menu.
        const isFolded = await page.evaluate((name) => [...document.querySelectorAll("nav button")].some((one) => one.textContent === name && !one.checkVisibility()), name);
        if (isFolded) await button("Menu").click();
        await button(name).click();
      }
      await settled(page);
    },
    press: async (key, times = 1) => {
      for (let pressed = 0; pressed < times; pressed++) await page.keyboard.press(key);
      await settled(page);
    },
    // The page knows its address sooner than the browser around it does.
    link: () => settled(page).then(() => page.evaluate(() => location.href)),
    tree: () => settled(page).then(() => page.locator("[data-tree]").getAttribute("data-tree")),
    text: (selector) => settled(page).then(() => page.locator(selector).first().innerText()),
    /** Waits until the element has the text. */
    sees: (selector, hasText) => page.locator(selector, { hasText }).first().waitFor(),
    example: async (id) => {
      await self.click("Examples");
      await page.click(`[data-example="${id}"]`);
      await settled(page);
    },
    open: async (content, name = "automaton.txt") => {
      const before = await page.evaluate(() => window.mustsText);
      await page.setInputFiles("#file", { name, mimeType: "text/plain", buffer: Buffer.from(content) });
      await page.waitForFunction((before) => window.mustsText !== before || document.querySelector(".notice"), before);
      await settled(page);
    },
    /** Opens a random automaton that is dense enough for large trees. */
    random: async (states, pairs, seed = 1) => {
      await self.click("Edit", "Random");
      for (const [label, value] of [["States, n", states], ["Pairs, k", pairs], ["Density", 2], ["Seed", seed]]) await page.getByLabel(label).fill(String(value));
      await self.click("Generate", "Step");
    },
    construction: async (label, menu = "Construction") => {
      await page.getByLabel(menu, { exact: true }).selectOption({ label });
      await settled(page);
    },
    lesson: async (title) => {
      const menu = page.getByLabel("Lesson", { exact: true });
      await menu.selectOption(await menu.locator("option", { hasText: title }).getAttribute("value"));
      await settled(page);
    },
    /** Opens the drawer with the size and the speed of a step. */
    pace: () => page.click(".pace summary"),
    word: async (word) => {
      await page.getByLabel("Word", { exact: true }).fill(word);
      await self.press("Enter");
    },
    download: async (name) => {
      await pause(MILLISECONDS_BETWEEN_DOWNLOADS);
      const [download] = await Promise.all([page.waitForEvent("download"), self.click(name)]);
      return readFileSync(await download.path());
    },
    visit: async (address) => {
      await page.goto("about:blank");
      await page.goto(address);
      await page.waitForSelector(".page");
      await settled(page);
    },
  };
  return self;
}

/** `options` are those of a browser context, and `prepare`, `expectErrors`, `stayBlank` and
 * `firstVisit`. Without the last two, a scenario starts on the paper's Example 1. */
export function scenario(title, run, { prepare, expectErrors, stayBlank, firstVisit, ...options } = {}) {
  test(title, async () => {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 720 },
      reducedMotion: "reduce",
      serviceWorkers: "block",
      ...options,
    });
    context.setDefaultTimeout(30_000);
    const faults = [];
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on("request", (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()));
    try {
      await prepare?.(context);
      const visitor = user(await context.newPage());
      if (!stayBlank) await visitor.visit(server.address);
      if (!stayBlank && !firstVisit) await visitor.example("example-1");
      await run(visitor);
      if (!expectErrors) assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}
