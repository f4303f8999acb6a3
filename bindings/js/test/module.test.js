import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import test from "node:test";
import { runInNewContext } from "node:vm";

import { Queens } from "greedy-queens";

const bytes = readFileSync(new URL("../dist/queens.wasm", import.meta.url));
const queens = await Queens.load();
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
  const wasm = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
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
    (index) => queens.row(index),
    (index) => queens.column(index),
    (index) => queens.rows(index, 1),
    (index) => queens.rows(0, index),
    (index) => queens.upperCount(index),
    (index) => queens.winningMove(index, 0),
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
  assert.throws(() => queens.winningMove(0, 2n ** 64n), RangeError);
  assert.throws(() => queens.winningMove(0, 0.5), TypeError);
  assert.equal(queens.rows(LAST, 0).length, 0);
});

test("upper queens are counted as by listing them", () => {
  let count = 0n;
  queens.rows(0, 1000).forEach((row, column) => {
    if (row > column) count++;
    assert.equal(queens.upperCount(column), count);
  });
  // The k-th upper queen is on the k-th diagonal.
  assert.equal(queens.upperCount(10n ** 18n), 618033988749894848n);
});

test("a winning move goes to the nearest queen in reach", () => {
  const squares = Array.from(queens.rows(0, 60), (row, column) => [BigInt(column), row]);
  for (const [x, own] of squares) {
    for (let y = 0n; y < 100n; y++) {
      const isInReach = ([column, row]) =>
        column === x ? row < y : column < x && [0n, x - column, column - x].includes(row - y);
      assert.deepEqual(queens.winningMove(x, y), y === own ? null : squares.findLast(isInReach));
    }
  }
  assert.deepEqual(queens.winningMove(5, 2), [4n, 3n]);
  const far = [10n ** 19n, queens.row(10n ** 19n)];
  assert.deepEqual(queens.winningMove(far[0], 2n ** 64n - 1n), far);
});

test("a module that does not load says why, in an error of the engine's class", async () => {
  const html = new TextEncoder().encode("<!doctype html>");
  const empty = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);
  const message = /queens.wasm could not be loaded from the given bytes: ./;
  await assert.rejects(Queens.load(html), { name: "CompileError", message });
  await assert.rejects(Queens.load("queens.wasm"), { name: "TypeError", message });
  await assert.rejects(Queens.load(empty), { name: "TypeError", message: /export last_column/ });
});

test("lastColumn is read-only, and the methods work as callbacks", () => {
  assert.throws(() => (queens.lastColumn = 2n ** 64n), TypeError);
  assert.deepEqual([1, 2].map(queens.row), [2n, 4n]);
  const { column, rows, upperCount, winningMove } = queens;
  assert.deepEqual(
    [column(8), ...rows(5, 1), upperCount(5), ...winningMove(5, 2)],
    [5n, 8n, 3n, 4n, 3n],
  );
});

test("a big-endian host reads the module's memory as little-endian", async ({ mock }) => {
  mock.method(Uint16Array, "of", () => Uint8Array.of(0, 1));
  const reads = mock.method(DataView.prototype, "getBigUint64").mock;
  const other = await (await import("../src/queens.js?big-endian")).Queens.load(bytes);
  assert.deepEqual([...other.rows(5, 2), ...other.winningMove(5, 2)], [8n, 10n, 4n, 3n]);
  assert.equal(reads.callCount(), 4);
});

test("the class takes bytes or an instance", async () => {
  assert.equal((await Queens.load(bytes)).row(5), 8n);
  assert.equal(new Queens((await WebAssembly.instantiate(bytes)).instance).row(5), 8n);
});

test("it answers behind a Proxy, even a deep one", () => {
  const deep = (value) =>
    typeof value === "object"
      ? new Proxy(value, { get: (...access) => deep(Reflect.get(...access)) })
      : value;
  for (const it of [new Proxy(queens, {}), deep(queens)]) {
    assert.deepEqual([it.row(5), it.column(8), it.upperCount(5)], [8n, 5n, 3n]);
    assert.deepEqual([...it.rows(5, 2), ...it.winningMove(5, 2)], [8n, 10n, 4n, 3n]);
  }
});

test("it loads a compiled module", async () => {
  assert.equal((await Queens.load(await WebAssembly.compile(bytes))).row(5), 8n);
  const empty = await WebAssembly.compile(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));
  await assert.rejects(Queens.load(empty), /not an instance of queens.wasm/);
});

test("it loads a module, bytes or a URL from another realm", async () => {
  const href = new URL("../dist/queens.wasm", import.meta.url).href;
  for (const source of [
    "new WebAssembly.Module(bytes)",
    "Uint8Array.from(bytes)",
    "Uint8Array.from(bytes).buffer",
    // A bare context has no URL. This one is like that of jsdom or of an iframe.
    `new (class { [Symbol.toStringTag] = "URL"; toString = () => href })()`,
  ]) {
    const foreign = runInNewContext(source, { bytes, href });
    assert.ok(!(foreign instanceof Object));
    assert.equal((await Queens.load(foreign)).row(5), 8n);
  }
});

test("it loads the bytes of any view, at its offset", async () => {
  const padded = new Uint8Array(bytes.length + 16);
  padded.set(bytes, 8);
  assert.equal((await Queens.load(new DataView(padded.buffer, 8, bytes.length))).row(5), 8n);
});

test("an engine without WebAssembly is named as the cause", () => {
  const script = `import("greedy-queens").then(({ Queens }) => Queens.load()).catch((error) => console.log(error.message))`;
  const options = { cwd: new URL("..", import.meta.url), encoding: "utf8", stdio: "pipe" };
  const output = execFileSync(process.execPath, ["--jitless", "-e", script], options);
  assert.match(output, /^greedy-queens needs WebAssembly, which .* does not provide$/m);
});

test("exhausted memory gets no advice about bundlers", async ({ mock }) => {
  const instantiate = mock.method(WebAssembly, "instantiate").mock;
  instantiate.mockImplementation(() => Promise.reject(new RangeError("out of memory")));
  await assert.rejects(Queens.load(), { name: "RangeError", message: /: out of memory$/ });

  instantiate.mockImplementation(() => Promise.reject(new WebAssembly.CompileError("bad")));
  await assert.rejects(Queens.load(), { name: "CompileError", message: /bad. If this code is b/ });
});
