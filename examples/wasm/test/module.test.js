import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";

import { BUILT, build } from "../build.js";
import { parseColumn } from "../www/number.js";
import { Queens } from "../www/queens.js";

build();
const read = (name) => readFileSync(new URL(name, BUILT));
const queens = await Queens.load(read("queens_wasm.wasm"));
const LAST = 11400714819323198486n;

test("the published values hold", () => {
  assert.deepEqual([...queens.rows(0, 6)], [0n, 2n, 4n, 1n, 3n, 8n]);
  assert.equal(queens.row(999_999_999), 1618033987n);
  assert.equal(queens.row(10n ** 18n), 1618033988749894848n);
  assert.equal(queens.lastColumn, LAST);
  const step = (hash, row) => BigInt.asUintN(64, (hash ^ row) * 1099511628211n);
  assert.equal(queens.rows(0, 1e6).reduce(step, 14695981039346656037n), 0xa1eacbe1584dcd3cn);
});

test("nothing is rounded or negative above 2^53 and 2^63", () => {
  for (const start of [
    2n ** 53n - 5000n,
    2n ** 63n - 5000n,
    (2n ** 63n * 618034n) / 1000000n,
    LAST - 9999n,
  ]) {
    const rows = queens.rows(start, 10_000);
    rows.forEach((row, index) => {
      const column = start + BigInt(index);
      assert.deepEqual([queens.row(column), queens.column(row)], [row, column]);
      // On either golden line this is 0, and it grows by √5 times the column for each row away.
      const away = row * row + (row > column ? -row : row) * column - column * column;
      assert.ok(-9n * column < away && away < 9n * column);
    });
  }
  assert.equal(queens.row(queens.column(2n ** 64n - 1n)), 2n ** 64n - 1n);
});

test("fill writes its rows and nothing else, at every length around the edges of blocks", () => {
  const wasm = new WebAssembly.Instance(new WebAssembly.Module(read("queens_wasm.wasm"))).exports;
  const buffer = new BigUint64Array(wasm.memory.buffer, wasm.buffer(), 256);
  for (let start = 10n ** 18n; start < 10n ** 18n + 90n; start++) {
    const rows = buffer.map((_, index) => queens.row(start + BigInt(index)));
    for (let count = 0; count <= 180; count++) {
      buffer.fill(7n);
      assert.equal(wasm.fill(start, count), count);
      assert.deepEqual(buffer, rows.slice().fill(7n, count));
    }
  }
});

test("what is no index, or out of range, throws", () => {
  const calls = [
    (it) => queens.row(it),
    (it) => queens.column(it),
    (it) => queens.rows(it, 1),
    (it) => queens.rows(0, it),
  ];
  for (const call of calls) {
    for (const bad of [2 ** 53, 1e18, 1.5, NaN, Infinity, "5", null, undefined, true, [5], {}]) {
      assert.throws(() => call(bad), TypeError);
    }
    for (const bad of [-1, -1n, 2n ** 64n, 2n ** 64n - 2n])
      assert.throws(() => call(bad), RangeError);
  }
  assert.throws(() => queens.row(LAST + 1n), RangeError);
  assert.throws(() => queens.rows(LAST, 2), RangeError);
  assert.equal(queens.rows(LAST, 0).length, 0);
});

test("small modules work, keep their budgets, and import nothing", (context) => {
  for (const [name, kib, call, argument, expected] of [
    ["examples/only_rows.wasm", 40, "checksum", 1e7, 0xe90ab7b7e59e99adn],
    ["examples/only_row.wasm", 10, "row", 10n ** 18n, 1618033988749894848n],
    ["queens_wasm.wasm", 128, "column", 8n, 5n],
  ]) {
    const [bytes, module] = [read(name).length, new WebAssembly.Module(read(name))];
    context.diagnostic(`${name}: ${bytes} bytes`);
    assert.ok(bytes <= kib * 1024);
    assert.deepEqual(WebAssembly.Module.imports(module), []);
    assert.equal(
      BigInt.asUintN(64, new WebAssembly.Instance(module).exports[call](argument)),
      expected,
    );
  }
});

test("typed columns are read exactly, or refused with the cause", () => {
  for (const text of [
    "1e18",
    "1E+18",
    "10^18",
    "10**18",
    "0.1e19",
    "1,000e15",
    "1_0e17",
    "2e18 - 10^18",
  ]) {
    assert.equal(parseColumn(`${text}+1`, LAST), 10n ** 18n + 1n, text);
  }
  for (const [cause, ...texts] of [
    [/such as/, "", "x", "1 2", "1,5", "1e", "10^10^10", "<b>"],
    [/whole/, "1.5", "1.000", "1e-1", "1e-999999999999"],
    [/go from 0/, "-1", `${LAST}+1`, "1e999999999999", "9^99999999999"],
    [/at most 100/, "1".repeat(101)],
  ]) {
    for (const text of texts) assert.throws(() => parseColumn(text, LAST), cause, text);
  }
});
