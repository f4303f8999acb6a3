// Dragging, pinching, the wheel, pointing and tapping.

/** @typedef {import("./view.js").Pixel} Pixel */

/**
 * @typedef {object} Listener
 * @property {(right: number, down: number) => void} pan
 * @property {(factor: number, pixel: Pixel) => void} zoom
 * @property {(pixel: Pixel | null) => void} point With null when the pointer has left.
 * @property {(pixel: Pixel) => void} tap
 */

/** How many pixels a finger may slip in a tap. */
const SLIP = 8;

/** A tap within this many milliseconds and pixels of another is the rest of a double tap. */
const DOUBLE_TAP = { time: 500, distance: 24 };

/** @type {(event: MouseEvent) => Pixel} */
const pixelOf = (event) => ({ left: event.offsetX, top: event.offsetY });

/** @type {(a: Pixel, b: Pixel) => number} */
const apart = (a, b) => Math.max(Math.hypot(a.left - b.left, a.top - b.top), 1);

/** @type {(element: HTMLElement, listener: Listener) => void} */
export function watchGestures(element, listener) {
  /** @type {Map<number, Pixel>} The pointers that are down. */
  const down = new Map();
  /** @type {Pixel | null} Where a single pointer went down, until it moves away. */
  let tap = null;
  let previous = { pixel: { left: 0, top: 0 }, time: -Infinity };

  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    down.set(event.pointerId, pixelOf(event));
    tap = down.size === 1 ? pixelOf(event) : null;
  });
  element.addEventListener("pointerup", ({ timeStamp }) => {
    if (!tap) return;
    const isRepeat =
      timeStamp - previous.time < DOUBLE_TAP.time &&
      apart(tap, previous.pixel) <= DOUBLE_TAP.distance;
    previous = { pixel: tap, time: timeStamp };
    if (!isRepeat) listener.tap(tap);
  });
  element.addEventListener("lostpointercapture", (event) => {
    down.delete(event.pointerId);
    tap = null;
  });
  element.addEventListener("pointerleave", () => listener.point(null));

  element.addEventListener("pointermove", (event) => {
    const [before, now] = [down.get(event.pointerId), pixelOf(event)];
    if (!before) return listener.point(now);
    if (tap && apart(tap, now) <= SLIP) return;
    tap = null;
    down.set(event.pointerId, now);
    listener.pan((now.left - before.left) / down.size, (now.top - before.top) / down.size);
    const other = [...down].find(([id]) => id !== event.pointerId)?.[1];
    if (!other) return;
    const middle = { left: (now.left + other.left) / 2, top: (now.top + other.top) / 2 };
    listener.zoom(apart(now, other) / apart(before, other), middle);
  });

  element.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 32);
      listener.zoom(Math.exp(-pixels / 250), pixelOf(event));
    },
    { passive: false },
  );
}
