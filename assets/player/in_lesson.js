/** Starts the player in a lesson file. `#pass=6&step=99&follow=3` in its address picks the step. */
import { find } from "./dom.js";
import { Player } from "./player.js";

/** @import { Options } from "./player.js" */
/** @import { Payload } from "./types.js" */

/** @type {{payload: Payload, options: Options}} */
const { payload, options } = JSON.parse(find(document, "#run").textContent ?? "");

/** @returns {Options} */
function fromAddress() {
  const query = new URLSearchParams(location.hash.slice(1));
  const [pass, step, follow] = ["pass", "step", "follow"].map((name) =>
    Number.parseInt(query.get(name) ?? "", 10),
  );
  const place = pass > 0 ? { at: { pass: pass - 1, step: step || 0 }, follow } : {};
  const show = query.get("show");
  return {
    ...options,
    ...place,
    ...((show === "graph" || show === "matrix") && { show }),
    onRest: writeAddress,
  };
}

let timer = 0;

/** @type {NonNullable<Options["onRest"]>} */
function writeAddress({ pass, step }, followed, show) {
  clearTimeout(timer);
  timer = setTimeout(() => {
    try {
      const view = show ? `&show=${show}` : "";
      history.replaceState(null, "", `#pass=${pass + 1}&step=${step}&follow=${followed}${view}`);
    } catch {
      // A sandboxed iframe has no address to write to.
    }
  }, 300);
}

const root = find(document, "main").appendChild(document.createElement("div"));
export const player = new Player(root, [payload], fromAddress());
addEventListener("hashchange", () => player.open(fromAddress()));
