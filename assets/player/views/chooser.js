/**
 * Lets the viewer choose a split's hashes, by moving a vertex or a color to another bin with the
 * mouse, a finger or the keyboard. It reports the new pair, and the page runs the library again.
 */
import { around, h } from "../dom.js";
import { shownPair } from "../replay/counters.js";
import { binName } from "../tokens.js";
import { focusedIn } from "./focus.js";

/** @import { CountPass, Frame } from "../types.js" */
/** @import { Screen } from "./screen.js" */

/**
 * `split` counts the run's splits from 0. `pair` has each vertex's part, null for a colored vertex,
 * and then each color's part. A null pair goes back to the algorithm's own.
 *
 * @typedef {{split: number, pair: (number | null)[][] | null}} Choice
 */

/**
 * @typedef {object} Owner
 * @property {() => void} hold stops the playback
 * @property {(choice: Choice) => void} choose
 * @property {(text: string) => void} tell shows a message, or none
 */

/** The pixels by which a pointer may stray during a click. */
const CLICK_SLACK = 6;
/** @type {Record<string, number>} */
const KEY_MOVES = { ArrowLeft: -1, ArrowRight: 1, Enter: 1, " ": 1 };

/**
 * The run's splits, up to the frame's pass.
 * @param {Frame} frame
 */
function splitsSoFar({ run, at }) {
  return run.trace.passes.slice(0, at.pass + 1).filter((pass) => pass.kind === "count");
}

/**
 * From the first split that was chosen by hand onwards, a note that says so.
 * @param {Frame} frame
 */
export function byHandNote(frame) {
  const split = splitsSoFar(frame).findLastIndex((pass) => pass.byHand);
  if (split < 0) return null;
  const back = { type: "button", "data-own-bins": split };
  return h(
    "span.by-hand",
    null,
    "Bins chosen by hand",
    frame.focus.canChoose && h("button.small", back, "Use the algorithm's"),
  );
}

/**
 * The pair on display, in the form of a choice.
 * @param {Frame<CountPass>} frame
 */
function pairOf(frame) {
  const { vertexParts, colorParts } = frame.pass;
  const [i, j] = shownPair(frame);
  return [vertexParts.map((parts) => parts[i] ?? null), colorParts.map((parts) => parts[j])];
}

export class Chooser {
  /**
   * @param {Screen} screen
   * @param {Owner} owner
   */
  constructor(screen, owner) {
    this.screen = screen;
    this.owner = owner;
    /** @type {Choice | null} the last choice, until a run with it arrives */
    this.pending = null;
    /** The name of the token that has the focus, if one has. It gets it again in the next run. */
    this.focused = "";
    /** @type {{token: HTMLElement, start: PointerEvent, moved: boolean} | null} */
    this.drag = null;
    const { root } = screen;
    root.addEventListener("pointerdown", (event) => this.pointerDown(event));
    root.addEventListener("pointermove", (event) => this.pointerMove(event));
    root.addEventListener("pointerup", (event) => this.drop(event));
    root.addEventListener("pointercancel", () => this.drop(null));
    root.addEventListener("keydown", (event) => this.keyDown(event), { capture: true });
    root.addEventListener("focusin", (event) => {
      this.focused = around(event, "data-move")?.getAttribute("data-move") ?? "";
    });
    root.addEventListener("click", (event) => {
      const split = around(event, "data-own-bins")?.getAttribute("data-own-bins");
      if (split) this.send({ split: Number(split), pair: null });
    });
  }

  /** The frame, if it shows a split. */
  get frame() {
    const { frame } = this.screen;
    return frame?.pass.kind === "count" ? /** @type {Frame<CountPass>} */ (frame) : null;
  }

  /**
   * Carry on from the player of the run before. Several moves can be made before the first of them
   * has been run, and the next move must then start from the last of them.
   * @param {Chooser} last
   */
  takeOver({ pending, focused }) {
    const { frame, screen } = this;
    const isOnItsWay = frame?.pass.byHand && String(pairOf(frame)) !== String(pending?.pair);
    if (isOnItsWay && pending?.pair) this.pending = pending;
    // The visitor may have gone on to a control outside the player while the run was on its way.
    const isElsewhere = document.activeElement !== document.body && !focusedIn(screen.root);
    if (!pending || isElsewhere) return;
    const token = screen.root.querySelector(`[data-move="${focused}"]`) ?? screen.root;
    if (token instanceof HTMLElement) token.focus({ preventScroll: true });
  }

  /** @param {Choice} choice */
  send(choice) {
    this.pending = choice;
    this.owner.choose(choice);
  }

  /**
   * @param {HTMLElement} token
   * @param {boolean} byKey
   * @param {(part: number, parent: number[]) => number | null} to gives the new part, if there is one
   */
  move(token, byKey, to) {
    const { frame, pending } = this;
    const name = token.dataset.move;
    if (!frame || !name) return;
    const { bins } = frame.pass;
    const [side, item] = [Number(name.startsWith("color")), Number(name.split(":")[1])];
    const split = splitsSoFar(frame).length - 1;
    const pair = (pending?.split === split && pending.pair) || pairOf(frame);
    const parent = bins.paths[[bins.binOf, bins.paletteOf][side][item]];
    const part = to(pair[side][item] ?? 0, parent);
    if (part === null || part === pair[side][item]) return;
    // The token goes there at once, although its numbers come only with the new run.
    const bin = this.screen.root.querySelector(`[data-bin="${[...parent, part]}"]`);
    bin?.querySelectorAll(".tokens")[side]?.append(token);
    // After a drag the arrow keys must step through the run again, and not move the token.
    if (byKey) token.focus({ preventScroll: true });
    this.send({ split, pair: pair.with(side, pair[side].with(item, part)) });
  }

  /** @param {KeyboardEvent} event */
  keyDown(event) {
    const token = around(event, "data-move");
    const by = KEY_MOVES[event.key];
    if (!(token instanceof HTMLElement) || !by || event.shiftKey || event.altKey) return;
    event.preventDefault();
    const parts = this.frame?.pass.partNames.length ?? 1;
    this.owner.hold();
    this.move(token, true, (part) => (part + parts + by) % parts);
  }

  /** @param {PointerEvent} event */
  pointerDown(event) {
    this.drop(null);
    this.owner.tell("");
    const token = around(event, "data-move");
    if (!(token instanceof HTMLElement) || !event.isPrimary || event.button !== 0) return;
    event.preventDefault();
    this.owner.hold();
    this.screen.root.focus({ preventScroll: true });
    token.setPointerCapture(event.pointerId);
    this.drag = { token, start: event, moved: false };
  }

  /** @param {PointerEvent} event */
  pointerMove(event) {
    const { drag } = this;
    if (drag?.start.pointerId !== event.pointerId) return;
    const [x, y] = [event.x - drag.start.x, event.y - drag.start.y];
    drag.moved ||= Math.hypot(x, y) > CLICK_SLACK;
    if (!drag.moved) return;
    this.screen.hover.show(null, 0, 0);
    drag.token.style.translate = `${x}px ${y}px`;
    drag.token.toggleAttribute("data-dragged", true);
    this.highlight(this.binAt(event));
  }

  /** @param {PointerEvent} event */
  binAt({ x, y }) {
    return [...this.screen.root.querySelectorAll("[data-bin]")].find((bin) => {
      const { left, right, top, bottom } = bin.getBoundingClientRect();
      return left <= x && x <= right && top <= y && y <= bottom;
    });
  }

  /** @param {Element} [target] */
  highlight(target) {
    for (const bin of this.screen.root.querySelectorAll("[data-bin]"))
      bin.toggleAttribute("data-target", bin === target);
  }

  /** @param {PointerEvent | null} event null if the drag is called off */
  drop(event) {
    const { drag, frame } = this;
    this.drag = null;
    if (!drag?.moved || !frame) return;
    drag.token.style.translate = "";
    drag.token.removeAttribute("data-dragged");
    this.highlight();
    const path = event && this.binAt(event)?.getAttribute("data-bin")?.split(",").map(Number);
    if (!path) return;
    this.move(drag.token, false, (_, parent) => {
      if (String(path.slice(0, -1)) === String(parent)) return path[parent.length];
      const name = binName(parent, frame.pass.partNames);
      this.owner.tell(`An earlier split put it in bin ${name}. Drop it on a part of bin ${name}.`);
      return null;
    });
  }
}
