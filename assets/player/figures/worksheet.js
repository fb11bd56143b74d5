/** A printable worksheet for a small run, and its key. Both come from the same tables. */
import { h, when } from "../dom.js";
import { bound, counted, digitsOf, num, range, subscript, where } from "../numbers.js";
import { inBins, listOf, slotsSoFar } from "../replay/bins.js";
import { binUnder, testOf } from "../replay/counters.js";
import { frameAt } from "../replay/frame.js";
import { clashesSoFar } from "../replay/preprocessing.js";
import { binName } from "../tokens.js";
import { markup } from "./markup.js";
import { Pen } from "./pen.js";
import { graphBox } from "./slide.js";

/** @import { Content } from "../dom.js" */
/** @import { ClashPass, CountPass, Frame, ListPass, PrunePass, Run, Track } from "../types.js" */
/** @import { Subject } from "./slide.js" */

/**
 * A table's first `given` columns are printed on the sheet, and the others only on the key.
 * @typedef {{headings: string[], given: number, rows: (string | number)[][]}} Table
 * @typedef {{title: string, text: Content[], tables: Table[]}} Task
 */

const MOST = { vertices: 30, edges: 120 };
/** A table of hash values is cut into strips of this many, or fewer if the names are long. */
const STRIP = 15;

/**
 * Why the run has no worksheet, or "" if it has one.
 * @param {Run | Track} run
 */
export function whyNoWorksheet({ n, m }) {
  if (m === 0) return "A worksheet needs a graph with at least one edge.";
  if (n <= MOST.vertices && m <= MOST.edges) return "";
  return `A worksheet has room for ${MOST.vertices} vertices and ${MOST.edges} edges, but this graph has ${counted(n, "vertex", "vertices")} and ${counted(m, "edge")}.`;
}

/** @param {(string | number)[]} items */
const list = (items) => items.join(", ") || "none";

/**
 * A function's values, all given, with the arguments in one row and the values under them.
 * @param {string[]} headings
 * @param {(string | number)[][]} columns
 */
function strips(headings, columns) {
  const longest = Math.max(...columns.map(([name]) => String(name).length));
  const most = Math.min(STRIP, Math.floor(64 / (longest + 1)));
  return range(Math.ceil(columns.length / most)).map((strip) => {
    const own = columns.slice(strip * most, (strip + 1) * most);
    const rows = headings.map((heading, row) =>
      h(
        "tr",
        null,
        h("th", null, heading),
        own.map((column) => h("td", null, h("bdi", null, column[row]))),
      ),
    );
    return h("table.values", null, rows);
  });
}

/**
 * @param {Frame<ClashPass>} frame
 * @returns {Task}
 */
function clashTask(frame) {
  const { run, pass, replay } = frame;
  const { paletteSize } = run.trace;
  const { short } = run.names;
  const { edges, clashed } = clashesSoFar(frame);
  const terms = range(pass.digits).map((i) => `${pass.fixed[i]}·v${subscript(i + 1)}`);
  const digits =
    pass.digits > 1
      ? `v₁, v₂, … are the digits of the vertex's number in base ${pass.prime}, lowest first`
      : "v₁ is the vertex's number";
  const rows = where(replay.colors, (color) => color < 0).map((vertex) => {
    const others = edges.flatMap(({ u, v }) => (u === vertex ? [v] : v === vertex ? [u] : []));
    const keeps = !clashed.has(vertex) && pass.proposals[vertex] < paletteSize;
    const number =
      pass.digits > 1 ? ` (${digitsOf(vertex, pass.prime, pass.digits).join(", ")})` : "";
    return [
      short[vertex],
      `${vertex}${number}`,
      pass.proposals[vertex],
      list(others.map((v) => short[v])),
      keeps ? "yes" : "no",
    ];
  });
  const headings = [
    "Vertex",
    pass.digits > 1 ? "Number (digits)" : "Number",
    "h(v)",
    "Clashes with",
    "Safe?",
  ];
  const half = rows.length > 5 ? Math.ceil(rows.length / 2) : rows.length;
  return {
    title: "A clash check",
    text: [
      `Each uncolored vertex proposes the color h(v) = (${terms.join(" + ")} + ${pass.fixed[pass.digits]}) mod ${pass.prime}, where ${digits}. Read the stream once. An edge clashes if its two ends propose or have the same color. A proposal is safe if no edge of its vertex clashes${pass.prime > paletteSize ? `, and if it is a color at all, which means below ${paletteSize}` : ""}.`,
    ],
    tables: [rows.slice(0, half), rows.slice(half)]
      .filter((part) => part.length)
      .map((part) => ({ headings, given: 3, rows: part })),
  };
}

/**
 * @param {Frame<PrunePass>} frame
 * @returns {Task}
 */
function pruneTask(frame) {
  const { run, pass, seen } = frame;
  /** @type {(vertex: number, edges: number) => string} */
  const slotsAfter = (vertex, edges) => {
    const { slots } = slotsSoFar({ ...frame, seen: seen.slice(0, edges) }, vertex);
    const held = slots.filter(({ count }) => count > 0);
    return held.map(({ color, count }) => `${color}×${count}`).join(" and ") || "free";
  };
  const rows = inBins(pass.bins).map((vertex) => [
    run.names.short[vertex],
    list(slotsSoFar(frame, vertex).colors),
    where(seen, (edge) => edge.vertex === vertex)
      .map((index) => slotsAfter(vertex, index + 1))
      .join(" → ") || "free",
    list(pass.frequent[vertex].filter((color) => color >= 0)),
  ]);
  const slots = pass.slots === 1 ? "slot" : "slots";
  return {
    title: "Pruning frequent colors with Misra–Gries",
    text: [
      `Each uncolored vertex has ${counted(pass.slots, "slot")} for a color and its count, free at first. Read the stream in order. Whenever an edge joins an uncolored vertex to a colored one, the uncolored vertex sees that color and follows the first of these rules that applies:`,
      h(
        "ol",
        null,
        h("li", null, "If a slot holds the color, add 1 to its count."),
        h("li", null, "If a slot is free, put the color there with count 1."),
        h(
          "li",
          null,
          "Otherwise lower every count by 1, and free each slot whose count reaches 0. The new color is not kept.",
        ),
      ),
      "At the end, the vertex prunes every color that a slot holds. Write 1×2 for color 1 with count 2.",
    ],
    tables: [
      {
        headings: ["Vertex", "Colors seen, in order", `The ${slots} after each color`, "Pruned"],
        given: 1,
        rows,
      },
    ],
  };
}

/**
 * @param {Frame<CountPass>} frame
 * @returns {Task}
 */
function splitTask(frame) {
  const { run, pass } = frame;
  const { partNames, vertexParts, colorParts, pair, earlierOnly } = pass;
  const vertices = inBins(pass.bins);
  const rows = vertices.map((vertex) => {
    const { path = [], palette = [] } = binUnder(pass, vertex, pair) ?? {};
    const { colors, pruned, rivals, used, count, bad } = testOf(frame, vertex, pair);
    return [
      run.names.short[vertex],
      binName(path, partNames),
      list(palette),
      colors - pruned,
      rivals,
      used,
      num(count),
      bad ? "bad" : "good",
    ];
  });
  const size = pass.anySize
    ? ""
    : ` and its palette has at most ${counted(pass.mostColors, "color")}, pruned ones included`;
  return {
    title: "One split",
    text: [
      `The hash h₁ sends each uncolored vertex to one of ${partNames.length} bins, and the hash h₂ sends each color to one. A vertex's palette is the set of colors in its bin.`,
      h(
        "div.hashes",
        null,
        strips(
          ["Vertex", "h₁"],
          vertices.map((v) => [run.names.short[v], partNames[vertexParts[v][pair[0]]]]),
        ),
        strips(
          ["Color", "h₂"],
          colorParts.map((parts, color) => [color, partNames[parts[pair[1]]]]),
        ),
      ),
      `For each vertex, count x, the colors of its palette${pass.slots ? " that it has not pruned" : ""}; y, its uncolored neighbors in the same bin${earlierOnly ? " that stand above it in the table" : ""}; and z, its colored neighbors that have one of those x colors. Then cnt = x − y − z. A vertex is good if cnt ≥ ${bound(pass.slack)}${size}. Otherwise it is bad.`,
    ],
    tables: [
      {
        headings: ["Vertex", "Bin", "Palette", "x", "y", "z", "cnt", "Good or bad?"],
        given: 1,
        rows,
      },
    ],
  };
}

/**
 * @param {Frame<ListPass>} frame
 * @returns {Task}
 */
function listTask(frame) {
  const { run, pass, colors } = frame;
  const isLast = pass.kind === "last";
  const rows = where(pass.bins.binOf, (bin) => bin >= -1).map((vertex) =>
    pass.bins.binOf[vertex] < 0
      ? [run.names.short[vertex], "bad, so it waits for a later pass", "none"]
      : [run.names.short[vertex], list(listOf(frame, vertex).free), colors[vertex]],
  );
  return {
    title: "Coloring from lists",
    text: [
      `Go through the table from the top. ${isLast ? "A vertex's list is the whole palette, without the colors" : "A bad vertex is skipped. A good vertex's list is its palette, without the colors that it has pruned and those"} that its neighbors have by now. The vertex takes the smallest color on its list.`,
    ],
    tables: [{ headings: ["Vertex", "List", "Takes"], given: 1, rows }],
  };
}

/** @type {Record<string, (frame: Frame<any>) => Task>} */
const TASKS = {
  clash: clashTask,
  prune: pruneTask,
  count: splitTask,
  lists: listTask,
  last: listTask,
};

/**
 * The passes that get a task: the first clash check, and the first round of ColorExtend. Lists are
 * asked for if that round is the only one, or if the run has nothing else to ask.
 * @param {Run} run
 */
function passesAsked({ trace: { passes } }) {
  /** @param {string} kind */
  const first = (kind) => passes.findIndex((pass) => pass.kind === kind);
  const split = first("count");
  const around = [
    passes[split - 1]?.kind === "prune" ? split - 1 : -1,
    split >= 0 && passes[split + 1]?.kind === "lists" ? split + 1 : -1,
  ];
  const asked = [first("clash"), split, ...around].filter((index) => index >= 0);
  return asked.length ? asked.sort((a, b) => a - b) : [first("last")].filter((index) => index >= 0);
}

/**
 * @param {Table} table
 * @param {boolean} isKey
 */
function tableOf({ headings, given, rows }, isKey) {
  /** @type {(value: string | number, column: number) => Content} */
  const cell = (value, column) =>
    h(
      "td",
      { class: when({ answer: column >= given }) },
      (isKey || column < given) && h("bdi", null, value),
    );
  // A column for a list is wide whatever its answers are, so that the width gives nothing away.
  const heads = headings.map((text) =>
    h("th", { class: when({ wide: /^(Palette|List|Colors|The slot|Clashes)/.test(text) }) }, text),
  );
  return h(
    "table.work",
    null,
    h("thead", null, h("tr", null, heads)),
    rows.map((row) => h("tr", null, row.map(cell))),
  );
}

/**
 * The graph with these colors and no other marks.
 * @param {Run} run
 * @param {Subject} subject
 * @param {number[]} colors
 */
function drawing(run, { nodes = [], focus }, colors) {
  const size = run.isTiny ? { width: 380, height: 290 } : { width: 600, height: 350 };
  const pen = new Pen();
  const frame = { ...frameAt(run, { pass: 0, step: 0 }, focus), colors };
  graphBox(frame, nodes, size).draw(pen, 0, 0);
  return pen.svg(size, "The graph");
}

/**
 * A drawing of the graph, and beside it the colors in words and the stream.
 * @param {Run} run
 * @param {Subject} subject
 * @param {number[]} colors
 * @param {string} opening a sentence that leads to the colors
 */
function givens(run, subject, colors, opening) {
  const { short } = run.names;
  const { edges } = run.trace;
  /** @param {number} vertex */
  const name = (vertex) => h("bdi", null, short[vertex]);
  const colored = where(colors, (color) => color >= 0).map((v) => [
    h("span", null, name(v), ` = ${colors[v]}`),
    " ",
  ]);
  const stream = range(run.m).map((i) => [
    h("span", null, name(edges[2 * i]), "–", name(edges[2 * i + 1])),
    " ",
  ]);
  return h(
    "div.givens",
    { class: when({ tiny: run.isTiny }) },
    drawing(run, subject, colors),
    h(
      "div",
      null,
      h("p", null, opening),
      colored.length > 0 && h("p.chips", null, colored),
      h("p", null, "The stream has these edges, in this order:"),
      h("p.chips", null, stream),
    ),
  );
}

/**
 * The text of an HTML file. The sheet holds no trace of the answers. Ask `whyNoWorksheet` first.
 * @param {Subject} subject
 * @param {boolean} isKey
 */
export function worksheet(subject, isKey) {
  const run = /** @type {Run} */ (subject.run);
  const { maxDegree, paletteSize, settings, passes } = run.trace;
  /** @type {number[] | null} the colors that the latest drawing shows */
  let shown = null;
  const sections = passesAsked(run).map((pass, index) => {
    const { outcome, colors } = run.replays[pass];
    const frame = frameAt(run, { pass, step: outcome }, { followed: 0, whatIf: null });
    const { title, text, tables } = TASKS[frame.pass.kind](frame);
    const isStart = String(colors) === String(passes[0].given);
    const opening = colors.every((color) => color < 0)
      ? "No vertex has a color yet."
      : isStart
        ? "These vertices start with a color, and the others are uncolored:"
        : "From here on, use these colors, which the run has given out by now:";
    const heldBack = passes.slice(0, pass).some((one) => "heldBack" in one && one.heldBack.length);
    const remark = heldBack
      ? "This run leaves some safe vertices uncolored, so that there is work left. "
      : "";
    const given =
      String(shown) !== String(colors) && givens(run, subject, colors, remark + opening);
    shown = colors;
    const task = h(
      "section",
      null,
      h("h2", null, `${index + 1}. ${title}`),
      text.map((part) => (typeof part === "string" ? h("p", null, part) : part)),
      h(
        "div.tables",
        null,
        tables.map((table) => tableOf(table, isKey)),
      ),
    );
    return [given, task];
  });
  const title = `${isKey ? "Key" : "Worksheet"}: ${subject.title}`;
  const head = [
    h("meta", { charset: "utf-8" }),
    h("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    h("meta", {
      "http-equiv": "Content-Security-Policy",
      content: "default-src 'none'; style-src 'unsafe-inline'; img-src data:",
    }),
    h("link", { rel: "icon", href: "data:," }),
    h("title", null, title),
    h("style", null, worksheetStyles),
  ];
  const main = [
    h("header", null, h("h1", null, title), !isKey && h("p.name", null, "Name")),
    h(
      "p",
      null,
      `The graph is to be colored so that neighbors differ. Its largest degree is Δ = ${maxDegree}, and with η = ${settings.eta} there are K = ${paletteSize} colors, numbered 0 to ${paletteSize - 1}. Each task is one pass of the streaming algorithm of Chechik, Chen and Zhang.`,
    ),
    sections.length
      ? sections
      : givens(run, subject, passes[0].given, "Every vertex has a color already:"),
  ];
  const body = h("body", { class: isKey ? "key" : "sheet" }, h("main", null, main));
  return `<!doctype html>\n${markup(h("html", { lang: "en" }, h("head", null, head), body))}\n`;
}
