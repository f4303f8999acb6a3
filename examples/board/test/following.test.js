// The view and the panel stay with the queen.

import assert from "node:assert/strict";
import test from "node:test";

import {
  PHONE,
  button,
  count,
  load,
  middle,
  news,
  onBothScreens,
  open,
  picture,
  press,
  queen,
} from "./visitor.js";

/** Whether the game's queen is on the screen. No other mark has so many pixels of ink. */
const hasPiece = async (page) => (await count(page, ["ink"]))[0] > 200;

test("after a far hint, the message and a button lead back to the queen", async (context) => {
  const page = await open(context, "#mode=game&moves=25.9", PHONE);
  await button(page, "Hint").tap();
  assert.match(await news(page), /^Move to column \d+, row \d+: .* from column 25, row 9\./);
  assert.equal(await hasPiece(page), false);
  await button(page, "Go to the queen").tap();
  assert.equal(await hasPiece(page), true);
  await button(page, "Put it there").tap();
  assert.match(await news(page), /^You moved/);
});

test("the game's queen stays in view when the window changes", async (context) => {
  const page = await open(context, "#mode=game&moves=1000.70");
  await press(page, ...Array(4).fill("Shift+ArrowLeft"), ...Array(3).fill("Shift+ArrowUp"));
  for (const [width, height] of [
    [1200, 800],
    [360, 640],
    [640, 360],
  ]) {
    await page.setViewportSize({ width, height });
    assert.ok(await hasPiece(page), `${width}×${height}`);
  }
});

onBothScreens("in a wide view, a tap away from the moves is refused", async (page, activate) => {
  await load(page, "#column=1e18&mode=game");
  await press(page, "Enter", "l");
  const before = await picture(page);
  const { x, y, width } = await page.locator("canvas").boundingBox();
  await activate([x + width - 10, y + 10]);
  assert.match(await news(page), /^The queen cannot go there/);
  assert.equal(await picture(page), before);
});

test("turning the wheel out and back restores the view", async (context) => {
  const page = await open(context, "#column=20");
  const [x, y] = await middle(page);
  for (const [right, down] of [
    [250, -200],
    [-60, 40],
  ]) {
    await page.mouse.move(x + right, y + down);
    const before = await picture(page);
    for (const delta of [100, -100]) {
      for (let notch = 0; notch < 12; notch++) await page.mouse.wheel(0, delta);
      assert.equal((await picture(page)) === before, delta < 0);
    }
  }
});

test("a key that moves the board ends a preview", async (context) => {
  const page = await open(context, "#column=1e18");
  await press(page, "l");
  const { x, y, height } = await page.locator("canvas").boundingBox();
  await page.mouse.move(x + 72 + 100, y + height - 57 - 162);
  assert.ok(await page.locator("#preview").isVisible());
  await press(page, "s");
  assert.deepEqual((await queen(page)).slice(0, 2), ["1000000000000000000", "1618033988749894848"]);
});
