/**
 * Starts Explore's first screen on the static site. Most of its pieces were made ahead. Those for
 * another Δ, or for the visitor's own graph, are made by the library in the browser.
 */
import { find } from "../dom.js";
import { Explorer } from "../explore/explorer.js";
import { namesOf } from "../explore/question.js";
import { load } from "./data.js";
import { follow } from "./follow.js";
import { workbenchFor } from "./live.js";

/** @import { Names, Write } from "../address.js" */
/** @import { Workbench } from "../live/workbench.js" */

/** Links with these names are of the heat map, which has a page of its own. */
const OF_THE_SWEEP = ["scope", "cause", "cell"];
const FIRST_OWN = "les-miserables";

const host = find(document, "[data-grid]");
const explorer = new Explorer(JSON.parse(host.dataset.grid ?? ""));
// As in the app, it lies in a shadow tree, where the page's own styles do not reach it.
const shadow = host.attachShadow({ mode: "open" });
shadow.append(find(host, "style"), explorer.root);

/** @type {Workbench | null} */
let bench = null;
/** @type {{query: URLSearchParams, write: Write, graph: Names}} `graph` names the own graph */
let visit;
let isOwnKnown = false;

/** The pieces for this Δ that the site does not have. The others may still be loading. */
function missing() {
  const { question, grid, study } = explorer;
  if (question.kind !== "own" && grid.degrees.includes(question.maxDegree)) return [];
  return study.missing.filter((name) => name.split("/")[2] === String(study.question.maxDegree));
}

function writeAddress() {
  const { question } = explorer;
  visit.write({ ...namesOf(question), ...(question.kind === "own" && visit.graph) });
}

const getBench = workbenchFor(
  {
    applied({ query }) {
      const isSetting = (/** @type {string} */ name) => name in (bench?.state.settings ?? {});
      visit.graph = Object.fromEntries(Object.entries(query).filter(([name]) => !isSetting(name)));
      isOwnKnown = false;
      writeAddress();
    },
    wanted() {
      if (explorer.question.kind === "own" && !isOwnKnown) return { pieces: [] };
      return missing().length ? { pieces: missing() } : null;
    },
    answered({ own, pieces, error }) {
      isOwnKnown = true;
      explorer.own = own;
      explorer.complaint = explorer.question.kind === "own" ? error : "";
      explorer.receive(pieces);
    },
    changed() {
      if (!bench) return;
      const { isBusy, failure, runtime } = bench.client;
      const hasNews = failure || (isBusy && !runtime.isReady) || bench.isFromADisk;
      bench.host.hidden = explorer.question.kind !== "own" && !(hasNews && missing().length);
    },
  },
  false,
);

function tellBench() {
  const query = new URLSearchParams(visit.query);
  for (const name of Object.keys(namesOf(explorer.question))) query.delete(name);
  bench?.open(query, query.has("graph") ? null : FIRST_OWN);
}

async function askLibrary() {
  bench?.draw();
  if (explorer.question.kind !== "own" && !missing().length) return;
  const made = await getBench();
  if (made && !bench) {
    bench = made;
    host.before(bench.host);
    tellBench();
  }
  bench?.work();
}

follow((query, write) => {
  if (OF_THE_SWEEP.some((name) => query.has(name))) {
    location.replace(`sweep.html${location.hash}`);
    return;
  }
  visit = { query, write, graph: {} };
  explorer.onChange = () => {
    writeAddress();
    askLibrary();
  };
  explorer.open(query);
  explorer.draw();
  tellBench();
  askLibrary();
  for (const name of ["rates", "rates-measured"])
    load(name).then((pieces) => explorer.receive(pieces ?? {}));
});
