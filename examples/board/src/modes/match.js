// Playing the game against the page.

import { Box } from "../box.js";
import { onSubmit, write } from "../dom.js";
import { Game } from "../game.js";
import { clamp } from "../golden.js";
import { paintDots, paintFrame, paintRay } from "../paint/marks.js";
import { paintPiece, paintQueens } from "../paint/queens.js";
import { CORNER, LAST_ROW, nameOf, rayBetween, raysFrom } from "../square.js";

/** @typedef {import("./mode.js").Mode} Mode */
/** @typedef {import("../square.js").Square} Square */
/** @typedef {import("../view.js").Pixel} Pixel */

/** @type {(game: Game) => string} */
function report({ queen, lastRound, winner }) {
  if (!queen) return "Put the queen on any square. You move first.";
  const moves = lastRound
    ? `You moved to ${nameOf(lastRound.move)}.` +
      (lastRound.reply ? ` The page moved to ${nameOf(lastRound.reply)}.` : "")
    : `The queen stands in ${nameOf(queen)}.`;
  if (winner === "visitor") return `${moves} The page has no move. You win!`;
  return `${moves} ${winner ? "You have no move. The page wins." : "Your move."}`;
}

/** @type {(game: Game) => string} */
function advice(game) {
  if (game.winner) return report(game);
  if (!game.queen) return "You can win from every square but those of the greedy queens.";
  if (game.hint) return `Move to ${nameOf(game.hint)}. From there the page cannot win.`;
  return "No move wins, because she stands on the square of a greedy queen. Undo, or play on.";
}

/** @implements {Mode} */
export class Match {
  /** @type {import("./mode.js").Parts} */
  #parts;
  /** @type {Game} */
  #game;
  /** @type {Square} The square that the arrows and the boxes have picked. */
  focus = CORNER;
  #columnBox = new Box("#move-column", "column");
  #rowBox = new Box("#move-row", "row");

  /** @type {import("./mode.js").Keys} */
  keys = {
    ArrowLeft: () => this.#nudge(-1n, 0n),
    ArrowRight: () => this.#nudge(1n, 0n),
    ArrowUp: () => this.#nudge(0n, 1n),
    ArrowDown: () => this.#nudge(0n, -1n),
    Enter: () => this.#play(this.focus),
    " ": () => this.#play(this.focus),
    u: () => {
      this.#game.undo();
      this.#show();
    },
    h: () => {
      this.#pick(this.#game.hint ?? this.focus);
      write("#news", advice(this.#game));
    },
    r: () => {
      this.#game = new Game(this.#parts.queens);
      this.#show();
    },
  };

  /** @param {import("./mode.js").Parts} parts */
  constructor(parts) {
    this.#parts = parts;
    this.#game = new Game(parts.queens);
    onSubmit("#move", () => {
      const column = this.#columnBox.read(parts.queens.lastColumn);
      const row = column === null ? null : this.#rowBox.read(LAST_ROW);
      if (column !== null && row !== null) this.#play({ column, row });
      parts.board.redraw();
    });
  }

  /** @returns {void} */
  enter() {
    this.focus = this.#parts.choice.queen;
    this.#show();
  }

  /** @type {(pixel: Pixel) => void} */
  tap(pixel) {
    this.#play(this.#parts.board.view.squareAt(pixel));
  }

  /** @type {(scene: import("../board.js").Scene) => void} */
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
  }

  /** @type {(square: Square) => void} */
  #play(square) {
    const objection = this.#game.objection(square);
    if (objection) return write("#news", `She cannot go to ${nameOf(square)}: ${objection}.`);
    this.#game.play(square);
    this.#show();
  }

  /** @returns {void} */
  #show() {
    this.#pick(this.#game.queen ?? this.focus);
    write("#news", report(this.#game));
  }

  /** @type {(right: bigint, up: bigint) => void} */
  #nudge(right, up) {
    const { board, queens } = this.#parts;
    this.#pick({
      column: clamp(this.focus.column + right, 0n, queens.lastColumn),
      row: clamp(this.focus.row + up, 0n, LAST_ROW),
    });
    const verdict = this.#game.objection(this.focus) ? "not allowed" : "allowed";
    write("#cursor", `${nameOf(this.focus)}: ${verdict}`);
    // Enter now moves the queen, and does not press the button that had the focus.
    board.canvas.focus({ preventScroll: true });
  }

  /** @type {(square: Square) => void} */
  #pick(square) {
    this.focus = square;
    [this.#columnBox.text, this.#rowBox.text] = [String(square.column), String(square.row)];
    this.#parts.board.view.follow(square);
  }
}
