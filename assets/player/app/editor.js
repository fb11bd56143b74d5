/** Mounts the editor as a Streamlit component. */
import { Editor } from "../editor/editor.js";

/** @import { View } from "../editor/outbox.js" */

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
