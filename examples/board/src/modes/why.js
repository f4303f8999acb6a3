// Why here?: shows that an earlier queen attacks each square below the chosen queen.

import { REACH } from "../board.js";
import { Box } from "../box.js";
import { nameOf } from "../commentary.js";
import { onSubmit, write } from "../dom.js";
import { clamp } from "../golden.js";
import { grouped } from "../number.js";
import { paintCrosses, paintFrame, paintRay, paintRing } from "../paint/marks.js";
import { paintQueen, paintQueens } from "../paint/queens.js";
import { CORNER, LAST_ROW, along, isSame, rayBetween } from "../square.js";
import { Placing } from "./placing.js";

/** @typedef {import("./mode.js").Mode} Mode */
/** @typedef {import("../square.js").Ray} Ray */
/** @typedef {import("../square.js").Square} Square */
/** @typedef {import("../view.js").Pixel} Pixel */

/** @type {(attack: Ray) => Square} */
const attackerOf = (attack) => along(attack, attack.length);

/** @type {(queen: Square) => string} */
function conclusion({ row }) {
  if (row === 0n) return "Nothing attacks the corner, so the first queen takes it.";
  const below =
    row === 1n ? "Row 0 is attacked" : `Rows 0 to ${grouped(row - 1n)} are all attacked`;
  return `${below}, so row ${grouped(row)} is the lowest free one.`;
}

/** @type {(queen: Square, row: bigint, attack: Ray | undefined) => string} Explains one row. */
function explain(queen, row, attack) {
  const name = `Row ${grouped(row)}`;
  if (row > queen.row) return `${name} is not needed, because a lower row is free.`;
  if (!attack) return `${name} is free, and the queen is there.`;
  const { direction, length } = attack;
  return (
    `${name} is attacked along a ${direction.name} by the queen in ${nameOf(attackerOf(attack))}, ` +
    `which is ${grouped(length)} column${length > 1n ? "s" : ""} back.`
  );
}

/** @implements {Mode} */
export class Why {
  /** @type {import("./mode.js").Parts} */
  #parts;
  /** @type {Square} The square that is being explained. */
  #square = CORNER;
  /** @type {Ray | undefined} From that square to its attacker, if it is below the queen. */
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
    ArrowUp: () => this.#goToRow(this.#below(this.#square.row + 1n), true),
    ArrowDown: () => this.#goToRow(this.#below(this.#square.row - 1n), true),
    a: () => this.#goBetween(),
    r: () => (this.#placing.isPlaying ? this.#stop() : this.#placing.play()),
  };

  /** @param {import("./mode.js").Parts} parts */
  constructor(parts) {
    this.#parts = parts;
    onSubmit("#ask", () => {
      const row = this.#box.read(LAST_ROW);
      if (row !== null) this.#goToRow(row, false);
      parts.board.redraw();
    });
  }

  /** @returns {Square} */
  get focus() {
    return this.#attack && this.#isAtAttacker ? attackerOf(this.#attack) : this.#square;
  }

  /** @returns {string | undefined} The row for the address, unless it is the default. */
  get row() {
    const { row } = this.#square;
    return row === this.#below(this.#parts.choice.queen.row) ? undefined : String(row);
  }

  /** @returns {Record<string, boolean>} During the animation, each of these keys stops it. */
  get idleKeys() {
    const { row } = this.#square;
    if (this.#placing.isPlaying) return { p: false };
    return { ArrowUp: this.#below(row + 1n) <= row, ArrowDown: row === 0n, a: !this.#attack };
  }

  /** @type {(text: string) => void} Explains the row from an address. */
  restore(text) {
    this.#box.text = text;
    const row = this.#box.read(LAST_ROW);
    if (row === null) return;
    this.#ask(row);
    this.#parts.board.view.follow(this.#square);
  }

  /** @returns {void} Explains the same row as before, if the column is the same. */
  enter() {
    const { board, choice } = this.#parts;
    this.#placing.stop();
    const { column, row } = choice.queen;
    this.#ask(this.#square.column === column ? this.#square.row : this.#below(row));
    board.view.follow(this.row === undefined ? choice.queen : this.#square);
  }

  /** @returns {void} Makes the next `enter` explain the row below the queen. */
  forgetRow() {
    this.#square = CORNER;
  }

  /** @returns {void} */
  leave() {
    this.#placing.stop();
  }

  /** @type {(pixel: Pixel) => void} */
  tap(pixel) {
    const { board, choice } = this.#parts;
    this.#stop();
    const [square, queen] = [board.view.squareAt(pixel), board.queenAt(pixel, choice.queen)];
    const isBeside = Math.abs(board.view.pixelOf(choice.queen).left - pixel.left) < REACH * 1.5;
    // In a wide view a pixel covers many columns, so a tap beside the chosen column is on it.
    const isInColumn = board.view.showsSquares ? square.column === choice.queen.column : isBeside;
    const isOnChosen = queen !== undefined && isSame(queen, choice.queen);
    if (queen && !isInColumn && !isOnChosen) return this.#choose(queen.column, false);
    if (isOnChosen && !board.view.showsSquares) this.#ask(choice.queen.row);
    else if (isInColumn || isBeside) this.#ask(clamp(square.row, 0n, LAST_ROW));
    this.#parts.save(true);
  }

  /** @type {(scene: import("../board.js").Scene) => Square[]} */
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
    paintRing(scene, this.#square);
    if (this.#attack) {
      paintQueen(scene, attackerOf(this.#attack));
      paintRing(scene, attackerOf(this.#attack));
    }
    return [this.focus, queen];
  }

  /** @type {(row: bigint) => bigint} Returns the nearest row below the queen, or else 0. */
  #below(row) {
    const own = this.#parts.choice.queen.row;
    return own === 0n ? 0n : clamp(row, 0n, own - 1n);
  }

  /** @type {(row: bigint) => void} Explains a row of the chosen column. */
  #ask(row) {
    const { queens, choice } = this.#parts;
    const { queen } = choice;
    this.#square = { column: queen.column, row };
    // Below a queen, a winning move goes to an earlier queen, which therefore attacks the square.
    const move = row < queen.row ? queens.winningMove(queen.column, row) : null;
    this.#attack = move ? rayBetween(this.#square, { column: move[0], row: move[1] }) : undefined;
    if (this.#placing.isPlaying) this.#box.suggest(String(row));
    else this.#box.text = String(row);
    write("#reason", `${explain(queen, row, this.#attack)} ${conclusion(queen)}`);
    this.#setAtAttacker(false);
  }

  /** @type {(row: bigint, isStep: boolean) => void} */
  #goToRow(row, isStep) {
    this.#stop();
    this.#ask(row);
    this.#parts.save(isStep);
    this.#parts.board.view.follow(this.#square);
  }

  /** @returns {void} Moves the view to the attacker, or back. */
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
    this.#choose(this.#parts.choice.queen.column + by, true);
  }

  /** @type {(column: bigint, isStep: boolean) => void} */
  #choose(column, isStep) {
    this.#stop();
    this.#parts.choice.choose(column);
    this.enter();
    this.#parts.save(isStep);
  }

  /** @type {(column: bigint) => void} Shows one frame of the animation. */
  #place(column) {
    const { board, choice } = this.#parts;
    choice.animateTo(column);
    this.#ask(this.#below(choice.queen.row));
    board.view.showFirst(column);
    board.redraw();
  }

  /** @returns {void} Stops the animation at the column that it has reached. */
  #stop() {
    if (!this.#placing.isPlaying) return;
    this.#placing.stop();
    this.#parts.save(false);
  }
}
