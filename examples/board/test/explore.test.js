import assert from "node:assert/strict";
import test from "node:test";

import {
  PHONE,
  box,
  button,
  count,
  drawn,
  load,
  middle,
  newTab,
  open,
  press,
  queen,
  site,
} from "./visitor.js";

const FAR = ["1000000000000000000", "1618033988749894848", "upper, nφ − 0.204587"];

const colours = (page) => count(page, ["upper", "lower", "dark"]);

test("a jump is kept in the address", async (context) => {
  const page = await open(context);
  assert.deepEqual(await queen(page), ["0", "0", "the origin"]);
  await box(page, "Column").fill("1e18");
  await page.keyboard.press("Enter");
  assert.deepEqual([await queen(page), page.url()], [FAR, `${site}#column=1e18`]);
  assert.deepEqual(await queen(await open(context, "#column=1e18")), FAR);
  await page.goBack();
  await page.locator("dd", { hasText: "the origin" }).waitFor();
});

test("a bad column is explained, and stays text", async (context) => {
  const page = await open(context, `#column=${encodeURIComponent("<img src=x>")}`);
  assert.match(await page.getByRole("alert").textContent(), /Type a column/);
  assert.equal(await box(page, "Column").inputValue(), "<img src=x>");
  assert.equal(await page.locator("img").count(), 0);
  await box(page, "Column").fill("1e20");
  await button(page, "Go").click();
  assert.match(await page.getByRole("alert").textContent(), /0 to 11,400,714,819,323,198,486/);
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
  const has = async () => (await colours(page)).map((pixels) => pixels > 10);
  assert.deepEqual(await has(), [true, false, true]);
  const close = await colours(page);
  await press(page, ..."-".repeat(57));
  assert.deepEqual(await has(), [true, true, false]);
  await press(page, ..."+".repeat(57));
  assert.deepEqual(await colours(page), close);

  await press(page, ...Array(12).fill("ArrowRight"));
  assert.deepEqual(await has(), [false, false, true]);
  await page.keyboard.press("l");
  assert.deepEqual(await has(), [true, true, false]);
  await press(page, ..."snnnnp");
  assert.deepEqual(await has(), [false, true, true]);
  assert.equal(page.url(), `${site}#column=1000000000000000003`);
});

test("the view stops at both ends of the board", async (context) => {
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

test("on a phone each mode fits the width, with controls that a finger can hit", async (context) => {
  const page = await open(context, "#column=11400714819323198486", PHONE);
  for (const name of ["Why here?", "Game", "Explore"]) {
    await button(page, name).tap();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    for (const part of await page.locator("button:visible, input:visible").all()) {
      const { x, width, height } = await part.boundingBox();
      assert.ok(x >= 0 && x + width <= 320 && width >= 44 && height >= 44);
    }
  }
});

test("fingers tap and pinch", async (context) => {
  const page = await open(context, "#column=1e18", PHONE);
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

test("the board follows the visitor from light to dark", async (context) => {
  const page = await open(context, "", { colorScheme: "light" });
  const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const [light, [, , squares]] = [await paper(), await colours(page)];
  await page.emulateMedia({ colorScheme: "dark" });
  assert.notEqual(await paper(), light);
  assert.ok((await colours(page))[2] > squares * 0.9);
});

test("in the widest view, pointing and dragging reuse the queens in sight", async (context) => {
  const page = await newTab(context);
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    globalThis.fills = 0;
    WebAssembly.instantiate = async (bytes) => {
      const { exports } = (await instantiate(bytes)).instance;
      const fill = (start, count) => (globalThis.fills++, exports.fill(start, count));
      return { instance: { exports: { ...exports, fill } } };
    };
  });
  await load(page, "#column=1e19");
  await press(page, "l");
  const fills = () => drawn(page).then(() => page.evaluate(() => globalThis.fills));
  const [before, [x, y]] = [await fills(), await middle(page)];
  await page.mouse.move(x, y, { steps: 20 });
  await page.mouse.down();
  await page.mouse.move(x - 150, y + 100, { steps: 20 });
  assert.equal(await fills(), before);
  await press(page, "+");
  assert.ok((await fills()) > before);
});

test("a long drag brings new queens into sight", async (context) => {
  const page = await open(context, "#column=1e18");
  await press(page, ...Array(30).fill("ArrowRight"), ...Array(49).fill("ArrowUp"));
  assert.ok((await colours(page))[0] > 1000);
});

test("no queen is drawn over a label", async (context) => {
  const page = await newTab(context);
  await page.addInitScript(() => {
    const pen = CanvasRenderingContext2D.prototype;
    const { fillText, setTransform } = pen;
    pen.setTransform = function (...matrix) {
      globalThis.labelMiddles = [];
      setTransform.apply(this, matrix);
    };
    pen.fillText = function (text, left, top) {
      const corner = this.canvas.getBoundingClientRect();
      const middle = [corner.left + left + this.measureText(text).width / 2, corner.top + top];
      if (/^\d{19}$/.test(text)) globalThis.labelMiddles.push(middle);
      fillText.call(this, text, left, top);
    };
  });
  await load(page, "#column=1e18");
  await drawn(page);
  const [x, y] = await middle(page);
  await page.mouse.move(x, y);
  await page.mouse.down();
  // The line of queens is dragged through the labels of the rows.
  for (let left = 0; left < 130; left += 10) {
    await page.mouse.move(x - 600 + left, y);
    await drawn(page);
    const middles = await page.evaluate(() => globalThis.labelMiddles);
    assert.ok(middles.length > 4);
    for (const point of middles) assert.deepEqual(await count(page, ["upper"], point), [0]);
  }
});
