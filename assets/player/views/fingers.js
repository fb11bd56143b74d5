/**
 * Touch on the graph. vis-network would drag the graph with one finger, and on a phone the graph
 * fills the width of the page, which could then hardly be scrolled. So vis-network gets only the
 * mouse: one finger scrolls the page or taps, and two fingers zoom and move the view.
 */

/**
 * @typedef {object} Gestures points are in pixels from the surface's corner
 * @property {(event: MouseEvent) => void} tap
 * @property {(from: VisPoint, to: VisPoint, factor: number) => void} pinch the point between the
 *   fingers has moved, and their distance has grown by a factor
 */

/**
 * @param {HTMLElement} surface which vis-network has already filled
 * @param {Gestures} on
 */
export function listenToFingers(surface, on) {
  const parts = /** @type {NodeListOf<HTMLElement>} */ (surface.querySelectorAll("div, canvas"));
  for (const part of parts) part.style.touchAction = "pan-x pan-y";
  let isFinger = false;
  /** @param {PointerEvent} event */
  const holdBack = (event) => {
    isFinger = event.pointerType !== "mouse";
    if (isFinger) event.stopPropagation();
  };
  surface.addEventListener("pointerdown", holdBack, { capture: true });
  surface.addEventListener("click", (event) => isFinger && on.tap(event));

  /** @type {(VisPoint & {distance: number}) | null} */
  let grip = null;
  /** @param {TouchEvent} event */
  const follow = (event) => {
    const before = grip;
    grip = null;
    // An event cannot be cancelled once the page is scrolling, and then the page keeps the gesture.
    if (event.targetTouches.length !== 2 || !event.cancelable) return;
    event.preventDefault();
    const { 0: a, 1: b } = event.targetTouches;
    const corner = surface.getBoundingClientRect();
    grip = {
      x: (a.clientX + b.clientX) / 2 - corner.x,
      y: (a.clientY + b.clientY) / 2 - corner.y,
      distance: Math.max(1, Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY)),
    };
    if (before && event.type === "touchmove")
      on.pinch(before, grip, grip.distance / before.distance);
  };
  surface.addEventListener("touchstart", follow, { passive: false });
  surface.addEventListener("touchmove", follow, { passive: false });
}
