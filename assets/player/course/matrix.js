/** The big picture's matrix, without the panels that the course has not taught. */
import { shotAt } from "../big/shot.js";
import { BigPicture } from "../big/view.js";
import { find, prefersStillness } from "../dom.js";
import { KINDS } from "../kinds/index.js";
import { indexRun } from "../replay/run.js";

/** @import { Picture } from "../big/types.js" */
/** @import { Position, Track } from "../types.js" */

const GLIDE = 1100;
const NOBODY = -1;

export class Matrix {
  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    /** @type {{run: Track, view: BigPicture} | null} made when it is first shown */
    this.made = null;
  }

  /**
   * @param {Picture | null} picture the same for every seed
   * @param {Position | undefined} at none to hide it
   */
  draw(picture, at) {
    const wasShown = !this.root.hidden;
    this.root.hidden = !picture || !at;
    if (!picture || !at) return;
    const run = this.made?.run ?? indexRun({ picture }, KINDS);
    const shot = shotAt(run, at, NOBODY);
    if (!this.made) {
      this.made = { run, view: new BigPicture(this.root, shot, () => {}) };
      // Nothing here explains a mark, so there is none for the keys to go through.
      const panel = find(this.root, "[data-marks]");
      for (const name of ["tabindex", "role", "aria-label"]) panel.removeAttribute(name);
    }
    this.made.view.draw(shot, wasShown && !prefersStillness() ? GLIDE : 0, false);
  }

  destroy() {
    this.made?.view.destroy();
  }
}
