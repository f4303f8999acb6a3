// Ties the controls, the address and the board together.

import { draw } from "./draw.js";
import { watchGestures } from "./gestures.js";
import { UNIT, clamp, deviation, sideOf } from "./golden.js";
import { parseColumn } from "./number.js";
import { Queens } from "./queens.js";
import { inSight } from "./sight.js";
import { View } from "./view.js";

/** @typedef {import("./golden.js").Queen} Queen */

/** The pixels of one press of an arrow key, and how near a pointer must come to a queen. */
const STEP = 80;
const REACH = 16;

/** @type {(id: string) => HTMLElement} */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
const canvas = /** @type {HTMLCanvasElement} */ (element("board"));
const box = /** @type {HTMLInputElement} */ (element("column"));
const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));

const queens = await fetch("queens.wasm")
  .then(async (response) => Queens.load(await response.arrayBuffer()))
  .catch((error) => {
    element("problem").textContent = `queens.wasm could not be loaded: ${error.message}`;
    throw error;
  });

const view = new View();
/** @type {Queen} The queen of the address. */
let chosen = { column: 0n, row: 0n };
/** @type {Queen} The queen who is described: the chosen one, or the last that was pointed at. */
let marked = chosen;
let isDirty = false;

/** @returns {void} */
function redraw() {
  if (isDirty) return;
  isDirty = true;
  requestAnimationFrame(() => {
    isDirty = false;
    [canvas.width, canvas.height] = [view.width, view.height].map((it) => it * devicePixelRatio);
    pen.scale(devicePixelRatio, devicePixelRatio);
    draw(pen, view, queens.lastColumn, inSight(queens, view), marked);
  });
}

/** @type {(queen: Queen) => void} */
function mark(queen) {
  marked = queen;
  const offset = deviation(queen);
  const amount = `${offset < 0 ? "−" : "+"} ${Math.abs(offset).toFixed(6)}`;
  const line = sideOf(queen) === "upper" ? "upper, nφ" : "lower, n/φ";
  element("queen-column").textContent = String(queen.column);
  element("queen-row").textContent = String(queen.row);
  element("queen-line").textContent = queen.column === 0n ? "the origin" : `${line} ${amount}`;
  redraw();
}

/** @type {(text: string) => boolean} Chooses the column that `text` names, or says why not. */
function choose(text) {
  box.value = text;
  let problem = "";
  try {
    const column = parseColumn(text, queens.lastColumn);
    chosen = { column, row: queens.row(column) };
    mark(chosen);
  } catch (error) {
    problem = /** @type {RangeError} */ (error).message;
  }
  element("problem").textContent = problem;
  box.ariaInvalid = String(problem !== "");
  return problem === "";
}

/** @type {(text: string) => string} */
const address = (text) => `#${new URLSearchParams({ column: text })}`;

/** @returns {void} */
function followAddress() {
  const text = new URLSearchParams(location.hash.slice(1)).get("column");
  choose(text ?? "0");
  box.value = text ?? "";
  mark(chosen);
  view.closeIn(chosen);
}

/** @type {(by: bigint) => void} */
function step(by) {
  choose(String(clamp(marked.column + by, 0n, queens.lastColumn)));
  if (!view.shows(chosen)) view.visit(chosen);
  history.replaceState(null, "", address(box.value));
}

/** @type {Record<string, () => void>} By key. Each button names the key that it stands for. */
const actions = {
  ArrowLeft: () => view.pan(STEP, 0),
  ArrowRight: () => view.pan(-STEP, 0),
  ArrowUp: () => view.pan(0, STEP),
  ArrowDown: () => view.pan(0, -STEP),
  "+": () => view.zoomTowards(2, marked),
  "=": () => view.zoomTowards(2, marked),
  "-": () => view.zoomTowards(1 / 2, marked),
  p: () => step(-1n),
  n: () => step(1n),
  s: () => view.closeIn(marked),
  l: () => view.overview(marked.column),
};

/** @type {(key: string) => void} */
function act(key) {
  actions[key]();
  redraw();
}

document.addEventListener("keydown", (event) => {
  const isOurs = event.target !== box && !(event.ctrlKey || event.metaKey || event.altKey);
  if (!isOurs || !Object.hasOwn(actions, event.key)) return;
  event.preventDefault();
  act(event.key);
});
for (const button of document.querySelectorAll("button")) {
  const key = button.dataset.key;
  if (key) button.addEventListener("click", () => act(key));
}

element("jump").addEventListener("submit", (event) => {
  event.preventDefault();
  if (!choose(box.value.trim())) return;
  view.closeIn(chosen);
  if (location.hash !== address(box.value)) history.pushState(null, "", address(box.value));
  canvas.focus();
});
addEventListener("hashchange", followAddress);

watchGestures(canvas, {
  pan(right, down) {
    view.pan(right, down);
    redraw();
  },
  zoom(factor, left, top) {
    // A pixel may be wider than all there is to see, so stay on a queen who is under it.
    if (distance(marked, left, top) < REACH) view.zoomTowards(factor, marked);
    else view.zoom(factor, left, top);
    redraw();
  },
  point(left, top) {
    const byDistance = inSight(queens, view).map((queen) => ({
      queen,
      away: distance(queen, left, top),
    }));
    const [nearest] = byDistance.sort((a, b) => a.away - b.away);
    if (nearest?.away < Math.max(REACH, view.scale * 0.7)) mark(nearest.queen);
  },
});

/** @type {(queen: Queen, left: number, top: number) => number} In pixels. */
function distance({ column, row }, left, top) {
  return Math.hypot(view.left(column * UNIT) - left, view.top(row * UNIT) - top);
}

/** @returns {void} */
function measure() {
  [view.width, view.height] = [canvas.clientWidth, canvas.clientHeight];
  redraw();
}

new ResizeObserver(measure).observe(canvas);
measure();
followAddress();
