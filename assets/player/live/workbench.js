/**
 * The static site's controls for a graph and its settings, which run the library in the browser.
 * This module and all that it imports are loaded only when a visitor asks for them.
 */
import { around, find, h, patch } from "../dom.js";
import { Editor } from "../editor/editor.js";
import { saveFile } from "../export/file.js";
import { num } from "../numbers.js";
import { Client } from "./client.js";
import { graphFields, settingFields, showValues } from "./form.js";

/** @import { Listener, State } from "./client.js" */
/** @import { Form } from "./form.js" */
/** @import { Manifest } from "./runtime.js" */

/**
 * @typedef {object} Kit what detcolor/site/live.py has prepared
 * @property {Manifest} manifest
 * @property {Form} form
 * @property {Record<string, State & {opening: object}>} starts for each prepared run that is small
 *   enough: the action that opens it, and the state after that, to show while Python is loading.
 *   The start named "" is an empty graph.
 * @property {{text: string, bytes: number}} limit
 * @property {string} styles
 *
 * @typedef {Pick<Listener, "wanted" | "answered"> & {applied: (state: State) => void, changed: () => void}} Page
 */

const DRAFT = "detcolor-draft";
const FROM_A_DISK =
  "These controls need a web server, because a page from a disk may not load Python. Use the " +
  "site’s web address, or run “python -m http.server” in its folder and open localhost:8000.";
/** @type {Record<string, [string, string]>} the button and the type of each file on offer */
const DOWNLOADS = {
  "lesson.html": ["Lesson file", "text/html"],
  "run.json": ["Save the run", "application/json"],
};

/**
 * Keep text that Python has not read yet through a reload, or with no argument get it back.
 * @param {string} [text]
 */
function draft(text) {
  try {
    if (text !== undefined) sessionStorage.setItem(DRAFT, text);
    return sessionStorage.getItem(DRAFT) ?? "";
  } catch {
    return "";
  }
}

export class Workbench {
  /**
   * @param {Kit} kit
   * @param {Page} page
   * @param {boolean} withSettings
   */
  constructor(kit, page, withSettings) {
    this.kit = kit;
    this.page = page;
    this.withSettings = withSettings;
    this.host = document.createElement("div");
    this.root = Object.assign(document.createElement("div"), { className: "detcolor workbench" });
    const style = Object.assign(document.createElement("style"), { textContent: kit.styles });
    this.host.attachShadow({ mode: "open" }).append(style, this.root);
    /** @type {State} */
    this.state = kit.starts[""];
    /** Why the controls cannot be used; "" if they can. */
    this.excuse = "";
    /** Whether the visitor has changed anything since the last link was opened. */
    this.hasActed = false;
    /** Whether `state` is that of the last link. Until it is, the controls would show wrong values. */
    this.isKnown = true;
    this.isUnfolded = false;
    /** The name of the file that is being made for a download. */
    this.saving = "";
    this.editor = new Editor({ ...this.state.view, ticket: 0 });
    this.editor.send = () => this.act({ changes: this.editor.outbox.changes });
    this.editor.root.addEventListener("input", () => draft(this.editor.box.area.value));
    this.client = new Client(kit.manifest, {
      applied: (state) => this.applied(state),
      changed: () => this.draw(),
      wanted: () => (this.saving ? { download: this.saving } : page.wanted()),
      answered: (reply) => ("file" in reply ? this.save(reply) : page.answered(reply)),
    });
    this.listen();
    this.isEditing = this.editor.box.restore(draft());
  }

  get isFromADisk() {
    return location.protocol === "file:";
  }

  /**
   * Start from a link.
   * @param {URLSearchParams} query
   * @param {string | null} key of the prepared run that it names, if it changes nothing in it
   * @returns {State | null} the state that it leads to, if that is known without Python
   */
  open(query, key) {
    const { starts, form, limit } = this.kit;
    const named = key ?? query.get("graph") ?? "";
    this.hasActed = false;
    this.takeBackChanges();
    const start = Object.hasOwn(starts, named) ? starts[named] : null;
    this.excuse = key && !start ? `This graph is too large to run again here. ${limit.text}` : "";
    if (key) {
      this.client.restart([(start ?? starts[""]).opening]);
      this.show(start ?? starts[""]);
      return this.state;
    }
    // The library knows a lecturer's graph only by its file, so the settings follow one by one.
    const isFromClass = named && start && !Object.hasOwn(form.titles, named);
    const settings = form.settings.flatMap(({ name }) =>
      query.has(name) ? [{ setting: name, value: query.get(name) }] : [],
    );
    this.client.restart(
      isFromClass ? [start.opening, ...settings] : [{ link: Object.fromEntries(query) }],
    );
    this.isKnown = false;
    this.draw();
    return null;
  }

  /** Changes to the last graph must not reach the next one. Unread text stays in the box. */
  takeBackChanges() {
    const { outbox, box } = this.editor;
    box.restore(outbox.changes.findLast(({ text }) => text)?.text ?? "");
    outbox.changes = [];
  }

  /** Load Python if need be, and do whatever is waiting. */
  work() {
    if (!this.isFromADisk) this.client.work();
  }

  /** @param {object} action */
  act(action) {
    this.excuse = "";
    this.hasActed = true;
    if (!this.isFromADisk) this.client.act(action);
  }

  /** @param {State} state */
  applied(state) {
    // An older state must not take back what the visitor has done since.
    if (this.client.actions.length) return;
    this.show(state);
    if (!this.editor.box.hasDraft) draft("");
    this.page.applied(state);
  }

  /** @param {State} state */
  show(state) {
    this.state = state;
    this.isKnown = true;
    this.editor.outbox.receive({ ...state.view, ticket: 0 });
    this.editor.show();
    this.draw();
    showValues(this.root);
  }

  /** @param {{file: string, error: string}} reply */
  save({ file, error }) {
    if (error) this.state = { ...this.state, complaint: error };
    else saveFile(this.saving, new Blob([file], { type: DOWNLOADS[this.saving][1] }));
    this.saving = "";
  }

  /** @param {File} file */
  async upload(file) {
    const { bytes, text } = this.kit.limit;
    if (file.size > bytes) {
      this.show({ ...this.state, complaint: `${file.name} is too large. ${text}` });
      return;
    }
    const content = Array.from(new Uint8Array(await file.arrayBuffer()), (byte) =>
      String.fromCharCode(byte),
    );
    this.act({ file: file.name, content: btoa(content.join("")) });
  }

  listen() {
    const { root } = this;
    // The player's keys must not act while the visitor types or chooses here.
    root.addEventListener("keydown", (event) => event.stopPropagation());
    root.addEventListener("change", ({ target }) => {
      if (!(target instanceof HTMLInputElement || target instanceof HTMLSelectElement)) return;
      const { action } = target.dataset;
      if (action === "source") this.act({ source: target.value });
      else if (action) this.act({ [action]: target.name, value: target.value || "auto" });
      if (!(target instanceof HTMLInputElement) || !target.files?.length) return;
      this.upload(target.files[0]);
      target.value = "";
    });
    root.addEventListener("click", (event) => {
      const name = around(event, "data-does")?.getAttribute("data-does");
      if (!name) return;
      if (name === "edit") this.isEditing = !this.isEditing;
      if (name === "unfold") this.isUnfolded = !this.isUnfolded;
      if (name === "open") find(root, "[type=file]").click();
      if (name in DOWNLOADS) this.saving = name;
      if (name in DOWNLOADS || name === "retry") this.work();
      this.draw();
      if (name === "unfold" && this.isUnfolded) showValues(find(root, ".folded"));
    });
  }

  status() {
    const { client, state } = this;
    const { isReady, loaded, size } = client.runtime;
    const way = h("a", { href: "about.html" }, "How to get the app");
    if (this.isFromADisk) return h("p.trouble", null, FROM_A_DISK);
    if (client.failure) {
      const retry = h("button", { type: "button", "data-does": "retry" }, "Try again");
      const text = `Python is not running: ${client.failure}. What you entered is kept. `;
      return h("p.trouble", null, text, retry);
    }
    if (this.excuse) return h("p.trouble", null, `${this.excuse} `, way);
    if (client.isBusy && !isReady) {
      const megabytes = `${num(Math.round(loaded / 1e6))} of ${num(Math.round(size / 1e6))} MB`;
      const text = loaded < size ? `Loading Python: ${megabytes}.` : "Starting Python…";
      const bar = h("progress", { max: size, value: loaded < size && loaded, "aria-label": text });
      return h("p.note", null, bar, ` ${text}`, this.isKnown && " You can go on in the meantime.");
    }
    if (state.complaint) return h("p.trouble", null, state.complaint);
    const isLinked = !("upload" in state.query);
    return h(
      "p.note",
      null,
      isLinked
        ? "The library runs in your browser, and your graph is sent nowhere."
        : "This graph is too large for a link, so a reload loses it.",
    );
  }

  draw() {
    const { kit, state } = this;
    const withSettings = this.withSettings && !this.excuse;
    /** @type {(name: string, label: string, pressed?: boolean) => import("../dom.js").Content} */
    const button = (name, label, pressed) =>
      h(
        "button",
        { type: "button", "data-does": name, "aria-pressed": pressed?.toString() },
        label,
      );
    const [disabled, hidden] = [this.isFromADisk, !this.isKnown];
    const downloads = Object.entries(DOWNLOADS).map(([name, [label]]) => button(name, label));
    /** @param {boolean} areUpFront */
    const settings = (areUpFront) => settingFields(kit.form, state.settings, areUpFront);
    patch(this.root, [
      h(
        "fieldset",
        { disabled, hidden, "aria-label": "Graph and settings" },
        graphFields(kit.form, state),
        withSettings && settings(true),
        this.isUnfolded && withSettings && h(".folded", null, settings(false)),
      ),
      h(
        ".bottom",
        null,
        h(
          "fieldset",
          { disabled, hidden, "aria-label": "More" },
          button("edit", "Draw or paste a graph", this.isEditing),
          button("open", "Open a file"),
          h("input", { type: "file", hidden: true }),
          withSettings && [button("unfold", "All other constants", this.isUnfolded), downloads],
        ),
        h("div", { role: "status" }, this.status()),
      ),
    ]);
    const { root } = this.editor;
    root.hidden = !this.isEditing || disabled || hidden;
    if (!root.parentNode) this.root.after(root);
    this.page.changed();
  }
}
