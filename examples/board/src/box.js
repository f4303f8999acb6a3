// A box in which the visitor types a column or a row.

import { find, write } from "./dom.js";
import { parseIndex } from "./number.js";

export class Box {
  /** @type {HTMLInputElement} */
  #input;
  /** @type {"column" | "row"} */
  #noun;

  /**
   * @param {string} selector An input, whose aria-describedby names the place for its problems.
   * @param {"column" | "row"} noun
   */
  constructor(selector, noun) {
    this.#input = find(selector, HTMLInputElement);
    this.#noun = noun;
    Object.assign(this.#input, { autocomplete: "off", autocapitalize: "off", spellcheck: false });
  }

  /** @returns {string} */
  get text() {
    return this.#input.value.trim();
  }

  set text(text) {
    this.#input.value = text;
    this.complain("");
  }

  /** @type {(last: bigint) => bigint | null} The number, or null after saying what is wrong. */
  read(last) {
    try {
      const index = parseIndex(this.text, this.#noun, last);
      this.complain("");
      return index;
    } catch (error) {
      this.complain(/** @type {RangeError} */ (error).message);
      return null;
    }
  }

  /** @type {(problem: string) => void} */
  complain(problem) {
    write(`#${this.#input.getAttribute("aria-describedby")}`, problem);
    this.#input.setAttribute("aria-invalid", String(problem !== ""));
  }
}
