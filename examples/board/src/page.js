// Routes keys, buttons, gestures and the address to the board and the current mode.

import { Address } from "./address.js";
import { Board, REACH } from "./board.js";
import { Choice } from "./choice.js";
import { disableIdle, watchControls } from "./controls.js";
import { find, findAll, onSubmit } from "./dom.js";
import { watchGestures } from "./gestures.js";
import { explore } from "./modes/explore.js";
import { Match } from "./modes/match.js";
import { Why } from "./modes/why.js";

/** @typedef {import("./modes/mode.js").Keys} Keys */
/** @typedef {import("./modes/mode.js").Mode} Mode */

/** The distance in pixels that one press of an arrow key pans. */
const STEP = 80;

/** @type {(queens: import("greedy-queens").Queens) => void} */
export function startPage(queens) {
  const address = new Address();
  const board = new Board(queens, { paint: (scene) => mode.paint(scene), onChange: updateButtons });
  const { view, canvas } = board;
  const choice = new Choice(queens);
  const parts = { queens, board, choice, save };
  const [why, match] = [new Why(parts), new Match(parts)];
  /** @type {Record<string, Mode>} */
  const modes = { explore: explore(parts), why, game: match };
  let modeName = "explore";
  let mode = modes[modeName];

  /** @type {(isStep: boolean) => void} */
  function save(isStep) {
    const name = modeName === "explore" ? undefined : modeName;
    const row = mode === why ? why.row : undefined;
    address.write({ column: choice.text, mode: name, row, moves: match.moves }, isStep);
  }

  /** @returns {void} */
  function updateButtons() {
    const { column } = choice.queen;
    const ends = { p: column === 0n, n: column === queens.lastColumn };
    disableIdle({ ...ends, "+": view.isClosest, "-": view.isFurthest, ...mode.idleKeys });
  }

  /** @type {(name: string) => void} Makes a mode current, and shows its part of the page. */
  function setMode(name) {
    const hadFocus = document.activeElement;
    [modeName, mode] = [name, modes[name]];
    for (const button of findAll("[data-mode]")) {
      button.setAttribute("aria-pressed", String(button.dataset.mode === name));
    }
    for (const part of findAll("[data-in]")) part.hidden = !part.dataset.in?.includes(name);
    if (hadFocus?.closest("[hidden]")) canvas.focus();
  }

  /** @type {(name: string) => void} */
  function switchTo(name) {
    mode.leave?.();
    setMode(name);
    mode.enter();
    save(false);
  }

  /** @type {Keys} The action of each key, unless the mode overrides it. */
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

  /** @type {(key: string, isShifted: boolean) => (() => void) | undefined} */
  function actionOf(key, isShifted) {
    const tables = isShifted ? [common] : [mode.keys, common];
    const keys = tables.find((table) => Object.hasOwn(table, key));
    if (!keys) return undefined;
    return () => {
      // The action may move the board under a pointer that rests.
      mode.point?.(null);
      if (keys === common || !mode.idleKeys?.[key]) keys[key]();
      board.redraw();
    };
  }

  watchControls(canvas, actionOf, () => address.flush());

  watchGestures(canvas, {
    pan(right, down) {
      view.pan(right, down);
      board.redraw();
    },
    zoom(factor, pixel) {
      // A pixel may cover more squares than a close view shows, so zoom towards a known square.
      const square = view.nearest([mode.focus, choice.previewed ?? mode.focus], pixel, REACH);
      view.zoom(factor, pixel, square);
      board.redraw();
    },
    point: (pixel) => mode.point?.(pixel),
    tap(pixel) {
      mode.tap(pixel);
      board.redraw();
    },
  });

  /** @returns {void} Shows the chosen column. */
  function arrive() {
    view.closeIn(choice.queen);
    why.forgetRow();
    mode.enter();
    board.redraw();
  }

  onSubmit("#jump", () => {
    if (!choice.chooseTyped()) return;
    arrive();
    save(false);
    canvas.focus();
  });

  /** @returns {void} */
  function followAddress() {
    const state = address.read();
    mode.leave?.();
    setMode(state.mode && Object.hasOwn(modes, state.mode) ? state.mode : "explore");
    choice.restore(state.column);
    match.restore(state.moves);
    arrive();
    if (mode === why && state.row) why.restore(state.row);
    board.redraw();
  }

  // The visitor may have typed while the module was loading.
  const input = find("#column", HTMLInputElement);
  const typed = input.value;
  addEventListener("hashchange", followAddress);
  followAddress();
  if (typed) input.value = typed;
}
