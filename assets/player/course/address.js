/** The course's part of the page address. docs/formats.md describes it. */
import { placeOf } from "./moved.js";

/** @import { Names } from "../address.js" */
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
 * The place and the seed that a link names. For either one that it leaves out, the student keeps
 * their own, so a lecturer's link to a chapter does not change anybody's exam. The chapters that
 * the link marks as right are credited.
 * @param {URLSearchParams} query
 * @param {Progress} progress
 * @returns {{place: Place | null, seed: number}}
 */
export function openingOf(query, progress) {
  const [chapter, right] = [query.get("chapter"), query.get("right") ?? ""];
  progress.load();
  const left = progress.stored.place;
  progress.add(
    "credit",
    FIRST_RELEASE.filter((_, index) => right.includes(String(index + 1))),
  );
  return {
    place: chapter ? placeOf(`${chapter}/${query.get("step") ?? ""}`) : left,
    seed: Number(query.get("seed") ?? left?.seed ?? 1),
  };
}

/**
 * @param {Place} place
 * @param {number} seed
 * @returns {Names}
 */
export function namesOf({ chapter, step }, seed) {
  return { v: 1, chapter, step: step || null, seed };
}
