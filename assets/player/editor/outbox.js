/**
 * The visitor's changes that the server has not confirmed yet, and what to show in the meantime.
 * The other end is detcolor/scenes/editing.py.
 */
import { sizeOf } from "./edits.js";

/** @import { Shown } from "./board.js" */
/** @import { Drawing } from "./edits.js" */
/** @import { Reading, Sample } from "./understood.js" */

/**
 * A change has one of `drawing`, `text` and `move`. The server names the step of a drawing by the
 * change's number, so that the next drawing can refer to that step before it is confirmed.
 * @typedef {object} Change
 * @property {Drawing} [drawing]
 * @property {string | null} [madeOn] the step that the drawing changes; null for a fresh start
 * @property {string} [text]
 * @property {number} [offer] beside `text`: the number of another reading that was offered for it
 * @property {number} [move] -1 for Undo, and 1 for Redo
 */

/**
 * What the server sends. `confirmed` is the number of the last change that it has applied.
 * `ticket` rises with each graph, so that a view which mounts after a later one can be dropped.
 * @typedef {Omit<Shown, "pause"> & {text: string, sample: Sample | null, reading: Reading | null, confirmed: number, ticket: number}} View
 */

export class Outbox {
  /** @param {View} view */
  constructor(view) {
    this.view = view;
    /** @type {(Change & {number: number})[]} */
    this.changes = [];
    this.count = view.confirmed;
  }

  /** @param {Change} change */
  add(change) {
    this.changes = [...this.changes, { ...change, number: ++this.count }];
  }

  /** @param {View} view */
  receive(view) {
    if (view.ticket < this.view.ticket) return;
    this.view = view;
    this.changes = this.changes.filter(({ number }) => number > view.confirmed);
  }

  /** Whether only the server knows the graph that the changes lead to, as after text or Undo. */
  get isWaiting() {
    return this.changes.length > 0 && !this.changes.at(-1)?.drawing;
  }

  /**
   * The server's view with the changes on top, as far as their outcome is known here.
   * @returns {View}
   */
  get expected() {
    let view = this.view;
    for (const { number, drawing, text, move } of this.changes) {
      view = { ...view, text: text ?? view.text, canUndo: true, canRedo: !!move, notice: "" };
      if (drawing) {
        view = { ...view, step: `${number}`, title: drawing.title, size: sizeOf(drawing), drawing };
      }
    }
    return view;
  }
}
