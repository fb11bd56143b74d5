/** Mounts the drawing board and the text box as one Streamlit component. */
import { Board } from "../editor/board.js";
import { EMPTY } from "../editor/edits.js";
import { Outbox } from "../editor/outbox.js";
import { TextBox } from "../editor/text_box.js";

/** @import { Change, View } from "../editor/outbox.js" */

const DRAFT = "Your text is not used yet. Click the board to use it.";
const WAITING = "Waiting for the graph…";

class Editor {
  /** @param {View} view */
  constructor(view) {
    this.outbox = new Outbox(view);
    this.send = () => {};
    this.root = document.createElement("div");
    this.root.className = "editor";
    // Streamlit cannot see that a key goes to a text box in a component, and takes R and C.
    this.root.addEventListener("keydown", (event) => event.stopPropagation());
    const part = () => this.root.appendChild(document.createElement("div"));
    this.board = new Board(part(), {
      edit: (drawing, madeOn) => this.change({ drawing, madeOn }),
      clear: () => this.change({ drawing: EMPTY, madeOn: null }),
      move: (move) => this.change({ move }),
    });
    this.box = new TextBox(part(), {
      typed: () => this.show(),
      use: (text) => this.change({ text }),
    });
    // Not every browser takes the focus from a text box when something else is tapped.
    this.board.root.addEventListener("click", () => this.box.useDraft(), { capture: true });
  }

  /** @param {Change} change */
  change(change) {
    this.outbox.add(change);
    this.send();
    this.show();
  }

  show() {
    const { expected, isWaiting } = this.outbox;
    this.box.show(expected.text, !!expected.size?.n);
    const { hasDraft } = this.box;
    const pause = hasDraft ? DRAFT : isWaiting ? WAITING : "";
    this.board.show({ ...expected, pause, canUndo: expected.canUndo || hasDraft });
  }
}

/**
 * The page's one editor. It outlives its component, which Streamlit removes with the switch or the
 * page, so that a draft and unconfirmed changes are still there when the component comes back.
 * @type {Editor | undefined}
 */
let editor;

/**
 * Streamlit calls this again whenever the data changes.
 * @param {{parentElement: ShadowRoot, data: View, setStateValue: (name: string, value: unknown) => void}} component
 */
export function mount({ parentElement, data: view, setStateValue }) {
  editor ??= new Editor(view);
  const { root, outbox } = editor;
  const isNew = root.parentNode !== parentElement;
  // A change can get lost when its page is left, or when the server starts a new session.
  const mayHaveMissed = isNew || view.step !== outbox.view.step;
  if (isNew) parentElement.append(root);
  // The time makes Streamlit pass on a list that it has seen before.
  editor.send = () => setStateValue("outbox", { changes: outbox.changes, sent: Date.now() });
  outbox.receive(view);
  editor.show();
  if (mayHaveMissed && outbox.changes.length) editor.send();
}
