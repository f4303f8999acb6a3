// Which part of the board is on the screen.

import { UNIT, clamp } from "./golden.js";

/** The pixels of a square: at the closest, in a close view, and with the whole board in sight. */
const CLOSEST = 96;
const CLOSE = 26;
const FURTHEST = 1e-17;

/** The greatest place in either direction. */
const EDGE = 2n ** 64n * UNIT;

export class View {
  /** The place in the middle of the screen. */
  x = 0n;
  y = 0n;
  /** The pixels of a square. */
  scale = CLOSE;
  /** The pixels of the screen. */
  width = 1;
  height = 1;

  /** @type {(x: bigint) => number} */
  left(x) {
    return this.width / 2 + (Number(x - this.x) / Number(UNIT)) * this.scale;
  }

  /** @type {(y: bigint) => number} */
  top(y) {
    return this.height / 2 - (Number(y - this.y) / Number(UNIT)) * this.scale;
  }

  /** @type {(left: number) => bigint} */
  xAt(left) {
    return this.x + this.#distance(left - this.width / 2);
  }

  /** @type {(top: number) => bigint} */
  yAt(top) {
    return this.y - this.#distance(top - this.height / 2);
  }

  /** @type {(left: number) => bigint} The nearest column. */
  columnAt(left) {
    return (this.xAt(left) + UNIT / 2n) >> 40n;
  }

  /** @type {(top: number) => bigint} The nearest row. */
  rowAt(top) {
    return (this.yAt(top) + UNIT / 2n) >> 40n;
  }

  /** @type {(right: number, down: number) => void} Moves the board by so many pixels. */
  pan(right, down) {
    this.#centre(this.x - this.#distance(right), this.y + this.#distance(down));
  }

  /** @type {(factor: number, left: number, top: number) => void} That pixel keeps its place. */
  zoom(factor, left, top) {
    this.#zoomAround(factor, this.xAt(left), this.yAt(top));
  }

  /**
   * Zooms towards a queen if she is in sight, and else towards the middle.
   * @type {(factor: number, queen: import("./golden.js").Queen) => void}
   */
  zoomTowards(factor, queen) {
    if (this.shows(queen)) this.#zoomAround(factor, queen.column * UNIT, queen.row * UNIT);
    else this.#zoomAround(factor, this.x, this.y);
  }

  /** @type {(queen: import("./golden.js").Queen) => boolean} */
  shows({ column, row }) {
    const [left, top] = [this.left(column * UNIT), this.top(row * UNIT)];
    return left >= 0 && left <= this.width && top >= 0 && top <= this.height;
  }

  /** @type {(queen: import("./golden.js").Queen) => void} Goes to her, at the same scale. */
  visit({ column, row }) {
    // Near the origin, show board and not the emptiness beyond its edges.
    const [x, y] = [this.width / 2 - 72, this.height / 2 - 56].map((it) => this.#distance(it));
    this.#centre(clamp(column * UNIT, x, EDGE), clamp(row * UNIT, y, EDGE));
  }

  /** @type {(queen: import("./golden.js").Queen) => void} Goes to her square. */
  closeIn(queen) {
    this.scale = CLOSE;
    this.visit(queen);
  }

  /** @type {(column: bigint) => void} Shows both lines from the origin to that column. */
  overview(column) {
    const columns = Math.max(Number(column), 200);
    const room = Math.min(this.width - 144, (this.height - 112) / 1.62);
    this.scale = Math.max(Math.max(room, 40) / columns, FURTHEST);
    this.visit({ column: 0n, row: 0n });
  }

  /** @type {(factor: number, x: bigint, y: bigint) => void} */
  #zoomAround(factor, x, y) {
    const [left, top] = [this.left(x) - this.width / 2, this.top(y) - this.height / 2];
    this.scale = Math.min(Math.max(this.scale * factor, FURTHEST), CLOSEST);
    this.#centre(x - this.#distance(left), y + this.#distance(top));
  }

  /** @type {(x: bigint, y: bigint) => void} */
  #centre(x, y) {
    [this.x, this.y] = [clamp(x, 0n, EDGE), clamp(y, 0n, EDGE)];
  }

  /** @type {(pixels: number) => bigint} */
  #distance(pixels) {
    return BigInt(Math.round((pixels / this.scale) * Number(UNIT)));
  }
}
