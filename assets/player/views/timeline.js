/** A segment for each pass, grouped and named by phase. */
import { h, when } from "../dom.js";
import { progressOf } from "../replay/positions.js";

/** @import { Frame, Position } from "../types.js" */

/**
 * @param {Frame} frame
 * @param {Position} [flag]
 */
export function timeline({ run, at }, flag) {
  const { replays, trace } = run;
  const starts = [...replays.keys()].filter((i) => replays[i].stage !== replays[i - 1]?.stage);
  const progress = progressOf(run, at);
  const names = starts.map((start, i) =>
    h(
      ".phase",
      {
        class: trace.passes[start].phase,
        style: `grid-column:span ${(starts[i + 1] ?? replays.length) - start}`,
      },
      replays[start].stage,
    ),
  );
  const segments = trace.passes.map((pass, index) => {
    const done = index < at.pass ? 1 : index === at.pass ? progress : 0;
    return h(
      ".segment",
      {
        class: `${pass.phase} ${when({ current: index === at.pass })}`,
        style: `--done:${(100 * done).toFixed(1)}%`,
      },
      h("b", null, index + 1),
      h("span", null, replays[index].kind.short),
    );
  });
  /** @param {Position} place */
  const left = (place) =>
    `left:${((100 * (place.pass + progressOf(run, place))) / replays.length).toFixed(2)}%`;
  return h(
    ".track",
    {
      role: "slider",
      tabindex: 0,
      "aria-label": "Timeline",
      "aria-valuemin": 1,
      "aria-valuemax": replays.length,
      "aria-valuenow": at.pass + 1,
      "aria-valuetext": `${replays[at.pass].stage}, step ${at.step}`,
      style: `--passes:${replays.length}`,
    },
    names,
    segments,
    flag && h(".flag", { style: left(flag), title: "The first difference" }, "≠"),
    h(".playhead", { style: left(at) }),
  );
}
