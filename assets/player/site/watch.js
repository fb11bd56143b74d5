/**
 * Starts the Watch page of the static site. `#graph=KEY` opens a prepared run. Any other link of
 * the app's, and any change that the visitor makes, is run by the library in the browser.
 */
import { carryOver } from "../carry_over.js";
import { find, h, patch } from "../dom.js";
import { namesOf, placeIn } from "../linked.js";
import { Player } from "../player.js";
import { complain, load, quoted } from "./data.js";
import { follow } from "./follow.js";
import { IS_LIVE, workbenchFor } from "./live.js";
import { markChosen } from "./menu.js";

/** @import { Names, Write } from "../address.js" */
/** @import { Workbench } from "../live/workbench.js" */
/** @import { Options } from "../player.js" */
/** @import { Payload } from "../types.js" */

/**
 * @typedef {object} Run
 * @property {Payload} payload
 * @property {Options} options
 * @property {string} graph the digest of its graph
 * @property {string} headline
 * @property {string} note
 * @property {string[]} notices
 * @property {string} [shows]
 */

/** Any other name in a link is a setting, which takes a new run. */
const UNDERSTOOD = ["v", "graph", "pass", "step", "follow", "show"];

const links = [...document.querySelectorAll('.side a[href^="#"]')];
const keys = links.map((link) => link.getAttribute("href")?.split("=")[1] ?? "");
const [page, area] = [find(document, ".watch"), find(document, ".run")];
patch(area, [h("header.run-header"), h(".place"), h("ul.quiet")]);

/** @type {{player: Player, graph: string} | undefined} */
let shown;
/** @type {Workbench | null} */
let bench = null;

/** The latest address, and what has become of it. */
let visit = {
  query: new URLSearchParams(),
  /** @type {string | null} of the prepared run that it names */
  key: null,
  /** @type {Write} */
  write: () => {},
  /** @type {Names} of the graph and the settings that are shown, or are being run */
  names: {},
  /** The library's link for those, as text; "" until it has opened this address. */
  linked: "",
  needsRun: false,
  /** Whether the visitor has changed anything since. */
  isChanged: false,
};

const getBench = workbenchFor(
  {
    applied({ query, complaint }) {
      const [own, linked] = [visit, JSON.stringify(query)];
      own.isChanged = bench?.hasActed ?? false;
      if (linked === own.linked || (complaint && !own.isChanged)) return;
      Object.assign(own, { linked, names: query, needsRun: true });
      if (own.isChanged) own.write(query, true);
      for (const link of links) markChosen(link, false);
    },
    wanted: () => (visit.needsRun ? { run: true } : null),
    answered({ run, error }) {
      visit.needsRun = false;
      complain(error, error?.includes("the app"));
      area.hidden = !run;
      if (run) show(run, visit.isChanged ? {} : placeIn(visit.query));
    },
    changed() {
      const isWaiting = visit.needsRun || (!visit.key && !visit.linked);
      area.ariaBusy = isWaiting && bench?.client.isBusy ? "true" : null;
    },
  },
  true,
);

/** Show the controls, and start loading Python. */
async function openBench() {
  const made = await getBench();
  if (made && !bench) {
    bench = made;
    area.before(bench.host);
    page.classList.add("with-bench");
    tellBench();
  }
  bench?.work();
  return bench;
}

function tellBench() {
  const known = bench?.open(visit.query, visit.key);
  visit.linked = known ? JSON.stringify(known.query) : "";
}

/**
 * @param {Run} run
 * @param {Options} place where the link asks it to open
 */
function show(run, place) {
  const { write, names, isChanged } = visit;
  const last = shown;
  /** @type {Options} */
  const options = {
    ...run.options,
    ...place,
    onMove: (place) => visit.names === names && write({ ...names, ...namesOf(place) }),
    ...(IS_LIVE && { onChoose: async (choice) => (await openBench())?.act(choice) }),
  };
  if (last?.player.payload === run.payload) {
    last.player.open(options);
    return;
  }
  last?.player.destroy(isChanged);
  patch(find(area, "header"), [
    IS_LIVE && h("button.change", { type: "button" }, "Change η, M or the graph"),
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
  shown = { player: new Player(root, [run.payload], options), graph: run.graph };
  if (!last) return;
  const isSameGraph = isChanged && last.graph === run.graph;
  carryOver(last.player, shown.player, { isSameGraph, isSameRun: false });
}

/**
 * @param {URLSearchParams} query
 * @param {Write} write
 */
async function open(query, write) {
  const named = query.get("graph") ?? keys[0];
  const setting = [...query.keys()].find((name) => !UNDERSTOOD.includes(name));
  const isHere = keys.includes(named);
  const canRun = IS_LIVE && location.protocol !== "file:";
  const key = canRun && (setting || !isHere) ? null : isHere ? named : keys[0];
  const names = { graph: key };
  const own = { query, key, write, names, linked: "", needsRun: false, isChanged: false };
  visit = own;
  const way = IS_LIVE ? "It needs this site on a web server, or the app." : "It needs the app.";
  const lacking = isHere
    ? setting && `The setting ${quoted(setting)} is ignored.`
    : `This site has no graph ${quoted(named)}.`;
  complain(key && lacking && `${lacking} ${way}`, true);
  for (const [i, link] of links.entries()) markChosen(link, keys[i] === key);
  tellBench();
  if (!key) {
    area.hidden = true;
    await openBench();
    return;
  }
  area.ariaBusy = "true";
  /** @type {Run | null} */
  const run = await load(`run-${key}`);
  if (own !== visit || own.names !== names) return;
  area.ariaBusy = null;
  // The last run must not stay on the screen under an address that names another.
  area.hidden = !run;
  if (run) show(run, isHere ? placeIn(query) : {});
}

// The arrow keys should step through the run that was chosen, so the list gives up the focus.
for (const link of links)
  link.addEventListener("click", () => link instanceof HTMLElement && link.blur());
document.addEventListener("click", async ({ target }) => {
  if (!(target instanceof HTMLElement) || !target.matches("button.change")) return;
  const opened = await openBench();
  if (!opened || !target.matches(".side *")) return;
  opened.isEditing = true;
  opened.draw();
});
follow(open);
