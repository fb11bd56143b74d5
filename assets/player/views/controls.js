/** The buttons, and the keys that do the same. */
import { find, h } from "../dom.js";
import { focusedIn } from "./focus.js";

export const ICONS = {
  play: "M7 4l13 8-13 8z",
  pause: "M6 4h4v16H6zM14 4h4v16h-4z",
  previousPass: "M4 5h3v14H4zM20 5v14L8 12z",
  nextPass: "M17 5h3v14h-3zM4 5v14l12-7z",
  previousEdge: "M15 5l2 2-5 5 5 5-2 2-7-7z",
  nextEdge: "M9 5L7 7l5 5-5 5 2 2 7-7z",
};

/** @type {{keys: string[], shown: string, act: string, does: string}[]} */
export const KEYS = [
  { keys: [" "], shown: "Space", act: "toggle", does: "Play or pause" },
  { keys: ["ArrowRight"], shown: "→", act: "nextEdge", does: "Next edge or step" },
  { keys: ["ArrowLeft"], shown: "←", act: "previousEdge", does: "Previous edge or step" },
  { keys: ["Shift+ArrowRight"], shown: "Shift →", act: "nextPass", does: "Start of the next pass" },
  {
    keys: ["Shift+ArrowLeft"],
    shown: "Shift ←",
    act: "previousPass",
    does: "Start of the previous pass",
  },
  { keys: ["PageDown"], shown: "PageDown", act: "nextBeat", does: "Next step worth a slide" },
  { keys: ["PageUp"], shown: "PageUp", act: "previousBeat", does: "Previous step worth a slide" },
  { keys: ["o"], shown: "O", act: "outcome", does: "End of the pass" },
  { keys: ["e"], shown: "E", act: "nextEvent", does: "Next clash, pruning or bad vertex" },
  { keys: ["Shift+E"], shown: "Shift E", act: "previousEvent", does: "Previous such event" },
  { keys: ["Home"], shown: "Home", act: "start", does: "Start of the run" },
  { keys: ["End"], shown: "End", act: "end", does: "The result" },
  { keys: ["v"], shown: "V", act: "otherView", does: "Graph or big picture" },
  { keys: ["f"], shown: "F", act: "present", does: "Presentation view" },
  { keys: ["?", "Shift+?"], shown: "?", act: "help", does: "This list" },
];

/**
 * The action for a key press, unless the focused element has its own use for the key.
 * @param {KeyboardEvent} event
 */
export function actionFor(event) {
  const [target] = event.composedPath();
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return null;
  if (target instanceof Element) {
    if (target.matches("input, textarea, select") && !event.key.startsWith("Page")) return null;
    if (event.key === " " && target.matches("button, summary")) return null;
  }
  const name = (event.shiftKey ? "Shift+" : "") + event.key;
  return KEYS.find(({ keys }) => keys.includes(name))?.act ?? null;
}

/** @param {keyof typeof ICONS} name */
export function icon(name) {
  return h("svg", { viewBox: "0 0 24 24", "aria-hidden": "true" }, h("path", { d: ICONS[name] }));
}

/**
 * @param {string} act
 * @param {string} label
 * @param {string} [hint]
 */
export function button(act, label, hint) {
  return h("button", { type: "button", "data-act": act, title: hint }, label);
}

/**
 * @param {keyof typeof ICONS} act
 * @param {string} label
 */
function stepButton(act, label) {
  const attributes = { type: "button", "data-act": act, "aria-label": label, title: label };
  const parts = [icon(act), h("span", null, label.split(" ")[1])];
  return h("button.step", attributes, act.startsWith("next") ? parts.reverse() : parts);
}

export function viewSwitch() {
  return h(
    ".switch",
    { role: "group", "aria-label": "View" },
    button("showGraph", "Graph", "The graph, edge by edge (V)"),
    button("showMatrix", "Big picture", "The matrix, memory to scale and the descent (V)"),
  );
}

function speedMenu() {
  const speeds = [0.5, 1, 2, 4, 8].map((speed) =>
    h("option", { value: speed, selected: speed === 1 }, `${speed}×`),
  );
  return h("select.speed", { "aria-label": "Speed", title: "Speed" }, speeds);
}

function transport() {
  return h(
    ".transport",
    null,
    stepButton("previousPass", "Previous pass"),
    stepButton("previousEdge", "Previous edge"),
    h("button.primary.toggle", { type: "button", "data-act": "toggle" }),
    stepButton("nextEdge", "Next edge"),
    stepButton("nextPass", "Next pass"),
  );
}

/**
 * @param {boolean} full with presenting and exporting
 * @param {boolean} hasColors whether the payload holds the coloring
 * @param {import("../dom.js").Content} [extra]
 */
export function controls(full, hasColors, extra) {
  const exports = [
    button("saveGraph", "Graph of this step (SVG)"),
    button("savePanel", "Panel of this step (SVG)"),
    button("saveSlides", "Slides of the whole run (PDF)"),
    button("saveWorksheet", "Worksheet (HTML)"),
    button("saveKey", "Key to the worksheet (HTML)"),
    button("savePicture", "Picture of this step (PNG)"),
    button("saveAnimation", "Animation of this pass (GIF)"),
    hasColors && button("saveColors", "Coloring (CSV)"),
  ];
  return h(
    ".controls",
    null,
    transport(),
    speedMenu(),
    h("span.status", { role: "status", "aria-live": "polite" }),
    h(
      ".extras",
      null,
      extra,
      button("outcome", "End of pass", "Skip to what this pass achieves. Again: the next pass's."),
      button("nextEvent", "Next event", "Skip to the next clash, pruning or bad vertex"),
      full && [
        button("present", "Present", "Full screen, for a projector and a clicker"),
        h("details.menu", null, h("summary", null, "Export"), h(".items", null, exports)),
      ],
      h(
        "button",
        {
          type: "button",
          "data-act": "help",
          "aria-label": "Keys and legend",
          title: "Keys and legend",
        },
        "?",
      ),
      h("p.toast", { role: "alert" }),
    ),
    help(),
  );
}

/**
 * Closes the Export menu. If one of its items has the focus, its summary takes it.
 * @param {HTMLElement} root
 */
export function closeMenu(root) {
  const menu = root.querySelector(".menu");
  if (menu?.contains(focusedIn(root))) find(menu, "summary").focus();
  menu?.removeAttribute("open");
}

function help() {
  const legend = [
    ["Circle", "a vertex, with its name"],
    ["Numbered square", "a color; a colored vertex is filled with it"],
    ["Ring, “3?”", "a proposed color"],
    ["Lettered tag and halo", "a bin"],
    ["✕", "in a clash"],
    ["⚠ and a heavy outline", "a bad vertex"],
    ["Dotted circle", "the vertex you follow; click another to change"],
    ["Drag in a split, or Tab and ← →", "move a vertex or a color to another bin, in the app"],
    ["Ctrl + wheel, drag", "zoom, and move the view or a vertex"],
    ["Two fingers", "zoom and move the view; one finger scrolls the page"],
    ["Dot in the matrix", "an edge; gray once it can no longer clash"],
    ["Square on the diagonal", "a bin, linked to its part of the palette"],
    ["↑ ↓ in a panel of the big picture", "explain each of its marks"],
  ];
  /** @param {string[][]} rows */
  const table = (rows) =>
    h(
      "dl",
      null,
      rows.map(([name, does]) => h("div", null, h("dt", null, name), h("dd", null, does))),
    );
  return h(
    "dialog.help",
    { "aria-label": "Keys and legend" },
    h(
      ".beside",
      null,
      h("div", null, h("h2", null, "Keys"), table(KEYS.map(({ shown, does }) => [shown, does]))),
      h("div", null, h("h2", null, "Legend"), table(legend)),
    ),
    button("help", "Close"),
  );
}
