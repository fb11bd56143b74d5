/** The pass of preprocessing that checks the hash's proposals and keeps the safe ones. */
import { clashCloseup } from "../big/closeups.js";
import { digitsOf, num } from "../numbers.js";
import { clashPanel } from "../panels/clash.js";
import { clashesSoFar } from "../replay/preprocessing.js";
import { clashSentence, largeClashSentence } from "../story/preprocessing.js";
import { say, swatch } from "../tokens.js";

/** @import { ClashPass } from "../types.js" */
/** @import { Kind } from "./types.js" */

/** @type {Kind<ClashPass>} */
export const CLASH = {
  short: "clashes",
  title: () => "Checking for clashes",
  pseudocode: [
    {
      id: "clash",
      depth: 2,
      python: "survivors",
      text: "find the edges on which its proposals clash",
    },
    { id: "keep", depth: 2, python: "preprocess", text: "color the vertices that have no clash" },
  ],
  line: "clash",
  moments: {
    survivors: { isEvent: (pass) => pass.kind === "clash" && pass.clashes > 0 },
    keep: { line: "keep", colors: "all" },
  },
  sentence: clashSentence,
  largeSentence: largeClashSentence,
  panel: clashPanel,
  closeup: clashCloseup,
  eventAction: "CLASH",
  looks(frame, looks) {
    if (frame.reached("keep")) return;
    const { clashed } = clashesSoFar(frame);
    looks.forEach((look, vertex) => {
      const proposal = frame.pass.proposals[vertex];
      if (look.color < 0 && proposal < frame.run.trace.paletteSize) look.proposal = proposal;
      if (clashed.has(vertex)) look.alert = "clash";
    });
  },
  markedEdges: (frame) => ({ style: "clash", edges: clashesSoFar(frame).edges }),
  biography(frame, vertex) {
    if (frame.replay.colors[vertex] >= 0) return null;
    const { prime, digits, fixed, proposals, heldBack } = frame.pass;
    const terms = digitsOf(vertex, prime, digits).map((digit, i) => `${fixed[i]}·${digit}`);
    const hash = `Its number is ${vertex}, so h = (${terms.join(" + ")} + ${fixed[digits]}) mod ${prime} = ${proposals[vertex]}.`;
    if (proposals[vertex] >= frame.run.trace.paletteSize)
      return `${hash} That is no color: it abstains.`;
    const color = swatch(proposals[vertex]);
    if (clashesSoFar(frame).clashed.has(vertex)) return say`${hash} Color ${color} clashes.`;
    if (!frame.reached("keep")) return say`${hash} Proposes ${color}`;
    return heldBack.includes(vertex)
      ? say`${hash} No clash, but it is held back.`
      : say`${hash} Keeps ${color}`;
  },
  largeBiography({ picture, pass, at, reached }, { vertex, coloredIn }) {
    if (!(vertex in pass.stories)) return null;
    const [proposal, clashed] = pass.stories[vertex];
    if (proposal >= picture.paletteSize) return `Draws ${num(proposal)}, which is no color.`;
    const proposes = say`Proposes ${swatch(proposal)},`;
    if (clashed) return say`${proposes} which clashes.`;
    if (reached("keep") && coloredIn === at.pass) return say`${proposes} and keeps it.`;
    return say`${proposes} which is safe.${reached("keep") && " It is held back."}`;
  },
  symbols: (pass) => ({ p: pass.prime }),
};
