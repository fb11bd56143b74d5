/** Mounts the player as a Streamlit component. Its place stays in the browser, in the address. */
import { carryOver } from "../carry_over.js";
import { onceRemoved } from "../dom.js";
import { namesOf } from "../linked.js";
import { Player } from "../player.js";
import { appAddress } from "./address.js";

/** @import { Options } from "../player.js" */
/** @import { Payload } from "../types.js" */
/** @import { Choice } from "../views/chooser.js" */

/**
 * @typedef {object} Data
 * @property {Payload[]} payloads
 * @property {Options} options
 * @property {string} graph the digest of the runs' graph
 * @property {boolean} canChoose whether the visitor can choose bins by hand
 * @property {string} page
 * @property {number} ticket of the screen that the player is on
 * @property {number} opening changes when a link or a saved run says where the player must go
 *
 * @typedef {{player: Player, data: Data}} Shown
 */

/** @type {WeakMap<Node, Shown>} */
const mounted = new WeakMap();

/** @type {Map<string, Shown>} Each page's latest player, also after Streamlit has removed it. */
const latest = new Map();

/** @param {Data} data */
function runsOf({ payloads }) {
  return payloads.map(({ id }) => id).join();
}

/**
 * @param {ShadowRoot} parent
 * @param {Data} data
 * @param {(name: string, value: object) => void} tellServer
 * @returns {Shown}
 */
function start(parent, data, tellServer) {
  const [owner, last] = [appAddress(), latest.get(data.page)];
  const onMove = () => owner.report(data.ticket, () => namesOf(player.place));
  /** A large run records only some vertices, so the next run must be told to record this one. */
  const onFollow = (/** @type {number} */ vertex) => {
    if (player.run.edgeByEdge) return;
    owner.whenOpened(data.ticket, () => tellServer("followed", { vertex }));
  };
  const onChoose = (/** @type {Choice} */ choice) => tellServer("chosen", choice);
  // The component of share.js asks the server for the file, and saves it.
  const onSlides = () => {
    player.tell("Drawing the slides…");
    const tellProblem = (/** @type {any} */ event) => player.tell(event.detail);
    document.addEventListener("detcolor-saved", tellProblem, { once: true });
    document.dispatchEvent(new Event("detcolor-slides"));
  };
  const options = {
    ...data.options,
    onMove,
    onFollow,
    onSlides,
    ...(data.canChoose && { onChoose }),
  };
  const root = parent.appendChild(document.createElement("div"));
  const player = new Player(root, data.payloads, options);
  const shown = { player, data };
  if (last) {
    const isSameLink = last.data.opening === data.opening;
    const isSameGraph = isSameLink && last.data.graph === data.graph;
    carryOver(last.player, player, { isSameGraph, isSameRun: runsOf(last.data) === runsOf(data) });
    if (!isSameLink) root.focus({ preventScroll: true });
  }
  latest.set(data.page, shown);
  return shown;
}

/**
 * Streamlit calls this again whenever the data changes, and not always in order.
 * @param {{parentElement: ShadowRoot, data: Data, setStateValue: (name: string, value: unknown) => void}} component
 */
export function mount({ parentElement, data, setStateValue }) {
  const old = mounted.get(parentElement);
  const later = data.ticket - (old?.data.ticket ?? 0);
  if (!old || later > 0 || (later === 0 && runsOf(data) !== runsOf(old.data))) {
    old?.player.destroy(true);
    // The time makes Streamlit pass on a value that it has seen before.
    const tellServer = (/** @type {string} */ name, /** @type {object} */ value) =>
      setStateValue(name, { ...value, graph: data.graph, sent: Date.now() });
    mounted.set(parentElement, start(parentElement, data, tellServer));
  }
  return onceRemoved(parentElement, () => {
    mounted.get(parentElement)?.player.destroy();
    mounted.delete(parentElement);
  });
}
