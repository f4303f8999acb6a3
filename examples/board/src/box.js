// A box in which the visitor types a column or a row.

import { find, write } from "./dom.js";
import { parseIndex } from "./number.js";

export class Box {
  /** @type {HTMLInputElement} */
  #input;
  /** @type {"column" | "row"} */
  #noun;
  /** Whether the box has text that the visitor has typed and not submitted. */
  #isEdited = false;

  /**
   * @param {string} selector An input, whose aria-describedby names the element for its errors.
   * @param {"column" | "row"} noun
   */
  constructor(selector, noun) {
    this.#input = find(selector, HTMLInputElement);
    this.#noun = noun;
    Object.assign(this.#input, { autocomplete: "off", autocapitalize: "off", spellcheck: false });
    this.#input.addEventListener("input", () => (this.#isEdited = true));
  }

  /** @returns {string} */
  get text() {
    return this.#input.value.trim();
  }

  set text(text) {
    this.#input.value = text;
    this.#isEdited = false;
    this.showError("");
  }

  /** @type {(text: string) => void} Sets the text, unless the visitor is using the box. */
  suggest(text) {
    if (!this.#isEdited && this.#input !== document.activeElement) this.text = text;
  }

  /** @type {(last: bigint) => bigint | null} Returns the number, or shows an error. */
  read(last) {
    try {
      const index = parseIndex(this.text, this.#noun, last);
      this.#isEdited = false;
      this.showError("");
      return index;
    } catch (error) {
      this.showError(/** @type {RangeError} */ (error).message);
      return null;
    }
  }

  /** @type {(message: string) => void} An empty message clears the error. */
  showError(message) {
    write(`#${this.#input.getAttribute("aria-describedby")}`, message);
    this.#input.setAttribute("aria-invalid", String(message !== ""));
  }
}
