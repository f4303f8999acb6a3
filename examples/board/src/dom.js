// Access to the elements of index.html.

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

/** @type {(selector: string, text: string) => void} The text is never parsed as HTML. */
export function write(selector, text) {
  const element = find(selector, HTMLElement);
  // A screen reader would announce the same text again.
  if (element.textContent !== text) element.textContent = text;
}

/** @type {(selector: string, action: () => void) => void} A double click submits only once. */
export function onSubmit(selector, action) {
  const form = find(selector, HTMLFormElement);
  form.addEventListener("click", (event) => {
    if (event.detail > 1 && event.target instanceof HTMLButtonElement) event.preventDefault();
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    action();
  });
}
