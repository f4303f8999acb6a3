// What the wasm module exports. Its source, wasm/src/lib.rs, says what each function does.

/**
 * @typedef {object} Exports
 * @property {WebAssembly.Memory} memory
 * @property {() => bigint} last_column
 * @property {(column: bigint) => bigint} row
 * @property {(row: bigint) => bigint} column
 * @property {(column: bigint) => bigint} upper_count
 * @property {() => number} buffer
 * @property {(start: bigint, count: number) => number} fill
 * @property {(column: bigint, row: bigint) => number} winning_move
 */

/**
 * @param {{ exports: object }} instance
 * @returns {Exports}
 */
export function exportsOf({ exports }) {
  const wasm = /** @type {Exports} */ (exports);
  if (typeof wasm?.last_column !== "function") {
    throw new TypeError("this is not an instance of queens.wasm: it does not export last_column");
  }
  return wasm;
}
