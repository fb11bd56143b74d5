/** Pass 1, which counts the degrees. */
import { counted } from "../numbers.js";
import { degreePanel } from "../panels/degrees.js";
import { degreesSoFar } from "../replay/preprocessing.js";
import { soFar } from "../story/biography.js";
import { degreeSentence } from "../story/preprocessing.js";
import { say, swatch, sym } from "../tokens.js";

/** @import { DegreePass } from "../types.js" */
/** @import { Kind } from "./types.js" */

/** @type {Kind<DegreePass>} */
export const DEGREES = {
  short: "degrees",
  title: () => "Counting degrees",
  pseudocode: [
    {
      id: "degrees",
      depth: 0,
      text: say`count the degrees, which gives ${sym("Δ")} and ${sym("K")}`,
    },
  ],
  line: "degrees",
  moments: { maximum: {}, palette: {} },
  sentence: degreeSentence,
  panel: degreePanel,
  everyEdge: "DEGREE",
  biography(frame, vertex) {
    const given = frame.pass.given[vertex];
    const start = given >= 0 && say` It starts with color ${swatch(given)}.`;
    return say`Has ${counted(degreesSoFar(frame)[vertex], "neighbor")}${soFar(frame)}.${start}`;
  },
  interest: (pass, vertex, trace) => pass.degrees[vertex] / (trace.maxDegree + 1),
};
