/** Two runs on one graph, side by side and stepped together. */
import { h, patch } from "../dom.js";
import { range, where } from "../numbers.js";
import { frameAt } from "../replay/frame.js";
import { vertexLooks } from "../replay/looks.js";
import { endOf, inside } from "../replay/positions.js";
import { button, controls, viewSwitch } from "./controls.js";
import { Screen } from "./screen.js";

/** @import { Payload, Position, Track } from "../types.js" */

/**
 * A run to steer by: for each pass, that of the run which has the most steps in it.
 * @param {Track[]} runs
 * @returns {Track}
 */
export function longestOf(runs) {
  const leaders = range(Math.max(...runs.map((run) => run.replays.length))).map((pass) =>
    runs.reduce((a, b) => ((b.replays[pass]?.last ?? -1) > (a.replays[pass]?.last ?? -1) ? b : a)),
  );
  const passes = leaders.map((run, pass) => run.picture.passes[pass]);
  const replays = leaders.map((run, pass) => run.replays[pass]);
  return { ...runs[0], replays, picture: { ...runs[0].picture, passes } };
}

/**
 * @param {HTMLElement} root
 * @param {Track[]} runs
 * @param {Payload[]} payloads
 * @param {{names?: string[], difference?: Position}} options
 * @param {(vertex: number) => void} onFollow
 */
export function sideBySide(root, runs, payloads, { names = [], difference }, onFollow) {
  const sides = runs.map((_, i) =>
    h("section", null, h("h2", null, names[i]), h(".detcolor.side")),
  );
  const jump = difference && button("difference", "First difference");
  patch(root, [
    controls(false, false, [runs[0].edgeByEdge && viewSwitch(), jump]),
    h(".sides", null, sides),
  ]);
  return [...root.querySelectorAll(".side")].map((side, i) => {
    const screen = new Screen(/** @type {HTMLElement} */ (side), runs[i], payloads[i].nodes, {
      onFollow,
    });
    screen.flag = difference && inside(runs[i], difference);
    return screen;
  });
}

/**
 * A run that has ended waits at its result. Vertices that differ between two runs are lit.
 * @param {Screen[]} screens
 * @param {Position} at
 * @param {boolean} hurrying
 */
export function showTogether(screens, at, hurrying) {
  const places = screens.map(({ run }) =>
    at.pass < run.replays.length ? inside(run, at) : endOf(run),
  );
  const [left, right] = screens.map(
    ({ small, focus, view }, i) =>
      screens.length > 1 &&
      small &&
      view === "graph" &&
      vertexLooks(frameAt(small, places[i], focus)),
  );
  if (left && right) {
    const marked = where(
      left,
      ({ color, alert }, v) => color !== right[v].color || alert !== right[v].alert,
    );
    for (const screen of screens) screen.marked = marked;
  }
  screens.forEach((screen, i) => {
    screen.show(places[i], hurrying);
  });
}
