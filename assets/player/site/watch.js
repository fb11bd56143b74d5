/** Starts the gallery on the static site. `#graph=KEY` picks the run. */
import { find, h, patch } from "../dom.js";
import { namesOf, placeIn } from "../linked.js";
import { Player } from "../player.js";
import { complain, load, quoted } from "./data.js";
import { follow } from "./follow.js";
import { markChosen } from "./menu.js";

/** @import { Write } from "../address.js" */
/** @import { Options } from "../player.js" */
/** @import { Payload } from "../types.js" */

/**
 * @typedef {{payload: Payload, options: Options, headline: string, note: string, notices: string[], shows: string}} Run
 */

/** Any other name in a link is a setting, which only the app can change. */
const UNDERSTOOD = ["v", "graph", "pass", "step", "follow", "show"];

const links = [...document.querySelectorAll('.side a[href^="#"]')];
const keys = links.map((link) => link.getAttribute("href")?.split("=")[1] ?? "");
const area = find(document, ".run");
patch(area, [h("header.run-header"), h(".place"), h("ul.quiet")]);

/** @type {Player | undefined} */
let player;
/** @type {URLSearchParams} the latest address, which may still be loading */
let wanted;

/** @param {URLSearchParams} query */
function keyIn(query) {
  const key = query.get("graph") ?? keys[0];
  const setting = [...query.keys()].find((name) => !UNDERSTOOD.includes(name));
  if (!keys.includes(key)) complain(`This site has no graph ${quoted(key)}.`, true);
  else if (setting) complain(`Only the app can set ${quoted(setting)}, so it is ignored.`, true);
  else complain("");
  return keys.includes(key) ? key : null;
}

/**
 * @param {URLSearchParams} query
 * @param {Write} write
 */
async function open(query, write) {
  const named = keyIn(query);
  const key = named ?? keys[0];
  wanted = query;
  for (const [i, link] of links.entries()) markChosen(link, keys[i] === key);
  area.setAttribute("aria-busy", "true");
  /** @type {Run | null} */
  const run = await load(`run-${key}`);
  if (query !== wanted) return;
  area.removeAttribute("aria-busy");
  // The last run must not stay on the screen under an address that names another.
  area.hidden = !run;
  if (!run) return;
  /** @type {Options} */
  const options = {
    ...run.options,
    ...(named && placeIn(query)),
    onMove: (place) => write({ graph: key, ...namesOf(place) }),
  };
  if (player?.payload === run.payload) {
    player.open(options);
    return;
  }
  const speed = player?.speed ?? 1;
  player?.destroy();
  patch(find(area, "header"), [
    h("h1", null, run.payload.title),
    ` ${run.headline}`,
    run.shows && h("span.quiet", null, ` · ${run.note.split(":")[0]}`),
    h("p", null, run.shows || run.note),
  ]);
  patch(
    find(area, ":scope > ul"),
    run.notices.map((notice) => h("li", null, notice)),
  );
  const root = find(area, ".place").appendChild(document.createElement("div"));
  player = new Player(root, [run.payload], options);
  player.speed = speed;
}

// The arrow keys should step through the run that was chosen, so the list gives up the focus.
for (const link of links)
  link.addEventListener("click", () => link instanceof HTMLElement && link.blur());
follow(open);
