/** The student builds a graph against hashes that are known in advance. */
import { num, range } from "../../numbers.js";
import { endOf, picks } from "../moves.js";
import { built, hashWith, ringOf, twins } from "../parts/adversary.js";
import { action, caption, readout, row } from "../parts/controls.js";
import { drawing } from "../parts/drawing.js";
import { neighbors, round, roundDrawing } from "../parts/small.js";

/** @import { Figure, Scene, SmallGraph } from "../types.js" */

/**
 * The x₂ of each round's hash. No two of them have the same twins.
 * @param {SmallGraph} graph
 */
function listOf({ coefficients, prime }) {
  return range(prime).map((i) => (coefficients[1] + 3 * i) % prime);
}

/**
 * @param {SmallGraph} graph
 * @param {number} rounds
 */
function spoiledFor(graph, rounds) {
  const spoiled = listOf(graph).slice(0, rounds);
  return ringOf(
    graph,
    spoiled.flatMap((second) => twins(graph, hashWith(graph, second))),
  );
}

/**
 * @param {SmallGraph} ring
 * @param {number[]} coefficients
 */
function survivorsOf(ring, coefficients) {
  return ring.labels.length - new Set(round(ring, coefficients).ends).size;
}

/** @type {Scene} */
function build({ data: { small }, moves }) {
  const { ring, selected, wasFull, added } = built(small, moves);
  const { coefficients, maxDegree } = small;
  const left = survivorsOf(ring, coefficients);
  const pairs = twins(small, coefficients);
  const isTwins = (/** @type {number[]} */ edge) =>
    pairs.some((pair) => pair.join() === edge.join());
  const missing = pairs.filter(([u, v]) => !neighbors(ring.edges, u).includes(v));
  // A solution must first make room, where edges that spoil nothing have filled a vertex.
  const isFull = (/** @type {number} */ end) => neighbors(ring.edges, end).length === maxDegree;
  const [wanted] = [
    ...ring.edges.filter((edge) => !isTwins(edge) && edge.some(isFull)),
    ...missing,
  ];
  const other = wanted?.includes(selected) ? wanted[0] + wanted[1] - selected : selected;
  const look = (/** @type {number} */ v) => ({
    move: left > 0 && `join:${v}`,
    class: v === selected && "active",
  });
  const mistake = wasFull ? "wrong-full" : added && !isTwins(added) && "wrong";
  return {
    picture: [
      roundDrawing(ring, coefficients, { look }),
      row(
        readout("edges", ring.edges.length),
        readout("proposals survive", left, left ? "" : "failed"),
      ),
    ],
    note: left === 0 ? "fails" : mistake || (ring.edges.length > 0 && "going"),
    values: { left },
    next: left > 0 && `join:${selected < 0 ? wanted[0] : other}`,
  };
}

/** @type {Figure} */
export const ADVERSARY = {
  build,

  list({ data: { small, large }, moves }) {
    const spoiled = Math.min(moves.length, small.maxDegree);
    const off = spoiled === small.maxDegree;
    const ring = spoiledFor(small, spoiled);
    const shown = Math.min(spoiled, small.maxDegree - 1);
    const hash = hashWith(small, listOf(small)[shown]);
    const { values } = round(ring, hash);
    return {
      picture: [
        caption(`The proposals of round ${shown + 1}`),
        off
          ? roundDrawing(ring, hash)
          : drawing(
              ring,
              ring.edges.map((edge) => ({ edge })),
              (v) => ({ proposal: values[v] }),
            ),
        row(readout("rounds wiped out", spoiled), readout("edges at each vertex", spoiled)),
        row(action("spoil", "Join equal proposals", { off })),
      ],
      note: off ? "fails" : spoiled > 0 && "going",
      values: { spoiled, hoped: num(Math.round(Math.log2(large.maxDegree))) },
      next: !off && "spoil",
    };
  },

  after({ data: { small }, moves }) {
    const ring = spoiledFor(small, small.maxDegree);
    const chosen = picks(moves, "hash").at(-1);
    const hash = chosen === undefined ? null : hashWith(small, chosen);
    const survivors = hash ? survivorsOf(ring, hash) : 0;
    return {
      picture: [
        roundDrawing(ring, hash),
        caption("Seven members, by their x₂"),
        row(range(small.prime).map((x) => action(`hash:${x}`, x, { pressed: x === chosen }))),
      ],
      note: survivors > 0 ? "done" : hash !== null && "wrong",
      values: { survivors },
      next: survivors === 0 && `hash:${listOf(small)[small.maxDegree]}`,
    };
  },

  why: endOf("adversary", "build", build),
};
