// The queens on the screen. They are computed for one more screen on each side, so that pointing
// and panning can reuse them.

import { clamp, sideOf } from "./golden.js";

/** @typedef {import("greedy-queens").Queens} Queens */
/** @typedef {import("./square.js").Square} Square */
/** @typedef {import("./view.js").View} View */

/**
 * A queen, and the pixel of its centre.
 * @typedef {{queen: Square, left: number, top: number}} Spot
 */

/**
 * Six consecutive columns always have a queen of each side. That many are sampled every few pixels.
 */
const SAMPLE = 6n;
const SAMPLE_PIXELS = 6;

export class Sight {
  /** @type {Queens} */
  #queens;
  /** @type {{view: View, spots: Spot[]} | undefined} The spots as they were in an earlier view. */
  #known;

  /** @param {Queens} queens */
  constructor(queens) {
    this.#queens = queens;
  }

  /** @type {(view: View) => Spot[]} Returns a sample if columns are far below a pixel. */
  spots(view) {
    if (!this.#known?.view.isNear(view)) {
      this.#known = { view: view.clone(), spots: this.#survey(view) };
    }
    const [right, down] = view.shiftSince(this.#known.view);
    return this.#known.spots
      .map(({ queen, left, top }) => ({ queen, left: left + right, top: top + down }))
      .filter(({ left, top }) => view.holds(left, top, -view.scale / 2));
  }

  /** @type {(view: View) => Spot[]} */
  #survey(view) {
    const [first, last] = [-view.width - view.scale, 2 * view.width + view.scale].map((left) =>
      clamp(view.columnAt(left), 0n, this.#queens.lastColumn),
    );
    const stride = BigInt(Math.ceil(SAMPLE_PIXELS / view.scale));
    const queens =
      stride <= 2n * SAMPLE ? this.#stretch(first, last) : this.#sample(first, last, stride);
    return queens.map((queen) => ({ queen, ...view.pixelOf(queen) }));
  }

  /** @type {(first: bigint, last: bigint, stride: bigint) => Square[]} */
  #sample(first, last, stride) {
    const queens = [];
    // At multiples of the stride, so that a new survey finds the same queens.
    for (let start = first - (first % stride); start + SAMPLE <= last; start += stride) {
      const some = this.#stretch(start, start + SAMPLE - 1n);
      const other = some.find((queen) => sideOf(queen) !== sideOf(some[0]));
      queens.push(some[0], other ?? some[0]);
    }
    return queens;
  }

  /** @type {(first: bigint, last: bigint) => Square[]} */
  #stretch(first, last) {
    const rows = this.#queens.rows(first, last - first + 1n);
    return Array.from(rows, (row, index) => ({ column: first + BigInt(index), row }));
  }
}
