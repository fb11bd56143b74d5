/** The pseudocode card's other face: detcolor/reference.py, with the current function marked. */
import { h, patch } from "../dom.js";

/** Cutting a text at this leaves plain code, a remark and a keyword by turns. */
const MARKED =
  /("""[\s\S]*?"""|#.*|f?".*?")|\b(def|class|return|yield|raise|for|while|if|elif|else)\b/;

/**
 * @param {HTMLElement} box it scrolls, and is filled when it is first drawn
 * @param {string} name of the function to mark
 */
export function drawPython(box, name = "color_all") {
  if (!box.firstChild) patch(box, referenceSource.trim().split("\n\n\n").map(block));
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
