// After each action, its result and the board are visible without scrolling.

import assert from "node:assert/strict";

import { assertSeen, box, button, load, onBothScreens, queen, site, type } from "./visitor.js";

onBothScreens("answers and errors are in view", async (page, activate) => {
  await load(page);
  await assertSeen(page, "header small", /count from 0/);
  await box(page, "Column").fill("20");
  await activate(button(page, "Go"));
  await assertSeen(page, "#queen-row", /^13$/);
  await type(page, "Column", "x");
  await assertSeen(page, "#problem", /Type a column/);

  await type(page, "Column", "1e19");
  await activate(button(page, "Why here?"));
  await type(page, "Row", "1e18");
  await assertSeen(page, "#reason", /is attacked along .* lowest free one/);
  await assertSeen(page, "#queen-row", /^\d\d?(,\d{3}){6}$/);
  await type(page, "Row", "1e30");
  await assertSeen(page, "#asked-problem", /The rows go from 0 to 18,446,744,073,709,551,615\./);

  await activate(button(page, "Game"));
  await type(page, "To row", "x");
  await assertSeen(page, "#move-problem", /Type a row/);
  await type(page, "To row", "1e18");
  await type(page, "To row", "1e17");
  await assertSeen(page, "#news", /row 100,000,000,000,000,000\. The page .*: [\d,]+ squares \w+/);
});

onBothScreens("Why here? gives its conclusion for every row", async (page) => {
  await load(page, "#column=20&mode=why");
  const conclusion = "Rows 0 to 12 are all attacked, so row 13 is the lowest free one.";
  await assertSeen(page, "#reason", RegExp(`^Row 12 is attacked .* ${conclusion}$`));
  await type(page, "Row", 13);
  await assertSeen(page, "#reason", RegExp(`^Row 13 is free.* ${conclusion}$`));
  await type(page, "Row", 99);
  await assertSeen(page, "#reason", RegExp(`^Row 99 is not needed.* ${conclusion}$`));
});

const FILES = ["**/*.js", "**/*.wasm"];

onBothScreens("a column that is typed during loading is kept", async (page) => {
  for (const [file, submits] of FILES.flatMap((file) => [
    [file, false],
    [file, true],
  ])) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route(file, (route) => released.then(() => route.continue()), { times: 1 });
    await page.goto("about:blank");
    await page.goto(`${site}#column=5`, { waitUntil: "commit" });
    await box(page, "Column").waitFor();
    await assertSeen(page, "#load-status", /Loading/);
    await box(page, "Column").fill("20");
    if (submits) await page.keyboard.press("Enter");
    release();
    await page.locator("#queen-row", { hasText: submits ? "13" : "8" }).waitFor();
    assert.equal(await box(page, "Column").inputValue(), "20");
  }
});

for (const file of FILES)
  onBothScreens(
    `a failed load of ${file} is explained, and can be retried`,
    async (page, activate) => {
      await page.route(file, (route) => route.fulfill({ status: 404 }), { times: 1 });
      await page.goto(site);
      await button(page, "Try again").waitFor();
      await type(page, "Column", 20);
      await assertSeen(
        page,
        "#load-problem",
        /^The board could not be loaded\. Check your connection/,
      );
      await assertSeen(page, "#retry", /Try again/);
      await activate(button(page, "Try again"));
      await page.locator("#queen-row", { hasText: "13" }).waitFor();
      assert.deepEqual((await queen(page)).slice(0, 2), ["20", "13"]);
    },
  );
