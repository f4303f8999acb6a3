// The state of the page in its address, such as `#column=1e18&mode=game&moves=6.5,4.3`.

/**
 * The values are text, as in the address.
 * @typedef {object} State
 * @property {string} [column] The chosen column, as it was typed.
 * @property {string} [mode] Omitted for Explore.
 * @property {string} [moves] The start of the game, and then the visitor's moves.
 */

/** @type {(text: string) => string} */
function decode(text) {
  // A + is a plus sign, as in 10^18+1. Links in form encoding use it for a space next to a sign.
  const isFormEncoded = /\+(-|%2B)|(-|%2B)\+/i.test(text);
  const value = isFormEncoded ? text : text.replaceAll("+", "%2B");
  return new URLSearchParams(`value=${value}`).get("value") ?? "";
}

/** @type {(text: string) => string} */
const encode = (text) => encodeURIComponent(text).replaceAll("%2C", ",");

/** @returns {State} */
export function readAddress() {
  const parts = location.hash.slice(1).matchAll(/(?:^|&)(column|mode|moves)=([^&]*)/g);
  return Object.fromEntries(Array.from(parts, ([, name, value]) => [name, decode(value)]));
}

/**
 * Adds `state` to the history. Consecutive steps share one entry, so that Back skips all of them.
 * @type {(state: State, isStep: boolean) => void}
 */
export function writeAddress(state, isStep) {
  const parts = Object.entries(state).filter(([, value]) => value);
  const hash = `#${parts.map(([name, value]) => `${name}=${encode(value)}`).join("&")}`;
  const isSame = hash === (location.hash || "#");
  const replaces = isSame || (isStep && history.state?.isStep);
  if (isSame && isStep) return;
  history[replaces ? "replaceState" : "pushState"]({ isStep }, "", hash);
}
