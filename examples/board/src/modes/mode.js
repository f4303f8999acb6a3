// The interface of the three modes: Explore, Why here? and Game.

/** @typedef {import("../view.js").Pixel} Pixel */

/**
 * The objects that the modes share.
 * @typedef {object} Parts
 * @property {import("greedy-queens").Queens} queens
 * @property {import("../board.js").Board} board
 * @property {import("../choice.js").Choice} choice
 * @property {(isStep: boolean) => void} save Writes the state of the page to the address.
 */

/**
 * Actions by key. Each button names the key that it stands for.
 * @typedef {Record<string, () => void>} Keys
 */

/**
 * @typedef {object} Mode
 * @property {() => void} enter Called again when the visitor jumps to a column.
 * @property {() => void} [leave]
 * @property {import("../square.js").Square} focus The square that zooming keeps in view.
 * @property {Keys} keys
 * @property {Record<string, boolean>} [idleKeys] Whether each of its keys would do nothing now. Then
 *   the key's button is disabled.
 * @property {(pixel: Pixel | null) => void} [point] With null when the pointer has left.
 * @property {(pixel: Pixel) => void} tap
 * @property {(scene: import("../board.js").Scene) => import("../square.js").Square[]} paint
 * Returns the squares that must stay visible, the most important one first.
 */

export {};
