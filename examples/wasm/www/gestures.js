// Dragging, pinching, the wheel, and pointing.

/**
 * Positions are pixels from the top left corner.
 * @typedef {object} Listener
 * @property {(right: number, down: number) => void} pan
 * @property {(factor: number, left: number, top: number) => void} zoom
 * @property {(left: number, top: number) => void} point
 */

/** @type {(element: HTMLElement, listener: Listener) => void} */
export function watchGestures(element, listener) {
  /** @type {Map<number, [number, number]>} The pointers that are down. */
  const down = new Map();

  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    down.set(event.pointerId, [event.offsetX, event.offsetY]);
    if (down.size === 1) listener.point(event.offsetX, event.offsetY);
  });
  element.addEventListener("lostpointercapture", (event) => down.delete(event.pointerId));

  element.addEventListener("pointermove", ({ pointerId, offsetX: left, offsetY: top }) => {
    const before = down.get(pointerId);
    if (!before) return listener.point(left, top);
    down.set(pointerId, [left, top]);
    listener.pan((left - before[0]) / down.size, (top - before[1]) / down.size);
    const other = [...down].find(([id]) => id !== pointerId)?.[1];
    if (!other) return;
    /** @type {(left: number, top: number) => number} */
    const apart = (left, top) => Math.max(Math.hypot(left - other[0], top - other[1]), 1);
    listener.zoom(apart(left, top) / apart(...before), (left + other[0]) / 2, (top + other[1]) / 2);
  });

  element.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 32);
      listener.zoom(Math.exp(-pixels / 250), event.offsetX, event.offsetY);
    },
    { passive: false },
  );
}
