// Positions on the board, and the two golden lines. A float cannot represent a large column, so a
// position is a BigInt that counts small fractions of a square. The centre of square n is at n *
// UNIT.

/** @typedef {import("./square.js").Square} Square */
/** @typedef {"upper" | "lower"} Side */

export const UNIT = 1n << 40n;

/** 2^128 / φ, rounded down. */
const ONE_OVER_PHI = 0x9e3779b97f4a7c15f39cc0605cedc834n;

/**
 * @param {Side} side
 * @param {bigint} x A position.
 * @returns {bigint} The height of that side's line there, within two units.
 */
export function line(side, x) {
  return ((x * ONE_OVER_PHI) >> 128n) + (side === "upper" ? x : 0n);
}

/**
 * @param {Square} queen
 * @returns {Side} The origin, which is on both lines, counts as lower.
 */
export function sideOf({ column, row }) {
  return row > column ? "upper" : "lower";
}

/**
 * @param {Square} queen
 * @returns {number} The queen's height above its line, in rows.
 */
export function deviation(queen) {
  return Number(queen.row * UNIT - line(sideOf(queen), queen.column * UNIT)) / Number(UNIT);
}

/**
 * @param {bigint} value
 * @param {bigint} least
 * @param {bigint} most
 * @returns {bigint}
 */
export function clamp(value, least, most) {
  return value < least ? least : value > most ? most : value;
}
