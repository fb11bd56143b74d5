/** Starts the player in a lesson file. */
import { followHash } from "./address.js";
import { find } from "./dom.js";
import { namesOf, placeIn } from "./linked.js";
import { Player } from "./player.js";

/** @import { Options } from "./player.js" */
/** @import { Payload } from "./types.js" */

/** @type {{payload: Payload, options: Options}} */
const { payload, options } = JSON.parse(find(document, "#run").textContent ?? "");

const root = find(document, "main").appendChild(document.createElement("div"));
export const player = new Player(root, [payload], options);
followHash((query, write) =>
  player.open({ ...options, ...placeIn(query), onMove: (place) => write(namesOf(place)) }),
);
