/** A pile on one color, pruning, and Misra–Gries by hand. */
import { h, when } from "../../dom.js";
import { range, where } from "../../numbers.js";
import { misraGriesStep } from "../../replay/rules.js";
import { listed } from "../../tokens.js";
import { endOf, latest, marked, moveFor, picks } from "../moves.js";
import {
  action,
  caption,
  colorToken,
  MEASURED,
  readout,
  row,
  vertexToken,
} from "../parts/controls.js";
import { countChart } from "../parts/counts.js";
import { binBoxes, countLine, paletteOf, testOf } from "../parts/star.js";

/** @import { Slot } from "../../replay/rules.js" */
/** @import { Figure, Scene, Star } from "../types.js" */

/**
 * The two bins, with each neighbor stacked under its color.
 * @param {Star} star
 * @param {{piling?: number, pruning?: boolean, pruned?: number}} task
 */
function piles(star, { piling, pruning, pruned }) {
  const { labels, colors, colorParts, vertexParts } = star;
  /** @param {number} color */
  const column = (color) => {
    const move = pruning && colorParts[color] === vertexParts[0] && `prune:${color}`;
    const leaves = where(colors, (own) => own === color).map((leaf) =>
      vertexToken(labels[leaf], {
        color: color === pruned ? -1 : color,
        class: when({ held: color === pruned }),
        move: piling !== undefined && color !== piling && `pile:${leaf}`,
        fly: `vertex ${leaf}`,
      }),
    );
    return h(
      "span.column",
      null,
      colorToken(color, { move, class: when({ struck: color === pruned }) }),
      leaves,
    );
  };
  const test = testOf(star, { pruned });
  const free = paletteOf(star).filter((color) => !colors.includes(color) && color !== pruned);
  const boxes = binBoxes((part) => [
    part === vertexParts[0] && h("span.note", null, `the bin of ${labels[0]}`),
    h(".columns", null, where(colorParts, (own) => own === part).map(column)),
  ]);
  return [
    h(".piles", null, boxes),
    countLine(test),
    row(
      readout("colors are really free", free.length),
      h(
        "b.stamp",
        { class: test.bad ? "failed" : "passed" },
        `${labels[0]} is ${test.bad ? "bad" : "good"}`,
      ),
    ),
  ];
}

/** @type {Scene} */
function pile({ data: { spread }, moves }) {
  const moved = picks(moves, "pile");
  const colors = spread.colors.map((color, leaf) =>
    moved.includes(leaf) ? spread.popular : color,
  );
  const next = moveFor(
    "pile",
    colors.findIndex((color) => color >= 0 && color !== spread.popular),
  );
  return {
    picture: piles({ ...spread, colors }, { piling: spread.popular }),
    note: !next && "fails",
    values: { vertex: vertexToken(spread.labels[0]), popular: colorToken(spread.popular) },
    next,
  };
}

/**
 * Misra–Gries on a stream of colors: the rule for each, the slots at the end, and what it threw away.
 * @param {number[]} colors
 * @param {number} size
 */
function misraGries(colors, size) {
  /** @type {Slot[]} */
  let slots = range(size).map(() => ({ color: -1, count: 0 }));
  /** @type {number[][]} */
  const thrown = [];
  const rules = colors.map((color) => {
    const step = misraGriesStep(slots, color);
    if (step.rule === "lower") thrown.push([...slots.map((slot) => slot.color), color]);
    slots = step.slots;
    return step.rule;
  });
  return { rules, slots, thrown };
}

/** @param {{slots: Slot[], thrown: number[][]}} state */
function slotsPicture({ slots, thrown }) {
  const boxes = slots.map(({ color, count }) =>
    h(
      "span.slot.wide",
      null,
      count ? [colorToken(color), `× ${count}`] : h("span.note", null, "empty"),
    ),
  );
  const groups = thrown.map((colors) =>
    h(
      "span.tokens.thrown",
      null,
      colors.map((c) => colorToken(c, { class: "taken" })),
    ),
  );
  return [caption("The slots"), h(".row.larger", null, boxes), caption("Thrown away"), row(groups)];
}

/** @type {Scene} */
function byHand({ data: { sightings }, moves }) {
  const { colors, slots } = sightings;
  const { done, wrong, next } = marked(moves, misraGries(colors, slots).rules);
  const state = misraGries(colors.slice(0, done), slots);
  const stream = colors.map((color, i) =>
    colorToken(color, { class: when({ taken: i < done, picked: i === done }) }),
  );
  const off = !next;
  const held = state.slots.filter(({ count }) => count > 0).map(({ color }) => colorToken(color));
  return {
    picture: [
      caption("The neighbors’ colors, as the stream shows them"),
      h(".row.palette", null, stream),
      slotsPicture(state),
      row(
        action("count", "Count it", { off }),
        action("take", "Take a slot", { off }),
        action("lower", "Lower all", { off }),
      ),
    ],
    note: next ? wrong && `wrong-${next}` : "done",
    values: { color: next && colorToken(colors[done]), held: listed(held) },
    next,
  };
}

/** @type {Figure} */
export const FREQUENT_COLORS = {
  pile,

  prune({ data: { spread }, moves }) {
    const { popular } = spread;
    const colors = spread.colors.map((color) => (color < 0 ? color : popular));
    const pruned = picks(moves, "prune").at(-1);
    return {
      picture: piles({ ...spread, colors }, { pruning: true, pruned }),
      note: pruned === popular ? "done" : pruned !== undefined && "wrong",
      values: { pile: colors.length - 1 },
      next: pruned !== popular && `prune:${popular}`,
    };
  },

  slots: byHand,

  hide({ data: { sightings }, moves }) {
    const { popular, slots } = sightings;
    const bag = sightings.colors.toSorted(
      (a, b) => Number(b === popular) - Number(a === popular) || a - b,
    );
    const sent = picks(moves, "send");
    const state = misraGries(
      sent.map((i) => bag[i]),
      slots,
    );
    const waiting = range(bag.length).filter((i) => !sent.includes(i));
    // The best try: never a second of the popular color while the first is held.
    const isHeld = state.slots.some(({ color, count }) => color === popular && count > 0);
    const tokens = bag.map((color, i) =>
      colorToken(color, {
        move: !sent.includes(i) && `send:${i}`,
        class: when({ taken: sent.includes(i) }),
      }),
    );
    return {
      picture: [
        caption("Click the color to send next"),
        h(".row.palette", null, tokens),
        slotsPicture(state),
      ],
      note: waiting.length === 0 && "fails",
      values: {
        popular: colorToken(popular),
        pile: bag.filter((color) => color === popular).length,
        seen: bag.length,
        group: slots + 1,
        drops: Math.floor(bag.length / (slots + 1)),
      },
      next: moveFor("send", waiting.at(isHeld ? -1 : 0)),
    };
  },

  effect({ data: { crowded }, moves }) {
    const on = latest(moves, "pruning", 0);
    const split = crowded.splits[on];
    return {
      picture: [
        caption("cnt after one split", MEASURED),
        countChart(split, { below: 480, above: 240, width: 20 }),
        row(readout(`of ${split.entering} are bad`, split.bad, split.bad ? "failed" : "passed")),
        row(
          action("pruning:0", "Pruning off", { pressed: !on }),
          action("pruning:1", "Pruning on", { pressed: on > 0 }),
        ),
      ],
      note: on > 0 && "done",
      values: { without: crowded.splits[0].bad, with: crowded.splits[1].bad },
      next: !on && "pruning:1",
    };
  },

  why: endOf("frequent-colors", "slots", byHand),
};
