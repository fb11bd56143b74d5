/**
 * Short names for vertices whose labels are too long to show.
 *
 * A label is first cut at its end. Where that leaves two labels alike, or different only in the
 * stump of a word, each keeps instead the word in which they differ: "Foundations of Logic" and
 * "Foundations of Physics" become "Fou…Logic" and "Fou…Physics". Labels that still look alike are
 * numbered.
 */
import { range, sum } from "./numbers.js";

/** The room for a name, in average letters: in a token or a drawing, and in a sentence or a menu. */
export const ROOM = { short: 13, long: 30 };

/** The width of an average letter of bold type, in em. */
const LETTER = 0.62;

/** A name that shows more separate differences than this is no longer recognizable. */
const MOST_DIFFERENCES = 3;

/** A short name keeps this many letters of a start that look-alikes share. More room adds more. */
const START = 3;

/** A difference at most this far into a word is shown with the start of that word. */
const LEAD_IN = 6;

/** A word that is cut down to so few letters is a stump, and does not tell two names apart. */
const STUMP = 2;

/** @type {[RegExp, number][]} Widths of the letters that are not average. The first match wins. */
const WIDTHS = [
  [/^[ijlftrI.,:;'|!() -]/, 0.65],
  [/^[mwMW@%…]/, 1.5],
  [/\u20e3|[\p{Extended_Pictographic}\p{RI}\u2e80-\ud7af\uff00-\uff60\u{20000}-\u{3ffff}]/u, 2],
  [/^\p{Lu}/u, 1.15],
];

/** Firefox has none before version 125, nor has the engine that draws figures for Python. */
const SEGMENTER = Intl.Segmenter ? new Intl.Segmenter() : null;
/** For those: a flag, or a sign with its accents and whatever is joined to it. */
const ROUGH_LETTER = /\p{RI}{2}|.(?:\p{M}|\p{EMod}|\u200d.)*/gsu;

/**
 * Splits a text into the letters that a reader sees, so that no cut goes through an emoji or
 * parts an accent from its letter.
 * @param {string} text
 */
export function lettersOf(text) {
  if (/^[ -~…]*$/.test(text)) return [...text];
  if (!SEGMENTER) return text.match(ROUGH_LETTER) ?? [];
  return Array.from(SEGMENTER.segment(text), ({ segment }) => segment);
}

/** @type {Map<string, number>} */
const knownWidths = new Map();

/** @param {string} letter */
function letterWidth(letter) {
  const width = knownWidths.get(letter) ?? WIDTHS.find(([kind]) => kind.test(letter))?.[1] ?? 1;
  knownWidths.set(letter, width);
  return width;
}

/**
 * An estimate of a text's width, in average letters.
 * @param {string} text
 */
export function widthOf(text) {
  return sum(lettersOf(text).map(letterWidth));
}

/**
 * The width in em of the widest of some texts, in bold type.
 * @param {Iterable<string>} texts
 */
export function widest(texts) {
  return LETTER * Math.max(0, ...Array.from(texts, widthOf));
}

/**
 * Returns a name for each label, in the same order. No name is wider than `room`, no two names
 * are equal, and a label that fits is its own name.
 * @param {string[]} labels
 * @param {number} [room] in average letters
 * @returns {string[]}
 */
export function shortNames(labels, room = ROOM.short) {
  const spelled = labels.map(lettersOf);
  const long = range(labels.length).filter((i) => sum(spelled[i].map(letterWidth)) > room);
  /** @type {number[][]} for each label, the positions at which it differs from its look-alikes */
  const differences = labels.map(() => []);
  const cuts = labels.map((label) => ({ name: label, gist: label }));
  for (const i of long) cuts[i] = cut(spelled[i], [], room);
  for (let round = 0; round < MOST_DIFFERENCES; round++) {
    for (const alike of groupsOf(long, (i) => cuts[i].gist)) {
      if (alike.length === 1) continue;
      const position = firstDifference(alike.map((i) => spelled[i]));
      for (const i of alike) {
        differences[i].push(Math.min(position, spelled[i].length - 1));
        cuts[i] = cut(spelled[i], differences[i], room);
      }
    }
  }

  const names = cuts.map(({ name }) => name);
  const taken = new Set(names);
  for (const equal of groupsOf(range(names.length), (i) => names[i])) {
    if (equal.length === 1) continue;
    const whole = equal.find((i) => names[i] === labels[i]);
    let number = whole === undefined ? 0 : 1;
    for (const i of equal.filter((other) => other !== whole)) {
      while (taken.has(names[i])) {
        const tag = `#${++number}`;
        names[i] = cut(spelled[i], [], room - widthOf(tag)).name + tag;
      }
      taken.add(names[i]);
    }
  }
  return names;
}

/**
 * @param {number[]} items
 * @param {(item: number) => string} keyOf
 * @returns {number[][]} the items, in groups of equal key
 */
function groupsOf(items, keyOf) {
  const groups = new Map(items.map((item) => [keyOf(item), /** @type {number[]} */ ([])]));
  for (const item of items) groups.get(keyOf(item))?.push(item);
  return [...groups.values()];
}

/**
 * The first position at which the labels do not all have the same letter.
 * @param {string[][]} labels
 */
function firstDifference([first, ...others]) {
  const position = first.findIndex((letter, i) => others.some((other) => other[i] !== letter));
  return position < 0 ? first.length : position;
}

/**
 * Whether a word starts at this position: after a separator, at a capital in camel case, or where
 * digits begin or end.
 * @param {string[]} letters
 * @param {number} position
 */
function startsWord(letters, position) {
  const [before, here] = [letters[position - 1] ?? " ", letters[position]];
  return (
    /^[\p{Z}\p{P}]/u.test(before) ||
    (/^\p{Ll}/u.test(before) && /^\p{Lu}/u.test(here)) ||
    /^\d/.test(before) !== /^\d/.test(here)
  );
}

/**
 * Returns how many letters of a word come before this position, or undefined if more than `most`.
 * @param {string[]} letters
 * @param {number} position
 * @param {number} most
 */
function leadIn(letters, position, most) {
  return range(most + 1).find((steps) => startsWord(letters, position - steps));
}

/**
 * The positions of the word around a difference, in the order in which they are worth keeping:
 * the difference, the letters that lead up to it, and the rest of the word.
 * @param {string[]} letters
 * @param {number} difference
 * @param {number} most how many letters after the difference could be shown at best
 */
function wordAround(letters, difference, most) {
  const isSeparator = (/** @type {number} */ position) => /^[\p{Z}\p{P}]/u.test(letters[position]);
  // A closing sign says nothing alone, so it is shown with the word before it.
  const last = difference - Number(difference === letters.length - 1 && isSeparator(difference));
  const back = difference - last + (leadIn(letters, last, LEAD_IN) ?? 3);
  const positions = range(back + 1).map((steps) => difference - steps);
  for (let next = difference + 1; next < Math.min(letters.length, difference + most); next++) {
    // Where the difference is itself a separator, the word after it is what a reader looks for.
    if (!isSeparator(next - 1) && (isSeparator(next) || startsWord(letters, next))) break;
    positions.push(next);
  }
  return positions;
}

/**
 * Cuts a label down to its first letter, the words around the differences, and more of its start
 * if there is room. The `gist` leaves out that last part, because two names that differ only in the
 * length of their start still look alike. With no differences, it leaves out the stump of a word.
 * @param {string[]} letters
 * @param {number[]} differences positions in `letters`
 * @param {number} room
 * @returns {{name: string, gist: string}}
 */
function cut(letters, differences, room) {
  /** @type {Set<number>} */
  const kept = new Set();
  const gap = letterWidth("…");
  let width = gap;
  /** @param {number} position */
  const isShown = (position) => position < 0 || position >= letters.length || kept.has(position);
  /** @param {number[]} positions of which the longest start that fits is kept */
  const keep = (positions) => {
    // A letter that closes a gap makes the name narrower, so one that does not fit is not the end.
    let [tried, excess] = [width, /** @type {number[]} */ ([])];
    for (const position of positions.filter((one) => !kept.has(one))) {
      const newGaps = 1 - Number(isShown(position - 1)) - Number(isShown(position + 1));
      tried += letterWidth(letters[position]) + newGaps * gap;
      kept.add(position);
      if (tried <= room) [width, excess] = [tried, []];
      else excess.push(position);
    }
    for (const position of excess) kept.delete(position);
  };
  const inOrder = () => [...kept].sort((a, b) => a - b);

  const most = Math.min(letters.length, 2 * Math.ceil(room));
  const words = differences.toSorted((a, b) => b - a).map((at) => wordAround(letters, at, most));
  keep([0]);
  for (const count of [1, 3, most]) for (const word of words) keep(word.slice(0, count));
  const essential = inOrder();
  const start = words.length > 0 ? START + Math.max(0, room - ROOM.short) : most;
  keep(range(Math.min(start, most)));
  const shown = inOrder();
  const whole = shown.slice(0, shown.length - (leadIn(letters, shown.length, STUMP) ?? 0));
  const name = shown.map((at) => (isShown(at + 1) ? letters[at] : `${letters[at]}…`)).join("");
  return { name, gist: (words.length > 0 ? essential : whole).map((at) => letters[at]).join("") };
}
