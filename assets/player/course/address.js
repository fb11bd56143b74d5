/** The course's part of the page address. docs/formats.md describes it. */
import { writeQuery } from "../address.js";

/** @import { Part } from "../address.js" */
/** @import { Progress } from "./progress.js" */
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

/**
 * The place and seed that the address names, or else those where the student left off. The chapters
 * that it marks as right are credited.
 * @param {URLSearchParams} query
 * @param {Progress} progress
 * @param {number} seed the address's, or the usual one
 * @returns {{place: Place | null, seed: number}}
 */
export function openingOf(query, progress, seed) {
  const [chapter, right] = [query.get("chapter"), query.get("right") ?? ""];
  const left = progress.stored.place;
  progress.add(
    "credit",
    FIRST_RELEASE.filter((_, index) => right.includes(String(index + 1))),
  );
  return {
    place: chapter ? { chapter, step: query.get("step") ?? "" } : left,
    seed: chapter || query.has("seed") ? seed : (left?.seed ?? seed),
  };
}

/**
 * @param {Part} part
 * @param {Place} place
 * @param {number} seed
 */
export function writeAddress(part, { chapter, step }, seed) {
  writeQuery(part, { v: 1, chapter, step: step || null, seed, right: null });
}
