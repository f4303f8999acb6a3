// The page in headless Chromium, which is found on PATH or named by CHROMIUM.

import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import test, { after } from "node:test";
import { fileURLToPath } from "node:url";

import { chromium } from "playwright-core";

const serve = fileURLToPath(new URL("../serve.js", import.meta.url));
const server = spawn(process.execPath, [serve, "0"], { stdio: ["ignore", "pipe", "inherit"] });
process.on("exit", () => server.kill());
const site = String((await once(server.stdout, "data"))[0]).trim();
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execSync("command -v chromium").toString().trim(),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
});
after(async () => {
  server.kill();
  await browser.close();
});

const FAR = ["1000000000000000000", "1618033988749894848", "upper, nφ − 0.204587"];

/** Opens the page. When the test ends, it must have had no error and asked no other site. */
async function open(context, hash = "", options = {}) {
  const page = await browser.newPage({ viewport: { width: 1000, height: 700 }, ...options });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error));
  page.on("request", (request) => request.url().startsWith(site) || faults.push(request.url()));
  context.after(() => assert.deepEqual(faults, []));
  await page.goto(site + hash);
  await page.locator("#queen-row", { hasText: /\d/ }).waitFor();
  return page;
}

const queen = (page) => page.locator("dd").allTextContents();
const drawn = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );

async function middle(page) {
  const { x, y, width, height } = await page.locator("canvas").boundingBox();
  return [x + width / 2, y + height / 2];
}

/** How many pixels have the colours of upper queens, of lower queens and of dark squares. */
async function colours(page) {
  await drawn(page);
  return page.locator("canvas").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const pixels = new Uint32Array(data.buffer);
    return [0xffa85f1b, 0xff1c36b5, 0xffd5e5ec].map(
      (it) => pixels.filter((pixel) => pixel === it).length,
    );
  });
}

test("a jump is kept in the address", async (context) => {
  const page = await open(context);
  assert.deepEqual(await queen(page), ["0", "0", "the origin"]);
  await page.getByLabel("Column").fill("1e18");
  await page.keyboard.press("Enter");
  assert.deepEqual([await queen(page), page.url()], [FAR, `${site}#column=1e18`]);
  assert.deepEqual(await queen(await open(context, "#column=1e18")), FAR);
  await page.goBack();
  await page.locator("dd", { hasText: "the origin" }).waitFor();
});

test("a bad column is explained, and stays text", async (context) => {
  const page = await open(context, `#column=${encodeURIComponent("<img src=x>")}`);
  assert.match(await page.getByRole("alert").textContent(), /Type a column/);
  assert.equal(await page.getByLabel("Column").inputValue(), "<img src=x>");
  assert.equal(await page.locator("img").count(), 0);
  await page.getByLabel("Column").fill("1e20");
  await page.getByRole("button", { name: "Go" }).click();
  assert.match(await page.getByRole("alert").textContent(), /0 to 11400714819323198486/);
});

test("pointing finds a queen, after dragging and scrolling too", async (context) => {
  const page = await open(context, "#column=1e18");
  const [x, y] = await middle(page);
  await page.mouse.move(x + 26, y - 52);
  assert.deepEqual(await queen(page), [
    "1000000000000000001",
    "1618033988749894850",
    "upper, nφ + 0.177379",
  ]);
  await page.mouse.down();
  await page.mouse.move(x + 226, y + 48);
  await page.mouse.up();
  await page.mouse.move(x + 200, y + 100);
  assert.deepEqual(await queen(page), FAR);
  await page.mouse.wheel(0, -250 * Math.log(3));
  await drawn(page);
  await page.mouse.move(x + 200 + 78, y + 100 - 156);
  assert.equal((await queen(page))[0], "1000000000000000001");
});

test("the keyboard goes from squares out to both lines and back", async (context) => {
  const page = await open(context, "#column=1e18");
  const has = async () => (await colours(page)).map((count) => count > 50);
  assert.deepEqual(await has(), [true, false, true]);
  const close = await colours(page);
  for (let press = 0; press < 57; press++) await page.keyboard.press("-");
  assert.deepEqual(await has(), [true, true, false]);
  for (let press = 0; press < 57; press++) await page.keyboard.press("+");
  assert.deepEqual(await colours(page), close);

  for (let press = 0; press < 12; press++) await page.keyboard.press("ArrowRight");
  assert.deepEqual(await has(), [false, false, true]);
  await page.keyboard.press("l");
  assert.deepEqual(await has(), [true, true, false]);
  for (const key of "snnnnp") await page.keyboard.press(key);
  assert.deepEqual(await has(), [false, true, true]);
  assert.equal(page.url(), `${site}#column=1000000000000000003`);
});

test("the ends of the board hold", async (context) => {
  for (const [column, beyond] of [
    ["0", "p"],
    ["11400714819323198486", "n"],
  ]) {
    const page = await open(context, `#column=${column}`);
    for (const key of [beyond, "l", "-", "-", "-", "ArrowRight", "ArrowDown", "s"]) {
      await page.keyboard.press(key);
      await drawn(page);
    }
    assert.equal((await queen(page))[0], column);
  }
});

test("on a phone all fits, and fingers tap and pinch", async (context) => {
  const phone = { viewport: { width: 320, height: 600 }, hasTouch: true, isMobile: true };
  const page = await open(context, "#column=1e18", phone);
  for (const part of await page.locator("button, input, dd, canvas").all()) {
    const { x, y, width, height } = await part.boundingBox();
    assert.ok(x >= 0 && x + width <= 320 && y + height <= 600);
  }
  const [x, y] = await middle(page);
  await page.touchscreen.tap(x + 26, y - 52);
  assert.equal((await queen(page))[0], "1000000000000000001");

  const session = await page.context().newCDPSession(page);
  for (const [type, apart] of [
    ["touchStart", 120],
    ["touchMove", 60],
    ["touchMove", 15],
  ]) {
    const touchPoints = [
      { x: x - apart, y },
      { x: x + apart, y },
    ];
    await session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await drawn(page);
  }
  assert.equal((await colours(page))[2], 0);
});

test("only the page's own files are served", async () => {
  assert.equal((await fetch(`${site}queens.wasm`)).headers.get("content-type"), "application/wasm");
  assert.equal((await fetch(`${site}serve.js`)).status, 404);
});
