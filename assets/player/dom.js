/**
 * Describes elements as data and updates the page to match. A string is always text, never markup.
 *
 * @typedef {Record<string, string | number | boolean | null | undefined>} Attributes
 * @typedef {{tag: string, attributes: Attributes, children: (Item | string)[]}} Item
 * @typedef {Item | string | number | false | null | undefined} Leaf
 * @typedef {Leaf | Content[]} Content
 */

const SVG_TAGS = new Set(["svg", "path", "circle", "line", "text", "tspan", "g", "rect"]);

/** @type {WeakMap<Node, Item>} */
const drawn = new WeakMap();

/**
 * @param {string} selector a tag and classes, such as "span.swatch.struck"
 * @param {Attributes | null} [attributes] `key` makes an element keep its identity
 * @param {Content[]} children
 * @returns {Item}
 */
export function h(selector, attributes, ...children) {
  const [tag, ...classes] = selector.split(".");
  const names = [...classes, attributes?.class].filter(Boolean).join(" ");
  return {
    tag: tag || "div",
    attributes: { ...attributes, class: names || null },
    children: flatten(children),
  };
}

/**
 * The names whose condition holds, as a class list.
 * @param {Record<string, unknown>} conditions
 */
export function when(conditions) {
  return Object.keys(conditions)
    .filter((name) => conditions[name])
    .join(" ");
}

/**
 * @param {Content} content
 * @param {(Item | string)[]} [into]
 */
function flatten(content, into = []) {
  if (Array.isArray(content)) for (const part of content) flatten(part, into);
  else if (typeof content === "number") into.push(String(content));
  else if (content) into.push(content);
  return into;
}

/**
 * Make the children of `parent` match `content`, touching only what differs.
 * @param {Element} parent
 * @param {Content} content
 */
export function patch(parent, content) {
  const items = flatten(content);
  const keys = new Set(
    items.map((item) => (typeof item === "string" ? null : item.attributes.key)),
  );
  const keyed = new Map();
  for (const node of [...parent.childNodes]) {
    const key = drawn.get(node)?.attributes.key;
    if (key === undefined) continue;
    if (keys.has(key)) keyed.set(key, node);
    else node.remove();
  }
  items.forEach((item, index) => {
    const current = parent.childNodes[index] ?? null;
    const key = typeof item === "string" ? undefined : item.attributes.key;
    const old = key === undefined ? current : keyed.get(key);
    const node = old && fits(old, item) ? old : create(item);
    if (node !== current) parent.insertBefore(node, current);
    update(node, item);
  });
  while (parent.childNodes.length > items.length) parent.lastChild?.remove();
}

/**
 * @param {Node} node
 * @param {Item | string} item
 */
function fits(node, item) {
  if (typeof item === "string") return node.nodeType === Node.TEXT_NODE;
  const old = drawn.get(node);
  return old?.tag === item.tag && old.attributes.key === item.attributes.key;
}

/** @param {Item | string} item */
function create(item) {
  if (typeof item === "string") return document.createTextNode(item);
  if (SVG_TAGS.has(item.tag))
    return document.createElementNS("http://www.w3.org/2000/svg", item.tag);
  return document.createElement(item.tag);
}

/**
 * @param {Node} node
 * @param {Item | string} item
 */
function update(node, item) {
  if (typeof item === "string") {
    if (node.nodeValue !== item) node.nodeValue = item;
    return;
  }
  const element = /** @type {Element} */ (node);
  const old = drawn.get(node)?.attributes ?? {};
  for (const name in { ...old, ...item.attributes }) {
    const value = item.attributes[name];
    if (name === "key" || value === old[name]) continue;
    if (value === false || value === null || value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, value === true ? "" : String(value));
  }
  drawn.set(node, item);
  patch(element, item.children);
}

/**
 * Run `change`, and let each element marked `data-fly` travel from where its namesake was.
 * @param {Element} parent
 * @param {number} milliseconds
 * @param {() => void} change
 */
export function withTravel(parent, milliseconds, change) {
  const places = () =>
    [...parent.querySelectorAll("[data-fly]")].map((element) => ({
      element,
      name: element.getAttribute("data-fly"),
      box: element.getBoundingClientRect(),
    }));
  const before = new Map(places().map(({ name, box }) => [name, box]));
  for (const flight of parent.getAnimations({ subtree: true })) if (flight.id) flight.cancel();
  change();
  for (const { element, name, box } of places()) {
    const from = before.get(name);
    if (!from || Math.hypot(from.x - box.x, from.y - box.y) < 3) continue;
    const start = `translate(${from.x - box.x}px, ${from.y - box.y}px)`;
    const timing = { id: "travel", duration: milliseconds, easing: "cubic-bezier(.5,0,.2,1)" };
    element.animate([{ transform: start }, { transform: "none" }], timing);
  }
}

/**
 * @param {ParentNode} parent
 * @param {string} selector
 */
export function find(parent, selector) {
  const element = parent.querySelector(selector);
  if (!(element instanceof HTMLElement)) throw new Error(`no element ${selector}`);
  return element;
}

/**
 * The nearest element around an event's target that has this attribute.
 * @param {Event} event
 * @param {string} attribute
 */
export function around(event, attribute) {
  const [target] = event.composedPath();
  return target instanceof Element ? target.closest(`[${attribute}]`) : null;
}

export function prefersStillness() {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/**
 * A component's cleanup. Streamlit also runs that of a mount which newer data overtook while the
 * script was loading, and the component must then stay.
 * @param {Node} parent
 * @param {() => void} cleanUp
 */
export function onceRemoved(parent, cleanUp) {
  return () => {
    if (!parent.isConnected) cleanUp();
  };
}
