// Animates the placement of the queens, column by column and with increasing speed.

import { findAll, write } from "../dom.js";

/** The longest and the shortest delay in milliseconds, and the ratio of consecutive delays. */
const SLOWEST = 1000;
const QUICKEST = 100;
const RATIO = 0.94;

export class Placing {
  /** @type {number | undefined} */
  #timer;
  /** @type {(column: bigint) => void} */
  #show;

  /** @param {(column: bigint) => void} show */
  constructor(show) {
    this.#show = show;
  }

  /** @returns {boolean} */
  get isPlaying() {
    return this.#timer !== undefined;
  }

  /** @returns {void} */
  play() {
    this.#advance(0);
    this.#label();
  }

  /** @returns {void} */
  stop() {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#label();
  }

  /** @type {(column: number) => void} */
  #advance(column) {
    const delay = Math.max(SLOWEST * RATIO ** column, QUICKEST);
    this.#timer = setTimeout(() => this.#advance(column + 1), delay);
    this.#show(BigInt(column));
  }

  /** @returns {void} */
  #label() {
    write("#play", this.isPlaying ? "Stop" : "Play from column 0");
    // A screen reader could not keep up, so it announces only the column at which this stops.
    for (const region of findAll("dl, #reason")) {
      region.setAttribute("aria-live", this.isPlaying ? "off" : "polite");
    }
  }
}
