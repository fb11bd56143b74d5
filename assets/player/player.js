/** The player: a screen, a clock and the controls that move them. */
import { around, find, patch, when } from "./dom.js";
import { pngOf, printSlides, saveFigure, saveWorksheet } from "./export/figures.js";
import { saveFile } from "./export/file.js";
import { saveAnimation, savePicture } from "./export/save.js";
import { fullScreenSwitch } from "./full_screen.js";
import { KINDS } from "./kinds/index.js";
import { Playback } from "./playback.js";
import {
  beats,
  byPass,
  byStep,
  byStop,
  compare,
  endOf,
  events,
  inside,
  outcomes,
} from "./replay/positions.js";
import { indexRun, viewOf } from "./replay/run.js";
import { Chooser } from "./views/chooser.js";
import { actionFor, closeMenu, controls, icon } from "./views/controls.js";
import { longestOf, showTogether, sideBySide } from "./views/pair.js";
import { Screen } from "./views/screen.js";
import { onScrub } from "./views/timeline.js";

/** @import { Payload, Position, View } from "./types.js" */
/** @import { Choice } from "./views/chooser.js" */

/**
 * @typedef {{at: Position, follow: number, show: View | null}} Place `show` is null until chosen
 *
 * @typedef {object} Options
 * @property {Position} [at] where it opens
 * @property {number} [follow]
 * @property {View | null} [show] the view, if the run has both
 * @property {(place: Place) => void} [onMove] called at each new place; while playing, now and then
 * @property {(vertex: number) => void} [onFollow] called when the visitor follows another vertex
 * @property {(choice: Choice) => void} [onChoose] if the page can run again with other bins
 * @property {() => void} [onSlides] if the page can make a PDF; otherwise the slides are printed
 * @property {string[]} [names] of two runs side by side
 * @property {Position} [difference] where those two first differ
 */

const START = { pass: 0, step: 0 };
/** Milliseconds between two reports of the place while playing. */
const REPORTS = 1000;

export class Player {
  /**
   * @param {HTMLElement} root
   * @param {Payload[]} payloads one run, or two on the same graph to step through together
   * @param {Options} options
   */
  constructor(root, payloads, options) {
    this.root = root;
    this.payload = payloads[0];
    this.options = options;
    this.at = START;
    this.listeners = new AbortController();
    this.exporting = false;
    this.reported = 0;
    /** @type {View | null} */
    this.chosen = null;
    const runs = payloads.map((payload) => indexRun(payload, KINDS));
    this.run = longestOf(runs);
    this.followed = this.run.instructive;
    root.className = `detcolor ${when({ comparing: runs.length > 1, streamed: !this.run.edgeByEdge })}`;
    root.tabIndex = -1;
    const onFollow = (/** @type {number} */ followed) => {
      this.follow(followed);
      this.show(this.at, false);
      this.report();
      this.options.onFollow?.(this.followed);
    };
    /** @type {Screen[]} */
    this.screens =
      runs.length > 1
        ? sideBySide(root, runs, payloads, options, onFollow)
        : [
            new Screen(root, runs[0], payloads[0].nodes, {
              controls: controls(true, "csv" in this.payload),
              details: true,
              onFollow,
            }),
          ];
    this.screen = this.screens[0];
    this.playback = new Playback(
      this.run,
      (at, hurrying) => {
        this.show(at, hurrying);
        if (!hurrying || performance.now() - this.reported > REPORTS) this.report();
      },
      () => this.report(),
    );
    this.chooser = new Chooser(this.screen, {
      hold: () => this.seek(this.at),
      choose: (choice) => this.options.onChoose?.(choice),
      tell: (text) => this.tell(text),
    });
    // The whole page takes the screen, so that it keeps it when a new run replaces this player.
    this.updateFullScreen = fullScreenSwitch(
      document.documentElement,
      () => this.isPresenting,
      () => this.present(false),
      this.listeners.signal,
    );
    this.listen();
    this.open(options);
  }

  /** @param {Options} options */
  open(options) {
    this.options = options;
    this.followed = this.run.instructive;
    const focus = { followed: this.followed, whatIf: null, canChoose: !!options.onChoose };
    for (const screen of this.screens) screen.focus = focus;
    this.follow(options.follow ?? -1);
    this.choose(options.show ?? null);
    this.playback.pause();
    this.show(inside(this.run, options.at ?? START), false);
  }

  /** @returns {Place} */
  get place() {
    return { at: this.at, follow: this.followed, show: this.chosen };
  }

  /** What figures are drawn from. */
  get subject() {
    const { run, focus } = this.screen;
    return { run, focus, nodes: this.payload.nodes, title: this.payload.title, pngOf };
  }

  /** @param {string} text a message over the controls; "" takes it away */
  tell(text) {
    patch(find(this.root, ".toast"), text);
  }

  get speed() {
    return this.playback.speed;
  }

  /** @param {number} speed */
  set speed(speed) {
    this.playback.speed = speed;
    for (const screen of this.screens) screen.travelTime = 900 / speed;
    /** @type {HTMLSelectElement} */ (find(this.root, ".speed")).value = String(speed);
  }

  /** @param {number} followed is ignored by a large run that has not recorded it */
  follow(followed) {
    for (const screen of this.screens.filter((one) => one.canFollow(followed))) {
      screen.focus = { ...screen.focus, followed };
      this.followed = followed;
    }
  }

  /** @param {View | null} chosen null leaves it to the graph's size */
  choose(chosen) {
    const { run, root } = this;
    const view = viewOf(run, chosen);
    this.chosen = run.edgeByEdge ? chosen : null;
    for (const screen of this.screens) screen.view = view;
    for (const [act, own] of Object.entries({ showGraph: "graph", showMatrix: "matrix" }))
      root.querySelector(`[data-act="${act}"]`)?.setAttribute("aria-pressed", String(view === own));
  }

  /** @param {View} view */
  switchTo(view) {
    this.choose(view);
    this.show(this.at, false);
    this.report();
  }

  /**
   * @param {Position} at
   * @param {boolean} hurrying
   */
  show(at, hurrying) {
    this.at = at;
    showTogether(this.screens, at, hurrying);
    const { playing } = this.playback;
    patch(find(this.root, ".status"), `Pass ${at.pass + 1} of ${this.run.replays.length}`);
    patch(find(this.root, ".toggle"), [
      icon(playing ? "pause" : "play"),
      playing ? "Pause" : "Play",
    ]);
    find(this.root, ".sentence").setAttribute("aria-live", playing ? "off" : "polite");
  }

  /** @param {Position} at */
  seek(at) {
    this.playback.pause();
    this.show(at, false);
    this.report();
  }

  report() {
    this.reported = performance.now();
    this.options.onMove?.(this.place);
  }

  toggle() {
    if (this.playback.playing) {
      this.seek(this.at);
      return;
    }
    const end = endOf(this.run);
    const start = compare(this.at, end) >= 0 ? START : this.at;
    this.playback.play(start, end);
    this.show(start, false);
  }

  /** @param {string} name */
  act(name) {
    const { run, at } = this;
    /** @type {Record<string, () => Position>} */
    const moves = {
      nextEdge: () => byStep(run, at, 1),
      previousEdge: () => byStep(run, at, -1),
      nextPass: () => byPass(run, at, 1),
      previousPass: () => byPass(run, at, -1),
      nextBeat: () => byStop(run, beats(run), at, 1),
      previousBeat: () => byStop(run, beats(run), at, -1),
      nextEvent: () => byStop(run, events(run), at, 1),
      previousEvent: () => byStop(run, events(run), at, -1),
      outcome: () => byStop(run, outcomes(run), at, 1),
      start: () => START,
      end: () => endOf(run),
      difference: () => inside(run, this.options.difference ?? at),
    };
    /** @type {Record<string, () => void>} */
    const commands = {
      toggle: () => this.toggle(),
      showGraph: () => this.switchTo("graph"),
      showMatrix: () => this.switchTo("matrix"),
      otherView: () => this.switchTo(this.screen.view === "graph" ? "matrix" : "graph"),
      present: () => this.present(!this.isPresenting),
      help: () => {
        const dialog = /** @type {HTMLDialogElement} */ (find(this.root, "dialog"));
        if (dialog.open) dialog.close();
        else dialog.showModal();
      },
      saveColors: () =>
        saveFile("coloring.csv", new Blob([this.payload.csv ?? ""], { type: "text/csv" })),
      saveGraph: () => saveFigure(this.subject, at, "graph"),
      savePanel: () => saveFigure(this.subject, at, "panel"),
      saveSlides: () => (this.options.onSlides ?? printSlides)(this.subject),
      saveWorksheet: () => this.tell(saveWorksheet(this.subject, false)),
      saveKey: () => this.tell(saveWorksheet(this.subject, true)),
      savePicture: () => this.export(savePicture),
      saveAnimation: () => this.export(saveAnimation),
    };
    if (this.exporting) return;
    closeMenu(this.root);
    this.tell("");
    if (name in moves) this.seek(moves[name]());
    else commands[name]?.();
  }

  /** @param {(screen: Screen, report: (text: string) => void) => Promise<void>} save */
  async export(save) {
    this.seek(this.at);
    this.exporting = true;
    try {
      await save(this.screen, (text) => this.tell(text));
      this.tell("");
    } catch (error) {
      this.tell(`This browser could not make the picture: ${error}`);
    } finally {
      this.exporting = false;
    }
  }

  get isPresenting() {
    return this.root.classList.contains("presenting");
  }

  /** @param {boolean} on */
  present(on) {
    const { root } = this;
    if (this.screens.length > 1) return;
    root.classList.toggle("presenting", on);
    patch(find(root, '[data-act="present"]'), on ? "Leave" : "Present");
    // Where full screen is not allowed, as in some iframes, the class alone fills the window.
    this.updateFullScreen();
    root.focus({ preventScroll: true });
  }

  listen() {
    const { root } = this;
    const { signal } = this.listeners;
    root.addEventListener("click", (event) => {
      const name = around(event, "data-act")?.getAttribute("data-act");
      // After a mouse click, Space should play and not press that button again.
      if (event.detail > 0 && around(event, "type")) root.focus({ preventScroll: true });
      if (name) this.act(name);
    });
    find(root, ".speed").addEventListener("change", ({ target }) => {
      this.speed = Number(/** @type {HTMLSelectElement} */ (target).value);
    });
    for (const screen of this.screens)
      onScrub(find(screen.root, ".timeline"), screen.run, (at) => this.exporting || this.seek(at));

    root.addEventListener("keydown", (event) => {
      event.stopPropagation(); // Streamlit takes R and C for itself.
      if (event.key === "Escape") {
        closeMenu(root);
        this.screen.hover.show(null, 0, 0);
        if (this.isPresenting) this.present(false);
      }
      this.pressed(event);
    });
    /** @param {KeyboardEvent} event */
    const pressedOnPage = (event) => {
      const [target] = event.composedPath();
      const nothingFocused =
        target instanceof Element && (target === document.body || target.matches("main, section"));
      if (nothingFocused) this.pressed(event);
    };
    document.addEventListener("keydown", pressedOnPage, { signal });
  }

  /** @param {KeyboardEvent} event */
  pressed(event) {
    const name = actionFor(event);
    if (!name) return;
    event.preventDefault();
    this.act(name);
  }

  /** @param {boolean} [isReplaced] by a player that goes on presenting, if this one does */
  destroy(isReplaced = false) {
    if (this.isPresenting && !isReplaced) this.present(false);
    this.playback.pause();
    this.listeners.abort();
    for (const screen of this.screens) screen.destroy();
    this.root.remove();
  }
}
