// The chosen queen, with her box, her description and her place in the address.

import { Box } from "./box.js";
import { write } from "./dom.js";
import { clamp, deviation, sideOf } from "./golden.js";
import { CORNER } from "./square.js";

/** @typedef {import("greedy-queens").Queens} Queens */
/** @typedef {import("./square.js").Square} Square */

export class Choice {
  /** @type {Square} */
  queen = CORNER;
  /** @type {Square} The queen who is described: the chosen one, or one who is pointed at. */
  described = CORNER;
  #box = new Box("#column", "column");
  /** @type {Queens} */
  #queens;

  /** @param {Queens} queens */
  constructor(queens) {
    this.#queens = queens;
  }

  /** @type {(column: bigint) => void} Chooses the nearest column that the board has. */
  choose(column) {
    this.#set(clamp(column, 0n, this.#queens.lastColumn));
    this.#box.text = String(this.queen.column);
  }

  /** @returns {boolean} Chooses the column in the box, or says why not. */
  chooseTyped() {
    const column = this.#box.read(this.#queens.lastColumn);
    if (column !== null) this.#set(column);
    return column !== null;
  }

  /** @returns {void} */
  followAddress() {
    const text = new URLSearchParams(location.hash.slice(1)).get("column");
    this.#box.text = text ?? "";
    if (text === null) this.#set(0n);
    else if (!this.chooseTyped()) this.#set(this.queen.column);
  }

  /** @type {(how: "pushState" | "replaceState") => void} Puts the box's text in the address. */
  keepInAddress(how) {
    const address = `#${new URLSearchParams({ column: this.#box.text })}`;
    if (location.hash !== address) history[how](null, "", address);
  }

  /** @type {(queen: Square) => void} */
  describe(queen) {
    this.described = queen;
    const offset = deviation(queen);
    const amount = `${offset < 0 ? "−" : "+"} ${Math.abs(offset).toFixed(6)}`;
    const line = sideOf(queen) === "upper" ? "upper, nφ" : "lower, n/φ";
    write("#queen-column", String(queen.column));
    write("#queen-row", String(queen.row));
    write("#queen-line", queen.column === 0n ? "the origin" : `${line} ${amount}`);
  }

  /** @type {(column: bigint) => void} */
  #set(column) {
    this.queen = { column, row: this.#queens.row(column) };
    this.describe(this.queen);
  }
}
