/** What a student has done, kept in the browser. docs/formats.md describes the stored form. */

/** @import { Place, Status } from "./types.js" */

/**
 * @typedef {object} Stored
 * @property {number} version
 * @property {Record<string, string[]>} answers the options tried, in order, by question
 * @property {string[]} done steps, as "chapter/step"
 * @property {string[]} credit chapters that a link of the first release had marked as right
 * @property {(Place & {seed: number}) | null} place
 */

const NAME = "detcolor-course";
const VERSION = 1;

/** @returns {Stored} */
function blank() {
  return { version: VERSION, answers: {}, done: [], credit: [], place: null };
}

/** @param {any} stored */
function isSound({ answers, done, credit }) {
  return (
    answers instanceof Object && [done, credit, ...Object.values(answers)].every(Array.isArray)
  );
}

export class Progress {
  constructor() {
    this.stored = blank();
    /** Why nothing is saved, if that is so. The course then works until the page is left. */
    this.trouble = "";
    this.load();
  }

  load() {
    if (this.trouble) return;
    try {
      const stored = JSON.parse(localStorage.getItem(NAME) ?? "null") ?? blank();
      if (stored.version > VERSION) this.trouble = "a later version of the course has saved some";
      else if (stored.version === VERSION && isSound(stored)) this.stored = stored;
      else this.trouble = "what this browser holds cannot be read";
    } catch (error) {
      this.trouble =
        error instanceof SyntaxError
          ? "what this browser holds cannot be read"
          : "this browser allows no storage";
    }
  }

  /** @param {(stored: Stored) => void} edit is given the latest state, which another tab may have changed */
  change(edit) {
    this.load();
    edit(this.stored);
    if (this.trouble) return;
    try {
      localStorage.setItem(NAME, JSON.stringify(this.stored));
    } catch {
      this.trouble = "this browser allows no storage";
    }
  }

  reset() {
    const { place } = this.stored;
    this.trouble = "";
    try {
      localStorage.removeItem(NAME);
    } catch {
      this.stored = blank();
    }
    this.change((stored) => Object.assign(stored, blank(), { place }));
  }

  /**
   * @param {string} question
   * @param {string} option
   */
  answer(question, option) {
    this.change(({ answers }) => {
      const earlier = (answers[question] ?? []).filter((key, i) => i === 0 || key !== option);
      answers[question] = [...earlier, option];
    });
  }

  /** @param {string} question */
  tried(question) {
    return this.stored.answers[question] ?? [];
  }

  /**
   * @param {string} question
   * @returns {Status}
   */
  status(question) {
    const [first] = this.tried(question);
    if (first) return first === "right" ? "right" : "wrong";
    return this.stored.credit.some((key) => question === `${key}/why`) ? "right" : "open";
  }

  /**
   * @param {"done" | "credit"} list
   * @param {string[]} names
   */
  add(list, names) {
    if (names.every((name) => this.stored[list].includes(name))) return;
    this.change((stored) => {
      stored[list] = [...new Set([...stored[list], ...names])];
    });
  }
}
