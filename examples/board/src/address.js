// The state of the page in its address, such as `#column=1e18&mode=game&moves=6.5,4.3`.

/**
 * The values are text, as in the address.
 * @typedef {object} State
 * @property {string} [column] The chosen column, as it was typed.
 * @property {string} [mode] Omitted for Explore.
 * @property {string} [row] The row that Why here? explains, unless it is the one below the queen.
 * @property {string} [moves] The start of the game, and then the visitor's moves.
 */

/**
 * Chromium ignores more than 200 writes to the history in ten seconds. So after a burst of writes,
 * there is one in each interval of this many milliseconds.
 */
const BURST = 100;
const INTERVAL = 120;

/** @type {(text: string) => string} */
const encode = (text) => encodeURIComponent(text).replaceAll("%2C", ",");

export class Address {
  /** @type {{hash: string, isStep: boolean} | undefined} The write that has not been made yet. */
  #pending;
  /** @type {number | undefined} */
  #timer;
  /** The time at which a whole burst is allowed again. */
  #idleTime = 0;
  /** Whether the current entry of the history was made by a step. */
  #isAfterStep = false;

  /** @returns {State} Reads an address that the visitor went to, and drops any pending write. */
  read() {
    [this.#pending, this.#isAfterStep] = [undefined, false];
    // A + is a plus sign, as in 10^18+1, and not a space.
    return Object.fromEntries(new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B")));
  }

  /**
   * Adds `state` to the history. Consecutive steps share one entry, so that Back skips all of them.
   * @type {(state: State, isStep: boolean) => void}
   */
  write(state, isStep) {
    if (!isStep || !this.#pending?.isStep) this.flush();
    const parts = Object.entries(state).filter(([, value]) => value);
    const hash = `#${parts.map(([name, value]) => `${name}=${encode(value)}`).join("&")}`;
    this.#pending = { hash, isStep };
    const wait = this.#idleTime - BURST * INTERVAL - performance.now();
    if (wait <= 0) this.flush();
    else this.#timer ??= setTimeout(() => this.flush(), wait);
  }

  /** @returns {void} Makes the pending write now. */
  flush() {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!this.#pending) return;
    const { hash, isStep } = this.#pending;
    if (hash === (location.hash || "#")) {
      this.#isAfterStep &&= isStep;
    } else {
      try {
        history[isStep && this.#isAfterStep ? "replaceState" : "pushState"](null, "", hash);
      } catch {
        // Other browsers have lower limits, and throw.
        this.#timer = setTimeout(() => this.flush(), INTERVAL);
        return;
      }
      this.#isAfterStep = isStep;
      this.#idleTime = Math.max(this.#idleTime, performance.now()) + INTERVAL;
    }
    this.#pending = undefined;
  }
}
