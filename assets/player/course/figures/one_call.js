/** The student carries out one call of ColorExtend on the blackboard example, line by line. */
import { h, when } from "../../dom.js";
import { counted, num, range, where } from "../../numbers.js";
import { goodBadTest } from "../../replay/rules.js";
import { listed } from "../../tokens.js";
import { endOf, marked } from "../moves.js";
import { action, colorToken, row, table, tagOf, vertexToken } from "../parts/controls.js";
import { drawing } from "../parts/drawing.js";
import { pseudocode } from "../parts/pseudocode.js";
import { neighbors } from "../parts/small.js";

/** @import { Content } from "../../dom.js" */
/** @import { Blackboard, Figure, Scene } from "../types.js" */

const [DEGREE, BINS, MOST_COUNT] = [4, 2, 4];

/**
 * Each uncolored vertex under the pair of the one h₁ and the j-th h₂.
 * @param {Blackboard} board
 * @param {number} j
 */
function under(board, j) {
  const { edges, colors, pruned, vertexParts, colorParts } = board;
  return where(colors, (color) => color < 0).map((vertex) => {
    const [part] = vertexParts[vertex];
    const palette = where(colorParts, (parts) => parts[j] === part);
    const usable = palette.filter((color) => color !== pruned[vertex]);
    const around = neighbors(edges, vertex);
    const rivals = around.filter((u) => vertexParts[u][0] === part);
    const users = around.filter((u) => usable.includes(colors[u]));
    const tally = {
      colors: palette.length,
      pruned: palette.length - usable.length,
      rivals: rivals.length,
      used: users.length,
    };
    return { vertex, part, palette, usable, rivals, users, test: goodBadTest(tally, board) };
  });
}

/**
 * @param {Blackboard} board
 * @param {number[]} vertices
 */
function named({ labels }, vertices) {
  return vertices.length ? listed(vertices.map((v) => vertexToken(labels[v]))) : "none";
}

/**
 * A vertex's bin and its colors, with the pruned one struck.
 * @param {ReturnType<typeof under>[number]} one
 */
function binOf({ part, palette, usable }) {
  const tokens = palette.map((c) =>
    colorToken(c, { class: when({ struck: !usable.includes(c) }) }),
  );
  return h("span.tokens", null, tagOf([part]), tokens);
}

/**
 * The pseudocode, above the graph and the student's work.
 * @param {Blackboard} board
 * @param {number[]} lines those in use
 * @param {{active?: number, colors?: number[], inBins?: boolean}} look of the graph
 * @param {Content} work
 * @param {Content} choices
 */
function desk(board, lines, { active = -1, colors = board.colors, inBins }, work, choices) {
  const graph = drawing(
    board,
    board.edges.map((edge) => ({ edge, class: edge.includes(active) && "active" })),
    (v) => ({
      color: colors[v],
      part: inBins && colors[v] < 0 ? board.vertexParts[v][0] : -1,
      class: v === active && "active",
    }),
  );
  return [
    pseudocode(lines),
    h(".desk", { key: "desk" }, graph, h(".work", null, work)),
    row(choices),
  ];
}

/** @type {Scene} */
function limits({ data: { blackboard: board }, moves }) {
  const { slack, size, colorParts } = board;
  const colors = colorParts.length;
  const offers = {
    lower: [slack / 2, slack, (colors - DEGREE) / BINS, size / 3],
    upper: [colors / BINS, (colors + 1) / BINS, size, 2 * size],
  };
  const { done, wrong, next } = marked(moves, [`lower:${slack}`, `upper:${size}`]);
  const asked = done ? "upper" : "lower";
  const uncolored = where(board.colors, (color) => color < 0);
  const work = table(
    ["K", "Δ", "M", "t", "lower", "upper"],
    [[colors, DEGREE, BINS, 1, done > 0 ? slack : "?", done > 1 ? size : "?"]],
  );
  const choices = next && [
    `${asked} =`,
    offers[asked].map((one) => action(`${asked}:${one}`, num(one))),
  ];
  return {
    picture: desk(board, [1, 2, 3], {}, work, choices),
    note: next ? (wrong ? "wrong" : asked) : "done",
    values: {
      uncolored: named(board, uncolored),
      least: slack,
      most: size,
      nextLeast: slack ** 2 / (colors - DEGREE),
      nextMost: size ** 2 / colors,
    },
    next,
  };
}

/** @type {Scene} */
function prune({ data: { blackboard: board }, moves }) {
  const { labels, edges, colors, pruned } = board;
  const uncolored = where(colors, (color) => color < 0);
  /** @param {number} v */
  const seenBy = (v) => neighbors(edges, v).flatMap((u) => (colors[u] >= 0 ? colors[u] : []));
  const asked = uncolored.filter((v) => seenBy(v).length > 0);
  const { done, wrong, next } = marked(
    moves,
    asked.map((v) => (pruned[v] < 0 ? "nothing" : `color:${pruned[v]}`)),
  );
  const active = asked.at(done);
  const rows = uncolored.map((v) => {
    const answer = pruned[v] < 0 ? "nothing" : colorToken(pruned[v]);
    const seen = seenBy(v).map((color) => colorToken(color));
    return [
      vertexToken(labels[v], { class: when({ active: v === active }) }),
      seen.length ? h("span.tokens", null, seen) : "nothing",
      asked.indexOf(v) < done ? answer : "?",
    ];
  });
  const offered = [...new Set(colors)].filter((color) => color >= 0).sort();
  const choices = next && [
    offered.map((color) => colorToken(color, { move: `color:${color}` })),
    action("nothing", "Nothing"),
  ];
  const pruners = where(pruned, (color) => color >= 0);
  return {
    picture: desk(board, [4], { active }, table(["", "sees", "prunes"], rows), choices),
    note: next ? (wrong ? "wrong" : "asking") : "done",
    values: {
      vertex: named(board, [active ?? 0]),
      pruners: named(board, pruners),
      color: colorToken(pruned[pruners[0]]),
    },
    next,
  };
}

/** @type {Scene} */
function count({ data: { blackboard: board }, moves }) {
  const all = under(board, board.pair[1]);
  const { done, wrong, next } = marked(
    moves,
    all.map(({ test }) => `count:${test.count}`),
  );
  const now = all[Math.min(done, all.length - 1)];
  const rows = all.map((one, i) => {
    const { usable, test } = one;
    return [
      vertexToken(board.labels[one.vertex], { class: when({ active: i === done }) }),
      binOf(one),
      i < done ? `${usable.length}−${test.rivals}−${test.used} = ${test.count}` : "?",
    ];
  });
  const look = { active: next ? now.vertex : -1, inBins: true };
  const choices = next && [
    "cnt =",
    range(MOST_COUNT + 1).map((one) => action(`count:${one}`, one)),
  ];
  return {
    picture: desk(board, [5, 6], look, table(["", "bin and colors", "cnt"], rows), choices),
    note: next ? (wrong ? "wrong" : "asking") : "done",
    values: {
      vertex: named(board, [now.vertex]),
      usable: now.usable.length,
      rivals: named(board, now.rivals),
      users: named(board, now.users),
      saved: named(
        board,
        all.filter(({ test }) => test.pruned > 0).map(({ vertex }) => vertex),
      ),
    },
    next,
  };
}

/** @type {Scene} */
function choose({ data: { blackboard: board }, moves }) {
  const pairs = range(board.colorParts[0].length).map((j) => under(board, j));
  const { wrong, next } = marked(moves, [`pair:${board.pair[1]}`]);
  const rows = pairs[0].map(({ vertex }, i) => [
    vertexToken(board.labels[vertex]),
    ...pairs.map((pair) => {
      const { count, colors, bad } = pair[i].test;
      const verdict = moves.length > 0 && (bad ? "failed" : "passed");
      const sign = verdict ? (bad ? "✕ " : "✓ ") : "";
      return h("span", { class: verdict }, `${sign}cnt ${count}, ${counted(colors, "color")}`);
    }),
  ]);
  const heads = ["", ...pairs.map((_, j) => `Pair ${j + 1}`)];
  const choices = pairs.map((_, j) => action(`pair:${j}`, `Pair ${j + 1}`, { off: !next }));
  const bad = pairs[board.pair[1]].filter(({ test }) => test.bad).map(({ vertex }) => vertex);
  return {
    picture: desk(board, [7, 8], { inBins: true }, table(heads, rows), choices),
    note: next ? wrong && "wrong" : "done",
    values: { least: board.slack, most: board.size, bad: named(board, bad) },
    next,
  };
}

/** @type {Scene} */
function lists({ data: { blackboard: board }, moves }) {
  const { done, wrong, next } = marked(
    moves,
    board.picks.map(([, color]) => `color:${color}`),
  );
  const colors = [...board.colors];
  for (const [vertex, color] of board.picks.slice(0, done)) colors[vertex] = color;
  const active = board.picks.at(done)?.[0];
  const rows = under(board, board.pair[1]).map((one) => {
    const { vertex, test } = one;
    const state = when({ active: vertex === active, bad: test.bad });
    const color = colors[vertex] < 0 ? "?" : colorToken(colors[vertex]);
    return [
      vertexToken(board.labels[vertex], { class: state }),
      ...(test.bad ? [h("span.failed", null, "bad: in no bin"), "waits"] : [binOf(one), color]),
    ];
  });
  const choices = next && board.colorParts.map((_, c) => colorToken(c, { move: `color:${c}` }));
  const work = table(["", "bin and colors", "gets"], rows);
  return {
    picture: desk(board, [9, 10], { active, colors }, work, choices),
    note: next ? (wrong ? "wrong" : "asking") : "done",
    values: { vertex: named(board, [active ?? 0]), most: board.size },
    next,
  };
}

/** @type {Figure} */
export const ONE_CALL = {
  limits,
  prune,
  count,
  choose,
  lists,
  code: () => ({ picture: h(".listing", null, pseudocode([])) }),
  why: endOf("one-call", "lists", lists),
};
