// Looking around: pointing at a queen describes her, and a tap chooses her.

import { paintFrame } from "../paint/marks.js";
import { paintQueen, paintQueens } from "../paint/queens.js";
import { isSame } from "../square.js";

/** @typedef {import("./mode.js").Mode} Mode */

/** @type {(parts: import("./mode.js").Parts) => Mode} */
export function explore({ board, choice }) {
  /** @type {(column: bigint) => void} */
  function choose(column) {
    choice.choose(column);
    choice.keepInAddress("replaceState");
    board.view.follow(choice.queen);
  }

  return {
    enter: () => board.view.follow(choice.queen),
    get focus() {
      return choice.described;
    },
    keys: {
      p: () => choose(choice.described.column - 1n),
      n: () => choose(choice.described.column + 1n),
    },
    point(pixel) {
      const queen = pixel ? board.queenAt(pixel) : choice.queen;
      if (!queen || isSame(queen, choice.described)) return;
      choice.describe(queen);
      board.redraw();
    },
    tap(pixel) {
      const queen = board.queenAt(pixel);
      if (queen) choose(queen.column);
    },
    paint(scene) {
      paintQueens(scene, scene.spots);
      paintQueen(scene, choice.described);
      paintFrame(scene, choice.described);
    },
  };
}
