// The canvas: the board with its queens, and what the present mode adds.

import { find } from "./dom.js";
import { paintGround } from "./paint/ground.js";
import { paintLabels } from "./paint/labels.js";
import { readPalette } from "./paint/palette.js";
import { Sight } from "./sight.js";
import { View } from "./view.js";

/** @typedef {import("greedy-queens").Queens} Queens */
/** @typedef {import("./square.js").Square} Square */
/** @typedef {import("./view.js").Pixel} Pixel */

/**
 * All that painting needs.
 * @typedef {object} Scene
 * @property {CanvasRenderingContext2D} pen
 * @property {View} view
 * @property {import("./paint/palette.js").Palette} colours
 * @property {import("./sight.js").Spot[]} spots
 * @property {bigint} lastColumn
 */

/** How near a pointer must come to a queen, in pixels. */
export const REACH = 16;

export class Board {
  canvas = find("#board", HTMLCanvasElement);
  view = new View();
  #colours = readPalette();
  #isDirty = false;
  /** @type {Sight} */
  #sight;
  /** @type {bigint} */
  #lastColumn;
  /** @type {(scene: Scene) => void} */
  #paintPieces;

  /**
   * @param {Queens} queens
   * @param {(scene: Scene) => void} paintPieces
   */
  constructor(queens, paintPieces) {
    this.#sight = new Sight(queens);
    this.#lastColumn = queens.lastColumn;
    this.#paintPieces = paintPieces;
    this.#measure();
    new ResizeObserver(() => this.#measure()).observe(this.canvas);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => {
      this.#colours = readPalette();
      this.redraw();
    });
  }

  /** @returns {void} Paints once before the next frame, however often it is called. */
  redraw() {
    if (this.#isDirty) return;
    this.#isDirty = true;
    requestAnimationFrame(() => {
      this.#isDirty = false;
      this.#paint();
    });
  }

  /** @type {(pixel: Pixel) => Square | undefined} The nearest queen, if she is in reach. */
  queenAt({ left, top }) {
    let nearest;
    let least = Math.max(REACH, this.view.scale * 0.7);
    for (const spot of this.#sight.spots(this.view)) {
      const away = Math.hypot(spot.left - left, spot.top - top);
      if (away < least) [nearest, least] = [spot.queen, away];
    }
    return nearest;
  }

  /** @returns {void} */
  #measure() {
    [this.view.width, this.view.height] = [this.canvas.clientWidth, this.canvas.clientHeight];
    this.redraw();
  }

  /** @returns {void} */
  #paint() {
    const { canvas, view } = this;
    const [width, height] = [view.width, view.height].map((length) =>
      Math.round(length * devicePixelRatio),
    );
    // Setting a size allocates the canvas anew, even if it is the same.
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    const spots = this.#sight.spots(view);
    const scene = { pen, view, spots, colours: this.#colours, lastColumn: this.#lastColumn };
    paintGround(scene);
    this.#paintPieces(scene);
    paintLabels(scene);
  }
}
