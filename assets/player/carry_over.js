/** Lets a new player take the place of the last one, after a setting or a bin was changed. */
import { samePlace } from "./replay/landmarks.js";

/** @import { Player } from "./player.js" */

/**
 * Keep the speed and the presentation view, and if the graph is the same, also the place.
 * @param {Player} last
 * @param {Player} player
 * @param {{isSameGraph: boolean, isSameRun: boolean}} kinship
 */
export function carryOver(last, player, { isSameGraph, isSameRun }) {
  const { place, run } = last;
  if (isSameGraph) {
    const at = isSameRun ? place.at : samePlace(run, place.at, player.run);
    player.open({ ...player.options, ...place, at });
    player.options.onMove?.(player.place);
  }
  player.speed = last.speed;
  if (last.isPresenting) player.present(true);
  if (isSameGraph) player.chooser.takeOver(last.chooser);
}
