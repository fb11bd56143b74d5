/** The uncolored vertices by pass, on a log axis, with hashing alone as a ghost. */
import { h } from "../dom.js";
import { counted, num, range, vertices } from "../numbers.js";
import { mark } from "../tokens.js";
import { knowsPalette } from "./shot.js";

/** @import { Content } from "../dom.js" */
/** @import { Shot } from "./types.js" */

/** In percent of the height: where 1 stands. A log axis has no 0, so that gets the bottom. */
const ONE = 88;
const TOP = 9;

/**
 * @param {Shot} shot
 * @returns {Content}
 */
export function descent(shot) {
  const { run, picture, at, layout } = shot;
  const { n, passes, maxDegree, settings } = picture;
  const hashingAlone = picture.hashingAlone?.uncolored;
  const start = picture.layouts[0].uncolored;
  const width = Math.max(passes.length, hashingAlone?.length ?? 0);
  /** @param {number} pass */
  const x = (pass) => (100 * pass) / width;
  /** @param {number} value */
  const y = (value) =>
    value < 1 ? 100 : ONE - ((ONE - TOP) * Math.log(value)) / Math.log(Math.max(2, n));
  /** @param {number[]} values after each pass */
  const stairs = (values) =>
    `M0 ${y(start)}${values.map((value, pass) => `H${x(pass + 1)}V${y(value)}`).join("")}`;
  const sofar = [...passes.slice(0, at.pass).map((pass) => pass.uncolored), layout.uncolored];
  /** @type {(left: number, top: number) => string} */
  const spot = (left, top) => `left:${left.toFixed(1)}%;top:${top.toFixed(1)}%`;

  const decades = range(1 + Math.floor(Math.log10(Math.max(1, n)))).map((power) => 10 ** power);
  const ticks = [0, ...decades].map((value) =>
    h(
      "span.level",
      { style: `top:${y(value).toFixed(1)}%` },
      value < 1e4 ? num(value) : value < 1e6 ? `${value / 1e3}k` : `${value / 1e6}M`,
    ),
  );
  const every = [1, 2, 5, 10, 20, 50, 100].find((step) => width / step <= 7) ?? 500;
  const numbers = range(Math.floor(width / every)).map((i) =>
    h("span.number", { style: `left:${x(every * (i + 1))}%` }, every * (i + 1)),
  );
  // A plateau is labelled while there is room between it and the latest value.
  let taken = y(layout.uncolored);
  const plateaus = range(at.pass)
    .reverse()
    .flatMap((pass) => {
      const value = pass > 0 ? sofar[pass - 1] : start;
      if (value === sofar[pass] || y(value) > taken - 8) return [];
      taken = y(value);
      return h("span.plateau", { style: spot(x(pass + 1), taken) }, num(value));
    });
  // A measured need depends on the edges, so no one number of vertices marks it.
  const fits = settings.measured
    ? 0
    : maxDegree && Math.min(n, Math.floor((settings.memory * n) / maxDegree));
  const line = mark(
    "fits",
    `The last pass: at most ${num(fits)} uncolored`,
    "Once |U|·Δ ≤ c·n, all their edges fit in memory, and one pass ends the run.",
  );
  const columns = range(width).map((pass) => {
    const own =
      pass <= at.pass && `${run.replays[pass].stage}: ${vertices(sofar[pass], "uncolored")}.`;
    const ghost = hashingAlone && `Hashing alone has ${num(hashingAlone[pass] ?? 0)} left by then.`;
    const text = [own, ghost].filter(Boolean).join(" ") || "Still to come.";
    return h("i", mark(`pass ${pass}`, `Pass ${pass + 1}`, text));
  });
  const ghost =
    hashingAlone &&
    mark(
      "ghost",
      `Hashing alone: ${counted(hashingAlone.length, "pass", "passes")}`,
      `A second real run on this graph, without ColorExtend. It peaks at ${num(picture.hashingAlone?.peakWords ?? 0)} words. On this axis, stairs of equal height mean that each round leaves the same share.`,
    );
  return [
    h("h2", null, "Uncolored, by pass ", h("span.note", null, "log scale")),
    h(
      ".legend.note",
      null,
      h("span.own", null, "this run"),
      hashingAlone &&
        h("span.ghost", ghost, `hashing alone: ${counted(hashingAlone.length, "pass", "passes")}`),
    ),
    h(
      ".plot",
      null,
      ticks,
      numbers,
      h(".columns", null, columns),
      fits > 0 &&
        knowsPalette(shot) &&
        h(".limit", { ...line, style: `top:${y(fits)}%` }, h("span", null, "last pass")),
      h(
        "svg",
        { viewBox: "0 0 100 100", preserveAspectRatio: "none", "aria-hidden": "true" },
        hashingAlone && h("path.ghost", { d: stairs(hashingAlone) }),
        h("path.own", { d: stairs(sofar) }),
      ),
      plateaus,
      h(
        "span.here",
        {
          class: x(at.pass + 1) > 80 ? "late" : "",
          style: spot(x(at.pass + 1), y(layout.uncolored)),
        },
        h("b", null, num(layout.uncolored)),
      ),
    ),
  ];
}
