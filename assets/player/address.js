/**
 * The names and values in a page's address. The app keeps them after "?". A lesson file and the
 * static site keep them after "#", where a change loads nothing.
 * @typedef {"search" | "hash"} Part
 */

/** @param {Part} part */
export function readQuery(part) {
  return new URLSearchParams(location[part].slice(1));
}

/**
 * It replaces the history entry, so that Back does not retrace every step.
 * @param {Part} part
 * @param {Record<string, string | number | null>} changes null takes a name out
 */
export function writeQuery(part, changes) {
  const [address, query] = [new URL(location.href), readQuery(part)];
  for (const [name, value] of Object.entries(changes)) {
    query.delete(name);
    if (value !== null) query.set(name, String(value));
  }
  address[part] = query.toString();
  try {
    history.replaceState(history.state, "", address);
  } catch {
    // A sandboxed iframe has no address to write to, and Safari limits how often a page may.
  }
}
