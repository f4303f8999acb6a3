// Why the chosen queen stands where she does: an earlier queen attacks each square under her.

import { REACH } from "../board.js";
import { Box } from "../box.js";
import { onSubmit, write } from "../dom.js";
import { clamp } from "../golden.js";
import { paintCrosses, paintFrame, paintRay, paintRing } from "../paint/marks.js";
import { paintQueen, paintQueens } from "../paint/queens.js";
import { CORNER, along, nameOf, rayBetween } from "../square.js";
import { Placing } from "./placing.js";

/** @typedef {import("./mode.js").Mode} Mode */
/** @typedef {import("../square.js").Ray} Ray */
/** @typedef {import("../square.js").Square} Square */
/** @typedef {import("../view.js").Pixel} Pixel */

/** @type {(attack: Ray) => Square} */
const attackerOf = (attack) => along(attack, attack.length);

/** @type {(attack: Ray | undefined) => string} */
function explain(attack) {
  if (!attack)
    return "The first queen takes the corner, because nobody attacks it yet. Step on with ›, or play.";
  const { start, direction, length } = attack;
  return (
    `Row ${start.row} is attacked along a ${direction.name} by the queen in ` +
    `${nameOf(attackerOf(attack))}, who is ${length} column${length > 1n ? "s" : ""} back.`
  );
}

/** @implements {Mode} */
export class Why {
  /** @type {import("./mode.js").Parts} */
  #parts;
  /** @type {Ray | undefined} From a square under the queen to its attacker. The corner has none. */
  #attack;
  #isAtAttacker = false;
  #box = new Box("#asked-row", "row");
  #placing = new Placing((column) => this.#place(column));

  /** @type {import("./mode.js").Keys} */
  keys = {
    p: () => this.#step(-1n),
    n: () => this.#step(1n),
    ArrowLeft: () => this.#step(-1n),
    ArrowRight: () => this.#step(1n),
    ArrowUp: () => this.#goToRow(this.#square.row + 1n),
    ArrowDown: () => this.#goToRow(this.#square.row - 1n),
    a: () => this.#goBetween(),
    r: () => (this.#placing.isPlaying ? this.#stop() : this.#placing.play()),
  };

  /** @param {import("./mode.js").Parts} parts */
  constructor(parts) {
    this.#parts = parts;
    onSubmit("#ask", () => {
      const last = parts.choice.queen.row - 1n;
      if (last < 0n) return this.#box.complain("The first queen has no square under her.");
      const row = this.#box.read(last);
      if (row !== null) this.#goToRow(row);
      parts.board.redraw();
    });
  }

  /** @returns {Square} */
  get focus() {
    return this.#attack && this.#isAtAttacker ? attackerOf(this.#attack) : this.#square;
  }

  /** @returns {Square} The square that is being explained. */
  get #square() {
    return this.#attack?.start ?? CORNER;
  }

  /** @returns {void} */
  enter() {
    const { board, choice } = this.#parts;
    this.#placing.stop();
    choice.describe(choice.queen);
    this.#ask(choice.queen.row - 1n);
    board.view.follow(choice.queen);
  }

  /** @returns {void} */
  leave() {
    this.#stop();
  }

  /** @type {(pixel: Pixel) => void} */
  tap(pixel) {
    const { board, choice } = this.#parts;
    this.#stop();
    const [square, queen] = [board.view.squareAt(pixel), board.queenAt(pixel)];
    const isInColumn = square.column === choice.queen.column;
    const isBeside = Math.abs(board.view.pixelOf(choice.queen).left - pixel.left) < REACH * 1.5;
    if (queen && !isInColumn) this.#step(queen.column - choice.queen.column);
    else if (isInColumn || isBeside) this.#ask(square.row);
  }

  /** @type {(scene: import("../board.js").Scene) => void} */
  paint(scene) {
    const { queen } = this.#parts.choice;
    const under = rayBetween(queen, { column: queen.column, row: 0n });
    if (under) paintCrosses(scene, under);
    if (this.#attack) paintRay(scene, this.#attack, { colour: scene.colours.move, width: 3 });
    const earlier = scene.spots.filter((spot) => spot.queen.column < queen.column);
    const later = scene.spots.filter((spot) => spot.queen.column > queen.column);
    if (!this.#placing.isPlaying) paintQueens(scene, later, 0.22);
    paintQueens(scene, earlier);
    paintQueen(scene, queen);
    paintFrame(scene, queen);
    if (!this.#attack) return;
    paintQueen(scene, attackerOf(this.#attack));
    for (const square of [this.#square, attackerOf(this.#attack)]) paintRing(scene, square);
  }

  /** @type {(row: bigint) => void} Explains the nearest square under the queen. */
  #ask(row) {
    const { queens, choice } = this.#parts;
    const { column, row: own } = choice.queen;
    const square = { column, row: own === 0n ? 0n : clamp(row, 0n, own - 1n) };
    // Under a queen, a winning move is a move to an earlier queen, who therefore attacks the square.
    const move = queens.winningMove(square.column, square.row);
    this.#attack = move ? rayBetween(square, { column: move[0], row: move[1] }) : undefined;
    this.#box.text = move ? String(square.row) : "";
    write("#reason", explain(this.#attack));
    this.#setAtAttacker(false);
  }

  /** @type {(row: bigint) => void} */
  #goToRow(row) {
    this.#stop();
    this.#ask(row);
    this.#parts.board.view.follow(this.#square);
  }

  /** @returns {void} Goes to the attacker, or back. */
  #goBetween() {
    this.#stop();
    if (!this.#attack) return;
    this.#setAtAttacker(!this.#isAtAttacker);
    this.#parts.board.view.visit(this.focus);
  }

  /** @type {(isAtAttacker: boolean) => void} */
  #setAtAttacker(isAtAttacker) {
    this.#isAtAttacker = isAtAttacker;
    write("#attacker", isAtAttacker ? "Back to the square" : "Go to the attacker");
  }

  /** @type {(by: bigint) => void} */
  #step(by) {
    const { choice } = this.#parts;
    this.#placing.stop();
    choice.choose(choice.queen.column + by);
    choice.keepInAddress("replaceState");
    this.enter();
  }

  /** @type {(column: bigint) => void} One frame of the placing. */
  #place(column) {
    const { board, choice } = this.#parts;
    choice.choose(column);
    this.#ask(choice.queen.row - 1n);
    board.view.showFirst(column);
    board.redraw();
  }

  /** @returns {void} Ends the placing, at the column that it has reached. */
  #stop() {
    if (this.#placing.isPlaying) this.#step(0n);
  }
}
