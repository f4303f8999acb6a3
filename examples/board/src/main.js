// Loads the wasm module, and starts the page. Until then, early.js reports the progress.

import { Queens } from "greedy-queens";

import { find } from "./dom.js";
import { startPage } from "./page.js";

/** @returns {Promise<void>} */
async function start() {
  const queens = await Queens.load().catch(console.error);
  if (!queens) return void dispatchEvent(new Event("loadfailure"));
  find("#loading", HTMLElement).hidden = true;
  startPage(queens);
  const jump = find("#jump", HTMLFormElement);
  if (jump.dataset.submitted) jump.requestSubmit();
}

find("#retry", HTMLButtonElement).addEventListener("click", start);
start();
