// Sends the keys, the buttons, the gestures and the address to the board and the present mode.

import { Board, REACH } from "./board.js";
import { Choice } from "./choice.js";
import { findAll, onSubmit } from "./dom.js";
import { watchGestures } from "./gestures.js";
import { explore } from "./modes/explore.js";
import { Match } from "./modes/match.js";
import { Why } from "./modes/why.js";

/** @typedef {import("./modes/mode.js").Keys} Keys */
/** @typedef {import("./modes/mode.js").Mode} Mode */

/** The pixels of one press of an arrow key. */
const STEP = 80;

/** @type {(queens: import("greedy-queens").Queens) => void} */
export function startPage(queens) {
  const board = new Board(queens, (scene) => mode.paint(scene));
  const { view, canvas } = board;
  const choice = new Choice(queens);
  const parts = { queens, board, choice };
  /** @type {Record<string, Mode>} */
  const modes = { explore: explore(parts), why: new Why(parts), game: new Match(parts) };
  let mode = modes.explore;

  /** @type {(name: string) => void} */
  function switchTo(name) {
    const hadFocus = document.activeElement;
    mode.leave?.();
    mode = modes[name];
    for (const button of findAll("[data-mode]")) {
      button.setAttribute("aria-pressed", String(button.dataset.mode === name));
    }
    for (const part of findAll("[data-in]")) part.hidden = !part.dataset.in?.includes(name);
    if (hadFocus?.closest("[hidden]")) canvas.focus();
    mode.enter();
  }

  /** @type {Keys} What a key does unless the mode has a use for it. */
  const common = {
    ArrowLeft: () => view.pan(STEP, 0),
    ArrowRight: () => view.pan(-STEP, 0),
    ArrowUp: () => view.pan(0, STEP),
    ArrowDown: () => view.pan(0, -STEP),
    "+": () => view.zoomTowards(2, mode.focus),
    "=": () => view.zoomTowards(2, mode.focus),
    "-": () => view.zoomTowards(1 / 2, mode.focus),
    s: () => view.closeIn(mode.focus),
    l: () => view.overview(mode.focus.column),
    e: () => switchTo("explore"),
    w: () => switchTo("why"),
    g: () => switchTo("game"),
  };

  /** @type {(key: string, tables: Keys[]) => boolean} Whether a table has the key. */
  function act(key, tables) {
    const keys = tables.find((table) => Object.hasOwn(table, key));
    keys?.[key]();
    board.redraw();
    return keys !== undefined;
  }

  document.addEventListener("keydown", (event) => {
    const { target, key } = event;
    const presses =
      (key === "Enter" || key === " ") && target !== canvas && target !== document.body;
    if (target instanceof HTMLInputElement || presses) return;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (act(key, event.shiftKey ? [common] : [mode.keys, common])) event.preventDefault();
  });
  for (const button of findAll("[data-key]")) {
    button.addEventListener("click", () => act(button.dataset.key ?? "", [mode.keys, common]));
  }

  watchGestures(canvas, {
    pan(right, down) {
      view.pan(right, down);
      board.redraw();
    },
    zoom(factor, pixel) {
      // A pixel may be wider than all there is to see, so stay on a square that is under it.
      const { left, top } = view.pixelOf(mode.focus);
      const isOnFocus = Math.hypot(left - pixel.left, top - pixel.top) < REACH;
      if (isOnFocus) view.zoomTowards(factor, mode.focus);
      else view.zoom(factor, pixel);
      board.redraw();
    },
    point: (pixel) => mode.point?.(pixel),
    tap(pixel) {
      mode.tap(pixel);
      board.redraw();
    },
  });

  /** @returns {void} */
  function arrive() {
    view.closeIn(choice.queen);
    mode.enter();
    board.redraw();
  }

  onSubmit("#jump", () => {
    if (!choice.chooseTyped()) return;
    choice.keepInAddress("pushState");
    arrive();
    canvas.focus();
  });

  /** @returns {void} */
  function followAddress() {
    choice.followAddress();
    // The game has no chosen column, and its panel hides the box.
    if (mode === modes.game) switchTo("explore");
    arrive();
  }

  addEventListener("hashchange", followAddress);
  followAddress();
}
