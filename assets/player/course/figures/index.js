/** Each chapter's figure, by the chapter's key. A figure has a scene for each step of the prose. */
import { ADVERSARY } from "./adversary.js";
import { BAD_VERTICES } from "./bad_vertices.js";
import { EXPECTATIONS } from "./expectations.js";
import { FREE_COLORS } from "./free_colors.js";
import { FREQUENT_COLORS } from "./frequent_colors.js";
import { HASH_FAMILIES } from "./hash_families.js";
import { HASHING } from "./hashing.js";
import { map } from "./map.js";
import { ONE_CALL } from "./one_call.js";
import { RECAP } from "./recap.js";
import { SPLITTING } from "./splitting.js";
import { SQUARE_ROOT } from "./square_root.js";
import { STREAMING } from "./streaming.js";
import { TRADES } from "./trades.js";
import { WHOLE_ALGORITHM } from "./whole_algorithm.js";

/** @type {Record<string, import("../types.js").Figure>} */
const FIGURES = {
  streaming: STREAMING,
  hashing: HASHING,
  adversary: ADVERSARY,
  expectations: EXPECTATIONS,
  "free-colors": FREE_COLORS,
  splitting: SPLITTING,
  "bad-vertices": BAD_VERTICES,
  trades: TRADES,
  "frequent-colors": FREQUENT_COLORS,
  "hash-families": HASH_FAMILIES,
  "one-call": ONE_CALL,
  "whole-algorithm": WHOLE_ALGORITHM,
  "square-root": SQUARE_ROOT,
  recap: RECAP,
};

/**
 * @param {string} chapter
 * @param {string} step
 */
export function sceneOf(chapter, step) {
  if (step === "map") return map;
  return FIGURES[chapter][step] ?? FIGURES[chapter].otherwise;
}
