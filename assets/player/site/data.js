/** Loads the site's data files, and says what went wrong. */
import { find, h, patch } from "../dom.js";

/** @import { Content } from "../dom.js" */

/** @type {Map<string, Promise<any>>} */
const loaded = new Map();

/**
 * A page opened from a disk may fetch nothing, but it may run a script. So each data file is one,
 * and leaves its value on its own element.
 * @param {string} name
 * @returns {Promise<any>} null if the file is missing or damaged, which the page then says
 */
export function load(name) {
  const path = `data/${name}.js`;
  const loading =
    loaded.get(name) ??
    new Promise((resolve) => {
      const script = Object.assign(document.createElement("script"), { data: null });
      script.src = `${path}?${document.documentElement.dataset.edition}`;
      script.onload = script.onerror = () => {
        if (!script.data) {
          loaded.delete(name);
          complain(
            `${path} did not load. Check the connection, or that the whole folder is there.`,
          );
        }
        resolve(script.data);
        script.remove();
      };
      document.head.append(script);
    });
  loaded.set(name, loading);
  return loading;
}

/**
 * @param {Content} text none takes the complaint away
 * @param {boolean} [needsApp]
 */
export function complain(text, needsApp = false) {
  const way = needsApp && [" ", h("a", { href: "about.html" }, "How to get the app")];
  patch(find(document, ".complaint"), text && [text, way]);
}

/** @param {string} text from an address */
export function quoted(text) {
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}
