/**
 * The one place that writes a page's address. The app keeps its names after "?" (app/address.js).
 * A lesson file and the static site keep them after "#", where a change loads nothing.
 *
 * @typedef {Record<string, string | number | null>} Names null leaves a name out
 * @typedef {(names: Names, isNew?: boolean) => void} Write `isNew` adds a history entry
 */

/**
 * Browsers refuse a page that writes too often. So after a burst of writes that go out at once,
 * each further one waits until `PACE` milliseconds have passed since the last.
 */
const [BURST, PACE] = [10, 300];

/** @param {Names} names */
export function queryOf(names) {
  const given = Object.entries(names).filter(([, value]) => value !== null);
  return new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
}

export class Address {
  constructor() {
    /** The address as we last saw it. If it differs, the visitor has changed it since. */
    this.known = location.href;
    /** @type {string | null} */
    this.waiting = null;
    this.timer = 0;
    /** The time from which the next write may go out. */
    this.free = -Infinity;
  }

  /** Accept an address that the visitor went to, and drop a write that was meant for the last. */
  accept() {
    this.known = location.href;
    this.waiting = null;
  }

  /**
   * Rewrite the current history entry, so that Back does not retrace every step.
   * @param {string} href
   */
  replace(href) {
    this.waiting = href;
    const wait = this.free - performance.now();
    if (wait <= 0) this.flush();
    else this.timer ||= setTimeout(() => this.flush(), wait);
  }

  /**
   * Add a history entry, after finishing the current one.
   * @param {string} href
   */
  add(href) {
    this.flush();
    this.write("pushState", href);
  }

  flush() {
    const { waiting } = this;
    clearTimeout(this.timer);
    [this.waiting, this.timer] = [null, 0];
    if (waiting) this.write("replaceState", waiting);
  }

  /**
   * @param {"pushState" | "replaceState"} way
   * @param {string} href
   */
  write(way, href) {
    // A click on a link changes the address at once, but the event that says so comes later.
    if (location.href !== this.known || href === this.known) return;
    try {
      History.prototype[way].call(history, null, "", href);
    } catch {
      // A sandboxed iframe has no address to write to.
    }
    this.known = location.href;
    this.free = Math.max(this.free, performance.now() - BURST * PACE) + PACE;
  }
}

/**
 * Call `open` with the names after "#", now and whenever the visitor changes them. The `write` that
 * it gets works only until the next such change, so an old run cannot overwrite a new one's address.
 * @param {(query: URLSearchParams, write: Write) => unknown} open
 */
export function followHash(open) {
  const address = new Address();
  let visits = 0;
  const visit = () => {
    const own = ++visits;
    address.accept();
    open(new URLSearchParams(location.hash.slice(1)), (names, isNew) => {
      const href = `${address.known.split("#")[0]}#${queryOf(names)}`;
      if (own === visits) address[isNew ? "add" : "replace"](href);
    });
  };
  addEventListener("hashchange", visit);
  // A link to the address that is shown already changes nothing, but it should retry a failed load.
  addEventListener("click", ({ target }) => {
    const link = target instanceof Element ? target.closest("a") : null;
    if (link?.hash && link.href === location.href) visit();
  });
  visit();
}
