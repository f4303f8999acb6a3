// The numbers of columns and rows, along the edges of the canvas. They are drawn on top.

import { UNIT, clamp } from "../golden.js";
import { SMALLEST_PIECE } from "./queens.js";

/** @typedef {import("../view.js").View} View */

/**
 * Round numbers from `first` through `last`, at least `spacing` pixels apart.
 * @type {(view: View, first: bigint, last: bigint, spacing: number) => bigint[]}
 */
function ticks(view, first, last, spacing) {
  let step = 1n;
  for (let turn = 0; Number(step) * view.scale < spacing; turn++) {
    step = turn % 3 === 1 ? (step * 5n) / 2n : step * 2n;
  }
  const found = [];
  for (
    let tick = first > 0n ? ((first + step - 1n) / step) * step : 0n;
    tick <= last;
    tick += step
  ) {
    found.push(tick);
  }
  return found;
}

/** @type {(tick: bigint) => string} With a power of ten where that is much shorter. */
function label(tick) {
  const digits = String(tick);
  const lead = digits.replace(/0+$/, "");
  if (digits.length - lead.length < 6) return digits;
  return `${lead[0]}${lead.length > 1 ? "." : ""}${lead.slice(1)}e${digits.length - 1}`;
}

/**
 * Paints the labels. A label is omitted if it would cover one of the `clear` squares.
 * @type {(scene: import("../board.js").Scene, clear: import("../square.js").Square[]) => void}
 */
export function paintLabels({ pen, view, colours, lastColumn }, clear) {
  [pen.font, pen.textBaseline, pen.textAlign] = ["12px system-ui, sans-serif", "middle", "left"];
  [pen.fillStyle, pen.globalAlpha] = [colours.ink, 1];
  const pixels = clear.map((square) => view.pixelOf(square));
  const radius = 0.7 * Math.max(view.scale, SMALLEST_PIECE);
  /** @type {(text: string, left: number, top: number) => void} */
  const write = (text, left, top) => {
    const width = pen.measureText(text).width + 6;
    /** @type {(pixel: import("../view.js").Pixel) => boolean} */
    const covers = (pixel) =>
      Math.abs(pixel.left - (left - 3 + width / 2)) < width / 2 + radius &&
      Math.abs(pixel.top - top) < 9 + radius;
    if (pixels.some(covers)) return;
    pen.fillStyle = colours.paper;
    pen.fillRect(left - 3, top - 9, width, 18);
    pen.fillStyle = colours.ink;
    pen.fillText(text, left, top);
  };
  const last = clamp(view.columnAt(view.width), 0n, lastColumn);
  const digits = String(last).length + Math.min(Math.log10(view.scale) + 4, 0);
  for (const tick of ticks(view, view.columnAt(0), last, 8 * Math.max(digits, 4) + 28)) {
    const [text, left] = [label(tick), view.left(tick * UNIT)];
    write(text, left - pen.measureText(text).width / 2, view.height - 15);
    pen.fillRect(left - 0.5, view.height - 6, 1, 6);
  }
  for (const tick of ticks(view, view.rowAt(view.height - 48), view.rowAt(0), 60)) {
    const top = view.top(tick * UNIT);
    const text = label(tick);
    // On a narrow screen, a whole number would cover the queens in the middle.
    const isTooWide = pen.measureText(text).width > view.width / 3 && view.showsSquares;
    write(isTooWide ? `…${text.slice(-5)}` : text, 10, top);
    pen.fillRect(0, top - 0.5, 6, 1);
  }
}
