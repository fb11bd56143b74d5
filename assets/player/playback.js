/** The clock: how long each step stays, and the loop that advances through them. */
import { clamp, memo } from "./numbers.js";
import { beats, byStep, compare } from "./replay/positions.js";

/** @import { Position, Track } from "./types.js" */

const BEAT = 2000;
/** What all the edges of a pass get together, in milliseconds, and at most each. */
const WORKING = { total: 2600, most: 260 };
const IDLE = { total: 700, most: 30 };
const PICKS = { total: 3000, most: 500 };
/** In a large run: the time for a pass's edges, and the steps that they take. */
const STREAM = { total: 700, steps: 20 };
/** A sentence shown for less than this cannot be read. */
const READABLE = 450;

const beatKeys = memo(
  (/** @type {Track} */ run) => new Set(beats(run).map(({ pass, step }) => `${pass} ${step}`)),
);

/**
 * How long a step stays at speed 1, in milliseconds.
 * @param {Track} run
 * @param {Position} at
 */
export function dwell(run, { pass, step }) {
  if (!run.edgeByEdge) return step > 0 && step <= run.m ? STREAM.total / STREAM.steps : 1.3 * BEAT;
  if (beatKeys(run).has(`${pass} ${step}`)) return BEAT;
  const { kind, touched, byIndex, moments } = run.replays[pass];
  /** @type {(budget: {total: number, most: number}, count: number) => number} */
  const share = ({ total, most }, count) => clamp(total / count, 0, most);
  if (step > run.m) return share(PICKS, moments.length);
  if (kind.everyEdge) return share(WORKING, run.m);
  return byIndex.has(step - 1)
    ? share(WORKING, touched.length)
    : share(IDLE, run.m - touched.length);
}

/**
 * @param {Track} run
 * @param {Position} at
 */
function next(run, at) {
  if (run.edgeByEdge || at.step >= run.m) return byStep(run, at, 1);
  return { ...at, step: Math.min(run.m, at.step + Math.ceil(run.m / STREAM.steps)) };
}

export class Playback {
  /**
   * @param {Track} run
   * @param {(at: Position, hurrying: boolean) => void} show
   * @param {() => void} ended
   */
  constructor(run, show, ended) {
    this.run = run;
    this.show = show;
    this.ended = ended;
    this.speed = 1;
    this.request = 0;
  }

  get playing() {
    return this.request !== 0;
  }

  /**
   * @param {Position} from
   * @param {Position} to
   */
  play(from, to) {
    let at = from;
    // The first step has been on screen already, so move on from it at once.
    let credit = dwell(this.run, at);
    let last = performance.now();
    const tick = () => {
      const now = performance.now();
      credit += Math.min(now - last, 100) * this.speed;
      last = now;
      const before = at;
      while (compare(at, to) < 0 && credit >= dwell(this.run, at)) {
        credit -= dwell(this.run, at);
        at = next(this.run, at);
      }
      const done = compare(at, to) >= 0;
      this.request = done ? 0 : requestAnimationFrame(tick);
      if (at !== before) this.show(at, !done && dwell(this.run, at) < READABLE);
      if (done) this.ended();
    };
    this.pause();
    this.request = requestAnimationFrame(tick);
  }

  pause() {
    cancelAnimationFrame(this.request);
    this.request = 0;
  }
}
