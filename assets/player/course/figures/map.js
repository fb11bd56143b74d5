/** The map of the chapters, with which each of them starts. */
import { h, when } from "../../dom.js";

/** @import { Scene } from "../types.js" */

/** @type {Record<string, string>} by the chapter that each part starts with */
const PARTS = {
  streaming: "",
  hashing: "Phase 1: preprocessing colors most vertices",
  "free-colors": "Phase 2: ColorExtend colors the rest",
  "whole-algorithm": "Both phases together",
};

/** @type {Scene} */
export function map(play) {
  const chapters = play.chapters();
  const starts = chapters.flatMap(({ key }, index) => (key in PARTS ? [index] : []));
  const parts = starts.map((start, part) => {
    const lines = chapters.slice(start, starts[part + 1]).map((chapter, i) =>
      h(
        "button",
        {
          type: "button",
          class: when({ finished: chapter.isFinished }),
          "data-go": `${chapter.key}/`,
          "aria-current": chapter.isCurrent && "step",
        },
        h("b", null, start + i + 1),
        chapter.about,
      ),
    );
    const name = PARTS[chapters[start].key];
    return h(".part", null, name && h("span", null, name), lines);
  });
  return { picture: h(".map", null, parts) };
}
