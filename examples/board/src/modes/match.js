// Game: the visitor plays against the page.

import { REACH } from "../board.js";
import { Box } from "../box.js";
import { advice, nameOf, rejection, report } from "../commentary.js";
import { find, onSubmit, write } from "../dom.js";
import { Game } from "../game.js";
import { clamp } from "../golden.js";
import { paintDots, paintFrame, paintRay } from "../paint/marks.js";
import { paintPiece, paintQueens } from "../paint/queens.js";
import { CORNER, LAST_ROW, along, rayBetween, raysFrom } from "../square.js";

/** @typedef {import("./mode.js").Mode} Mode */
/** @typedef {import("../square.js").Square} Square */
/** @typedef {import("../view.js").Pixel} Pixel */

/** @implements {Mode} */
export class Match {
  /** @type {import("./mode.js").Parts} */
  #parts;
  /** @type {Game} */
  #game;
  /** @type {Square} The square that the arrow keys and the boxes have selected. */
  focus = CORNER;
  /** @type {import("../view.js").View | undefined} The view when the visitor left the game. */
  #view;
  /** A message about the address, which is shown once. */
  #warning = "";
  /** It is disabled from a move until the next selection, while the result is shown. */
  #put = find("#put", HTMLButtonElement);
  #columnBox = new Box("#move-column", "column");
  #rowBox = new Box("#move-row", "row");

  /** @type {import("./mode.js").Keys} */
  keys = {
    ArrowLeft: () => this.#nudge(-1n, 0n),
    ArrowRight: () => this.#nudge(1n, 0n),
    ArrowUp: () => this.#nudge(0n, 1n),
    ArrowDown: () => this.#nudge(0n, -1n),
    Enter: () => this.#confirm(this.focus),
    " ": () => this.#confirm(this.focus),
    u: () => {
      this.#game.undo();
      this.#update();
    },
    h: () => {
      this.#select(this.#game.hint ?? this.focus);
      write("#news", advice(this.#game));
    },
    q: () => this.#parts.board.view.visit(this.#game.queen ?? this.focus),
    r: () => {
      this.#game = new Game(this.#parts.queens);
      this.#parts.board.view.closeIn(this.#suggestedStart);
      this.#update();
    },
  };

  /** @param {import("./mode.js").Parts} parts */
  constructor(parts) {
    this.#parts = parts;
    this.#game = new Game(parts.queens);
    this.#put.form?.addEventListener("input", () => (this.#put.disabled = false));
    onSubmit("#move", () => {
      const column = this.#columnBox.read(parts.queens.lastColumn);
      const row = column === null ? null : this.#rowBox.read(LAST_ROW);
      if (column !== null && row !== null) this.#confirm({ column, row });
      parts.board.redraw();
    });
  }

  /** @returns {string} The game, for the address. */
  get moves() {
    return this.#game.record;
  }

  /** @returns {Record<string, boolean>} */
  get idleKeys() {
    const { queen, winner } = this.#game;
    return { u: !queen, q: !queen, h: winner !== undefined };
  }

  /** @type {(moves?: string) => void} Replays the game from an address. */
  restore(moves = "") {
    this.#game = new Game(this.#parts.queens);
    const isValid = this.#game.replay(moves);
    this.#warning = isValid ? "" : "The link has an invalid move, so its game stops early. ";
    this.#view = undefined;
  }

  /** @returns {void} */
  enter() {
    const { view } = this.#parts.board;
    if (this.#view && this.#game.queen) {
      view.restore(this.#view);
      view.follow(this.#game.queen);
      if (!view.shows(this.focus)) this.#select(this.#game.queen);
    } else {
      const square = this.#game.queen ?? this.#suggestedStart;
      if (!view.showsSquares) view.closeIn(square);
      this.#select(square);
    }
    write("#news", this.#warning + report(this.#game));
    this.#warning = "";
  }

  /** @returns {void} */
  leave() {
    this.#view = this.#parts.board.view.clone();
  }

  /** @type {(pixel: Pixel) => void} */
  tap(pixel) {
    const { view } = this.#parts.board;
    if (view.showsSquares || this.#game.winner) return this.#play(view.squareAt(pixel));
    // A pixel covers several squares, so the first tap only zooms in.
    const { queen } = this.#game;
    const square = queen ? this.#moveNear(queen, pixel) : this.#onBoard(view.squareAt(pixel));
    if (!square) return write("#news", "The queen cannot go there. Pick a point on a green line.");
    view.closeIn(square);
    this.#select(square);
    const action = queen ? "Pick a dot to move there" : "Pick a square for the queen";
    write("#news", `Zoomed in to ${nameOf(square)}. ${action}.`);
  }

  /** @type {(scene: import("../board.js").Scene) => Square[]} */
  paint(scene) {
    const { queen, lastRound } = this.#game;
    paintQueens(scene, scene.spots, 0.6);
    if (lastRound) {
      const { from, move, reply } = lastRound;
      for (const ray of [rayBetween(from, move), reply && rayBetween(move, reply)]) {
        if (ray) paintRay(scene, ray, { colour: scene.colours.ink, width: 3, opacity: 0.45 });
      }
    }
    if (queen) {
      for (const ray of raysFrom(queen)) paintDots(scene, ray);
      paintPiece(scene, queen);
    }
    paintFrame(scene, this.focus, [4, 2]);
    return queen ? [queen, this.focus] : [this.focus];
  }

  /** @returns {Square} */
  get #suggestedStart() {
    return Game.startNear(this.#parts.choice.queen);
  }

  /** @type {(queen: Square, pixel: Pixel) => Square | undefined} Returns the nearest move within reach. */
  #moveNear(queen, pixel) {
    const { view } = this.#parts.board;
    const { column, row } = view.squareAt(pixel);
    const moves = raysFrom(queen)
      .filter((ray) => ray.length > 0n)
      .map((ray) => {
        const isVertical = ray.direction.step.column === 0n;
        const steps = isVertical ? ray.start.row - row : ray.start.column - column;
        return along(ray, clamp(steps, 1n, ray.length));
      });
    return view.nearest(moves, pixel, 1.5 * REACH);
  }

  /** @type {(square: Square) => Square} Returns the nearest square that is on the board. */
  #onBoard({ column, row }) {
    const { lastColumn } = this.#parts.queens;
    return { column: clamp(column, 0n, lastColumn), row: clamp(row, 0n, LAST_ROW) };
  }

  /** @type {(square: Square) => void} Plays the selected square. A second press does nothing. */
  #confirm(square) {
    if (!this.#put.disabled) this.#play(square);
  }

  /** @type {(square: Square) => void} */
  #play(square) {
    if (this.#game.objection(square)) return write("#news", rejection(this.#game, square));
    this.#game.play(square);
    this.#update();
    if (document.activeElement === this.#put) this.#parts.board.canvas.focus();
    this.#put.disabled = true;
  }

  /** @returns {void} Shows and saves the game. */
  #update() {
    this.#select(this.#game.queen ?? this.#suggestedStart);
    write("#news", report(this.#game));
    this.#parts.save(false);
  }

  /** @type {(right: bigint, up: bigint) => void} */
  #nudge(right, up) {
    this.#select(this.#onBoard({ column: this.focus.column + right, row: this.focus.row + up }));
    const status = this.#game.objection(this.focus) ? "not allowed" : "allowed";
    write("#cursor", `${nameOf(this.focus)}: ${status}`);
  }

  /** @type {(square: Square) => void} */
  #select(square) {
    [this.focus, this.#put.disabled] = [square, false];
    [this.#columnBox.text, this.#rowBox.text] = [String(square.column), String(square.row)];
    this.#parts.board.view.follow(square);
  }
}
