// Squares, and the lines along which a queen reaches them.

/** @typedef {{column: bigint, row: bigint}} Square */

/**
 * @typedef {object} Direction
 * @property {string} name The name of the line.
 * @property {string} heading The description of a move along it.
 * @property {Square} step
 */

/**
 * The squares that are up to `length` steps from `start`.
 * @typedef {{start: Square, direction: Direction, length: bigint}} Ray
 */

/** @type {Square} */
export const CORNER = { column: 0n, row: 0n };

/** The last row that the package accepts. */
export const LAST_ROW = 2n ** 64n - 1n;

/** @type {Direction[]} The directions to attacking queens, and of moves in the game. */
const DIRECTIONS = [
  { name: "column", heading: "down", step: { column: 0n, row: -1n } },
  { name: "row", heading: "to the left", step: { column: -1n, row: 0n } },
  { name: "rising diagonal", heading: "diagonally down and left", step: { column: -1n, row: -1n } },
  { name: "falling diagonal", heading: "diagonally up and left", step: { column: -1n, row: 1n } },
];

/** @type {(a: Square, b: Square) => boolean} */
export const isSame = (a, b) => a.column === b.column && a.row === b.row;

/** @type {(ray: Pick<Ray, "start" | "direction">, steps: bigint) => Square} */
export function along({ start, direction: { step } }, steps) {
  return { column: start.column + steps * step.column, row: start.row + steps * step.row };
}

/** @type {(start: Square) => Ray[]} Returns the ray to the edge in each direction. */
export function raysFrom(start) {
  return DIRECTIONS.map((direction) => {
    const { column, row } = direction.step;
    const rows = row < 0n ? start.row : LAST_ROW - start.row;
    const endsAtTheLeft = row === 0n || (column < 0n && start.column < rows);
    return { start, direction, length: endsAtTheLeft ? start.column : rows };
  });
}

/** @type {(start: Square, end: Square) => Ray | undefined} Returns the ray to `end`, if any. */
export function rayBetween(start, end) {
  const length = end.column === start.column ? start.row - end.row : start.column - end.column;
  const rays = DIRECTIONS.map((direction) => ({ start, direction, length }));
  return rays.find((ray) => length > 0n && isSame(along(ray, length), end));
}
