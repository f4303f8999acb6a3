// The canvas: the board with its queens, and the marks of the current mode.

import { find } from "./dom.js";
import { paintGround } from "./paint/ground.js";
import { paintLabels } from "./paint/labels.js";
import { SMALLEST_FRAME } from "./paint/marks.js";
import { readPalette } from "./paint/palette.js";
import { Sight } from "./sight.js";
import { View } from "./view.js";

/** @typedef {import("greedy-queens").Queens} Queens */
/** @typedef {import("./square.js").Square} Square */
/** @typedef {import("./view.js").Pixel} Pixel */

/**
 * Everything that painting needs.
 * @typedef {object} Scene
 * @property {CanvasRenderingContext2D} pen
 * @property {View} view
 * @property {import("./paint/palette.js").Palette} colours
 * @property {import("./sight.js").Spot[]} spots
 * @property {bigint} lastColumn
 */

/**
 * @typedef {object} Listener
 * @property {(scene: Scene) => Square[]} paint Paints the pieces, and returns the squares that
 *   must stay visible: no label covers them, and they stay in view when the canvas is resized.
 * @property {() => void} onChange Called for each request to redraw.
 */

/** How near a pointer must come to a queen, in pixels. */
export const REACH = 16;

export class Board {
  canvas = find("#board", HTMLCanvasElement);
  view = new View();
  #colours = readPalette();
  #isDirty = false;
  /** @type {Square[]} */
  #kept = [];
  /** @type {Sight} */
  #sight;
  /** @type {bigint} */
  #lastColumn;
  /** @type {Listener} */
  #listener;

  /**
   * @param {Queens} queens
   * @param {Listener} listener
   */
  constructor(queens, listener) {
    this.#sight = new Sight(queens);
    this.#lastColumn = queens.lastColumn;
    this.#listener = listener;
    this.#measure();
    new ResizeObserver(() => {
      this.#measure();
      this.#paint();
    }).observe(this.canvas);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => {
      this.#colours = readPalette();
      this.redraw();
    });
  }

  /** @returns {void} Paints once before the next frame, however often it is called. */
  redraw() {
    this.#listener.onChange();
    if (this.#isDirty) return;
    this.#isDirty = true;
    requestAnimationFrame(() => {
      this.#isDirty = false;
      this.#paint();
    });
  }

  /**
   * Returns the nearest queen within reach. A wide view shows only a sample of the queens, so the
   * `chosen` one is added, and is preferred inside its frame.
   * @type {(pixel: Pixel, chosen: Square) => Square | undefined}
   */
  queenAt(pixel, chosen) {
    const { view } = this;
    const queens = [chosen, ...this.#sight.spots(view).map(({ queen }) => queen)];
    const reach = Math.max(REACH, view.scale * 0.7);
    return view.nearest([chosen], pixel, SMALLEST_FRAME / 2) ?? view.nearest(queens, pixel, reach);
  }

  /** @returns {void} */
  #measure() {
    this.view.resize(this.canvas.clientWidth, this.canvas.clientHeight, this.#kept);
  }

  /** @returns {void} */
  #paint() {
    const { canvas, view } = this;
    const [width, height] = [view.width, view.height].map((length) =>
      Math.round(length * devicePixelRatio),
    );
    // Setting a size reallocates the canvas, even if the size is the same.
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    const spots = this.#sight.spots(view);
    const scene = { pen, view, spots, colours: this.#colours, lastColumn: this.#lastColumn };
    paintGround(scene);
    this.#kept = this.#listener.paint(scene);
    paintLabels(scene, this.#kept);
  }
}
