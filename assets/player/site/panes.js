/**
 * Shows the parts of a page that its address chooses. `data-start` holds the choices that the page
 * opens on, `data-when` those under which a part shows, and `data-sets` those that a link makes.
 */
import { around } from "../dom.js";
import { saveChart } from "../export/chart.js";
import { complain, quoted } from "./data.js";
import { follow } from "./follow.js";
import { markChosen } from "./menu.js";

/** @typedef {Record<string, string>} Choices */

/**
 * @param {string} attribute
 * @returns {[Element, Choices][]}
 */
function marked(attribute) {
  return [...document.querySelectorAll(`[${attribute}]`)].map((element) => [
    element,
    Object.fromEntries(new URLSearchParams(element.getAttribute(attribute) ?? "")),
  ]);
}

const start = marked("data-start")[0]?.[1] ?? {};
const [panes, links] = [marked("data-when"), marked("data-sets")];
let section = "";

/**
 * The address's choices, with those of the start for any that it leaves out or gets wrong.
 * @param {URLSearchParams} query
 */
function chosen(query) {
  const choices = { ...start };
  complain("");
  for (const [name, value] of query) {
    if (panes.some(([, when]) => when[name] === value)) choices[name] = value;
    else if (name !== "v") complain(`This site does not have ${quoted(`${name}=${value}`)}.`, true);
  }
  return choices;
}

/** @param {URLSearchParams} query */
function show(query) {
  const now = chosen(query);
  /** @param {Choices} choices */
  const hold = (choices) => Object.entries(choices).every(([name, value]) => now[name] === value);
  for (const [pane, when] of panes) pane.toggleAttribute("hidden", !hold(when));
  for (const [link, sets] of links) {
    const next = Object.entries({ ...now, ...sets });
    const named = next.filter(([name, value]) => name in sets || value !== start[name]);
    link.setAttribute("href", `#${new URLSearchParams(named)}`);
    markChosen(link, hold(sets));
  }
  if (section && section !== now.section) scrollTo(0, 0);
  section = now.section;
}

follow(show);
addEventListener("click", (event) => {
  const button = around(event, "data-save");
  if (button) saveChart(button);
});
