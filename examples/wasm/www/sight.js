// Which queens are on the screen.

import { clamp } from "./golden.js";

/** @typedef {import("./golden.js").Queen} Queen */
/** @typedef {import("./queens.js").Queens} Queens */
/** @typedef {import("./view.js").View} View */

/** Six columns in a row always hold a queen of each side. So many are taken every few pixels. */
const SAMPLE = 6n;
const SAMPLE_PIXELS = 3;

/**
 * The queens on the screen. Where columns are much narrower than pixels, a sample of them.
 * @type {(queens: Queens, view: View) => Queen[]}
 */
export function inSight(queens, view) {
  const [first, last] = [0, view.width].map((it) =>
    clamp(view.columnAt(it), 0n, queens.lastColumn),
  );
  /** @type {(start: bigint, count: bigint) => Queen[]} */
  const stretch = (start, count) =>
    Array.from(queens.rows(start, count), (row, index) => ({ column: start + BigInt(index), row }));
  const span = last - first + 1n;
  const samples = BigInt(Math.ceil((Number(span) * view.scale) / SAMPLE_PIXELS)) + 1n;
  const sample = () =>
    Array.from({ length: Number(samples) }, (_, index) =>
      stretch(first + ((span - SAMPLE) * BigInt(index)) / (samples - 1n), SAMPLE),
    ).flat();
  const found = span <= SAMPLE * samples ? stretch(first, span) : sample();
  return found.filter((queen) => view.shows(queen));
}
