/** The drawing board, the text box and what was understood, with one Undo. Its host sets `send`. */
import { around, patch } from "../dom.js";
import { Board } from "./board.js";
import { EMPTY } from "./edits.js";
import { Outbox } from "./outbox.js";
import { TextBox } from "./text_box.js";
import { understood } from "./understood.js";

/** @import { Change, View } from "./outbox.js" */

const DRAFT = "Your text is not used yet. Click the board to use it.";
const WAITING = "Waiting for the graph…";

export class Editor {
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
    this.beside = Object.assign(part(), { className: "detcolor understood" });
    this.beside.addEventListener("click", (event) => {
      const button = around(event, "data-offer");
      if (!button || button.ariaDisabled === "true") return;
      const offer = Number.parseInt(button.getAttribute("data-offer") ?? "", 10);
      this.change({ text: this.outbox.view.text, ...(offer >= 0 && { offer }) });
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
    patch(this.beside, understood(this.outbox.view, hasDraft || this.outbox.changes.length > 0));
  }
}
