// The part of the board that is on the screen.

import { UNIT, clamp } from "./golden.js";

/** @typedef {import("./square.js").Square} Square */
/** @typedef {{left: number, top: number}} Pixel From the top left corner of the canvas. */
/** @typedef {{x: bigint, y: bigint} & Pixel} Pivot A position, and the pixel at which a zoom keeps it. */

/**
 * The size of a square in pixels: at the maximum zoom, in a close view, and at the minimum zoom.
 */
const CLOSEST = 96;
const CLOSE = 26;
const FURTHEST = 1e-17;

/** The minimum size of a square at which squares and crowns are drawn. */
const SQUARES = 7;

/** The minimum distance in pixels between a followed square and the edge. */
const MARGIN = 30;

/** How many pixels the pointer may move while it keeps zooming around the same point. */
const DRIFT = 8;

/** The maximum position in either direction. */
const EDGE = 2n ** 64n * UNIT;

export class View {
  /** The position at the centre of the screen. */
  x = 0n;
  y = 0n;
  /** The size of a square in pixels. */
  scale = CLOSE;
  /** The size of the screen in pixels. */
  width = 1;
  height = 1;
  /** @type {{pointer: Pixel, pivot: Pivot} | undefined} The last zoom, until the view moves otherwise. */
  #zooming;

  /** @returns {boolean} */
  get showsSquares() {
    return this.scale >= SQUARES;
  }

  /** @returns {boolean} */
  get isClosest() {
    return this.scale === CLOSEST;
  }

  /** @returns {boolean} */
  get isFurthest() {
    return this.scale === FURTHEST;
  }

  /** @returns {View} */
  clone() {
    return Object.assign(new View(), this);
  }

  /** @type {(earlier: View) => void} Returns to the position and the scale of an earlier view. */
  restore({ x, y, scale }) {
    this.scale = scale;
    this.#centre(x, y);
  }

  /** @type {(earlier: View) => [right: number, down: number]} How far the board has been panned. */
  shiftSince(earlier) {
    return [this.left(earlier.x) - this.width / 2, this.top(earlier.y) - this.height / 2];
  }

  /** @type {(other: View) => boolean} Whether it differs by a pan of at most a screen's width. */
  isNear(other) {
    const isAlike =
      this.scale === other.scale && this.width === other.width && this.height === other.height;
    return isAlike && this.shiftSince(other).every((pixels) => Math.abs(pixels) <= this.width);
  }

  /** @type {(x: bigint) => number} */
  left(x) {
    return this.width / 2 + (Number(x - this.x) / Number(UNIT)) * this.scale;
  }

  /** @type {(y: bigint) => number} */
  top(y) {
    return this.height / 2 - (Number(y - this.y) / Number(UNIT)) * this.scale;
  }

  /** @type {(left: number) => bigint} */
  xAt(left) {
    return this.x + this.#distance(left - this.width / 2);
  }

  /** @type {(top: number) => bigint} */
  yAt(top) {
    return this.y - this.#distance(top - this.height / 2);
  }

  /** @type {(left: number) => bigint} The nearest column. */
  columnAt(left) {
    return (this.xAt(left) + UNIT / 2n) >> 40n;
  }

  /** @type {(top: number) => bigint} The nearest row. */
  rowAt(top) {
    return (this.yAt(top) + UNIT / 2n) >> 40n;
  }

  /** @type {(square: Square) => Pixel} Returns the centre of a square. */
  pixelOf({ column, row }) {
    return { left: this.left(column * UNIT), top: this.top(row * UNIT) };
  }

  /** @type {(pixel: Pixel) => Square} */
  squareAt({ left, top }) {
    return { column: this.columnAt(left), row: this.rowAt(top) };
  }

  /**
   * Returns the square that is nearest to `pixel`, if it is less than `reach` pixels away.
   * @type {(squares: Square[], pixel: Pixel, reach: number) => Square | undefined}
   */
  nearest(squares, pixel, reach) {
    let [nearest, least] = [/** @type {Square | undefined} */ (undefined), reach];
    for (const square of squares) {
      const { left, top } = this.pixelOf(square);
      const distance = Math.hypot(left - pixel.left, top - pixel.top);
      if (distance < least) [nearest, least] = [square, distance];
    }
    return nearest;
  }

  /** @type {(left: number, top: number, margin: number) => boolean} */
  holds(left, top, margin) {
    return Math.min(left, top, this.width - left, this.height - top) >= margin;
  }

  /** @type {(square: Square, margin?: number) => boolean} By default, whether any of it shows. */
  shows(square, margin = -this.scale / 2) {
    const { left, top } = this.pixelOf(square);
    return this.holds(left, top, margin);
  }

  /**
   * The first and the last step of a ray that are on the screen or next to it.
   * @type {(ray: import("./square.js").Ray) => [bigint, bigint] | null}
   */
  stepsInSight({ start, direction, length }) {
    const least = this.squareAt({ left: -this.scale, top: this.height + this.scale });
    const most = this.squareAt({ left: this.width + this.scale, top: -this.scale });
    let [first, last] = [0n, length];
    for (const axis of /** @type {const} */ (["column", "row"])) {
      const [low, high, step] = [
        least[axis] - start[axis],
        most[axis] - start[axis],
        direction.step[axis],
      ];
      if (step === 0n && (low > 0n || high < 0n)) return null;
      if (step === 0n) continue;
      const [enters, leaves] = step > 0n ? [low, high] : [-high, -low];
      [first, last] = [enters > first ? enters : first, leaves < last ? leaves : last];
    }
    return first <= last ? [first, last] : null;
  }

  /** @type {(right: number, down: number) => void} Moves the board by these pixels. */
  pan(right, down) {
    this.#centre(this.x - this.#distance(right), this.y + this.#distance(down));
  }

  /**
   * Zooms around `square`, or else around the pointer. While the pointer rests, the pivot stays the
   * same. So zooming out and back restores the view, even if an edge has moved it in between.
   * @type {(factor: number, pointer: Pixel, square?: Square) => void}
   */
  zoom(factor, pointer, square) {
    let zooming = this.#zooming;
    const { left, top } = pointer;
    if (!zooming || Math.hypot(left - zooming.pointer.left, top - zooming.pointer.top) > DRIFT) {
      zooming = { pointer, pivot: square ? this.#pivotOn(square) : this.#pivotAt(pointer) };
    }
    this.#zoomAround(factor, zooming.pivot);
    this.#zooming = zooming;
  }

  /**
   * Zooms towards a square if it is visible, and otherwise towards the centre.
   * @type {(factor: number, square: Square) => void}
   */
  zoomTowards(factor, square) {
    const centre = { left: this.width / 2, top: this.height / 2 };
    this.#zoomAround(factor, this.shows(square) ? this.#pivotOn(square) : this.#pivotAt(centre));
  }

  /** @type {(width: number, height: number, kept: Square[]) => void} Keeps visible squares in view, above all the first. */
  resize(width, height, kept) {
    const visible = kept.filter((square) => this.shows(square)).reverse();
    [this.width, this.height, this.#zooming] = [width, height, undefined];
    for (const square of visible) if (!this.shows(square, this.scale / 2)) this.visit(square);
  }

  /** @type {(square: Square) => void} Centres a square, at the same scale. */
  visit({ column, row }) {
    // Near the origin, show the board instead of the empty area beyond its edges.
    const [x, y] = [this.width / 2 - 72, this.height / 2 - 56].map((pixels) =>
      this.#distance(pixels),
    );
    this.#centre(clamp(column * UNIT, x, EDGE), clamp(row * UNIT, y, EDGE));
  }

  /** @type {(square: Square) => void} Centres a square, unless it is clearly visible. */
  follow(square) {
    if (!this.shows(square, MARGIN)) this.visit(square);
  }

  /** @type {(square: Square) => void} Centres a square, in a close view. */
  closeIn(square) {
    this.scale = CLOSE;
    this.visit(square);
  }

  /** @type {(column: bigint) => void} Shows both lines from the origin to that column at least. */
  overview(column) {
    this.showFirst(column > 200n ? column : 200n);
  }

  /** @type {(column: bigint) => void} Shows all the queens up to that column. */
  showFirst(column) {
    const pixels = Math.max(Math.min(this.width - 144, (this.height - 112) / 1.62), 40);
    this.scale = Math.min(Math.max(pixels / Number(column), FURTHEST), CLOSE);
    this.visit({ column: 0n, row: 0n });
  }

  /** @type {(square: Square) => Pivot} */
  #pivotOn(square) {
    return { x: square.column * UNIT, y: square.row * UNIT, ...this.pixelOf(square) };
  }

  /** @type {(pixel: Pixel) => Pivot} */
  #pivotAt({ left, top }) {
    return { x: this.xAt(left), y: this.yAt(top), left, top };
  }

  /** @type {(factor: number, pivot: Pivot) => void} */
  #zoomAround(factor, { x, y, left, top }) {
    this.scale = Math.min(Math.max(this.scale * factor, FURTHEST), CLOSEST);
    this.#centre(
      x - this.#distance(left - this.width / 2),
      y + this.#distance(top - this.height / 2),
    );
  }

  /** @type {(x: bigint, y: bigint) => void} */
  #centre(x, y) {
    [this.x, this.y] = [clamp(x, 0n, EDGE), clamp(y, 0n, EDGE)];
    this.#zooming = undefined;
  }

  /** @type {(pixels: number) => bigint} */
  #distance(pixels) {
    return BigInt(Math.round((pixels / this.scale) * Number(UNIT)));
  }
}
