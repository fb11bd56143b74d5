/** Starts the player in a lesson file. */
import { find } from "./dom.js";
import { fromAddress } from "./linked.js";
import { Player } from "./player.js";

/** @import { Options } from "./player.js" */
/** @import { Payload } from "./types.js" */

/** @type {{payload: Payload, options: Options}} */
const { payload, options } = JSON.parse(find(document, "#run").textContent ?? "");

const root = find(document, "main").appendChild(document.createElement("div"));
export const player = new Player(root, [payload], fromAddress(options));
addEventListener("hashchange", () => player.open(fromAddress(options)));
