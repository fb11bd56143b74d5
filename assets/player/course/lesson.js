/** Where the student is in the course, and what they have done there. It knows no chapter and no page. */
import { sceneOf } from "./figures/index.js";
import { completed, withMove } from "./moves.js";
import { inline } from "./prose.js";

/** @import { Progress } from "./progress.js" */
/** @import { Course, Exam, Outline, Place, Play, Shown, Status } from "./types.js" */

export const EXAM = "recap";
/** The move with which a clicker shows a question's answer. It is not stored as an attempt. */
export const REVEAL = "reveal";

export class Lesson {
  /**
   * @param {Course} course
   * @param {Progress} progress
   */
  constructor(course, progress) {
    this.course = course;
    this.progress = progress;
    /** @type {Place} its step may be "" for the first, or "last", until the chapter has arrived */
    this.wanted = { chapter: course.contents[0].key, step: "" };
    /** @type {Record<string, string[]>} by "chapter/step" */
    this.movesBy = {};
    /** @type {Map<string, {from: string, moves: string[]}>} the latest answers of `finished` */
    this.endings = new Map();
    /** @type {Place | null} where the student was before they followed a link to look something up */
    this.detourFrom = null;
  }

  /** @param {Course} course more chapters of the same seed, or a new start with another seed */
  take(course) {
    const held = this.course;
    if (course.seed !== held.seed) this.movesBy = {};
    const kept = course.seed === held.seed ? held.chapters : {};
    const [chapters, picture] = [{ ...kept, ...course.chapters }, course.picture ?? held.picture];
    this.course = { ...course, chapters, picture };
    this.endings.clear();
  }

  get chapterIndex() {
    const index = this.course.contents.findIndex(({ key }) => key === this.wanted.chapter);
    return Math.max(0, index);
  }

  get chapterKey() {
    return this.course.contents[this.chapterIndex].key;
  }

  /** None while the chapter is being made. */
  get steps() {
    return this.course.chapters[this.chapterKey]?.steps ?? [];
  }

  get stepIndex() {
    const { steps, wanted } = this;
    const index = steps.findIndex(({ key }) => key === wanted.step);
    return Math.max(0, wanted.step === "last" ? steps.length - 1 : index);
  }

  get step() {
    return this.steps.at(this.stepIndex);
  }

  /** @returns {Place} */
  get place() {
    return { chapter: this.chapterKey, step: this.step?.key ?? this.wanted.step };
  }

  get id() {
    return `${this.chapterKey}/${this.place.step}`;
  }

  get moves() {
    return this.movesBy[this.id] ?? [];
  }

  /** The next move of a solution, or of showing a question's answer. None if the step is done. */
  get nextMove() {
    const question = this.step?.question;
    if (!question) return this.shown()?.next;
    return !this.moves.length && !this.progress.tried(question.id).includes("right") && REVEAL;
  }

  /** Every step of the course in order, as "chapter/step". */
  get order() {
    return this.course.contents.flatMap(({ key, steps }) =>
      steps.map((one) => `${key}/${one.key}`),
    );
  }

  /**
   * A step's number, such as "7.2".
   * @param {string} id
   */
  numberOf(id) {
    const [chapter, step] = id.split("/");
    const index = this.course.contents.findIndex(({ key }) => key === chapter);
    const steps = this.course.contents[index].steps;
    return `${index + 1}.${steps.findIndex(({ key }) => key === step) + 1}`;
  }

  /**
   * @param {1 | -1} direction
   * @returns {Place | null} none at an end of the course
   */
  neighbor(direction) {
    const outline = this.steps.length ? this.outlineOf(this.chapterKey) : [];
    const index = this.stepIndex + direction;
    const step = outline[index + (outline[index]?.isOptional ? direction : 0)];
    if (step) return { chapter: this.chapterKey, step: step.key };
    const chapter = this.course.contents[this.chapterIndex + direction];
    return chapter ? { chapter: chapter.key, step: direction > 0 ? "" : "last" } : null;
  }

  /** @param {string} move */
  play(move) {
    this.movesBy[this.id] = withMove(this.moves, move);
    this.recordIfDone();
  }

  recordIfDone() {
    if (this.step && !this.step.question && !this.shown()?.next)
      this.progress.add("done", [this.id]);
  }

  undo() {
    this.movesBy[this.id] = this.moves.slice(0, -1);
  }

  /** @returns {Shown | null} */
  shown() {
    const { chapterKey, step } = this;
    return step ? sceneOf(chapterKey, step.key)(this.playOf(chapterKey, step.key)) : null;
  }

  /**
   * @param {string} chapter
   * @param {string} step
   * @returns {Play}
   */
  playOf(chapter, step) {
    return {
      // An earlier chapter that has not arrived yet shares its small graph with this one.
      data: (this.course.chapters[chapter] ?? this.course.chapters[this.chapterKey]).data,
      moves: this.movesBy[`${chapter}/${step}`] ?? [],
      after: (...place) => this.finished(...place),
      picture: this.course.picture,
      exam: () => this.exam,
      chapters: () =>
        this.course.contents.map(({ key, about }) => ({
          key,
          about,
          isCurrent: key === chapter,
          isFinished: this.isFinished(key),
        })),
    };
  }

  /**
   * The student's moves in a step, followed by those that finish it. A later step asks for them at
   * every move of its own, so they are kept until the student moves somewhere else.
   * @param {string} chapter
   * @param {string} step
   */
  finished(chapter, step) {
    const [id, current] = [`${chapter}/${step}`, this.id];
    const others = Object.entries(this.movesBy).filter(([key]) => key === id || key !== current);
    const from = JSON.stringify([current, others]);
    const kept = this.endings.get(id);
    if (kept?.from === from) return kept.moves;
    const moves = completed(sceneOf(chapter, step), this.playOf(chapter, step));
    this.endings.set(id, { from, moves });
    return moves;
  }

  /** The summary: for each point of the exam, a question and its answer. */
  get summary() {
    return this.course.chapters[EXAM]?.steps.at(-1)?.notes ?? {};
  }

  /** @returns {Exam} */
  get exam() {
    const { contents } = this.course;
    const questions = this.outlineOf(EXAM).flatMap(({ key, question }) => {
      // A chapter's second question has a key such as "hashing.spare".
      const tested = contents.findIndex((chapter) => chapter.key === key.split(".")[0]);
      if (!question) return [];
      return {
        chapter: contents[tested].key,
        number: tested + 1,
        status: this.progress.status(question),
        isCurrent: this.id === `${EXAM}/${key}`,
      };
    });
    const points = Object.entries(this.summary).map(([key, [question]]) => ({
      key,
      question: inline(question),
    }));
    return { questions, points };
  }

  /** @param {string} chapter */
  outlineOf(chapter) {
    return this.course.contents.find(({ key }) => key === chapter)?.steps ?? [];
  }

  /**
   * How the first attempts at a chapter's questions went. One wrong attempt makes it "wrong".
   * @param {string} chapter
   * @returns {Status}
   */
  statusOf(chapter) {
    const all = this.outlineOf(chapter).flatMap(({ question }) =>
      question ? this.progress.status(question) : [],
    );
    if (all.includes("open")) return "open";
    return all.includes("wrong") ? "wrong" : "right";
  }

  /**
   * Whether a step's task is done, or its question has been answered correctly at some attempt.
   * @param {string} chapter
   * @param {Outline} step
   */
  isDone(chapter, { key, question }) {
    const { progress } = this;
    if (!question) return progress.stored.done.includes(`${chapter}/${key}`);
    return progress.status(question) === "right" || progress.tried(question).includes("right");
  }

  /**
   * Whether a chapter's steps are done, but for optional ones. The map asks for nothing, so it may be skipped too.
   * @param {string} chapter
   */
  isFinished(chapter) {
    return this.outlineOf(chapter).every(
      (step) => step.isOptional || step.key === "map" || this.isDone(chapter, step),
    );
  }
}
