/** Downloads made in the browser: a picture of a step and an animation of a pass. */
import { beats } from "../replay/positions.js";
import { saveFile } from "./file.js";
import { GifWriter } from "./gif.js";
import { heightOfStage, snapshot } from "./snapshot.js";

/** @import { Screen } from "../views/screen.js" */

const EDGE_FRAMES = { graph: 30, matrix: 6 };
const GLIDE_FRAMES = 16;
const PICK_FRAMES = 12;

/** @param {Screen} screen */
export async function savePicture(screen) {
  const { at } = screen.shot;
  screen.big?.hold(1);
  const { canvas } = await snapshot(screen, 2);
  const blob = await new Promise((resolve) => canvas.toBlob(resolve));
  saveFile(`pass-${at.pass + 1}-step-${at.step}.png`, blob);
}

/**
 * @param {Screen} screen
 * @param {(text: string) => void} report
 */
export async function saveAnimation(screen, report) {
  const { run, shot, travelTime } = screen;
  const { pass } = shot.at;
  const { outcome } = run.replays[pass];
  const big = screen.view === "matrix" ? screen.big : null;
  /** @type {(first: number, last: number, most: number) => number[]} */
  const spread = (first, last, most) =>
    Array.from({ length: most }, (_, i) => Math.round(first + ((last - first) * (i + 1)) / most));
  const slow = beats(run).flatMap((beat) =>
    beat.pass === pass && beat.step <= outcome ? [beat.step] : [],
  );
  const chosen = new Set([
    ...slow,
    ...spread(0, run.m, EDGE_FRAMES[screen.view]),
    ...spread(run.m, outcome, PICK_FRAMES),
  ]);
  const steps = [...chosen].sort((a, b) => a - b);
  /** @param {number} step */
  const show = (step) => {
    if (screen.edgeByEdge) screen.edgeByEdge.panelTime = 0;
    screen.show({ pass, step }, !slow.includes(step));
  };
  screen.travelTime = 0;
  try {
    // A GIF has one size, but stacked panels grow with what they hold.
    let height = 0;
    for (const step of steps) {
      show(step);
      height = Math.max(height, heightOfStage(screen));
    }
    const scale = Math.min(1, 1100 / screen.root.clientWidth);
    const gif = new GifWriter();
    /** @param {number} milliseconds */
    const addFrame = async (milliseconds) => {
      const { canvas, pen } = await snapshot(screen, scale, height);
      gif.add(pen.getImageData(0, 0, canvas.width, canvas.height), milliseconds);
    };
    for (const [done, step] of steps.entries()) {
      report(`Drawing step ${done + 1} of ${steps.length}…`);
      const before = big?.to;
      show(step);
      for (let i = 1; big && done > 0 && big.to !== before && i <= GLIDE_FRAMES; i++) {
        big.hold(i / GLIDE_FRAMES);
        if (i < GLIDE_FRAMES) await addFrame(80);
      }
      await addFrame(slow.includes(step) ? 2500 : 150);
    }
    saveFile(`pass-${pass + 1}.gif`, gif.finish());
  } finally {
    screen.show(shot.at, false);
    screen.travelTime = travelTime;
  }
}
