/** The box for typing a graph. Nothing overwrites text that was typed and is not used yet. */
import { find, h, patch } from "../dom.js";

const EXAMPLE = "a b\nb c\nc a";
const TOO_LARGE =
  "This graph is too large to show as text.\n\nType another graph here to replace it. Undo brings it back.";

export class TextBox {
  /**
   * @param {HTMLElement} root
   * @param {{typed: () => void, use: (text: string) => void}} tell
   */
  constructor(root, tell) {
    this.root = root;
    this.tell = tell;
    /** Whether the visitor has typed since the text was last used. */
    this.hasDraft = false;
    /** The text as it was before that typing. */
    this.shown = "";
    root.className = "detcolor typing";
    patch(root, [
      h(
        "label",
        null,
        h("span", null, "Or type or paste an edge list"),
        h("textarea", { spellcheck: "false", autocapitalize: "off", autocorrect: "off" }),
      ),
      h("button", { type: "button" }, "Use this text"),
    ]);
    this.area = /** @type {HTMLTextAreaElement} */ (find(root, "textarea"));
    this.area.addEventListener("input", () => {
      this.hasDraft = this.area.value !== this.shown;
      tell.typed();
    });
    this.area.addEventListener("blur", () => {
      // Whoever goes to another window, perhaps to copy more, has not finished the text.
      if (document.hasFocus()) this.useDraft();
    });
    this.area.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
      if (key === "Enter" && (ctrlKey || metaKey)) this.useDraft();
    });
    find(root, "button").addEventListener("click", () => this.useDraft());
  }

  /**
   * Put back a text that was typed before a reload, and say whether there was one.
   * @param {string} text
   */
  restore(text) {
    if (text) [this.area.value, this.hasDraft] = [text, true];
    return Boolean(text);
  }

  useDraft() {
    if (!this.hasDraft) return;
    this.hasDraft = false;
    this.tell.use(this.area.value);
  }

  /**
   * @param {string} text
   * @param {boolean} hasVertices a graph that has vertices and no text is too large for one
   */
  show(text, hasVertices) {
    const { area } = this;
    area.placeholder = hasVertices && !text ? TOO_LARGE : EXAMPLE;
    if (!this.hasDraft && area.value !== text) {
      // A paste that was about to replace the whole text must not be appended to the new one.
      const wasSelected = area.selectionEnd - area.selectionStart === area.value.length;
      area.value = text;
      if (wasSelected && area.matches(":focus")) area.select();
    }
    this.shown = text;
  }
}
