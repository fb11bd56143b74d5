/** The student builds a graph against hashes that are known in advance. */
import { h, when } from "../../dom.js";
import { digitsOf, num, range } from "../../numbers.js";
import { endOf, latest, moveFor, picks } from "../moves.js";
import { built, hashWith, ringOf, twins } from "../parts/adversary.js";
import {
  action,
  caption,
  colorToken,
  readout,
  row,
  slider,
  vertexToken,
} from "../parts/controls.js";
import { drawing } from "../parts/drawing.js";
import { blank, neighbors, round, roundDrawing } from "../parts/small.js";

/** @import { Content } from "../../dom.js" */
/** @import { Figure, Scene, SmallGraph } from "../types.js" */

/** The vertex that is given partners, and the partners of the solution. */
const [WATCHED, PARTNERS] = [3, [12, 5]];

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

/** @type {Scene} */
function gap({ data: { small }, moves }) {
  const { labels, prime, coefficients } = small;
  const tried = picks(moves, "partner");
  const partner = tried.at(-1) ?? WATCHED + prime;
  const digits = [WATCHED, partner].map((vertex) => digitsOf(vertex, prime, 2));
  const running = digits[0][1] === digits[1][1] ? 0 : 1;
  const columns = range(prime).map((x) => {
    const { values } = round(blank(small), coefficients.with(running, x));
    const [own, other] = [values[WATCHED], values[partner]];
    return { x, own, other, gap: (other - own + prime) % prime };
  });
  /** @type {(name: Content, cellOf: (column: (typeof columns)[0]) => Content) => Content} */
  const line = (name, cellOf) =>
    h(
      "span.line",
      null,
      h("span.name", null, name),
      columns.map((one) => h("span", { class: when({ clash: one.gap === 0 }) }, cellOf(one))),
    );
  const named = (/** @type {number} */ vertex) => vertexToken(labels[vertex]);
  const next = new Set(tried).size < 2 && PARTNERS.find((one) => !tried.includes(one));
  const offered = labels.map(
    (label, v) =>
      v !== WATCHED &&
      vertexToken(label, { move: `partner:${v}`, class: when({ chosen: v === partner }) }),
  );
  return {
    picture: [
      caption("Its partner"),
      h(".row.close", null, offered),
      row(
        named(WATCHED),
        `has the digits ${digits[0].join(", ")} and`,
        named(partner),
        `has ${digits[1].join(", ")}`,
      ),
      h(
        ".table.proposals",
        { style: `--columns:${prime}` },
        line(["x₁", "x₂"][running], ({ x }) => x),
        line(named(WATCHED), ({ own }) => colorToken(own)),
        line(named(partner), ({ other }) => colorToken(other)),
        line("gap", (one) => h("b", null, one.gap)),
      ),
      row(
        readout(
          `of ${prime} hashes clash`,
          columns.filter((one) => one.gap === 0).length,
          "failed",
        ),
      ),
    ],
    note: !next && "done",
    values: { vertex: named(WATCHED) },
    next: next !== false && moveFor("partner", next),
  };
}

/** @type {Figure} */
export const ADVERSARY = {
  build,
  gap,

  list({ data: { small, large }, moves }) {
    const spoiled = latest(moves, "rounds", 0);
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
        slider("rounds", "Rounds to spoil", { value: spoiled, to: small.maxDegree }, spoiled),
      ],
      note: off ? "fails" : spoiled > 0 && "going",
      values: { spoiled, hoped: num(Math.round(Math.log2(large.maxDegree))) },
      next: !off && `rounds:${spoiled + 1}`,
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
      note: survivors > 0 ? "done" : hash !== null && "going",
      values: { survivors },
      next: survivors === 0 && `hash:${listOf(small)[small.maxDegree]}`,
    };
  },

  why: endOf("adversary", "gap", gap),
};
