// What the page can be doing: exploring, explaining, or playing the game.

/** @typedef {import("../view.js").Pixel} Pixel */

/**
 * What the modes share.
 * @typedef {object} Parts
 * @property {import("greedy-queens").Queens} queens
 * @property {import("../board.js").Board} board
 * @property {import("../choice.js").Choice} choice
 */

/**
 * Actions by key. Each button names the key that it stands for.
 * @typedef {Record<string, () => void>} Keys
 */

/**
 * @typedef {object} Mode
 * @property {() => void} enter Called again when the visitor jumps to a column.
 * @property {() => void} [leave]
 * @property {import("../square.js").Square} focus What zooming keeps in sight.
 * @property {Keys} keys
 * @property {(pixel: Pixel | null) => void} [point] With null when the pointer has left.
 * @property {(pixel: Pixel) => void} tap
 * @property {(scene: import("../board.js").Scene) => void} paint
 */

export {};
