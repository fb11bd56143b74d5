/** Pass 1, which counts the degrees. */
import { degreeCloseup } from "../big/closeups.js";
import { counted } from "../numbers.js";
import { degreePanel } from "../panels/degrees.js";
import { degreesSoFar } from "../replay/preprocessing.js";
import { soFar } from "../story/biography.js";
import { degreeSentence, largeDegreeSentence } from "../story/preprocessing.js";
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
      python: "measure",
      text: say`count the degrees, which gives ${sym("Δ")} and ${sym("K")}`,
    },
  ],
  line: "degrees",
  moments: { maximum: {}, palette: {} },
  sentence: degreeSentence,
  largeSentence: largeDegreeSentence,
  panel: degreePanel,
  closeup: degreeCloseup,
  everyEdge: "DEGREE",
  biography(frame, vertex) {
    const given = frame.pass.given[vertex];
    const start = given >= 0 && say` It starts with color ${swatch(given)}.`;
    return say`Has ${counted(degreesSoFar(frame)[vertex], "neighbor")}${soFar(frame)}.${start}`;
  },
  largeBiography: (_, { degree, color, coloredIn }) =>
    say`Has ${counted(degree, "neighbor")}.${coloredIn < 0 && say` It starts with color ${swatch(color)}`}`,
  interest: (pass, vertex, trace) => pass.degrees[vertex] / (trace.maxDegree + 1),
};
