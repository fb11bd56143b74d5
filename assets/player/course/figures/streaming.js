/** Greedy on a stream, and what the edges would cost. */
import { h } from "../../dom.js";
import { num, range, where } from "../../numbers.js";
import { endOf, latest, moveFor, picks } from "../moves.js";
import {
  action,
  caption,
  MEASURED,
  MODEL,
  readout,
  row,
  slider,
  vertexToken,
} from "../parts/controls.js";
import { drawing } from "../parts/drawing.js";
import { neighbors } from "../parts/small.js";
import { MOTIVES } from "./motives.js";

/** @import { Content } from "../../dom.js" */
/** @import { Figure, Scene, SmallGraph } from "../types.js" */

const SLOTS = 4;
const GUESSES = [1000, 300, 100, 30, 10, 3, 1];

/**
 * @param {SmallGraph} graph
 * @param {string[]} moves
 */
function streamed({ edges }, moves) {
  const read = moves.includes("rest") ? edges.length : moves.length;
  return { read, kept: edges.filter((_, index) => moves[index] === "keep") };
}

/**
 * @param {SmallGraph} graph
 * @param {number[]} edge
 */
function edgeToken({ labels }, [u, v]) {
  return h(
    "span.edge",
    { "data-fly": `${u} ${v}` },
    vertexToken(labels[u]),
    h("i"),
    vertexToken(labels[v]),
  );
}

/**
 * @param {SmallGraph} graph
 * @param {number[][]} kept
 */
function memory(graph, kept) {
  const slots = range(SLOTS).map((i) =>
    h("span.slot.wide", null, kept[i] && edgeToken(graph, kept[i])),
  );
  return [caption("Your memory"), row(slots)];
}

/**
 * Greedy with only some edges known. At the end all edges show.
 * @param {SmallGraph} graph
 * @param {number[][]} known
 * @param {string[]} moves
 * @param {Content} held
 */
function greedyWith(graph, known, moves, held) {
  const colors = graph.labels.map(() => -1);
  for (const vertex of [
    ...picks(moves, "color"),
    ...(moves.includes("rest") ? colors.keys() : []),
  ]) {
    const taken = neighbors(known, vertex).map((u) => colors[u]);
    if (colors[vertex] < 0)
      colors[vertex] = range(graph.prime).filter((c) => !taken.includes(c))[0];
  }
  const waiting = where(colors, (color) => color < 0);
  const clashes = waiting.length ? [] : graph.edges.filter(([u, v]) => colors[u] === colors[v]);
  const lines = (waiting.length ? known : graph.edges).map((edge) => ({
    edge,
    class: clashes.includes(edge) ? "clash" : !known.includes(edge) && "faded",
  }));
  return {
    clashes: clashes.length,
    next: waiting.length > 0 && (moves.length < 3 ? moveFor("color", waiting[0]) : "rest"),
    picture: [
      drawing(graph, lines, (v) => ({ color: colors[v], move: colors[v] < 0 && `color:${v}` })),
      held,
      row(
        action("rest", moves.length ? "Color all the others" : "Color them all", {
          off: !waiting.length,
        }),
      ),
    ],
  };
}

/** @type {Scene} */
function greedy({ data: { small }, moves, after }) {
  const { kept } = streamed(small, after("streaming", "keep"));
  const { picture, next, clashes } = greedyWith(small, kept, moves, memory(small, kept));
  return { picture, next, note: !next && "fails", values: { clashes } };
}

/** @type {Figure} */
export const STREAMING = {
  ...MOTIVES,

  keep({ data: { small }, moves }) {
    const { read, kept } = streamed(small, moves);
    const [edge, isFull] = [small.edges[read], kept.length === SLOTS];
    const lines = [
      ...kept.map((one) => ({ edge: one })),
      ...(edge ? [{ edge, class: "active" }] : []),
    ];
    const now = `Edge ${read + 1} of ${small.edges.length}`;
    return {
      picture: [
        drawing(small, lines, (v) => ({ class: edge?.includes(v) && "active" })),
        memory(small, kept),
        row(
          h("span.passing", null, edge ? [now, edgeToken(small, edge)] : "The stream has ended."),
          edge && isFull && action("rest", "Memory full: let the rest go"),
          edge && !isFull && [action("keep", "Keep"), action("skip", "Let it go")],
        ),
      ],
      note: !edge && "done",
      values: { kept: kept.length, edges: small.edges.length },
      next: edge && (isFull ? "rest" : "keep"),
    };
  },

  greedy,

  whole({ data: { small }, moves }) {
    const [words, vertices] = [2 * small.edges.length, small.labels.length];
    const held = [
      caption("Your memory"),
      row(h("span.slot.wide", null, `all ${small.edges.length} edges: ${words} words`)),
    ];
    const { picture, next } = greedyWith(small, small.edges, moves, held);
    return {
      picture,
      next,
      note: !next && "done",
      values: { words, vertices, most: vertices * small.maxDegree },
    };
  },

  scale({ data: { large }, moves }) {
    const index = latest(moves, "guess", GUESSES.length - 2);
    const isShown = moves.includes("reveal");
    const ratio = Math.round((2 * large.m) / large.words);
    /** @param {number} share */
    const side = (share) => `--side:${(100 * Math.sqrt(share)).toFixed(2)}%`;
    const guess = GUESSES[index] === 1 ? "all of it" : `1/${num(GUESSES[index])}`;
    return {
      picture: [
        caption("Memory, to scale", MEASURED),
        h(
          ".area",
          null,
          h("span.about", null, readout("words for the edges", 2 * large.m)),
          h("i.guess", { style: side(1 / GUESSES[index]) }),
          isShown &&
            h(
              "i.budget",
              { style: side(large.words / (2 * large.m)) },
              h("b", null, `${num(large.words)} words`),
            ),
        ),
        slider("guess", "Your guess", { value: index, to: GUESSES.length - 1 }, guess),
        row(action("reveal", "Reveal", { off: isShown })),
      ],
      note: isShown && "done",
      values: { ratio, each: Math.round(large.words / large.n) },
      next: !isShown && "reveal",
    };
  },

  batches({ data: { large }, moves }) {
    const batch = Math.floor(large.words / large.maxDegree);
    const needed = Math.ceil(large.n / batch);
    const passes = moves.includes("rest") ? needed : moves.length;
    const colored = Math.min(large.n, passes * batch);
    const off = passes === needed;
    const strips = range(needed).map((i) =>
      h("i", { class: i < passes - 1 || off ? "past" : i < passes && "held" }),
    );
    return {
      picture: [
        caption(`Each strip: the edges of ${batch} vertices`, MODEL),
        h(".area.strips", null, strips),
        row(
          readout(passes === 1 ? "pass" : "passes", passes),
          readout("vertices colored", colored),
        ),
        row(
          action("pass", "The first pass", { off: passes > 0 }),
          action("rest", "All the passes", { off }),
        ),
      ],
      note: off ? "fails" : passes > 0 && "going",
      values: { batch, colored, passes },
      next: !off && (passes ? "rest" : "pass"),
    };
  },

  why: endOf("streaming", "greedy", greedy),
};
