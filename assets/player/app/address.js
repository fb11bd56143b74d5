/**
 * The owner of the app's address, and the component that ties it to detcolor/ui/address.py.
 *
 * The server says what is on the screen, and the player or the course adds its place. After Back
 * or Forward, the owner asks the server to open the address, and writes nothing until it has.
 */
import { Address, queryOf } from "../address.js";

/** @import { Names } from "../address.js" */

/**
 * @typedef {{page: string, query: Record<string, string>}} Link
 * @typedef {Link & {session: number, number: number}} Request
 *
 * @typedef {object} Screen what the server shows
 * @property {string} page
 * @property {Names} query a change of these names, or of the page, is a new history entry
 * @property {Names} details the names that change within an entry, until a place is reported
 * @property {number} ticket names this screen to the components that are on it
 * @property {number} session
 * @property {number} heard the number of the last request that the server has opened
 * @property {number} stamp rises with every message, because two can mount out of order
 */

const HOME = "watch";
/** These names are Streamlit's, which reads them from the address whenever it draws. */
const EMBEDDING = ["embed", "embed_options"];

/** @returns {Link} */
function linkInAddress() {
  const names = [...new URLSearchParams(location.search)];
  return {
    page: location.pathname.split("/").at(-1) || HOME,
    query: Object.fromEntries(names.filter(([name]) => !EMBEDDING.includes(name))),
  };
}

/**
 * A text that is equal for equal links.
 * @param {{page: string, query: Names}} link
 */
function entryOf({ page, query }) {
  return JSON.stringify([page, Object.entries(query).sort()]);
}

class AppAddress extends EventTarget {
  constructor() {
    super();
    this.address = new Address();
    this.session = 0;
    /** @type {Request | null} the latest of this session */
    this.request = null;
    /** @type {(request: Request) => void} */
    this.send = () => {};
    /** @type {Screen | null} */
    this.screen = null;
    /** @type {{ticket: number, names: () => Names} | null} */
    this.place = null;
    /** @type {string | null} the screen that this history entry holds; null until it is opened */
    this.entry = null;
    /** @type {{ticket: number, send: () => void} | null} see `whenOpened` */
    this.waiting = null;

    // Streamlit adds an entry whenever a reply is for another page than the address, even a late
    // reply after Back, and its own Back reruns the old screen first. So it gets to do neither.
    // After Back it may also rewrite the entry, which would look like the visitor's own change.
    history.pushState = () => {};
    history.replaceState = () => {};
    const wentBack = (/** @type {Event} */ event) => {
      event.stopImmediatePropagation();
      const isAnchor = location.href.split("#")[0] === this.address.known.split("#")[0];
      this.address.accept();
      if (isAnchor) this.update();
      else this.ask();
    };
    addEventListener("popstate", wentBack, { capture: true });
  }

  /** Whether the server has yet to open the address. What is on the screen is then out of date. */
  get isAsking() {
    return this.request !== null && this.request.number !== this.screen?.heard;
  }

  ask() {
    const number = (this.request?.number ?? 0) + 1;
    this.request = { ...linkInAddress(), session: this.session, number };
    this.entry = null;
    this.send(this.request);
  }

  /**
   * A session starts from the address that its first request carried. That is not the present one
   * if the visitor has pressed Back since, or if the server was restarted.
   * @param {number} session
   * @param {Link | null} opened
   */
  meet(session, opened) {
    if (session <= this.session) return;
    [this.session, this.request, this.entry] = [session, null, null];
    if (!opened || entryOf(opened) !== entryOf(linkInAddress())) this.ask();
    this.update();
  }

  /** @param {Screen} screen */
  show(screen) {
    if (this.screen && screen.stamp < this.screen.stamp) return;
    this.screen = screen;
    this.update();
  }

  /**
   * Tell the owner that a component's place has changed. It is written only while the screen
   * with this ticket is shown.
   * @param {number} ticket
   * @param {() => Names} names gives the place as it is when called
   */
  report(ticket, names) {
    if (this.place && ticket < this.place.ticket) return;
    this.place = { ticket, names };
    this.update();
  }

  /**
   * Let a component send a request to the server. While an address is being opened, the latest
   * such request waits, and it is dropped if that address leads to another screen.
   * @param {number} ticket of the screen that the component is on
   * @param {() => void} send
   */
  whenOpened(ticket, send) {
    this.waiting = this.isAsking ? { ticket, send } : null;
    if (!this.waiting) send();
  }

  /** The names that tell the place on the screen, at this very moment. */
  get details() {
    const { screen, place } = this;
    return (place && place.ticket === screen?.ticket ? place.names() : screen?.details) ?? {};
  }

  /** The link to what is on the screen, at this very moment. */
  get link() {
    const { page = HOME, query = {} } = this.screen ?? {};
    const link = new URL(page === HOME ? "./" : page, location.href);
    link.search = String(queryOf({ ...query, ...this.details }));
    return link;
  }

  update() {
    const { screen, link, address, waiting } = this;
    this.dispatchEvent(new Event("change"));
    if (screen?.session !== this.session || this.isAsking) return;
    for (const [name, value] of new URLSearchParams(location.search))
      if (EMBEDDING.includes(name)) link.searchParams.append(name, value);
    const isNew = this.entry
      ? this.entry !== entryOf(screen)
      : screen.page !== linkInAddress().page;
    this.entry = entryOf(screen);
    if (isNew) address.add(link.href);
    else address.replace(link.href + location.hash);
    this.waiting = null;
    if (waiting && waiting.ticket >= screen.ticket) waiting.send();
  }
}

/**
 * Each component is a script of its own, so they find the one owner through the window.
 * @returns {AppAddress}
 */
export function appAddress() {
  const shared = /** @type {{detcolorAddress?: AppAddress}} */ (globalThis);
  shared.detcolorAddress ??= new AppAddress();
  return shared.detcolorAddress;
}

/** @type {WeakSet<Node>} */
const mounted = new WeakSet();

/**
 * It is mounted twice: by each page with its screen, and once for all pages to carry requests.
 * @param {{parentElement: Node, data: {screen: Screen} | {session: number, opened: Link | null}, setStateValue: (name: string, value: unknown) => void}} component
 */
export function mount({ parentElement, data, setStateValue }) {
  const owner = appAddress();
  if ("screen" in data) {
    owner.show(data.screen);
    return;
  }
  owner.send = (request) => setStateValue("request", request);
  // A request that went through an earlier mount may have been lost with it.
  if (!mounted.has(parentElement) && owner.isAsking) owner.ask();
  mounted.add(parentElement);
  owner.meet(data.session, data.opened);
}
