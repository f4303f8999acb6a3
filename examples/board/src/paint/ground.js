// The squares and the two golden lines.

import { UNIT, clamp, line } from "../golden.js";

/** @typedef {import("../board.js").Scene} Scene */

const DASHES = { upper: [], lower: [7, 4] };

/** @type {(scene: Scene) => void} */
export function paintGround(scene) {
  const { pen, view, colours, lastColumn } = scene;
  pen.fillStyle = colours.beyond;
  pen.fillRect(0, 0, view.width, view.height);
  const left = Math.max(view.left(-UNIT / 2n), 0);
  const right = Math.min(view.left(lastColumn * UNIT + UNIT / 2n), view.width);
  const bottom = Math.min(view.top(-UNIT / 2n), view.height);
  pen.fillStyle = colours.light;
  pen.fillRect(left, 0, Math.max(right - left, 0), bottom);
  if (view.showsSquares) paintDarkSquares(scene, right);
  paintLines(scene);
}

/** @type {(scene: Scene, right: number) => void} As far as the pixel `right`. */
function paintDarkSquares({ pen, view, colours }, right) {
  const { column, row } = view.squareAt({ left: 0, top: view.height });
  const first = { column: column < 0n ? 0n : column, row: row < 0n ? 0n : row };
  const [{ left, top }, size] = [view.pixelOf(first), view.scale];
  const parity = Number((first.column + first.row) & 1n);
  pen.fillStyle = colours.dark;
  for (let across = 0; left + (across - 0.49) * size < right; across++) {
    for (let up = (across + parity) % 2; top - (up - 0.5) * size > 0; up += 2) {
      pen.fillRect(left + (across - 0.5) * size, top - (up + 0.5) * size, size, size);
    }
  }
}

/** @type {(scene: Scene) => void} */
function paintLines({ pen, view, colours, lastColumn }) {
  pen.save();
  [pen.strokeStyle, pen.lineWidth] = [colours.golden, 1.5];
  const ends = [0, view.width].map((left) => clamp(view.xAt(left), 0n, lastColumn * UNIT));
  for (const side of /** @type {const} */ (["lower", "upper"])) {
    const tops = ends.map((x) => view.top(line(side, x)));
    if (tops[0] < 0 || tops[1] > view.height) continue;
    pen.setLineDash(DASHES[side]);
    pen.beginPath();
    ends.forEach((x, end) => pen.lineTo(view.left(x), tops[end]));
    pen.stroke();
  }
  pen.restore();
}
