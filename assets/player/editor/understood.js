/** Beside the editor's text box: what was understood, and the other ways to read the text. */
import { h } from "../dom.js";
import { counted, num, vertices } from "../numbers.js";

/** @import { View } from "./outbox.js" */

/**
 * @typedef {{edges: string[][], lone: string[], loneCount: number}} Sample the first few of each
 * @typedef {{text: string, offers: {meaning: string, n: number, m: number}[]}} Note
 * @typedef {{error: string, notes: Note[], isChosen: boolean}} Reading
 *   `isChosen` if the visitor has taken one of the offers
 */

const EXAMPLES = ["a b", "A-B, B-C", "1 -> 2", "A: B, C", "[(1, 2), (2, 3)]"];

/** @param {{n: number, m: number}} size */
function inWords({ n, m }) {
  return `${vertices(n)}, ${counted(m, "edge")}`;
}

/** @param {number} count */
function more(count) {
  return count > 0 && h("span", null, `and ${num(count)} more`);
}

/**
 * Each name has a box of its own, so that a stray sign or a name cut in two is plain to see.
 * @param {View} view
 */
function graph({ size, sample, reading }) {
  if (!size) return null;
  const { edges = [], lone = [], loneCount = 0 } = sample ?? {};
  const pairs = edges.map(([u, v]) => h("span", null, h("b", null, u), " – ", h("b", null, v)));
  const names = lone.map((name) => h("b", null, name));
  return h(
    "div",
    { role: "status" },
    h("p", null, reading ? "Read as " : "Now ", h("strong", null, inWords(size))),
    pairs.length > 0 && h("p.names", null, pairs, more(size.m - edges.length)),
    names.length > 0 && h("p.names", null, "No edge:", names, more(loneCount - lone.length)),
  );
}

/**
 * A button's `data-offer` is the number of its offer, or "first" for the first reading.
 * @param {Reading} reading
 * @param {boolean} isOff
 */
function notes({ notes, isChosen }, isOff) {
  const all = notes.flatMap(({ offers }) => offers);
  const button = { type: "button", "aria-disabled": `${isOff}` };
  const shown = notes.map(({ text, offers }) => [
    text && h("p.remark", { class: offers.length > 0 && "doubt" }, text),
    offers.map((offer) => {
      const { meaning } = offer;
      const label = text ? `No, ${meaning}` : meaning[0].toUpperCase() + meaning.slice(1);
      const content = [h("span", null, label), h("strong", null, inWords(offer))];
      return h("button", { ...button, "data-offer": all.indexOf(offer) }, content);
    }),
  ]);
  const back = h("button", { ...button, "data-offer": "first" }, "Back to the first reading");
  return [shown, isChosen && back];
}

/**
 * @param {View} view
 * @param {boolean} isOff whether the view is about to change, so that its offers no longer hold
 */
export function understood(view, isOff) {
  const { reading } = view;
  const forms = EXAMPLES.map((form) => h("li", null, h("code", null, form)));
  return [
    reading?.error
      ? [
          h("p.refusal", { role: "alert" }, reading.error),
          h("p", null, "This text is not in use. Empty the box to see the graph's edges again."),
        ]
      : graph(view),
    reading && notes(reading, isOff),
    (!reading || reading.error) && [
      h("p", null, "You can write a matrix, or edges like these:"),
      h("ul", null, forms),
    ],
  ];
}
