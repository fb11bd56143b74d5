/** A segment for each pass, grouped and named by phase. A phase is never narrower than its name. */
import { h, when } from "../dom.js";
import { clamp, range } from "../numbers.js";
import { atProgress, progressOf } from "../replay/positions.js";

/** @import { Position, Track } from "../types.js" */

/** Past this many stretches, one that repeats its phase has a short name. On a phone, a number. */
const ROOMY = 7;
const REPEATS = { preprocess: "round", extend: "call", degree: "", final: "" };

/** A finger that moves fewer pixels than this has not yet chosen a direction. */
const TREMOR = 8;

/**
 * @param {Track} run
 * @param {Position} at
 * @param {Position} [flag]
 */
export function timeline(run, at, flag) {
  const { replays } = run;
  const starts = [...replays.keys()].filter((i) => replays[i].stage !== replays[i - 1]?.stage);
  /** @param {Position} place */
  const percent = (place) => `${(100 * progressOf(run, place)).toFixed(1)}%`;
  /** @param {number} pass */
  const segment = (pass) =>
    h(
      ".segment",
      {
        title: `Pass ${pass + 1}: ${replays[pass].kind.short}`,
        class: when({ current: pass === at.pass }),
        style: `--done:${pass < at.pass ? "100%" : pass > at.pass ? "0%" : percent(at)}`,
      },
      h(".name", null, h("b", null, pass + 1), h("span", null, replays[pass].kind.short)),
      pass === flag?.pass &&
        h(".flag", { style: `left:${percent(flag)}`, title: "The first difference" }, "≠"),
      pass === at.pass && h(".playhead"),
    );
  const stretches = starts.map((start, i) => {
    const { phase, stage } = replays[start];
    const passes = (starts[i + 1] ?? replays.length) - start;
    const repeats = phase === replays[start - 1]?.phase;
    const name = repeats && starts.length > ROOMY ? stage.replace(/^\S+/, REPEATS[phase]) : stage;
    return h(
      ".stretch",
      { class: phase, style: `flex-grow:${passes}` },
      h(
        ".phase",
        null,
        h("span", { class: when({ long: repeats }) }, name),
        repeats && h("span.short", null, stage.split(" ").at(-1)),
      ),
      h(
        ".segments",
        null,
        range(passes).map((pass) => segment(start + pass)),
      ),
    );
  });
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
    },
    stretches,
  );
}

/**
 * Call `seek` as a pointer presses the timeline or drags along it. A finger that lands there may be
 * about to scroll the page, so it seeks only once it moves sideways or lifts.
 * @param {HTMLElement} element the timeline
 * @param {Track} run
 * @param {(at: Position) => void} seek
 */
export function onScrub(element, run, seek) {
  /** @type {PointerEvent | null} */
  let landing = null;
  /** @param {PointerEvent} event */
  const scrub = (event) => {
    if (event.type === "pointerdown") {
      element.setPointerCapture(event.pointerId);
      landing = event.pointerType === "mouse" ? null : event;
    }
    if (!element.hasPointerCapture(event.pointerId)) return;
    if (landing) {
      const [across, down] = [event.x - landing.x, event.y - landing.y].map(Math.abs);
      if (across <= Math.max(TREMOR, down) && event.type !== "pointerup") return;
      landing = null;
    }
    seek(pointedAt(element, run, event));
  };
  for (const type of /** @type {const} */ (["pointerdown", "pointermove", "pointerup"]))
    element.addEventListener(type, scrub);
}

/**
 * The position nearest to a pointer. A long timeline can have several rows.
 * @param {HTMLElement} element the timeline
 * @param {Track} run
 * @param {PointerEvent} event
 */
function pointedAt(element, run, { clientX: x, clientY: y }) {
  const boxes = [...element.querySelectorAll(".segment")].map((one) => one.getBoundingClientRect());
  const gaps = boxes.map(
    ({ left, right, top }) =>
      1e4 * Math.round(Math.abs(y - top)) + Math.abs(x - clamp(x, left, right)),
  );
  const pass = gaps.indexOf(Math.min(...gaps));
  return atProgress(run, pass, (x - boxes[pass].left) / boxes[pass].width);
}
