// What the modes draw over the board: frames, rings, lines, crosses and dots.

import { along } from "../square.js";

/** @typedef {import("../board.js").Scene} Scene */
/** @typedef {import("../square.js").Ray} Ray */
/** @typedef {import("../square.js").Square} Square */
/** @typedef {import("../view.js").Pixel} Pixel */
/** @typedef {{colour: string, width: number, dashes?: number[], opacity?: number, cap?: CanvasLineCap}} Stroke */

/** The minimum size of a frame or a ring, in pixels. */
export const SMALLEST_FRAME = 14;

/** @type {(scene: Scene, stroke: Stroke, trace: (path: Path2D) => void) => void} */
function outline({ pen }, { colour, width, dashes = [], opacity = 1, cap = "butt" }, trace) {
  const path = new Path2D();
  trace(path);
  pen.save();
  [pen.strokeStyle, pen.lineWidth, pen.globalAlpha, pen.lineCap] = [colour, width, opacity, cap];
  pen.setLineDash(dashes);
  pen.stroke(path);
  pen.restore();
}

/** @type {(scene: Scene, square: Square, dashes?: number[]) => void} */
export function paintFrame(scene, square, dashes) {
  const { view, colours } = scene;
  if (!view.shows(square)) return;
  const [{ left, top }, size] = [view.pixelOf(square), Math.max(view.scale, SMALLEST_FRAME)];
  outline(scene, { colour: colours.ink, width: 2, dashes }, (path) =>
    path.rect(left - size / 2, top - size / 2, size, size),
  );
}

/** @type {(scene: Scene, square: Square) => void} */
export function paintRing(scene, square) {
  const { view, colours } = scene;
  if (!view.shows(square)) return;
  const [{ left, top }, size] = [view.pixelOf(square), Math.max(view.scale, SMALLEST_FRAME)];
  outline(scene, { colour: colours.move, width: 2.5 }, (path) =>
    path.arc(left, top, size * 0.65, 0, 2 * Math.PI),
  );
}

/** @type {(scene: Scene, ray: Ray, stroke: Stroke) => void} */
export function paintRay(scene, ray, stroke) {
  const steps = scene.view.stepsInSight(ray);
  if (!steps) return;
  const ends = steps.map((step) => scene.view.pixelOf(along(ray, step)));
  outline(scene, stroke, (path) => ends.forEach(({ left, top }) => path.lineTo(left, top)));
}

/** @type {(scene: Scene, ray: Ray) => void} Draws a cross on each square but the first. */
export function paintCrosses(scene, ray) {
  const { view, colours } = scene;
  paintRay(scene, ray, {
    colour: colours.ink,
    width: Math.max(view.scale, 3),
    opacity: 0.12,
    cap: "square",
  });
  const arm = view.scale * 0.18;
  outline(scene, { colour: colours.ink, width: 1.5, opacity: 0.8 }, (path) => {
    for (const { left, top } of middles(scene, ray)) {
      for (const rise of [arm, -arm]) {
        path.moveTo(left - arm, top - rise);
        path.lineTo(left + arm, top + rise);
      }
    }
  });
}

/** @type {(scene: Scene, ray: Ray) => void} Draws a dot on each square but the first. */
export function paintDots(scene, ray) {
  const { pen, view, colours } = scene;
  if (!view.showsSquares)
    return paintRay(scene, ray, { colour: colours.move, width: 2, dashes: [2, 3] });
  pen.fillStyle = colours.move;
  for (const { left, top } of middles(scene, ray)) {
    pen.beginPath();
    pen.arc(left, top, Math.max(view.scale * 0.15, 1.5), 0, 2 * Math.PI);
    pen.fill();
  }
}

/** @type {(scene: Scene, ray: Ray) => Pixel[]} Returns the centres of the visible squares. */
function middles({ view }, ray) {
  const steps = view.showsSquares && view.stepsInSight(ray);
  if (!steps) return [];
  const pixels = [];
  for (let step = steps[0] || 1n; step <= steps[1]; step++) {
    pixels.push(view.pixelOf(along(ray, step)));
  }
  return pixels;
}
