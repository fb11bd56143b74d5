import { followHash } from "../address.js";

/** One of these after "?" marks a link as ours, and not a tracker's or a learning platform's. */
const OURS = ["chapter", "seed", "graph", "section", "cell", "view"];

/**
 * Show what the address names after "#", now and at each change. A link in the app's form, with
 * "?", is taken to mean the same.
 * @param {Parameters<typeof followHash>[0]} open
 */
export function follow(open) {
  const search = new URLSearchParams(location.search);
  if (!location.hash && OURS.some((name) => search.has(name)))
    location.replace(`${location.href.split("?")[0]}#${location.search.slice(1)}`);
  else followHash(open);
}
