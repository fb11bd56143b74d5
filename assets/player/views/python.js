/** The pseudocode card's other face: detcolor/reference.py, with the current function marked. */
import { h, patch } from "../dom.js";

/** The function that does the work of each line of the pseudocode. */
const FUNCTION_OF = {
  degrees: "measure",
  search: "best_proposals",
  clash: "survivors",
  keep: "preprocess",
  prune: "frequent_colors",
  count: "counters",
  split: "split",
  bad: "bad_vertices",
  lists: "list_coloring",
  greedy: "list_coloring",
  last: "list_coloring",
  finish: "list_coloring",
};

/** Cutting a text at this leaves plain code, a remark and a keyword by turns. */
const MARKED =
  /("""[\s\S]*?"""|#.*|f?".*?")|\b(def|class|return|yield|raise|for|while|if|elif|else)\b/;

/**
 * @param {HTMLElement} box it scrolls, and is filled when it is first drawn
 * @param {string} line the id of the current line of the pseudocode
 */
export function drawPython(box, line) {
  if (!box.firstChild) patch(box, referenceSource.trim().split("\n\n\n").map(block));
  const name = FUNCTION_OF[/** @type {keyof typeof FUNCTION_OF} */ (line)] ?? "color_all";
  const current = box.querySelector(`[data-function="${name}"]`);
  if (!(current instanceof HTMLElement) || current.ariaCurrent) return;
  box.querySelector("[aria-current]")?.removeAttribute("aria-current");
  current.ariaCurrent = "step";
  box.scrollTop = current.offsetTop - 8;
}

/** @param {string} code of one function or class, or of what stands between them */
function block(code) {
  return h(
    "pre",
    { "data-function": code.match(/^def (\w+)/)?.[1] },
    code
      .split(MARKED)
      .map((text, i) => text && (i % 3 ? h(i % 3 === 1 ? "i" : "b", null, text) : text)),
  );
}
