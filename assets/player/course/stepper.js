/** Shows a lesson on the page, and turns clicks and keys into its moves. */
import { around, find, h, patch, prefersStillness, when, withTravel } from "../dom.js";
import { allowDragging } from "./dragging.js";
import { Matrix } from "./matrix.js";
import { drawSheet } from "./summary.js";
import { contents, footer, header, stepText, tools } from "./views.js";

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
const KEYS = { ArrowRight: "forward", ArrowLeft: "back", PageDown: "advance", PageUp: "back" };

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
        h("dialog", { "aria-label": "Contents" }),
      ),
    );
    this.dialog = /** @type {HTMLDialogElement} */ (find(root, "dialog"));
    this.matrix = new Matrix(find(root, ".large-run"));
    this.sheet = document.body.appendChild(document.createElement("div"));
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
    find(root, ".page").className = `page ${when({ asking: isQuestion })}`;
    patch(find(root, "header"), header(lesson, this.presenting));
    patch(find(root, ".text"), stepText(lesson, shown));
    patch(find(root, ".tools"), tools(lesson, shown));
    patch(find(root, "footer"), footer(lesson, shown));
    patch(this.dialog, this.dialog.open && contents(lesson, this.host.lastSeed));
    find(root, ".board").setAttribute("aria-label", lesson.step?.title ?? "Figure");
    this.matrix.draw(lesson.course.picture, shown?.matrix);
    const scene = find(root, ".scene");
    scene.inert = isQuestion && lesson.chapterKey !== "recap";
    withTravel(scene, prefersStillness() ? 0 : TRAVEL, () => patch(scene, shown?.picture));
    // A slider that has been dragged no longer follows its attribute.
    for (const slider of scene.querySelectorAll("input")) slider.value = slider.defaultValue;
    drawSheet(this.sheet, lesson.chapterKey === "recap" ? lesson.summary : null);
    if (focused && !root.querySelector(":focus")) this.refocus(focused.getAttribute("data-move"));
  }

  /** @param {string | null} move of the control that had the focus, before it was moved or removed */
  refocus(move) {
    const selectors = [`[data-move="${move}"]`, ".scene [data-move]", '[data-act="forward"]'];
    const [control] = selectors.flatMap((selector) => this.root.querySelector(selector) ?? []);
    if (control instanceof HTMLElement) control.focus({ preventScroll: true });
  }

  /** @param {Place | null} place */
  go(place) {
    if (!place) return;
    this.lesson.recordIfDone();
    this.lesson.wanted = place;
    this.dialog.close();
    this.draw();
    this.remember();
    find(this.root, ".text h2").focus({ preventScroll: true });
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
      // A clicker has one button to go on with, so it makes the moves too.
      advance: () => {
        const next = lesson.shown()?.next;
        if (next) lesson.play(next);
        else this.go(lesson.neighbor(1));
      },
      undo: () => lesson.undo(),
      show: () => this.showSolution(),
      contents: () => (dialog.open ? dialog.close() : dialog.showModal()),
      present: () => this.present(!this.presenting),
      print: () => print(),
      reset: () => {
        if (!confirm("Forget all your answers in this browser?")) return;
        lesson.progress.reset();
        lesson.movesBy = {};
      },
    };
    commands[name]();
    this.draw();
  }

  /** @param {boolean} on */
  present(on) {
    this.root.classList.toggle("presenting", on);
    // Where full screen is not allowed, as in some iframes, the class alone fills the window.
    if (on) this.root.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
    this.draw();
  }

  /** @param {MouseEvent} event */
  clicked(event) {
    const control = around(event, "type");
    if (!(control instanceof HTMLButtonElement) || control.ariaDisabled) return;
    const { move, act, go, answer } = control.dataset;
    const question = this.lesson.step?.question;
    clearTimeout(this.timer);
    if (move) this.play(move);
    if (act) this.act(act);
    if (go) this.go({ chapter: go.split("/")[0], step: go.split("/")[1] });
    if (answer && question) {
      this.lesson.progress.answer(question.id, answer);
      this.draw();
    }
  }

  /** @param {KeyboardEvent} event */
  pressed(event) {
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
    root.addEventListener("submit", (event) => {
      event.preventDefault();
      const seed = /** @type {HTMLInputElement} */ (find(this.dialog, "input")).valueAsNumber;
      this.dialog.close();
      this.choose(seed);
    });
    root.addEventListener("keydown", (event) => {
      event.stopPropagation(); // Streamlit takes R and C for itself.
      this.pressed(event);
    });
    /** @param {KeyboardEvent} event */
    const pressedOnPage = (event) => {
      const [target] = event.composedPath();
      if (target instanceof Element && target.matches("body, main, section")) this.pressed(event);
    };
    document.addEventListener("keydown", pressedOnPage, { signal });
    const leftFullScreen = () => document.fullscreenElement || this.present(false);
    document.addEventListener("fullscreenchange", leftFullScreen, { signal });
  }

  destroy() {
    clearTimeout(this.timer);
    this.listeners.abort();
    this.matrix.destroy();
    this.sheet.remove();
    this.root.remove();
  }
}
