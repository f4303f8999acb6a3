// The queen game between the visitor, who places the queen and moves first, and the page.

import { CORNER, LAST_ROW, isSame, rayBetween } from "./square.js";

/** @typedef {import("greedy-queens").Queens} Queens */
/** @typedef {import("./square.js").Square} Square */

/**
 * A move of the visitor, and the page's reply unless the game was over.
 * @typedef {{from: Square, move: Square, reply?: Square}} Round
 */

export class Game {
  /** @type {Queens} */
  #queens;
  /** @type {Square | undefined} */
  #start;
  /** @type {Round[]} */
  #rounds = [];

  /** @param {Queens} queens */
  constructor(queens) {
    this.#queens = queens;
  }

  /** @returns {Round | undefined} */
  get lastRound() {
    return this.#rounds.at(-1);
  }

  /** @returns {Square | undefined} Where the queen stands, once she is placed. */
  get queen() {
    return this.lastRound?.reply ?? this.lastRound?.move ?? this.#start;
  }

  /** @returns {"visitor" | "page" | undefined} Only in the corner is there no move. */
  get winner() {
    if (!this.queen || !isSame(this.queen, CORNER)) return undefined;
    return this.lastRound && !this.lastRound.reply ? "visitor" : "page";
  }

  /** @returns {Square | undefined} The visitor's winning move, if there is one. */
  get hint() {
    return this.queen && this.#winningMove(this.queen);
  }

  /** @type {(to: Square) => string | undefined} Why the queen may not go there, if she may not. */
  objection(to) {
    const from = this.queen;
    if (this.winner) return "the game is over. Undo, or start a new game";
    if (to.column < 0n || to.column > this.#queens.lastColumn || to.row < 0n || to.row > LAST_ROW) {
      return "that is off the board";
    }
    if (!from || rayBetween(from, to)) return undefined;
    if (isSame(from, to)) return "she stands there already, and has to move";
    if (to.column > from.column) return "she never moves to the right";
    if (to.column === from.column) return "she never moves straight up";
    return "that is not on her row, her column or one of her diagonals";
  }

  /** @type {(to: Square) => void} Places the queen, or plays a round. There must be no objection. */
  play(to) {
    const from = this.queen;
    if (from) this.#rounds.push({ from, move: to, reply: this.#reply(to) });
    else this.#start = to;
  }

  /** @returns {void} Takes back the last round, or else the placing. */
  undo() {
    if (!this.#rounds.pop()) this.#start = undefined;
  }

  /** @type {(from: Square) => Square | undefined} */
  #reply(from) {
    if (isSame(from, CORNER)) return undefined;
    // Where the page is lost it goes halfway down, so that a game near 10^18 ends too. Only the
    // corner's queen is in row 0, so that is a move.
    return this.#winningMove(from) ?? { column: from.column, row: from.row / 2n };
  }

  /** @type {(from: Square) => Square | undefined} */
  #winningMove(from) {
    const move = this.#queens.winningMove(from.column, from.row);
    return move ? { column: move[0], row: move[1] } : undefined;
  }
}
