import assert from "node:assert/strict";
import test from "node:test";

import { Queens } from "greedy-queens";

import { PHONE, box, button, count, nearCorner, news, numbersIn, open, press } from "./visitor.js";

const queens = await Queens.load();

async function startGame(context, options) {
  const page = await open(context, "", options);
  await button(page, "Game").click();
  return page;
}

/** Types a square, and returns what the page says. */
async function put(page, column, row) {
  await box(page, "To column").fill(String(column));
  await box(page, "To row").fill(String(row));
  await press(page, "Enter");
  return news(page);
}

function checkMove([x, y], [column, row]) {
  const back = x - column;
  assert.ok(back === 0n ? row < y : back > 0n && [0n, back, -back].includes(row - y));
}

test("the page wins a whole game from a position that the visitor has lost", async (context) => {
  const page = await startGame(context);
  for (const column of [30n, 10n ** 18n]) {
    let [x, y] = [column, queens.row(column)];
    let text = await put(page, x, y);
    for (let turn = 0; x > 0n; turn++) {
      assert.match(text, /Your move/);
      const far = [x, y, x < y ? x : y, x][turn % 4] / 2n + 1n;
      const move = [
        [x - far, y],
        [x, y - far],
        [x - far, y - far],
        [x - far, y + far],
      ][turn % 4];
      text = await put(page, ...move);
      [x, y] = numbersIn(text).slice(2);
      checkMove(move, [x, y]);
      assert.equal(y, queens.row(x));
    }
    assert.match(text, /The page wins/);
    await button(page, "New game").click();
  }
});

test("by the keyboard alone, a visitor who follows the hints wins", async (context) => {
  const page = await open(context, "#column=1e18");
  await press(page, "g", "ArrowDown", "ArrowLeft");
  assert.match(await page.locator("#cursor").textContent(), /(,?999){6}, .*850: allowed/);
  await press(page, "ArrowRight", "Enter");
  for (let turn = 0; /Your move/.test(await news(page)) && turn < 400; turn++) {
    await press(page, "h", "Enter");
    const [x, y, ...reply] = numbersIn(await news(page));
    if (reply.length > 0) checkMove([x, y], reply);
  }
  assert.match(await news(page), /You moved to column 0, row 0\. .*You win/);
});

test("a move that is not allowed is explained, and changes nothing", async (context) => {
  const page = await startGame(context);
  await put(page, 5, 2);
  for (const [column, row, cause] of [
    [5, 2, /stands there already/],
    [6, 2, /to the right/],
    [5, 3, /straight up/],
    [3, 1, /not on its row/],
  ]) {
    assert.match(await put(page, column, row), cause);
  }
  await page.mouse.click(...(await nearCorner(page, -1, 2)));
  assert.match(await news(page), /off the board/);
  await put(page, 1, "<b>");
  assert.match(await page.locator("#move-problem").textContent(), /Type a row/);

  assert.match(await put(page, 0, 7), /page moved to column 0, row 0.*The page wins/);
  assert.match(await put(page, 0, 0), /the game is over/);
});

test("by touch: legal moves are shown, and there are a hint and undo", async (context) => {
  const page = await startGame(context, PHONE);
  const tap = async (...square) => page.touchscreen.tap(...(await nearCorner(page, ...square)));
  await tap(5, 2);
  for (let column = 0; column <= 6; column++) {
    for (let row = 0; row <= 6; row++) {
      const isLegal =
        column === 5 ? row < 2 : column < 5 && [0, 5 - column].includes(Math.abs(row - 2));
      const [green] = await count(page, ["move"], await nearCorner(page, column, row));
      assert.equal(green > 0, isLegal, `column ${column}, row ${row}`);
    }
  }
  await button(page, "Hint").tap();
  assert.match(await news(page), /Move to column 4, row 3/);
  await tap(4, 2);
  assert.match(await news(page), /You moved to column 4, row 2. The page moved to column 3, row 1/);
  await button(page, "Hint").tap();
  assert.match(await news(page), /No move wins/);
  await button(page, "Undo").tap();
  assert.match(await news(page), /stands in column 5, row 2/);
  // A second tap on Undo would be the rest of a double tap.
  await press(page, "u");
  assert.match(await news(page), /Put the queen/);
});
