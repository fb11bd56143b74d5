/**
 * A Streamlit component with the link to the screen, and buttons for files that open on its step.
 * Only the browser knows that step, so a button sends it along and the server replies with the file.
 */
import { around, find, h, onceRemoved, patch } from "../dom.js";
import { saveFile } from "../export/file.js";
import { appAddress } from "./address.js";

/**
 * @typedef {object} Data
 * @property {{name: string, label: string, help: string, disabled: boolean}[]} offers
 * @property {{name: string, type: string, base64: string, stamp: number, problem?: string} | null} file
 *   that was asked for, or the problem that kept it from being made
 * @property {string} note under the buttons
 * @property {boolean} hasLink false if the link cannot hold the graph
 */

/** @type {WeakMap<Node, Share>} */
const mounted = new WeakMap();

/** The stamp of the last file that was saved. Streamlit can mount the same data twice. */
let saved = 0;

class Share {
  /**
   * @param {HTMLElement} root
   * @param {Data} data
   * @param {(name: string) => void} askFor a file
   */
  constructor(root, data, askFor) {
    this.root = root;
    this.data = data;
    this.copied = "";
    this.listeners = new AbortController();
    root.className = "share";
    root.addEventListener("click", (event) => {
      const name = around(event, "data-file")?.getAttribute("data-file");
      if (name) askFor(name);
      else if (around(event, "data-copy")) this.copy();
    });
    const { signal } = this.listeners;
    appAddress().addEventListener("change", () => this.draw(), { signal });
    // The player's Export menu has this file too. It is another component, with its own modules.
    document.addEventListener("detcolor-slides", () => askFor("slides.pdf"), { signal });
  }

  async copy() {
    const { href } = appAddress().link;
    this.draw();
    try {
      await navigator.clipboard.writeText(href);
      this.copied = href;
      this.draw();
    } catch {
      // A page that is served without HTTPS has no clipboard, so the visitor copies by hand.
      getSelection()?.selectAllChildren(find(this.root, "code"));
    }
  }

  draw() {
    const { offers, note, hasLink } = this.data;
    const { href } = appAddress().link;
    const buttons = offers.map(({ name, label, help, disabled }) =>
      h("button", { type: "button", "data-file": name, title: help, disabled }, label),
    );
    patch(this.root, [
      h(
        ".buttons",
        null,
        buttons,
        hasLink && h("button", { type: "button", "data-copy": true }, "Copy the link"),
        h("span.note", { "aria-live": "polite" }, href === this.copied && "Copied."),
      ),
      h("p", { class: hasLink ? "note" : "warning" }, note),
      hasLink && h("code", null, href),
    ]);
  }
}

/**
 * @param {{parentElement: ShadowRoot, data: Data, setTriggerValue: (name: string, value: unknown) => void}} component
 */
export function mount({ parentElement, data, setTriggerValue }) {
  /** @param {string} name */
  const askFor = (name) => setTriggerValue("wanted", { name, place: appAddress().details });
  const share =
    mounted.get(parentElement) ??
    new Share(parentElement.appendChild(document.createElement("div")), data, askFor);
  mounted.set(parentElement, share);
  share.data = data;
  share.draw();
  const { file } = data;
  if (file && file.stamp > saved) {
    saved = file.stamp;
    if (!file.problem) {
      const bytes = Uint8Array.from(atob(file.base64), (sign) => sign.charCodeAt(0));
      saveFile(file.name, new Blob([bytes], { type: file.type }));
    }
    document.dispatchEvent(new CustomEvent("detcolor-saved", { detail: file.problem ?? "" }));
  }
  return onceRemoved(parentElement, () => share.listeners.abort());
}
