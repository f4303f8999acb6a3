// The chosen queen, with its input box and its description.

import { Box } from "./box.js";
import { find, write } from "./dom.js";
import { clamp, deviation, sideOf } from "./golden.js";
import { grouped } from "./number.js";
import { CORNER, isSame } from "./square.js";

/** @typedef {import("greedy-queens").Queens} Queens */
/** @typedef {import("./square.js").Square} Square */

export class Choice {
  /** @type {Square} */
  queen = CORNER;
  /** The column for the address, as it was typed. It is empty until a column is chosen. */
  text = "";
  /** @type {Square | undefined} Another queen that is described while the pointer is on it. */
  previewed;
  #box = new Box("#column", "column");
  /** @type {Queens} */
  #queens;

  /** @param {Queens} queens */
  constructor(queens) {
    this.#queens = queens;
  }

  /** @type {(column: bigint) => void} Chooses the nearest column that is on the board. */
  choose(column) {
    this.#set(clamp(column, 0n, this.#queens.lastColumn));
    this.#box.text = this.text;
  }

  /** @type {(column: bigint) => void} Chooses a column, and keeps anything that is being typed. */
  animateTo(column) {
    this.#set(column);
    this.#box.suggest(this.text);
  }

  /** @returns {boolean} Chooses the column in the box, or shows an error and returns false. */
  chooseTyped() {
    const column = this.#box.read(this.#queens.lastColumn);
    if (column !== null) this.#set(column, this.#box.text);
    return column !== null;
  }

  /** @type {(text: string | undefined) => void} Chooses the column from an address. */
  restore(text) {
    this.#box.text = text ?? "";
    if (text === undefined) this.#set(0n, "");
    else if (!this.chooseTyped()) this.#set(this.queen.column, this.text);
  }

  /** @type {(queen: Square | undefined) => void} With undefined, describes the chosen queen. */
  preview(queen = this.queen) {
    this.previewed = isSame(queen, this.queen) ? undefined : queen;
    const offset = deviation(queen);
    const amount = `${offset < 0 ? "−" : "+"} ${Math.abs(offset).toFixed(6)}`;
    const line = sideOf(queen) === "upper" ? "upper, nφ" : "lower, n/φ";
    write("#queen-column", grouped(queen.column));
    write("#queen-row", grouped(queen.row));
    write("#queen-line", queen.column === 0n ? "the origin" : `${line} ${amount}`);
    find("#preview", HTMLElement).hidden = !this.previewed;
  }

  /** @type {(column: bigint, text?: string) => void} */
  #set(column, text = String(column)) {
    this.queen = { column, row: this.#queens.row(column) };
    this.text = text;
    this.preview(undefined);
  }
}
