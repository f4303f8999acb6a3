// The greedy queens sequence for JavaScript, in a browser or in node.

/**
 * A column or a row. A number must be a safe integer, because a larger one is already rounded.
 * @typedef {bigint | number} Index
 */

/**
 * @typedef {object} Exports
 * @property {WebAssembly.Memory} memory
 * @property {() => bigint} last_column
 * @property {(column: bigint) => bigint} row
 * @property {(row: bigint) => bigint} column
 * @property {() => number} buffer
 * @property {(start: bigint, count: number) => number} fill
 */

const LAST_ROW = 2n ** 64n - 1n;

/** The most rows of one stretch: 1 GiB of them. */
const LONGEST_STRETCH = 2n ** 27n;

/**
 * Wasm hands over its 64-bit integers as signed.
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

/** Its methods throw a TypeError for what is no Index, and a RangeError for one out of range. */
export class Queens {
  /** @type {Exports} */
  #wasm;

  /**
   * @param {BufferSource} bytes The contents of queens.wasm.
   * @returns {Promise<Queens>}
   */
  static async load(bytes) {
    return new Queens((await WebAssembly.instantiate(bytes)).instance);
  }

  /** @param {WebAssembly.Instance} instance */
  constructor(instance) {
    this.#wasm = /** @type {Exports} */ (instance.exports);
    /**
     * The last column before the first row that overflows 64 bits.
     * @readonly
     * @type {bigint}
     */
    this.lastColumn = unsigned(this.#wasm.last_column());
  }

  /**
   * @param {Index} column
   * @returns {bigint} The row of its queen.
   */
  row(column) {
    return unsigned(this.#wasm.row(checked("column", column, this.lastColumn)));
  }

  /**
   * @param {Index} row
   * @returns {bigint} The column of its queen, which must not be past the last.
   */
  column(row) {
    const column = unsigned(this.#wasm.column(checked("row", row, LAST_ROW)));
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
      const made = this.#wasm.fill(first + BigInt(done), rows.length - done);
      rows.set(new BigUint64Array(this.#wasm.memory.buffer, this.#wasm.buffer(), made), done);
      done += made;
    }
    return rows;
  }
}
