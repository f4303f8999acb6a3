// Keys, and the buttons that stand for them.

import { findAll } from "./dom.js";

/** @type {(key: string) => boolean} Whether a held key or a double click repeats its action. */
const repeats = (key) => /^([-+=pn]|Arrow\w+)$/.test(key);

/** @type {(event: KeyboardEvent) => string} Returns the key, with a letter in lower case. */
function keyOf({ key, code }) {
  // A layout without Latin letters gives the letter of the key's position on a US keyboard.
  const isByPosition = /^[^\p{ASCII}]$/u.test(key) && code.startsWith("Key");
  if (isByPosition) return code.slice("Key".length).toLowerCase();
  return key?.length === 1 ? key.toLowerCase() : key;
}

/**
 * @param {HTMLElement} canvas It gets the focus after an action.
 * @param {(key: string, isShifted: boolean) => (() => void) | undefined} actionOf
 * @param {() => void} afterHolding Called when a key that has repeated is released.
 * @returns {void}
 */
export function watchControls(canvas, actionOf, afterHolding) {
  let isHeld = false;
  document.addEventListener("keyup", () => isHeld && afterHolding());
  document.addEventListener("keydown", (event) => {
    const { target } = event;
    const key = keyOf(event);
    const isPress = key === "Enter" || key === " ";
    const isOnControl = target !== canvas && target !== document.body;
    isHeld = event.repeat;
    if (key === "Enter" && event.repeat) return event.preventDefault();
    if (target instanceof HTMLInputElement || (isPress && isOnControl)) return;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const action = actionOf(key, event.shiftKey && key.length > 1);
    if (!action) return;
    if (!event.repeat || repeats(key)) action();
    event.preventDefault();
    canvas.focus();
  });

  for (const button of findAll("[data-key]")) {
    const key = button.dataset.key ?? "";
    button.addEventListener("click", (event) => {
      if (event.detail <= 1 || repeats(key)) actionOf(key, false)?.();
      // After a click, Enter acts on the board. A button that a key has pressed keeps the focus.
      if (event.detail > 0 || button.matches(":disabled")) canvas.focus();
    });
  }
}

/** @type {(idleKeys: Record<string, boolean>) => void} Disables the buttons that do nothing. */
export function disableIdle(idleKeys) {
  for (const button of findAll("[data-key]")) {
    button.toggleAttribute("disabled", idleKeys[button.dataset.key ?? ""] ?? false);
  }
}
