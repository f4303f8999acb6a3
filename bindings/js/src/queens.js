// The greedy queens sequence for JavaScript, in a browser or in Node.

import { exportsOf } from "./exports.js";
import { instantiate } from "./module.js";

/**
 * A column or a row. A number must be a safe integer, because a larger one is already rounded.
 * @typedef {bigint | number} Index
 */

const LAST_ROW = 2n ** 64n - 1n;

/** The maximum number of rows in one call, which take 1 GiB. */
const LONGEST_STRETCH = 2n ** 27n;

/**
 * Wasm returns its 64-bit integers as signed.
 * @param {bigint} value
 * @returns {bigint}
 */
const unsigned = (value) => BigInt.asUintN(64, value);

/**
 * @param {string} name
 * @param {Index} value
 * @param {bigint} most
 * @returns {bigint}
 */
function checked(name, value, most) {
  if (typeof value !== "bigint" && !Number.isSafeInteger(value)) {
    throw new TypeError(`the ${name} must be a BigInt or a safe integer`);
  }
  if (value < 0 || value > most) throw new RangeError(`the ${name} must be from 0 to ${most}`);
  return BigInt(value);
}

/**
 * The key of a function that gives an instance's exports. A private field could not be read through
 * a Proxy, and the exports themselves would be wrapped by one that is deep.
 */
const EXPORTS = Symbol("exports");

/**
 * @param {Queens} queens
 * @returns {import("./exports.js").Exports}
 */
const wasm = (queens) => Reflect.get(queens, EXPORTS)();

const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/**
 * @param {Queens} queens
 * @param {number} length
 * @returns {BigUint64Array} The result of the last call. It is valid until the next call.
 */
function buffer(queens, length) {
  const [memory, start] = [wasm(queens).memory.buffer, wasm(queens).buffer()];
  if (IS_LITTLE_ENDIAN) return new BigUint64Array(memory, start, length);
  // Wasm memory is always little-endian, but a typed array has the host's byte order.
  const bytes = new DataView(memory, start);
  return BigUint64Array.from({ length }, (_, index) => bytes.getBigUint64(8 * index, true));
}

/** The methods throw a TypeError for an invalid Index, and a RangeError for one out of range. */
export class Queens {
  /**
   * Instantiates the wasm module, or rejects with an error that names the cause.
   * @param {ArrayBuffer | ArrayBufferView | object} [source] The bytes of queens.wasm, its URL, or
   * its compiled WebAssembly.Module, from any realm. By default the package finds its own.
   * @returns {Promise<Queens>}
   */
  static async load(source) {
    return new Queens(await instantiate(source));
  }

  /** @param {{ exports: object }} instance A WebAssembly.Instance of queens.wasm. */
  constructor(instance) {
    const exports = exportsOf(instance);
    Object.defineProperty(this, EXPORTS, { value: () => exports, configurable: true });
    /**
     * The last column before the first row that overflows 64 bits.
     * @readonly
     * @type {bigint}
     */
    this.lastColumn = unsigned(exports.last_column());
    Object.defineProperty(this, "lastColumn", { writable: false, configurable: false });
    // The methods are bound, so that they can be passed as callbacks.
    for (const name of /** @type {const} */ ([
      "row",
      "column",
      "rows",
      "upperCount",
      "winningMove",
    ])) {
      const value = this[name].bind(this);
      Object.defineProperty(this, name, { value, writable: true, configurable: true });
    }
  }

  /**
   * @param {Index} column
   * @returns {bigint} The row of the queen in that column.
   */
  row(column) {
    return unsigned(wasm(this).row(checked("column", column, this.lastColumn)));
  }

  /**
   * @param {Index} row
   * @returns {bigint} The column of the queen in that row. It must not be past the last column.
   */
  column(row) {
    const column = unsigned(wasm(this).column(checked("row", row, LAST_ROW)));
    if (column > this.lastColumn) throw new RangeError(`row ${row} is taken past the last column`);
    return column;
  }

  /**
   * @param {Index} start
   * @param {Index} count At most 2^27, and no more than there are columns from `start` on.
   * @returns {BigUint64Array} The rows of the columns from `start` on.
   */
  rows(start, count) {
    const first = checked("start", start, this.lastColumn);
    const left = this.lastColumn - first + 1n;
    const length = checked("count", count, left < LONGEST_STRETCH ? left : LONGEST_STRETCH);
    const rows = new BigUint64Array(Number(length));
    for (let done = 0; done < rows.length;) {
      const made = wasm(this).fill(first + BigInt(done), rows.length - done);
      rows.set(buffer(this, made), done);
      done += made;
    }
    return rows;
  }

  /**
   * @param {Index} column
   * @returns {bigint} The number of queens above the main diagonal, through that column.
   */
  upperCount(column) {
    return unsigned(wasm(this).upper_count(checked("column", column, this.lastColumn)));
  }

  /**
   * Two players take turns moving one queen down, left, or diagonally to the left (up or down). A
   * player who cannot move loses. The losing positions are the squares of the greedy queens.
   * @param {Index} column
   * @param {Index} row
   * @returns {[column: bigint, row: bigint] | null} The square to move to, or null if the position
   * is losing. If there are several winning moves, this is the one to the nearest column.
   */
  winningMove(column, row) {
    const [x, y] = [checked("column", column, this.lastColumn), checked("row", row, LAST_ROW)];
    if (!wasm(this).winning_move(x, y)) return null;
    const [toColumn, toRow] = buffer(this, 2);
    return [toColumn, toRow];
  }
}
