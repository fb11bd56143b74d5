import { followHash } from "../address.js";

/** One of these after "?" marks a link as ours, and not a tracker's or a learning platform's. */
const OURS = ["chapter", "seed", "graph", "section", "cell", "view"];

/** A page fills its window, so a taller frame can make it taller again. This ends that. */
const MOST_REQUESTS = 4;

/** In a frame that is too low, ask its host for more height. This is the LTI standard's message. */
function askForRoom() {
  if (parent === window) return;
  let requests = 0;
  addEventListener("hashchange", () => {
    requests = 0;
  });
  new ResizeObserver(() => {
    const height = document.documentElement.scrollHeight;
    if (height > innerHeight + 1 && requests++ < MOST_REQUESTS)
      parent.postMessage({ subject: "lti.frameResize", height }, "*");
  }).observe(document.body);
}

/**
 * Show what the address names after "#", now and at each change. A link in the app's form, with
 * "?", is taken to mean the same.
 * @param {Parameters<typeof followHash>[0]} open
 */
export function follow(open) {
  askForRoom();
  const search = new URLSearchParams(location.search);
  if (!location.hash && OURS.some((name) => search.has(name)))
    location.replace(`${location.href.split("?")[0]}#${location.search.slice(1)}`);
  else followHash(open);
}
