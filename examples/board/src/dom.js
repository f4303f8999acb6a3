// The parts of index.html.

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} Class
 * @returns {T}
 */
export function find(selector, Class) {
  const element = document.querySelector(selector);
  if (!(element instanceof Class)) throw new Error(`the page has no ${selector}`);
  return element;
}

/** @type {(selector: string) => HTMLElement[]} */
export const findAll = (selector) => Array.from(document.querySelectorAll(selector));

/** @type {(selector: string, text: string) => void} Whatever the text holds, it stays text. */
export function write(selector, text) {
  find(selector, HTMLElement).textContent = text;
}

/** @type {(selector: string, action: () => void) => void} */
export function onSubmit(selector, action) {
  find(selector, HTMLFormElement).addEventListener("submit", (event) => {
    event.preventDefault();
    action();
  });
}
