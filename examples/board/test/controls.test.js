// Buttons stay where they are, and show whether they do anything.

import assert from "node:assert/strict";
import test from "node:test";

import { box, button, load, onBothScreens, open, press, queen, type } from "./visitor.js";

/** The position of each visible button, as if nothing were scrolled. */
const places = (page) =>
  page.locator("button:visible").evaluateAll((buttons) => {
    for (const id of ["scroller", "panel"]) document.getElementById(id).scrollTop = 0;
    return buttons.map((button) => JSON.stringify(button.getBoundingClientRect()));
  });

async function assertFits(page) {
  const overflow = (element) => element.scrollHeight - element.clientHeight;
  assert.equal(await page.locator(".news:visible").evaluate(overflow), 0);
}

onBothScreens("no message moves a button, and the longest ones fit", async (page) => {
  await load(page);
  await assertFits(page);
  const modes = (await places(page)).slice(0, 3);
  const actions = {
    w: [
      () => type(page, "Column", "11e18"),
      () => type(page, "Row", "1e19"),
      () => type(page, "Row", "1e30"),
      () => type(page, "Column", "1e30"),
      () => button(page, "Play from column 0").click(),
      () => button(page, "Stop").click(),
    ],
    g: [
      () => page.goto(`${page.url()}&moves=11000000000000000000.18000000000000000000`),
      () => button(page, "Hint").click(),
      () => type(page, "To row", "1e19"),
      () => type(page, "To row", "1e30"),
    ],
  };
  for (const [mode, steps] of Object.entries(actions)) {
    await press(page, mode);
    const before = await places(page);
    assert.deepEqual(before.slice(0, 3), modes);
    for (const step of steps) {
      await step();
      assert.deepEqual(await places(page), before, String(step));
      await assertFits(page);
    }
  }
});

test("just the buttons that would do nothing are disabled", async (context) => {
  const page = await open(context);
  const disabled = () => page.locator("button:visible:disabled").allTextContents();
  for (const [keys, expected] of [
    ["", ["‹"]],
    ["w", ["‹", "Higher square", "Lower square", "Go to the attacker"]],
    ["n", ["Higher square"]],
    ["g++", ["Undo", "Go to the queen", "+"]],
    [" " + "-".repeat(70), ["Put it there", "−"]],
    ["h h h ", ["Hint", "Put it there", "−"]],
  ]) {
    await press(page, ...keys);
    assert.deepEqual(await disabled(), expected, keys);
  }
});

test("letters work with Caps Lock, and only steps repeat", async (context) => {
  const page = await open(context, "#column=20");
  await press(page, "N", "W");
  assert.equal((await queen(page))[0], "21");
  await button(page, "Next queen").dblclick();
  assert.equal((await queen(page))[0], "23");
  await page.keyboard.down("r");
  await page.keyboard.down("r");
  assert.equal(await page.locator("#play").textContent(), "Stop");
});

test("a letter works by its position on a layout without Latin letters", async (context) => {
  const page = await open(context, "#column=20");
  for (const [key, code, column] of [
    ["т", "KeyN", "21"],
    ["Т", "KeyN", "22"],
    ["p", "KeyN", "21"],
  ]) {
    await page.dispatchEvent("canvas", "keydown", { key, code });
    assert.equal((await queen(page))[0], column, key);
  }
});

test("Higher square never goes to a lower row", async (context) => {
  for (const row of ["13", "99"]) {
    const page = await open(context, `#column=20&mode=why&row=${row}`);
    assert.ok(await button(page, "Higher square").isDisabled());
    await press(page, "ArrowUp");
    assert.equal(await box(page, "Row").inputValue(), row);
  }
});

test("Why here? keeps its row until another column is chosen", async (context) => {
  const page = await open(context, "#column=20&mode=why");
  await type(page, "Row", 5);
  await button(page, "Explore").click();
  await press(page, "w");
  assert.equal(await box(page, "Row").inputValue(), "5");
  await type(page, "Column", 20);
  assert.equal(await box(page, "Row").inputValue(), "12");
});

test("numbers that are copied from the page can be typed", async (context) => {
  const page = await open(context);
  const link = await page.getByRole("link", { name: /^column/ }).innerText();
  await type(page, "Column", `${link.replace("column ", "")} − 1`);
  assert.equal(await page.locator("#queen-column").innerText(), "999,999,999,999,999,999");
});
