import assert from "node:assert/strict";
import test from "node:test";

import { Queens } from "greedy-queens";

import {
  PHONE,
  SQUARE,
  box,
  button,
  count,
  middle,
  nearCorner,
  news,
  numbersIn,
  open,
  press,
  queen,
  site,
} from "./visitor.js";

const queens = await Queens.load();

/** Checks that the attacker that the page names is real, earlier, and attacks that square. */
async function checkAttack(page, column, row) {
  const text = await news(page);
  const [asked, itsColumn, itsRow, back] = numbersIn(text);
  assert.deepEqual([asked, itsRow, back], [row, queens.row(itsColumn), column - itsColumn]);
  assert.ok(back > 0n);
  const [, line] = text.match(/along a (.*) by/);
  assert.equal(row - itsRow, { row: 0n, "rising diagonal": back, "falling diagonal": -back }[line]);
  return [itsColumn, itsRow];
}

test("by the keyboard, each square under each of the first queens has its attacker", async (context) => {
  const page = await open(context);
  await press(page, "w");
  assert.match(await news(page), /first queen/);
  for (let column = 1n; column <= 12n; column++) {
    await press(page, "ArrowRight");
    for (let row = queens.row(column) - 1n; row >= 0n; row--) {
      await checkAttack(page, column, row);
      await press(page, "ArrowDown");
    }
    await checkAttack(page, column, 0n);
  }
  await press(page, "ArrowLeft", "ArrowUp");
  await checkAttack(page, 11n, queens.row(11) - 1n);
  assert.equal(page.url(), `${site}#column=11&mode=why`);
});

test("a tap picks a square, and the line is drawn from it to the attacker", async (context) => {
  const page = await open(context, "#column=5", PHONE);
  await button(page, "Why here?").tap();
  const [x, y] = await middle(page);
  await page.touchscreen.tap(x, y + 3 * SQUARE);
  assert.deepEqual(await checkAttack(page, 5n, 5n), [0n, 0n]);
  const isGreen = async (down) =>
    (await count(page, ["move"], [x - SQUARE, y + down * SQUARE]))[0] > 5;
  assert.deepEqual([await isGreen(2), await isGreen(3), await isGreen(4)], [false, false, true]);
});

test("the squares under the queen are marked, and those above it are not", async (context) => {
  const page = await open(context, "#column=5");
  await press(page, "w");
  const plain = async (row) =>
    (await count(page, ["light", "dark"], await nearCorner(page, 5, row))).some(Boolean);
  assert.deepEqual(await Promise.all([0, 1, 6, 10].map(plain)), [false, false, false, true]);
});

test("near 10^18 a far attacker is named, and the visitor can go to it and back", async (context) => {
  const column = 10n ** 18n;
  const page = await open(context, "#column=1e18");
  await button(page, "Why here?").click();
  for (const row of [0n, 1n, column / 3n, column, queens.row(column) - 2n, column + 12345n]) {
    await box(page, "Row").fill(String(row));
    await press(page, "Enter");
    await checkAttack(page, column, row);
  }
  const [x, y] = await middle(page);
  const hasQueen = async () => (await count(page, ["upper", "lower"], [x, y])).some(Boolean);
  assert.equal(await hasQueen(), false);
  await button(page, "Go to the attacker").click();
  assert.equal(await hasQueen(), true);
  await button(page, "Back to the square").click();
  await page.mouse.click(x, y + 2 * SQUARE);
  await checkAttack(page, column, column + 12343n);

  await box(page, "Row").fill(String(queens.row(column)));
  await press(page, "Enter");
  assert.match(
    await news(page),
    /848 is free.* Rows 0 to 1,618,033,988,749,894,847 are all attacked/,
  );
});

test("the placing plays from the first column, and stops", async (context) => {
  const page = await open(context, "#column=1e18");
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await press(page, "w", "r");
  assert.equal((await queen(page))[0], "0");
  await page.clock.runFor(4500);
  await press(page, "r");
  await page.clock.runFor(4500);
  assert.deepEqual((await queen(page)).slice(0, 2), ["5", "8"]);
  assert.equal(page.url(), `${site}#column=5&mode=why`);
  await checkAttack(page, 5n, 7n);
});

test("in a wide view, a tap on the chosen column never chooses another", async (context) => {
  const page = await open(context, "#column=1000004&mode=why");
  await press(page, "l");
  const { x, y, width, height } = await page.locator("canvas").boundingBox();
  // These are the proportions of the Lines view. The lower line crosses the column here.
  const length = Math.min(width - 144, (height - 2 - 112) / 1.62);
  await page.mouse.click(x + 72 + length + 2, y + height - 57 - 0.618 * length);
  assert.equal((await queen(page))[0], "1000004");
  assert.match(await news(page), /^Row 6\d\d,\d{3} is attacked/);
});
