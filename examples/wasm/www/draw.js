// The board on a canvas.

import { UNIT, clamp, line, sideOf } from "./golden.js";
import { drawLabels } from "./labels.js";

/** @typedef {import("./golden.js").Queen} Queen */
/** @typedef {import("./view.js").View} View */
/** @typedef {CanvasRenderingContext2D} Pen */

const COLOURS = {
  beyond: "#e4e6ea",
  light: "#fdfbf6",
  dark: "#ece5d5",
  golden: "#c9971c",
  upper: "#1b5fa8",
  lower: "#b5361c",
  ink: "#222",
};

const CROWN = new Path2D("M-.34.36h.68l.1-.58-.27.25L0-.42-.17.03-.44-.22z");

/** The pixels of a square from which squares and crowns are drawn. */
const SQUARES = 7;

/** @type {(pen: Pen, view: View, lastColumn: bigint, queens: Queen[], marked: Queen) => void} */
export function draw(pen, view, lastColumn, queens, marked) {
  drawSquares(pen, view, lastColumn);
  drawLabels(pen, view, lastColumn);
  drawLines(pen, view, lastColumn);
  for (const queen of queens) drawQueen(pen, view, queen);
  if (view.shows(marked)) {
    drawQueen(pen, view, marked);
    const size = Math.max(view.scale, 14);
    const [left, top] = [view.left(marked.column * UNIT), view.top(marked.row * UNIT)];
    [pen.strokeStyle, pen.lineWidth] = [COLOURS.ink, 2];
    pen.strokeRect(left - size / 2, top - size / 2, size, size);
  }
}

/** @type {(pen: Pen, view: View, lastColumn: bigint) => void} */
function drawSquares(pen, view, lastColumn) {
  pen.fillStyle = COLOURS.beyond;
  pen.fillRect(0, 0, view.width, view.height);
  const left = Math.max(view.left(-UNIT / 2n), 0);
  const right = Math.min(view.left(lastColumn * UNIT + UNIT / 2n), view.width);
  pen.fillStyle = COLOURS.light;
  pen.fillRect(left, 0, Math.max(right - left, 0), Math.min(view.top(-UNIT / 2n), view.height));
  if (view.scale < SQUARES) return;

  pen.fillStyle = COLOURS.dark;
  const [last, highest, half] = [view.columnAt(view.width), view.rowAt(0), view.scale / 2];
  const lowest = clamp(view.rowAt(view.height), 0n, highest);
  for (
    let column = clamp(view.columnAt(0), 0n, last);
    column <= last && column <= lastColumn;
    column++
  ) {
    const middle = view.left(column * UNIT);
    for (let row = lowest + ((lowest + column) & 1n); row <= highest; row += 2n) {
      pen.fillRect(middle - half, view.top(row * UNIT) - half, view.scale, view.scale);
    }
  }
}

/** @type {(pen: Pen, view: View, lastColumn: bigint) => void} */
function drawLines(pen, view, lastColumn) {
  [pen.strokeStyle, pen.lineWidth] = [COLOURS.golden, 1.5];
  const ends = [0, view.width].map((left) => clamp(view.xAt(left), 0n, lastColumn * UNIT));
  for (const side of /** @type {const} */ (["lower", "upper"])) {
    const tops = ends.map((x) => view.top(line(side, x)));
    if (tops[0] < 0 || tops[1] > view.height) continue;
    pen.beginPath();
    ends.forEach((x, end) => pen.lineTo(view.left(x), tops[end]));
    pen.stroke();
  }
}

/** @type {(pen: Pen, view: View, queen: Queen) => void} */
function drawQueen(pen, view, queen) {
  pen.save();
  pen.fillStyle = COLOURS[sideOf(queen)];
  pen.translate(view.left(queen.column * UNIT), view.top(queen.row * UNIT));
  if (view.scale >= SQUARES) {
    pen.scale(view.scale, view.scale);
    pen.fill(CROWN);
  } else {
    pen.beginPath();
    pen.arc(0, 0, Math.max(view.scale / 2, 1.7), 0, 2 * Math.PI);
    pen.fill();
  }
  pen.restore();
}
