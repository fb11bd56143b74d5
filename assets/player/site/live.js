/** Fetches the workbench, with which a page runs the library, when a visitor first needs it. */
import { load } from "./data.js";

/** @import { Page, Workbench } from "../live/workbench.js" */

/** Whether the site was built with the browser's Python. */
export const IS_LIVE = document.querySelector("[data-live]") !== null;

/**
 * @param {Page} page
 * @param {boolean} withSettings
 * @returns {() => Promise<Workbench | null>} gives the same one each time, and null while its
 *   file does not load
 */
export function workbenchFor(page, withSettings) {
  /** @type {Workbench | null} */
  let made = null;
  return async () => {
    const loaded = await load("workbench");
    made ??= loaded && new loaded.Workbench(loaded.kit, page, withSettings);
    return made;
  };
}
