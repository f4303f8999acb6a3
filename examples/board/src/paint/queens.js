// Queens. An upper one is solid and a lower one hollow, so that colour is not needed.

import { find } from "../dom.js";
import { sideOf } from "../golden.js";

/** @typedef {import("../board.js").Scene} Scene */
/** @typedef {import("../sight.js").Spot} Spot */
/** @typedef {import("../square.js").Square} Square */

const CROWN = new Path2D(find("#crown", SVGPathElement).getAttribute("d") ?? "");
const DOT = new Path2D("M.4 0A.4 .4 0 0 0 -.4 0A.4 .4 0 0 0 .4 0");

/** The minimum size of a dot, and of the game's queen, in pixels. */
const SMALLEST = 5.5;
export const SMALLEST_PIECE = 20;

/** @type {(scene: Scene, spots: Spot[], opacity?: number) => void} */
export function paintQueens({ pen, view, colours }, spots, opacity = 1) {
  const [shape, size] = [view.showsSquares ? CROWN : DOT, Math.max(view.scale, SMALLEST)];
  pen.save();
  [pen.globalAlpha, pen.lineJoin, pen.lineWidth] = [opacity, "round", Math.max(0.08, 1.1 / size)];
  const base = pen.getTransform();
  for (const { queen, left, top } of spots) {
    const isUpper = sideOf(queen) === "upper";
    pen.setTransform(base);
    pen.transform(size, 0, 0, size, left, top);
    pen.fillStyle = isUpper ? colours.upper : colours.light;
    pen.fill(shape);
    if (isUpper) continue;
    pen.strokeStyle = queen.column === 0n ? colours.ink : colours.lower;
    pen.stroke(shape);
  }
  pen.restore();
}

/** @type {(scene: Scene, queen: Square) => void} Draws a queen that a sample may omit. */
export function paintQueen(scene, queen) {
  if (scene.view.shows(queen)) paintQueens(scene, [{ queen, ...scene.view.pixelOf(queen) }]);
}

/** @type {(scene: Scene, square: Square) => void} The game's queen: a crown on a disc. */
export function paintPiece({ pen, view, colours }, square) {
  if (!view.shows(square)) return;
  const [{ left, top }, size] = [view.pixelOf(square), Math.max(view.scale, SMALLEST_PIECE)];
  pen.save();
  pen.translate(left, top);
  pen.scale(size * 1.4, size * 1.4);
  pen.fillStyle = colours.ink;
  pen.fill(DOT);
  pen.scale(0.56, 0.56);
  pen.fillStyle = colours.paper;
  pen.fill(CROWN);
  pen.restore();
}
