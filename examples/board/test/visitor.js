// The built site in headless Chromium, and what a visitor does there.

import assert from "node:assert/strict";
import test, { after } from "node:test";
import { fileURLToPath } from "node:url";

import { chromium } from "playwright-core";
import { preview } from "vite";

import { launchOptions } from "../../../bindings/js/test/chromium.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const server = await preview({ root, base: "/any/folder/", preview: { port: 0 } });
const browser = await chromium.launch({
  ...launchOptions,
  // Without this flag, Chromium limits writes to the history, as it does for visitors.
  ignoreDefaultArgs: ["--disable-ipc-flooding-protection"],
});
after(() => Promise.all([server.close(), browser.close()]));

export const site = server.resolvedUrls.local[0];
export const PHONE = { viewport: { width: 320, height: 600 }, hasTouch: true, isMobile: true };

const SCREENS = { desktop: {}, phone: { ...PHONE, viewport: { width: 360, height: 640 } } };

/** The pixels of a square in a close view. */
export const SQUARE = 26;

/** A new tab. The test fails if it has an error or makes a request to another site. */
export async function newTab(context, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 800 }, ...options });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  page.on("request", (request) => request.url().startsWith(site) || errors.push(request.url()));
  context.after(async () => {
    await page.close();
    assert.deepEqual(errors, []);
  });
  return page;
}

export async function load(page, hash = "") {
  await page.goto(site + hash);
  await page.locator("#queen-row", { hasText: /\d/ }).waitFor({ state: "attached" });
  return page;
}

export const open = async (context, hash, options) => load(await newTab(context, options), hash);
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const box = (page, name) => page.getByRole("textbox", { name, exact: true });

/** The column, the row and the place of the queen that is described, without commas in numbers. */
export const queen = async (page) =>
  (await page.locator("dd").allTextContents()).map((text) => text.replace(/,(?=\d)/g, ""));

/** The message of the current mode. */
export const news = (page) => page.getByRole("status").textContent();

export const numbersIn = (text) =>
  text
    .replace(/,(?=\d)/g, "")
    .match(/\d+/g)
    .map(BigInt);

/** Runs a test on a desktop and on a phone. `activate` clicks or taps a locator or a point. */
export function onBothScreens(name, run) {
  for (const [screen, options] of Object.entries(SCREENS)) {
    test(`${screen}: ${name}`, async (context) => {
      const page = await newTab(context, options);
      const activate = (target) => {
        if (!Array.isArray(target)) return options.hasTouch ? target.tap() : target.click();
        return options.hasTouch ? page.touchscreen.tap(...target) : page.mouse.click(...target);
      };
      await run(page, activate);
    });
  }
}

/** Asserts that an element matches, and that it and the board are in the viewport and uncovered. */
export async function assertSeen(page, selector, pattern) {
  assert.match(await page.locator(selector).textContent(), pattern);
  for (const part of [selector, "canvas"]) {
    const isSeen = await page.locator(part).evaluate((element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const isOnTop = (x, y) => element.contains(document.elementFromPoint(x, y));
      return [left + 2, right - 2].every((x) => isOnTop(x, top + 2) && isOnTop(x, bottom - 2));
    });
    assert.ok(isSeen, `${part} is not completely visible`);
  }
}

export async function type(page, name, text) {
  await box(page, name).fill(String(text));
  await page.keyboard.press("Enter");
}

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

export const drawn = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );

export async function picture(page) {
  await drawn(page);
  return page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
}

export async function middle(page) {
  const { x, y, width, height } = await page.locator("canvas").boundingBox();
  return [x + width / 2, y + height / 2];
}

/** The middle of a square, while the board shows its corner. */
export async function nearCorner(page, column, row) {
  const { x, y, height } = await page.locator("canvas").boundingBox();
  return [x + 72 + column * SQUARE, y + height - 57 - row * SQUARE];
}

/** How many pixels have each of these colours of the style sheet, around a point or anywhere. */
export async function count(page, names, point) {
  await drawn(page);
  return page.locator("canvas").evaluate(
    (canvas, [names, point]) => {
      const { left, top } = canvas.getBoundingClientRect();
      const area = point
        ? [point[0] - left - 6, point[1] - top - 6, 12, 12]
        : [0, 0, canvas.width, canvas.height];
      const pixels = new DataView(canvas.getContext("2d").getImageData(...area).data.buffer);
      const probe = new OffscreenCanvas(1, 1).getContext("2d");
      return names.map((name) => {
        probe.fillStyle = getComputedStyle(canvas).getPropertyValue(`--${name}`);
        const wanted = parseInt(`${probe.fillStyle.slice(1)}ff`, 16);
        let found = 0;
        for (let at = 0; at < pixels.byteLength; at += 4) found += pixels.getUint32(at) === wanted;
        return found;
      });
    },
    [names, point],
  );
}
