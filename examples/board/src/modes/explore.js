// Explore: pointing at a queen previews it, and a tap chooses it.

import { paintFrame } from "../paint/marks.js";
import { paintQueen, paintQueens } from "../paint/queens.js";

/** @typedef {import("./mode.js").Mode} Mode */

/** @type {(parts: import("./mode.js").Parts) => Mode} */
export function explore({ board, choice, save }) {
  /** @type {(column: bigint, isStep: boolean) => void} */
  function choose(column, isStep) {
    choice.choose(column);
    save(isStep);
    board.view.follow(choice.queen);
  }

  return {
    enter: () => board.view.follow(choice.queen),
    leave: () => choice.preview(undefined),
    get focus() {
      return choice.queen;
    },
    keys: {
      p: () => choose(choice.queen.column - 1n, true),
      n: () => choose(choice.queen.column + 1n, true),
    },
    point(pixel) {
      const before = choice.previewed;
      choice.preview(pixel ? board.queenAt(pixel, choice.queen) : undefined);
      if (choice.previewed?.column !== before?.column) board.redraw();
    },
    tap(pixel) {
      const queen = board.queenAt(pixel, choice.queen);
      if (queen) choose(queen.column, false);
    },
    paint(scene) {
      paintQueens(scene, scene.spots);
      paintQueen(scene, choice.queen);
      paintFrame(scene, choice.queen);
      if (choice.previewed) paintFrame(scene, choice.previewed, [4, 2]);
      return [choice.queen];
    },
  };
}
