/** Shows a lesson on the page, and turns clicks and keys into its moves. */
import { around, find, h, patch, prefersStillness, withTravel } from "../dom.js";
import { saveFile } from "../export/file.js";
import { fullScreenSwitch } from "../full_screen.js";
import { DIALOGS } from "./dialogs.js";
import { allowDragging } from "./dragging.js";
import { EXAM } from "./lesson.js";
import { Matrix } from "./matrix.js";
import { placeOf } from "./moved.js";
import { drawSheet } from "./summary.js";
import { TermCard } from "./terms.js";
import { footer, header, stepText, tools } from "./views.js";

/** @import { Lesson } from "./lesson.js" */
/** @import { Course, Place } from "./types.js" */

/**
 * What differs between the app and the static site.
 * @typedef {object} Host
 * @property {number} lastSeed
 * @property {(seed: number) => void} askForSeed whose course then comes to `receive`, unless it has
 * @property {(place: Place, seed: number) => void} onMove called at each new place or seed
 */

/** In milliseconds: how long a token travels, and the pause between the moves of "Show me". */
const TRAVEL = 500;
const PACE = 650;
/** @type {Record<string, string>} */
const KEYS = { ArrowRight: "forward", ArrowLeft: "back", PageDown: "advance", PageUp: "retreat" };
/** Outside the course, these use the arrow keys themselves. */
const OWN_KEYS = "input, textarea, select, [role=menu], [role=listbox], [role=dialog]";

export class Stepper {
  /**
   * @param {HTMLElement} root
   * @param {Lesson} lesson
   * @param {Host} host
   */
  constructor(root, lesson, host) {
    this.root = root;
    this.lesson = lesson;
    this.host = host;
    /** The chosen one, whose data may still be on its way. */
    this.seed = lesson.course.seed;
    this.listeners = new AbortController();
    this.timer = 0;
    /** While a slider is held, the page must not scroll away under it. */
    this.isSliding = false;
    /** Which of `DIALOGS` is open, and what it has to say about an import. */
    this.opened = { name: "", message: "" };
    root.className = "detcolor course";
    patch(
      root,
      h(
        ".page",
        null,
        h("header"),
        h("section.text"),
        h(
          ".board",
          { role: "figure" },
          h(".canvas", null, h(".large-run", { hidden: true }), h(".scene")),
        ),
        h(".tools"),
        h("footer"),
        h("dialog", null, h(".inner")),
      ),
    );
    this.dialog = /** @type {HTMLDialogElement} */ (find(root, "dialog"));
    this.matrix = new Matrix(find(root, ".large-run"));
    this.card = new TermCard(root, lesson, this.listeners.signal);
    this.sheet = document.body.appendChild(document.createElement("div"));
    this.updateFullScreen = fullScreenSwitch(
      root,
      () => this.presenting,
      () => this.present(false),
      this.listeners.signal,
    );
    this.listen();
  }

  get presenting() {
    return this.root.classList.contains("presenting");
  }

  /**
   * @param {Place | null} place none stays where the lesson is
   * @param {number} seed
   */
  open(place, seed) {
    clearTimeout(this.timer);
    this.lesson.wanted = place ?? this.lesson.wanted;
    this.choose(seed);
    this.draw();
  }

  /**
   * Replies can come in any order, so one for another seed than the chosen one is dropped.
   * @param {Course} course some or all of its chapters
   */
  receive(course) {
    if (course.seed !== this.seed) return;
    this.lesson.take(course);
    this.draw();
    this.remember();
  }

  draw() {
    const { root, lesson } = this;
    const shown = lesson.shown();
    const focused = root.querySelector(":focus");
    const isQuestion = Boolean(lesson.step?.question);
    root.dataset.step = lesson.step ? lesson.id : "";
    patch(find(root, "header"), header(lesson, this.presenting));
    patch(find(root, ".text"), stepText(lesson, shown));
    patch(find(root, ".tools"), tools(lesson, shown));
    patch(find(root, "footer"), footer(lesson));
    const { name, message } = this.opened;
    const extras = { lastSeed: this.host.lastSeed, message };
    patch(find(this.dialog, ".inner"), name && DIALOGS[name](lesson, extras));
    if (!this.card.term?.isConnected) this.card.hide();
    find(root, ".board").setAttribute("aria-label", lesson.step?.title ?? "Figure");
    this.matrix.draw(lesson.course.picture, shown?.matrix);
    const scene = find(root, ".scene");
    scene.inert = isQuestion && lesson.chapterKey !== EXAM;
    withTravel(scene, prefersStillness() ? 0 : TRAVEL, () => patch(scene, shown?.picture));
    // A slider that has been dragged no longer follows its attribute.
    for (const slider of scene.querySelectorAll("input")) slider.value = slider.defaultValue;
    drawSheet(this.sheet, lesson.chapterKey === EXAM ? lesson.summary : null);
    if (focused && !root.querySelector(":focus")) this.refocus(focused.getAttribute("data-move"));
  }

  /** @param {string | null} move of the control that had the focus, before it was moved or removed */
  refocus(move) {
    const selectors = [`[data-move="${move}"]`, ".scene [data-move]", '[data-act="forward"]'];
    const [control] = selectors.flatMap((selector) => this.root.querySelector(selector) ?? []);
    if (control instanceof HTMLElement) control.focus({ preventScroll: true });
  }

  /**
   * @param {Place | null} place
   * @param {boolean} [isDetour] whether to offer the way back
   */
  go(place, isDetour = false) {
    const { lesson, root } = this;
    if (!place) return;
    lesson.recordIfDone();
    if (isDetour) lesson.detourFrom ??= lesson.place;
    lesson.wanted = place;
    const from = lesson.detourFrom;
    if (lesson.id === `${from?.chapter}/${from?.step}`) lesson.detourFrom = null;
    this.card.hide();
    this.openDialog("");
    this.remember();
    find(root, ".text h2").focus({ preventScroll: true });
    find(root, ".text").scrollTop = 0;
    find(root, "header").scrollIntoView({ block: "nearest" });
  }

  /** @param {string} name one of `DIALOGS`, or "" to close the dialog */
  openDialog(name) {
    this.opened = { name, message: "" };
    this.dialog.close();
    this.draw();
    this.dialog.ariaLabel = this.dialog.querySelector("h2")?.textContent ?? null;
    if (name) this.dialog.showModal();
  }

  /** On a phone the reply stands under the figure, where it could be missed. */
  showReply() {
    this.root.querySelector(".said[data-tone]")?.scrollIntoView({ block: "nearest" });
  }

  /** @param {File} file exported progress */
  async importProgress(file) {
    const { progress } = this.lesson;
    const refusal = progress.merge(await file.text());
    const { place } = progress.stored;
    const isOnOffer = place && place.seed >= 1 && place.seed <= this.host.lastSeed;
    if (!refusal && place) this.open(place, isOnOffer ? place.seed : this.seed);
    this.opened.message = refusal || "The file’s progress was added to this browser’s.";
    this.draw();
  }

  /** @param {number} seed */
  choose(seed) {
    this.seed = seed;
    this.host.askForSeed(seed);
    this.remember();
  }

  remember() {
    const { seed, lesson } = this;
    const { place, progress } = lesson;
    progress.change((stored) => {
      stored.place = { ...place, seed };
    });
    this.host.onMove(place, seed);
  }

  /** @param {string} move */
  play(move) {
    this.lesson.play(move);
    this.draw();
    if (!this.isSliding) this.showReply();
  }

  showSolution() {
    const next = this.lesson.shown()?.next;
    if (!next) return;
    this.play(next);
    const pace = this.lesson.shown()?.matrix ? 2 * PACE : PACE;
    this.timer = setTimeout(() => this.showSolution(), prefersStillness() ? 0 : pace);
  }

  /** @param {string} name */
  act(name) {
    const { lesson, dialog } = this;
    /** @type {Record<string, () => void>} */
    const commands = {
      forward: () => this.go(lesson.neighbor(1)),
      back: () => this.go(lesson.neighbor(-1)),
      // A clicker has two buttons, so they also make the moves and take them back.
      advance: () => {
        const next = lesson.nextMove;
        if (next) this.play(next);
        else this.go(lesson.neighbor(1));
      },
      retreat: () => (lesson.moves.length ? lesson.undo() : this.go(lesson.neighbor(-1))),
      return: () => this.go(lesson.detourFrom),
      undo: () => lesson.undo(),
      show: () => this.showSolution(),
      contents: () => this.openDialog("contents"),
      glossary: () => this.openDialog("glossary"),
      deeper: () => this.openDialog("deeper"),
      close: () => this.openDialog(""),
      present: () => this.present(!this.presenting),
      print: () => print(),
      export: () => {
        const text = JSON.stringify(lesson.progress.stored, null, 2);
        saveFile("detcolor-progress.json", new Blob([text], { type: "application/json" }));
      },
      import: () => find(dialog, "[type=file]").click(),
      reset: () => {
        if (!confirm("Forget your answers and your place in this browser?")) return;
        Object.assign(lesson, { movesBy: {}, detourFrom: null });
        lesson.wanted = { chapter: lesson.course.contents[0].key, step: "" };
        lesson.progress.reset();
        this.go(lesson.wanted);
      },
    };
    commands[name]();
    this.draw();
  }

  /** @param {boolean} on */
  present(on) {
    this.root.classList.toggle("presenting", on);
    // Where full screen is not allowed, as in some iframes, the class alone fills the window.
    this.updateFullScreen();
    this.draw();
  }

  /** @param {MouseEvent} event */
  clicked(event) {
    const control = around(event, "type");
    if (!(control instanceof HTMLButtonElement) || control.ariaDisabled) return;
    const { move, act, go, detour, answer } = control.dataset;
    const question = this.lesson.step?.question;
    clearTimeout(this.timer);
    if (move) this.play(move);
    if (act) this.act(act);
    if (go) this.go(placeOf(go), detour !== undefined);
    if (answer && question) {
      this.lesson.progress.answer(question.id, answer);
      this.lesson.undo(); // In case a clicker had shown the answer.
      this.draw();
      this.showReply();
    }
  }

  /** @param {KeyboardEvent} event */
  pressed(event) {
    if (this.card.pressed(event)) return event.preventDefault();
    const [target] = event.composedPath();
    const slides = target instanceof HTMLInputElement && event.key.startsWith("Arrow");
    if (this.dialog.open || slides || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "Escape" && this.presenting) this.present(false);
    if (!(event.key in KEYS)) return;
    event.preventDefault();
    clearTimeout(this.timer);
    this.act(KEYS[event.key]);
  }

  listen() {
    const { root } = this;
    const { signal } = this.listeners;
    allowDragging(root, (move) => this.play(move));
    root.addEventListener("click", (event) => this.clicked(event));
    root.addEventListener("input", ({ target }) => {
      if (!(target instanceof HTMLInputElement) || !target.dataset.slides) return;
      clearTimeout(this.timer);
      this.play(`${target.dataset.slides}:${target.value}`);
    });
    root.addEventListener("pointerdown", (event) => {
      this.isSliding = Boolean(around(event, "data-slides"));
    });
    // After a drag the arrow keys turn the steps again. They move a slider that Tab has reached.
    const released = () => {
      if (!this.isSliding) return;
      this.isSliding = false;
      find(root, ".text h2").focus({ preventScroll: true });
      this.showReply();
    };
    for (const type of ["mouseup", "touchend"])
      document.addEventListener(type, released, { signal });
    root.addEventListener("change", ({ target }) => {
      if (!(target instanceof HTMLInputElement) || !target.files?.length) return;
      this.importProgress(target.files[0]);
      target.value = "";
    });
    this.dialog.addEventListener("close", () => this.dialog.open || this.openDialog(""));
    root.addEventListener("submit", (event) => {
      event.preventDefault();
      const seed = /** @type {HTMLInputElement} */ (find(this.dialog, "input")).valueAsNumber;
      this.openDialog("");
      this.choose(seed);
    });
    root.addEventListener("keydown", (event) => {
      event.stopPropagation(); // Streamlit takes R and C for itself.
      this.pressed(event);
    });
    /** @param {KeyboardEvent} event */
    const pressedOnPage = (event) => {
      const [target] = event.composedPath();
      if (target instanceof Element && !target.closest(OWN_KEYS)) this.pressed(event);
    };
    document.addEventListener("keydown", pressedOnPage, { signal });
  }

  destroy() {
    clearTimeout(this.timer);
    this.listeners.abort();
    this.card.hide();
    this.matrix.destroy();
    this.sheet.remove();
    this.root.remove();
  }
}
