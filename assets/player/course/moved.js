/** Steps of earlier releases that now have another place. Links and stored progress still name them. */

/** @type {Record<string, string>} */
const MOVED = {
  "bad-vertices/margin": "trades/margin",
  "bad-vertices/chance": "trades/chance",
  "bad-vertices/overshoot": "trades/overshoot",
  "bad-vertices/leap": "hash-families/afford",
  "bad-vertices/why": "trades/why",
  "hash-families/sizes": "hash-families/columns",
  "recap/bad-vertices.trade": "recap/trades",
};

/**
 * Today's name of a step.
 * @param {string} id "chapter/step"
 */
export function movedId(id) {
  return Object.hasOwn(MOVED, id) ? MOVED[id] : id;
}

/**
 * Today's place of a step.
 * @param {string} id "chapter/step"
 * @returns {import("./types.js").Place}
 */
export function placeOf(id) {
  const [chapter, step] = movedId(id).split("/");
  return { chapter, step };
}
