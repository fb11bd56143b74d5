/** Draws figures for detcolor/sharing/figures.py, in a JavaScript engine that has no page. */
import { KINDS } from "../kinds/index.js";
import { indexRun, viewOf } from "../replay/run.js";
import { figure, slideSteps } from "./slide.js";
import { whyNoWorksheet, worksheet } from "./worksheet.js";

/** @import { Payload, View } from "../types.js" */
/** @import { Part } from "./slide.js" */

/**
 * What can be drawn of a run. Everything that goes in or comes out is plain JSON.
 * @param {Payload} payload
 * @param {{follow: number, show: View | null}} options
 */
export function figuresOf(payload, { follow, show }) {
  const run = indexRun(payload, KINDS);
  const canFollow = payload.picture.followed.some(({ vertex }) => vertex === follow);
  const focus = {
    followed: canFollow ? follow : run.instructive,
    whatIf: null,
    view: viewOf(run, show),
  };
  const pngOf = (/** @type {Uint32Array} */ pixels) => call_python("png", pixels.join());
  const subject = { run, nodes: payload.nodes, title: payload.title, focus, pngOf };
  return {
    passes: () => run.replays.map(({ last, outcome }) => ({ last, outcome })),
    slideSteps: () => slideSteps(run).map(({ pass, step }) => [pass, step]),
    /** @type {(pass: number, step: number, part: Part) => string} */
    figure: (pass, step, part) => figure(subject, { pass, step }, part),
    whyNoWorksheet: () => whyNoWorksheet(run),
    worksheet: (/** @type {boolean} */ isKey) => worksheet(subject, isKey),
  };
}
