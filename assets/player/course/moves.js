/** Reads a list of moves. A move is a kind, and often a number after a colon. */

/** @import { Play, Scene, Shown } from "./types.js" */

/** The move that takes all others back. */
export const AGAIN = "again";
const LONGEST_SOLUTION = 200;

/**
 * @param {string[]} moves
 * @param {string} move
 */
export function withMove(moves, move) {
  return move === AGAIN ? [] : [...moves, move];
}

/**
 * The moves, followed by those that finish the step.
 * @param {Scene} scene
 * @param {Play} play
 */
export function completed(scene, play) {
  let { moves } = play;
  for (let turn = 0; turn < LONGEST_SOLUTION; turn++) {
    const { next } = scene({ ...play, moves });
    if (!next) return moves;
    moves = withMove(moves, next);
  }
  throw new Error(`the solution of ${scene.name} does not end`);
}

/**
 * A scene that shows how another one ends, to stand beside a question.
 * @param {string} chapter
 * @param {string} step
 * @param {Scene} scene of that step
 * @returns {Scene}
 */
export function endOf(chapter, step, scene) {
  return (play) => {
    const { picture, matrix } = scene({ ...play, moves: play.after(chapter, step) });
    return { picture, matrix };
  };
}

/**
 * @param {string} move
 * @returns {[string, number]}
 */
export function partsOf(move) {
  const [kind, value] = move.split(":");
  return [kind, Number(value ?? 1)];
}

/**
 * The numbers of the moves of one kind, in order. A move without a number has 1.
 * @param {string[]} moves
 * @param {string} kind
 */
export function picks(moves, kind) {
  return moves.map(partsOf).flatMap(([own, value]) => (own === kind ? [value] : []));
}

/**
 * @param {string[]} moves
 * @param {string} kind
 * @param {number} otherwise
 */
export function latest(moves, kind, otherwise) {
  return picks(moves, kind).at(-1) ?? otherwise;
}

/**
 * The numbers that were picked an odd number of times.
 * @param {string[]} moves
 * @param {string} kind
 */
export function toggled(moves, kind) {
  /** @type {Set<number>} */
  const on = new Set();
  for (const value of picks(moves, kind)) if (!on.delete(value)) on.add(value);
  return on;
}

/**
 * The move for a number that may be missing.
 * @param {string} kind
 * @param {number | undefined} value
 */
export function moveFor(kind, value) {
  return value !== undefined && value >= 0 && `${kind}:${value}`;
}

/**
 * Mark work by hand against its model. A wrong move changes nothing, and shows only while it is the last.
 * @param {string[]} moves
 * @param {string[]} model
 * @returns {{done: number, wrong: string | undefined, next: Shown["next"]}}
 */
export function marked(moves, model) {
  let done = 0;
  let wrong;
  for (const move of moves) {
    if (done === model.length) break;
    wrong = move === model[done] ? undefined : move;
    if (!wrong) done++;
  }
  return { done, wrong, next: model[done] };
}
