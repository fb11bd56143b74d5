/** The workbench's controls: the choice of graph, and an input for any row of the settings table. */
import { h } from "../dom.js";

/** @import { Content } from "../dom.js" */

/**
 * @typedef {object} Row a `Setting` of detcolor/settings.py
 * @property {string} name
 * @property {string} label
 * @property {"choice" | "flag" | "whole" | "power" | "number" | "share"} kind
 * @property {string} help
 * @property {number} low
 * @property {number} high
 * @property {string[]} choices
 * @property {string} rule what decides the value if it is left empty
 *
 * @typedef {object} Form
 * @property {Record<string, string>} titles of the graphs on offer, by key
 * @property {Record<string, Row[]>} parameters of each generator
 * @property {Row[]} settings
 * @property {string[]} upFront the settings that are not folded away
 */

/**
 * An input's `data-shows` is the value that it should have, as a link would write it.
 * @param {Record<string, string>} names by value
 * @param {Record<string, string>} attributes
 */
function menu(names, attributes) {
  const options = Object.entries(names).map(([value, name]) => h("option", { value }, name));
  return h("select", attributes, options);
}

/**
 * @param {"setting" | "parameter"} action
 * @param {Row} row
 * @param {string} value
 */
function field(action, { name, label, kind, help, low, high, choices, rule }, value) {
  const title = label[0].toUpperCase() + label.slice(1);
  const own = { "data-action": action, name, "data-shows": value, "aria-label": title };
  const powers = Array.from({ length: Math.log2(high) }, (_, i) => String(2 ** (i + 1)));
  /** @param {string[]} values */
  const named = (values) => Object.fromEntries(values.map((one) => [one, one]));
  /** @type {Record<string, () => Content>} */
  const inputs = {
    choice: () => menu(named(choices), own),
    flag: () => menu({ true: "on", false: "off" }, own),
    power: () => menu({ ...named(powers), auto: "automatic" }, own),
  };
  const [min, max, step] = kind === "share" ? [0.01, 0.99, 0.01] : [low, high, "any"];
  const number = { ...own, type: "number", min, max, step, placeholder: rule };
  const input = inputs[kind]?.() ?? h("input", number);
  return h("label", { key: name, title: help || null }, h("span", null, title), input);
}

/**
 * @param {Form} form
 * @param {{source: string, title: string, parameters: Record<string, string>}} state
 */
export function graphFields({ titles, parameters }, state) {
  const { source } = state;
  const offered = source in titles ? titles : { [source]: state.title, ...titles };
  const own = { "data-action": "source", "data-shows": source, "aria-label": "Graph" };
  return [
    h("label", { key: "source" }, h("span", null, "Graph"), menu(offered, own)),
    parameters[source]?.map((row) => field("parameter", row, state.parameters[row.name])),
  ];
}

/**
 * @param {Form} form
 * @param {Record<string, string>} values
 * @param {boolean} areUpFront which of the two groups
 */
export function settingFields({ settings, upFront }, values, areUpFront) {
  const rows = settings.filter(({ name }) => upFront.includes(name) === areUpFront);
  if (areUpFront)
    rows.sort((one, other) => upFront.indexOf(one.name) - upFront.indexOf(other.name));
  return rows.map((row) => field("setting", row, values[row.name]));
}

/**
 * Give each input the value that it should have. One that was used ignores its attributes.
 * @param {Element} root
 */
export function showValues(root) {
  for (const input of root.querySelectorAll("[data-shows]")) {
    if (!(input instanceof HTMLInputElement || input instanceof HTMLSelectElement)) continue;
    const value = input.dataset.shows ?? "";
    if (input instanceof HTMLSelectElement) input.value = value;
    else if (!input.matches(":focus")) input.value = value === "auto" ? "" : value;
  }
}
