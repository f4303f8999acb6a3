// Starting a game, and actions that must not spoil it.

import assert from "node:assert/strict";
import test from "node:test";

import { Queens } from "greedy-queens";

import { Game } from "../src/game.js";
import {
  PHONE,
  assertSeen,
  box,
  button,
  count,
  load,
  middle,
  nearCorner,
  news,
  onBothScreens,
  open,
  picture,
  press,
} from "./visitor.js";

const queens = await Queens.load();

test("the hints win from each suggested start, in at least three moves", () => {
  const far = [10n ** 18n, queens.column(2n ** 64n - 1n), queens.lastColumn];
  for (const column of [...Array(200).keys(), ...far].map(BigInt)) {
    const game = new Game(queens);
    game.play(Game.startNear({ column, row: queens.row(column) }));
    let moves = 0;
    for (; !game.winner; moves++) game.play(game.hint);
    assert.ok(game.winner === "visitor" && moves >= 3, `column ${column}`);
  }
});

onBothScreens("Enter moves after a click on a button", async (page, activate) => {
  await load(page);
  await activate(button(page, "Game"));
  await press(page, "Enter");
  await assertSeen(page, "#news", /stands in column 6, row 5\. Your move/);
  await activate(button(page, "Hint"));
  await press(page, "Enter");
  await assertSeen(page, "#news", /The page moved to column 4, row 1: 2 squares down\. Your move/);
  await activate(button(page, "Undo"));
  await press(page, "Enter");
  await assertSeen(page, "#news", /column 6, row 5: it stands there already/);
});

onBothScreens("a double click is one move, and the result stays", async (page, activate) => {
  await load(page, "#mode=game&moves=6.5");
  await page.mouse.dblclick(...(await nearCorner(page, 4, 3)));
  await assertSeen(page, "#news", /^You moved to column 4, row 3\./);
  await box(page, "To column").fill("3");
  await button(page, "Put it there").dblclick();
  await assertSeen(page, "#news", /^You moved to column 3, row 1\./);
  await page.mouse.dblclick(...(await nearCorner(page, 0, 0)));
  await assertSeen(page, "#news", /You win!$/);
  await activate(await nearCorner(page, 2, 2));
  await assertSeen(page, "#news", /You win!/);
});

onBothScreens("the view returns to the game, and to a new start", async (page, activate) => {
  await load(page, "#mode=game&moves=1000000000.7");
  await press(page, "-");
  const before = await picture(page);
  await activate(button(page, "Explore"));
  assert.notEqual(await picture(page), before);
  await activate(button(page, "Game"));
  assert.equal(await picture(page), before);

  await activate(button(page, "New game"));
  assert.ok((await count(page, ["golden"]))[0] > 20);
  await press(page, "Enter");
  await assertSeen(page, "#news", /stands in column 6, row 5/);
});

onBothScreens("in a wide view, a tap on a move line zooms in to it", async (page, activate) => {
  await load(page, "#mode=game&moves=1000000000.700000000");
  await press(page, ..."-".repeat(12));
  const [x, y] = await middle(page);
  await activate([x - 60, y + 3]);
  await assertSeen(page, "#news", /^Zoomed in to column 999,99\d,\d+, row 700,000,000\./);
  await activate([x, y]);
  assert.match(await news(page), /^You moved to column 999,99\d,\d+, row 700,000,000\./);
});

onBothScreens("undoing the start suggests the first start again", async (page) => {
  await load(page);
  await press(page, "g", "Enter", "h", "u", "Enter");
  await assertSeen(page, "#news", /stands in column 6, row 5/);
});

test("a hint and a reply go to the corner if they can", () => {
  for (const record of ["6.1,6.0", "9.10,9.9", "0.9,0.5"]) {
    const game = new Game(queens);
    assert.ok(game.replay(record));
    assert.equal(game.winner, "page", record);
  }
  const game = new Game(queens);
  game.replay("3.0");
  assert.deepEqual(game.hint, { column: 0n, row: 0n });
});

onBothScreens("the game's queen is in view after another mode", async (page) => {
  await load(page, "#mode=game&moves=1000.70");
  const before = await picture(page);
  await press(page, "h");
  assert.notEqual(await picture(page), before);
  await press(page, "e", "g");
  assert.equal(await picture(page), before);
});

onBothScreens("a second Enter and a double click on Undo do nothing more", async (page) => {
  await load(page, "#mode=game&moves=20.16");
  await press(page, "h", "Enter", "Enter");
  const first = await news(page);
  assert.match(first, /The page moved/);
  await press(page, "h");
  await box(page, "To row").focus();
  await press(page, "Enter", "Enter");
  await assertSeen(page, "#news", /The page moved/);
  await button(page, "Undo").dblclick();
  assert.equal(await news(page), first);
});

test("no label covers the game's queen", async (context) => {
  const page = await open(context, "#mode=game&moves=1000000000000000000.1000000000000000000");
  const [x, y] = await middle(page);
  const whole = await count(page, ["ink", "paper"], [x, y]);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(60, y);
  assert.deepEqual(await count(page, ["ink", "paper"], [60, y]), whole);
});

test("a double tap that slips is one move, although the board moves", async (context) => {
  const page = await open(context, "#mode=game&moves=1000.700", PHONE);
  const [x, y] = await middle(page);
  await page.touchscreen.tap(x - 5 * 26, y);
  await page.touchscreen.tap(x - 5 * 26 + 10, y);
  assert.match(await news(page), /^You moved to column 995, row 700\./);
});

onBothScreens(
  "Put it there is disabled from a move to the next selection",
  async (page, activate) => {
    await load(page, "#mode=game&moves=20.16");
    const put = button(page, "Put it there");
    await press(page, "h");
    await activate(put);
    assert.ok(await put.isDisabled());
    await box(page, "To row").fill("0");
    assert.ok(await put.isEnabled());
  },
);
