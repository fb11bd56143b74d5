/** The course's part of the page address. docs/formats.md describes it. */

/** @import { Place } from "./types.js" */

/** The first release had these chapters, and `right=136` marked its first, third and sixth. */
const FIRST_RELEASE = [
  "streaming",
  "hashing",
  "expectations",
  "free-colors",
  "splitting",
  "frequent-colors",
  "hash-families",
  "bad-vertices",
  "whole-algorithm",
];

export function readAddress() {
  const query = new URL(location.href).searchParams;
  const [chapter, right] = [query.get("chapter"), query.get("right") ?? ""];
  return {
    place: chapter ? { chapter, step: query.get("step") ?? "" } : null,
    namesSeed: Boolean(chapter) || query.has("seed"),
    credit: FIRST_RELEASE.filter((_, index) => right.includes(String(index + 1))),
  };
}

/**
 * It replaces the history entry, so that Back leaves the course and does not retrace it.
 * @param {Place} place
 * @param {number} seed
 */
export function writeAddress({ chapter, step }, seed) {
  const address = new URL(location.href);
  for (const name of ["v", "chapter", "step", "seed", "right"]) address.searchParams.delete(name);
  for (const [name, value] of Object.entries({ v: 1, chapter, step, seed }))
    if (value) address.searchParams.set(name, String(value));
  history.replaceState(history.state, "", address);
}
