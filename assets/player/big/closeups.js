/** The small chart that shows what a pass decides. */
import { h, when } from "../dom.js";
import { bound, counted, num, range, vertices } from "../numbers.js";
import { PHASES } from "../phases.js";
import { partNamesOf } from "../replay/bins.js";
import { binTag, fillOf, mark, say, swatch, sym } from "../tokens.js";
import { nameTag } from "./followed.js";
import { shareText } from "./memory.js";
import { followable } from "./shot.js";

/** @import { Attributes, Content } from "../dom.js" */
/** @import { BigClash, BigCount, BigDegrees, BigLists, BigPrune, BigSearch, Histogram, Shot } from "./types.js" */

/**
 * @typedef {object} Bar
 * @property {number} value
 * @property {Attributes} about
 * @property {string} [class]
 * @property {number} [bad] the part of it that is drawn as bad
 * @property {Content} [over]
 * @property {Content} [under]
 */

/**
 * Until the pass has read its edges, the chart is empty.
 * @param {Shot} shot
 * @param {Bar[]} bars
 * @param {number} top the value at full height
 * @param {Content} [extra]
 */
function chart({ moment }, bars, top, extra) {
  const columns = bars.map((bar, i) =>
    h(
      ".stack",
      {
        class: when({ [bar.class ?? ""]: true, cut: bar.value > top }),
        ...(moment ? bar.about : {}),
        key: i,
      },
      moment &&
        bar.value > 0 &&
        h(
          "i",
          { style: `height:${((100 * Math.min(top, bar.value)) / top).toFixed(1)}%` },
          Boolean(bar.bad) &&
            h("i.bad", { style: `height:${(100 * (bar.bad ?? 0)) / bar.value}%` }),
          bar.over && h("span.over", null, bar.over),
        ),
      bar.under && h("span.under", null, bar.under),
    ),
  );
  const waiting = !moment && h("span.waiting.note", null, "known when the pass ends");
  return h(".chart", { class: when({ few: bars.length <= 12 }) }, columns, extra, waiting);
}

/**
 * @param {Histogram} histogram
 * @param {string} name of the value
 * @returns {Bar[]}
 */
function histogramBars({ start, width, counts }, name) {
  return counts.map((value, i) => {
    const low = start + i * width;
    const span = width > 1 ? `${num(low)} to ${num(low + width - 1)}` : num(low);
    const last = i === counts.length - 1;
    const under = i === 0 ? num(low) : last && num(low + width - 1);
    return { value, under, about: mark(`bar ${i}`, `${name} ${span}`, `${vertices(value)}.`) };
  });
}

/**
 * @param {Content} title
 * @param {Content} figure
 * @param {Content} note
 */
function card(title, figure, note) {
  return [h("h2", null, title), figure, h("p.note", null, note)];
}

/** @param {Shot} shot */
function planCloseup({ picture }) {
  const rows = Object.entries(PHASES).map(([phase, { name, does, briefly }]) => {
    const passes = picture.passes.filter((pass) => pass.phase === phase).length;
    const about = mark(phase, `${name}: ${counted(passes, "pass", "passes")}`, does);
    return h("li", { class: phase, ...about }, h("b", null, name), " ", briefly);
  });
  return [h("h2", null, "The plan"), h("ol.plan", null, rows)];
}

/** @param {Shot<BigDegrees>} shot */
export function degreeCloseup(shot) {
  const { pass, picture, moment } = shot;
  if (!moment) return planCloseup(shot);
  const bars = histogramBars(pass.histogram, "Degree");
  const shown = bars.map((bar, i) => ({
    ...bar,
    under: i === bars.length - 1 ? "Δ" : bar.under,
  }));
  return card(
    "Vertices by degree",
    chart(shot, shown, 1.05 * Math.max(1, ...pass.histogram.counts)),
    say`The largest is ${sym("Δ")} = ${picture.maxDegree}.`,
  );
}

/** @param {Shot<BigSearch>} shot */
export function searchCloseup(shot) {
  const { costs, mean, candidates } = shot.pass;
  const worst = costs[costs.length - 1][1];
  const top = Math.max(worst < 3 * mean ? 1.02 * worst : 0, 1.25 * mean, 1e-9);
  const bars = costs.map(([rank, value], i) => {
    const title = `Candidate ${num(rank)} of ${num(candidates)}, from the best`;
    const text = `Its expected cost is ${num(value)}.${i === 0 ? " It wins." : ""}`;
    const under = shot.moment && (i === 0 ? "best" : i === costs.length - 1 && "worst");
    return { value, under, class: when({ won: i === 0 }), about: mark(`bar ${i}`, title, text) };
  });
  const line = mark("mean", `The mean: ${num(mean)}`, "What a random candidate would cost.");
  return card(
    say`Expected ${sym("cost")} of each hash`,
    chart(
      shot,
      bars,
      top,
      shot.moment &&
        h(
          ".limit",
          { ...line, style: `top:${100 - (100 * mean) / top}%` },
          h("span", null, "mean"),
        ),
    ),
    shot.moment && worst > top
      ? `The worst costs ${num(Math.round(worst))}, far off the chart, and lifts the mean.`
      : candidates > costs.length
        ? `${costs.length} of the ${num(candidates)} candidates, from the best to the worst.`
        : `The ${counted(candidates, "candidate")}, sorted by cost.`,
  );
}

/** @param {Shot<BigClash>} shot */
export function clashCloseup(shot) {
  const { pass, before } = shot;
  const safe = before.uncolored - pass.uncolored + pass.heldBack;
  const held = pass.heldBack > 0 ? ` This run holds ${num(pass.heldBack)} of them back.` : "";
  const abstain = before.uncolored - safe - pass.clashed;
  /** @type {(under: string, value: number, style: string, text: string) => Bar} */
  const bar = (under, value, style, text) => ({
    value,
    under,
    over: num(value),
    class: style,
    about: mark(under, vertices(value), text),
  });
  const bars = [
    bar("✓ safe", safe, "won", `No neighbor proposes or has the same color.${held}`),
    bar("✕ clash", pass.clashed, "low", "A neighbor proposes or has the same color."),
    ...(abstain
      ? [bar("abstain", abstain, "", "Their hash value is too large to be a color.")]
      : []),
  ];
  return card(
    `Fate of ${counted(before.uncolored, "proposal")}`,
    chart(shot, bars, 1.2 * Math.max(...bars.map(({ value }) => value))),
    say`More spare colors, a larger ${sym("η")}, tend to make more of them safe.`,
  );
}

/** @param {Shot<BigPrune>} shot */
export function pruneCloseup(shot) {
  const { picture, pass, followed, reached } = shot;
  const vertex =
    followed && followed.vertex in pass.stories
      ? followed.vertex
      : Number(Object.keys(pass.stories)[0]);
  const who = followable(picture).get(vertex);
  if (!who)
    return card("Frequent colors", h(".chart"), "None of the followed vertices is in a bin.");
  const { seen, distinct, pruned, bars } = pass.stories[vertex];
  const sure = seen / (pass.slots + 1);
  const most = bars[0]?.[1] ?? 1;
  const top = 1.2 * (sure < 3 * most ? Math.max(most, sure) : most);
  const shown = bars.slice(0, picture.paletteSize > 99 ? 6 : 8);
  const missing = bars.filter((bar) => pruned.includes(bar[0]) && !shown.includes(bar));
  const kept = [
    ...shown.filter((bar, i) => pruned.includes(bar[0]) || i < shown.length - missing.length),
    ...missing,
  ];
  const columns = kept.map(([color, value]) => {
    const struck = reached("strike") && pruned.includes(color);
    const text = `${counted(value, "neighbor has", "neighbors have")} it.${struck ? " It is pruned." : ""}`;
    const under = shot.moment && swatch(color, { class: when({ struck }) });
    return {
      value,
      under,
      over: num(value),
      class: when({ low: struck }),
      about: mark(`bar ${color}`, `Color ${color}`, text),
    };
  });
  const line = mark(
    "sure",
    `More than ${bound(sure)}`,
    "Misra–Gries is sure to prune a color above this line. It may prune rarer ones too.",
  );
  const isDrawn = shot.moment && seen > 0 && sure < top;
  return card(
    say`Colors around ${nameTag(shot, who)}`,
    chart(
      shot,
      columns,
      top,
      isDrawn && h(".limit", { ...line, style: `top:${100 - (100 * sure) / top}%` }),
    ),
    !shot.moment
      ? `It has ${counted(pass.slots, "slot")} to find the frequent ones.`
      : seen === 0
        ? "No neighbor has a color from its palette."
        : `${counted(distinct, "color")} on ${counted(seen, "neighbor")}. ${most > sure ? `Any on more than ${bound(sure)} is pruned.` : "None is frequent here."}`,
  );
}

/** @param {Shot<BigCount>} shot */
export function countCloseup(shot) {
  const { pass, followed, moment } = shot;
  const { histogram, leastCount, lowSlack, oversized, oversizedBars } = pass;
  const cut = (leastCount - histogram.start) / histogram.width;
  const own = followed && pass.stories[followed.vertex]?.[0];
  // Empty bars in front leave room to label the bad side.
  const lead = Math.max(0, Math.ceil((histogram.counts.length - 3 * cut) / 3));
  const bars = histogramBars(histogram, "cnt").map((bar, i) => {
    const bad = i < cut ? bar.value : oversizedBars[i];
    const isOwn = own !== undefined && Math.floor((own - histogram.start) / histogram.width) === i;
    const why =
      i < cut
        ? " Too little slack: bad."
        : bad
          ? ` ${num(bad)} are bad for their palette's size.`
          : "";
    const text = `${vertices(bar.value)}.${why}${isOwn ? ` The followed vertex has ${num(own)}.` : ""}`;
    const under =
      moment && (i === 0 ? cut > 0.2 * histogram.counts.length : i > cut + 1) && bar.under;
    return {
      ...bar,
      bad,
      under,
      over: isOwn && h("span.ringed"),
      about: { ...bar.about, "data-text": text },
    };
  });
  const padded = [...range(lead).map(() => ({ value: 0, about: {} })), ...bars];
  // A small run's sentences give the exact bound, and a large run's the whole number.
  const least = shot.run.edgeByEdge ? bound(pass.slack) : num(pass.leastCount);
  const zone = h(
    ".zone",
    { style: `width:${(100 * (lead + cut)) / padded.length}%` },
    h(
      "b",
      mark(
        "threshold",
        `cnt must be at least ${least}`,
        pass.earlierOnly
          ? "No round follows, so one color that is sure to be free is enough. The paper asks for a fair share of the spare colors here too."
          : "That is a fair share of the K − Δ spare colors, less a margin each round. A vertex with less turns bad: slack must last through all the rounds.",
      ),
      moment ? `⚠\ufe0e ${num(lowSlack)} too low` : "⚠\ufe0e too low",
    ),
    h("span", null, least),
  );
  return card(
    say`Vertices by slack, ${sym("cnt")}`,
    chart(shot, padded, 1.25 * Math.max(...histogram.counts), zone),
    moment && oversized > 0
      ? `Red past the line: ${num(oversized)} whose palette is over the limit of ${num(pass.mostColors)}.`
      : "Slack: the bin's colors minus the neighbors in the way.",
  );
}

/** @param {Shot<BigLists>} shot */
export function listCloseup(shot) {
  const { pass, reached, moment } = shot;
  const { path, size, labels, colors, edges } = pass.bin;
  const points = labels.map((_, i) => {
    const [angle, reach] = [(2 * Math.PI * i) / labels.length, labels.length > 1 ? 41 : 0];
    return { x: 50 + reach * Math.sin(angle), y: 50 - reach * Math.cos(angle) };
  });
  const lines = edges.map(
    ([u, v]) => `M${points[u].x} ${points[u].y}L${points[v].x} ${points[v].y}`,
  );
  const circles = points.map(({ x, y }, i) => {
    const stored = counted(edges.filter((edge) => edge.includes(i)).length, "stored edge");
    const text = `${moment ? `${stored} shown.` : "It lists its free colors."}${reached("done") ? ` It takes color ${colors[i]}.` : ""}`;
    const style = `left:${x}%;top:${y}%;--fill:${fillOf(colors[i])}`;
    const attributes = { ...mark(`member ${i}`, `Vertex ${labels[i]}`, text), style };
    return h(
      "span.vertex",
      { ...attributes, class: when({ filled: reached("done") }) },
      reached("done") && String(colors[i]),
    );
  });
  const svg = { viewBox: "0 0 100 100", preserveAspectRatio: "none", "aria-hidden": "true" };
  const part =
    size > labels.length ? `${labels.length} of its ${num(size)} vertices` : vertices(size);
  return card(
    path.length ? say`Inside bin ${binTag(path, partNamesOf(shot))}` : "What is left",
    h(".ring", null, h("svg", svg, moment && h("path", { d: lines.join("") })), circles),
    moment
      ? `${part} and ${counted(edges.length, "stored edge")}. ${reached("done") ? "Numbers are colors." : "Greedy can do this."}`
      : `${part}. This pass stores any edges here.`,
  );
}

/** @param {Shot} shot */
export function resultCloseup({ picture }) {
  const { result, paletteSize, passes, m } = picture;
  /** @type {(value: string, name: string) => Content} */
  const figure = (value, name) => h("p", null, h("b", null, value), ` ${name}`);
  return [
    h(
      "h2",
      { class: result.proper ? "passed" : "failed" },
      result.proper ? "✓ Verified: proper" : "⚠ Not proper",
    ),
    h(
      ".totals",
      null,
      figure(num(passes.length), passes.length === 1 ? "pass" : "passes"),
      figure(num(result.colorsUsed), `of ${counted(paletteSize, "color")}`),
      m > 0 &&
        figure(
          shareText(result.peakWords, 2 * m),
          `${result.peakWords < 2 * m ? "of " : ""}the graph's words`,
        ),
    ),
    h("p.note", null, "It saves memory, not colors, and only where edges far outnumber vertices."),
  ];
}
