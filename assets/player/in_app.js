/** Mounts the player as a Streamlit component. */
import { readQuery, writeQuery } from "./address.js";
import { onceRemoved } from "./dom.js";
import { Player } from "./player.js";
import { samePlace } from "./replay/landmarks.js";

/** @import { Options } from "./player.js" */
/** @import { Payload } from "./types.js" */

/**
 * `opening` counts the times that the page sent the player to a place, and comes back in each report.
 * @typedef {{opening?: number, carry?: boolean, focus?: boolean}} Opening
 */

/** A round trip to the server costs about 130 ms, so a position is sent only once it has settled. */
const SETTLE = 350;

/** @type {WeakMap<Node, {player: Player, id: string, opened: string}>} */
const mounted = new WeakMap();

/** @type {Player | null} The latest, which Streamlit may have removed while the next run was made. */
let latest = null;

/**
 * Open a run where the same graph's last one stood, with the same view and followed vertex.
 * @param {Player} player
 * @param {Player} last
 */
function carryOver(player, last) {
  const at = samePlace(last.run, last.at, player.run);
  player.open({ ...player.options, at, follow: last.screen.focus.followed, show: last.chosen });
  player.rest();
}

/** @type {NonNullable<Options["onRest"]>} */
function writeAddress({ pass, step }, follow, show) {
  if (!readQuery("search").has("graph")) return; // The graph is too large for a link.
  writeQuery("search", { pass: pass + 1, step, follow, show });
}

/**
 * Streamlit calls this again whenever the data changes.
 * @param {{parentElement: ShadowRoot, data: {payloads: Payload[], options: Options & Opening}, setStateValue: (name: string, value: unknown) => void}} component
 */
export function mount({ parentElement, data: { payloads, options }, setStateValue }) {
  const id = payloads.map((payload) => payload.id).join();
  let timer = 0;
  /** @type {Options["onRest"]} */
  const onRest = (at, followed, show) => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (mounted.get(parentElement)?.id !== id) return;
      writeAddress(at, followed, show);
      setStateValue("place", { id, ...at, followed, show, opening: options.opening });
    }, SETTLE);
  };
  const wanted = payloads.length > 1 ? options : { ...options, onRest };
  const opened = JSON.stringify(options);
  const old = mounted.get(parentElement);
  let player = old?.player;
  if (!player || id !== old?.id) {
    player?.destroy();
    player = new Player(parentElement.appendChild(document.createElement("div")), payloads, wanted);
    if (options.carry && latest?.run.m === player.run.m) carryOver(player, latest);
    latest = player;
  } else if (opened !== old?.opened) {
    player.open(wanted);
    player.rest();
  }
  if (options.focus && opened !== old?.opened) player.root.focus({ preventScroll: true });
  mounted.set(parentElement, { player, id, opened });
  return onceRemoved(parentElement, () => {
    clearTimeout(timer);
    mounted.get(parentElement)?.player.destroy();
    mounted.delete(parentElement);
  });
}
