// The address, the history, and what may change the chosen queen.

import assert from "node:assert/strict";
import test from "node:test";

import {
  SQUARE,
  assertSeen,
  box,
  button,
  drawn,
  load,
  middle,
  news,
  onBothScreens,
  newTab,
  open,
  press,
  queen,
  site,
  type,
} from "./visitor.js";

const column = async (page) => (await queen(page))[0];

async function go(page, direction) {
  await page.evaluate(
    (direction) =>
      new Promise((done) => {
        addEventListener("hashchange", done, { once: true });
        history[direction]();
      }),
    direction,
  );
}

onBothScreens("a reload, Back and Forward restore the mode and the game", async (page) => {
  await load(page, "#column=20");
  await press(page, "g", "Enter", "h", "Enter");
  const message = await news(page);
  assert.equal(page.url(), `${site}#column=20&mode=game&moves=20.16,20.13`);
  await page.reload();
  await page.locator("#news", { hasText: message }).waitFor();
  await go(page, "back");
  await assertSeen(page, "#news", /stands in column 20, row 16/);
  await go(page, "forward");
  assert.equal(await news(page), message);

  await press(page, "w");
  await page.reload();
  await page.locator("#reason", { hasText: "row 13" }).waitFor();
  await press(page, "g");
  assert.equal(await news(page), message);
});

onBothScreens("Back returns to a typed column", async (page, activate) => {
  await load(page);
  await type(page, "Column", "1e18");
  const [x, y] = await middle(page);
  for (const action of [
    () => activate([x + SQUARE, y - 2 * SQUARE]),
    () => press(page, "n", "n", "n"),
  ]) {
    await action();
    assert.notEqual(await column(page), "1000000000000000000");
    await go(page, "back");
    await assertSeen(page, "#queen-column", /^1(,000){6}$/);
  }
  await press(page, "w", "r", "r");
  assert.equal(await column(page), "0");
  await go(page, "back");
  assert.equal(page.url(), `${site}#column=1e18&mode=why`);
});

onBothScreens("Play keeps what is being typed", async (page, activate) => {
  await load(page, "#mode=why");
  await page.clock.install();
  await activate(button(page, "Play from column 0"));
  await box(page, "Row").fill("7");
  await box(page, "Column").fill("12");
  await page.clock.runFor(4000);
  assert.notEqual(await column(page), "0");
  const typed = [await box(page, "Row").inputValue(), await box(page, "Column").inputValue()];
  assert.deepEqual(typed, ["7", "12"]);
});

onBothScreens("the chosen queen can be picked in a wide view", async (page, activate) => {
  await load(page, "#column=123456789012");
  await press(page, ..."-".repeat(30));
  await drawn(page);
  await activate(await middle(page));
  await assertSeen(page, "#queen-column", /^123,456,789,012$/);
});

test("pointing previews a queen, and does not choose it", async (context) => {
  const page = await open(context, "#column=1e18");
  const [x, y] = await middle(page);
  await page.mouse.move(x + SQUARE, y - 2 * SQUARE);
  await assertSeen(page, "#queen-column", /000,001$/);
  await assertSeen(page, "#preview", /Preview/);
  await page.mouse.move(x + 200, y + 100);
  assert.equal(await column(page), "1000000000000000000");
  await page.mouse.move(x + SQUARE, y - 2 * SQUARE);
  await press(page, "p");
  assert.equal(await column(page), "999999999999999999");
});

test("a link is read as typed, and a plus beside a sign changes nothing", async (context) => {
  const page = await open(context);
  for (const [index, text] of [
    "10^18+1",
    "10%5E18%2B2",
    "1e18+%2B+3",
    "1e%2B18%2B5+-+1",
  ].entries()) {
    await page.goto(`${site}#column=${text}`);
    await page
      .locator("#queen-column", { hasText: `1${",000".repeat(5)},00${index + 1}` })
      .waitFor();
    assert.equal(await page.locator("#problem").textContent(), "");
  }
});

test("a link with an invalid move keeps the moves before it", async (context) => {
  for (const moves of ["6.5,7.5", "6.5,<b>"]) {
    const page = await open(context, `#mode=game&moves=${moves}`);
    await assertSeen(page, "#news", /invalid move.* stands in column 6, row 5/);
  }
  await assertSeen(await open(context, "#mode=constructor"), "#queen-row", /^0$/);
});

onBothScreens("the link to a column keeps the game", async (page, activate) => {
  await load(page, "#moves=6.5");
  await activate(page.getByRole("link", { name: /^column 10/ }));
  await assertSeen(page, "#queen-column", /^1(,000){6}$/);
  assert.equal(page.url(), `${site}#column=1e18&moves=6.5`);
});

onBothScreens("a reload and Back restore the row that is explained", async (page) => {
  await load(page, "#column=1e6&mode=why");
  await type(page, "Row", 12345);
  await page.reload();
  await page.locator("#reason", { hasText: /^Row 12,345 is/ }).waitFor();
  await press(page, "ArrowUp", "ArrowUp");
  assert.equal(page.url(), `${site}#column=1e6&mode=why&row=12347`);
  await press(page, "n");
  assert.equal(page.url(), `${site}#column=1000001&mode=why`);
  await go(page, "back");
  await assertSeen(page, "#reason", /^Row 12,345 is/);
  await page.goto(`${site}#mode=why&row=x`);
  await page.locator("#asked-problem", { hasText: "Type a row" }).waitFor();
});

test("the address keeps up with a key that is held", async (context) => {
  const page = await open(context);
  for (let step = 0; step < 300; step++) await page.keyboard.down("n");
  await page.keyboard.up("n");
  assert.equal(await page.evaluate(() => location.hash), "#column=300");
  await press(page, ..."n".repeat(30));
  await page.waitForURL(`${site}#column=330`);
});

test("a write to the history that fails is made again", async (context) => {
  const page = await newTab(context);
  await load(page);
  await page.evaluate(() => {
    history.pushState = () => {
      delete history.pushState;
      throw new DOMException("too many writes", "SecurityError");
    };
  });
  await press(page, "n");
  await page.waitForURL(`${site}#column=1`);
});

test("only consecutive steps share an entry of the history", async (context) => {
  const page = await open(context, "#column=20&mode=why");
  await press(page, ..."nnrr");
  await go(page, "back");
  assert.equal(await column(page), "22");
  await press(page, "n");
  await go(page, "back");
  assert.equal(await column(page), "22");
});
