// The colours of the board, which the style sheet chooses for light and dark.

const NAMES = /** @type {const} */ ([
  "paper",
  "ink",
  "beyond",
  "light",
  "dark",
  "golden",
  "upper",
  "lower",
  "move",
]);

/** @typedef {Record<(typeof NAMES)[number], string>} Palette */

/** @returns {Palette} */
export function readPalette() {
  const style = getComputedStyle(document.documentElement);
  const colours = NAMES.map((name) => [name, style.getPropertyValue(`--${name}`)]);
  return Object.fromEntries(colours);
}
