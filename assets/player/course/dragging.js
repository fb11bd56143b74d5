/** Dragging a token into another bin makes the same move as clicking it. */
import { around } from "../dom.js";

const LEAST_DRAG = 8;

/**
 * Elements marked `data-drag` name their bin, and so do those marked `data-drop`.
 * @param {HTMLElement} root
 * @param {(move: string) => void} play
 */
export function allowDragging(root, play) {
  root.addEventListener("pointerdown", (down) => {
    const token = around(down, "data-drag");
    if (!(token instanceof HTMLElement)) return;
    const ended = new AbortController();
    const { signal } = ended;
    let dragged = false;
    token.setPointerCapture(down.pointerId);
    token.addEventListener(
      "pointermove",
      ({ clientX, clientY }) => {
        const [x, y] = [clientX - down.clientX, clientY - down.clientY];
        dragged ||= Math.hypot(x, y) > LEAST_DRAG;
        if (dragged) token.style.translate = `${x}px ${y}px`;
      },
      { signal },
    );
    /** @param {PointerEvent} event */
    const release = ({ type, clientX: x, clientY: y }) => {
      ended.abort();
      const target = [...root.querySelectorAll("[data-drop]")].find((bin) => {
        const { left, right, top, bottom } = bin.getBoundingClientRect();
        return x >= left && x <= right && y >= top && y <= bottom;
      });
      const bin = target?.getAttribute("data-drop") ?? token.dataset.drag;
      if (dragged) swallowNextClick(root);
      if (dragged && type === "pointerup" && bin !== token.dataset.drag)
        play(token.dataset.move ?? "");
      token.style.translate = "";
    };
    token.addEventListener("pointerup", release, { signal });
    token.addEventListener("pointercancel", release, { signal });
  });
}

/** @param {HTMLElement} root */
function swallowNextClick(root) {
  const signal = AbortSignal.timeout(50);
  root.addEventListener("click", (click) => click.stopPropagation(), { capture: true, signal });
}
