// The queen game between the visitor, who places the queen and moves first, and the page.

import { CORNER, LAST_ROW, isSame, rayBetween } from "./square.js";

/** @typedef {import("greedy-queens").Queens} Queens */
/** @typedef {import("./square.js").Square} Square */

/**
 * A move of the visitor, and the page's reply unless the game was over.
 * @typedef {{from: Square, move: Square, reply?: Square}} Round
 */

/** A start that is near the corner, and that takes three moves to win. */
const SMALLEST_START = { column: 6n, row: 5n };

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

  /**
   * Returns a start near a greedy queen. The visitor can win from it, because every square except
   * that of the greedy queen in its column has a winning move.
   * @type {(queen: Square) => Square}
   */
  static startNear({ column, row }) {
    if (column < SMALLEST_START.column) return SMALLEST_START;
    const start = { column, row: row + 3n <= LAST_ROW ? row + 3n : row - 3n };
    // From the main diagonal, one move would end the game.
    return start.row === column ? { column, row: start.row + 1n } : start;
  }

  /** @returns {string} The start and the visitor's moves, as in `6.5,4.3`. */
  get record() {
    const squares = this.#start ? [this.#start, ...this.#rounds.map(({ move }) => move)] : [];
    return squares.map(({ column, row }) => `${column}.${row}`).join();
  }

  /** @type {(record: string) => boolean} Plays a record. Stops and returns false at a bad move. */
  replay(record) {
    for (const text of record ? record.split(",") : []) {
      const [, column, row] = text.match(/^(\d{1,20})\.(\d{1,20})$/) ?? [];
      const square = column && { column: BigInt(column), row: BigInt(row) };
      if (!square || this.objection(square)) return false;
      this.play(square);
    }
    return true;
  }

  /** @returns {Round | undefined} */
  get lastRound() {
    return this.#rounds.at(-1);
  }

  /** @returns {Square | undefined} The square of the queen, once it is placed. */
  get queen() {
    return this.lastRound?.reply ?? this.lastRound?.move ?? this.#start;
  }

  /** @returns {"visitor" | "page" | undefined} Only the corner has no move. */
  get winner() {
    if (!this.queen || !isSame(this.queen, CORNER)) return undefined;
    return this.lastRound && !this.lastRound.reply ? "visitor" : "page";
  }

  /** @returns {Square | undefined} The visitor's winning move, if there is one. */
  get hint() {
    return this.queen && this.#winningMove(this.queen);
  }

  /** @type {(to: Square) => string | undefined} Returns the reason if a move is illegal. */
  objection(to) {
    const from = this.queen;
    if (this.winner) return "the game is over";
    if (to.column < 0n || to.column > this.#queens.lastColumn || to.row < 0n || to.row > LAST_ROW) {
      return "that is off the board";
    }
    if (!from || rayBetween(from, to)) return undefined;
    if (isSame(from, to)) return "it stands there already, and has to move";
    if (to.column > from.column) return "it never moves to the right";
    if (to.column === from.column) return "it never moves straight up";
    return "that is not on its row, its column or one of its diagonals";
  }

  /** @type {(to: Square) => void} Places the queen, or plays a round. The move must be legal. */
  play(to) {
    const from = this.queen;
    if (from) this.#rounds.push({ from, move: to, reply: this.#reply(to) });
    else this.#start = to;
  }

  /** @returns {void} Undoes the last round, or else the placement. */
  undo() {
    if (!this.#rounds.pop()) this.#start = undefined;
  }

  /** @type {(from: Square) => Square | undefined} */
  #reply(from) {
    if (isSame(from, CORNER)) return undefined;
    // From a losing position the page moves halfway down, so that a game near 10^18 ends too. Only
    // the corner's queen is in row 0, so that is always a move.
    return this.#winningMove(from) ?? { column: from.column, row: from.row / 2n };
  }

  /** @type {(from: Square) => Square | undefined} */
  #winningMove(from) {
    // The library chooses the nearest column, even if one move would end the game.
    if (rayBetween(from, CORNER)) return CORNER;
    const move = this.#queens.winningMove(from.column, from.row);
    return move ? { column: move[0], row: move[1] } : undefined;
  }
}
