// On a small screen, the main controls and whole messages are in sight.

import assert from "node:assert/strict";
import test from "node:test";

import { PHONE, assertSeen, box, button, drawn, open, press, type } from "./visitor.js";

const screen = (width, height) => ({ ...PHONE, viewport: { width, height } });

/** Whether the element is above the sign that the controls scroll. */
const isInSight = (locator) =>
  locator.evaluate((element) => {
    const scroller = document.getElementById("scroller");
    const sign = parseFloat(getComputedStyle(scroller, "::after").height);
    return scroller.scrollTop === 0 && element.getBoundingClientRect().bottom <= innerHeight - sign;
  });

test("the main controls of each mode are in sight at 360×640", async (context) => {
  const page = await open(context, "#column=20", screen(360, 640));
  for (const [key, boxes, buttons] of [
    ["e", ["Column"], ["Game", "Next queen", "Zoom in", "Lines"]],
    ["w", ["Column", "Row"], ["Higher square", "Go to the attacker", "Play from column 0", "Show"]],
    ["g", ["To column", "To row"], ["Undo", "Hint", "Go to the queen", "New game", "Put it there"]],
  ]) {
    await press(page, key);
    for (const name of boxes) assert.ok(await isInSight(box(page, name)), name);
    for (const name of buttons) assert.ok(await isInSight(button(page, name)), name);
    assert.ok((await page.locator("canvas").boundingBox()).height >= 250);
  }
  const sign = () => getComputedStyle(document.getElementById("scroller"), "::after").content;
  assert.match(await page.evaluate(sign), /Scroll for more/);
});

for (const [width, height, textSize] of [
  [320, 568, "100%"],
  [360, 640, "130%"],
  [640, 360, "100%"],
]) {
  test(`the longest conclusion is whole at ${width}×${height}, with text at ${textSize}`, async (context) => {
    const page = await open(context, "#column=20&mode=why", screen(width, height));
    await page.addStyleTag({ content: `html { font-size: ${textSize} }` });
    const place = () => button(page, "Explore").boundingBox();
    const before = await place();
    await page.goto(`${page.url()}&column=11e18&row=1e19`);
    await drawn(page);
    await assertSeen(page, "#reason", /^Row 10,000,.* lowest free one\.$/);
    const overflow = (element) => element.scrollHeight - element.clientHeight;
    assert.equal(await page.locator("#reason").evaluate(overflow), 0);
    assert.deepEqual(await place(), before);
    await type(page, "Column", "x");
    await assertSeen(page, "#problem", /Type a column/);
  });
}
