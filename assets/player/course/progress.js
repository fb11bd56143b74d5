/** What a student has done, kept in the browser. docs/formats.md describes the stored form. */
import { movedId, placeOf } from "./moved.js";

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
const VERSION = 2;

/** @returns {Stored} */
function blank() {
  return { version: VERSION, answers: {}, done: [], credit: [], place: null };
}

/** Why a text cannot be taken as progress. */
class Unreadable extends Error {}

/**
 * Read stored or exported progress of this or an earlier version.
 * @param {string} text
 * @returns {Stored}
 */
function parsed(text) {
  let stored;
  try {
    stored = JSON.parse(text);
  } catch {
    stored = null;
  }
  if (stored?.version > VERSION) throw new Unreadable("comes from a later version of the course");
  if (![1, VERSION].includes(stored?.version) || !isSound(stored))
    throw new Unreadable("cannot be read as progress in this course");
  return stored.version === 1 ? migrated(stored) : stored;
}

/** @param {any} stored */
function isSound({ answers, done, credit, place }) {
  /** @param {unknown} list */
  const isNames = (list) => Array.isArray(list) && list.every((one) => typeof one === "string");
  return (
    answers instanceof Object &&
    [done, credit, ...Object.values(answers)].every(isNames) &&
    (!place || (isNames([place.chapter, place.step]) && Number.isInteger(place.seed)))
  );
}

/**
 * Version 1 has the old names of the steps that have moved. It also shared the exam's questions
 * without numbers among all seeds, so their answers go to the seed that was last in use.
 * @param {Stored} stored of version 1
 * @returns {Stored}
 */
function migrated({ answers, done, credit, place }) {
  const renamed = Object.entries(answers).map(([name, tried]) => {
    const isShared = /^recap\/[^/]+$/.test(name);
    return [movedId(name) + (isShared ? `/${place?.seed ?? 1}` : ""), tried];
  });
  return {
    version: VERSION,
    answers: Object.fromEntries(renamed),
    done: [...new Set(done.map(movedId))],
    credit,
    place: place && { ...placeOf(`${place.chapter}/${place.step}`), seed: place.seed },
  };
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
      const text = localStorage.getItem(NAME);
      this.stored = text === null ? blank() : parsed(text);
    } catch (error) {
      this.trouble =
        error instanceof Unreadable
          ? `what this browser holds ${error.message}`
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
    this.trouble = "";
    try {
      localStorage.removeItem(NAME);
    } catch {
      this.stored = blank();
    }
    this.change((stored) => Object.assign(stored, blank()));
  }

  /**
   * Add exported progress to this browser's. A first attempt that was made here stays the first.
   * @param {string} text
   * @returns {string} why nothing was added; "" if all went well
   */
  merge(text) {
    let other;
    try {
      other = parsed(text);
    } catch (error) {
      if (error instanceof Unreadable) return `This file ${error.message}.`;
      throw error;
    }
    this.change((stored) => {
      for (const [question, tried] of Object.entries(other.answers))
        stored.answers[question] = [...new Set([...this.tried(question), ...tried])];
      stored.place = other.place ?? stored.place;
    });
    this.add("done", other.done);
    this.add("credit", other.credit);
    return "";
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
    return Object.hasOwn(this.stored.answers, question) ? this.stored.answers[question] : [];
  }

  /**
   * @param {string} question
   * @returns {Status}
   */
  status(question) {
    const [first] = this.tried(question);
    if (first) return first === "right" ? "right" : "wrong";
    return this.stored.credit.some((key) => question === movedId(`${key}/why`)) ? "right" : "open";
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
