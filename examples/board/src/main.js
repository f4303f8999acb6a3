// Loads the wasm module, and starts the page. Until then, the page keeps what the visitor types.

import { Queens } from "greedy-queens";

import { find, findAll, write } from "./dom.js";
import { startPage } from "./page.js";

const retry = find("#retry", HTMLButtonElement);
const jump = find("#jump", HTMLFormElement);
const buttons = findAll("[data-key]");

let isSubmitted = false;
jump.addEventListener("submit", () => (isSubmitted = true));

/** @returns {Promise<Queens | undefined>} The module, or undefined after reporting a failure. */
async function load() {
  retry.hidden = true;
  write("#load-status", "Loading the board…");
  write("#load-problem", "");
  try {
    return await Queens.load();
  } catch (error) {
    console.error(error);
    write("#load-status", "");
    write(
      "#load-problem",
      "The board could not be loaded. Check your connection and try again. " +
        "If it still fails, try a newer browser.",
    );
    retry.hidden = false;
  }
}

/** @returns {Promise<void>} */
async function start() {
  const queens = await load();
  if (!queens) return;
  find("#loading", HTMLElement).hidden = true;
  for (const button of buttons) button.removeAttribute("disabled");
  startPage(queens);
  if (isSubmitted) jump.requestSubmit();
}

for (const button of buttons) button.setAttribute("disabled", "");
retry.addEventListener("click", start);
start();
