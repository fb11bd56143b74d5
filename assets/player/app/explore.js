/**
 * Mounts Explore's first screen as a Streamlit component. The question stays in the browser. The
 * page asks detcolor/ui/explore/answer.py for the pieces that it lacks, and again after each reply.
 */
import { Explorer } from "../explore/explorer.js";
import { namesOf } from "../explore/question.js";
import { appAddress } from "./address.js";

/** @import { Grid, Own } from "../explore/types.js" */

/**
 * @typedef {object} Data
 * @property {Grid} grid
 * @property {Record<string, string>} link the last one that the server has opened
 * @property {boolean} isOwn whether the server shows the controls for an own graph
 * @property {Own | null} own
 * @property {Record<string, unknown>} pieces
 * @property {number} answers the number of the request that the pieces are for
 * @property {number} opening changes with each link
 * @property {number} ticket of the screen that the component is on
 */

/** @type {Explorer | undefined} It outlives a visit to another page, and keeps its pieces. */
let explorer;
const now = { opening: -1, ticket: 0, request: 0, isOwn: false };

/**
 * Streamlit calls this again with every reply, and not always in order.
 * @param {{parentElement: ShadowRoot, data: Data, setStateValue: (name: string, value: unknown) => void}} component
 */
export function mount({ parentElement, data, setStateValue }) {
  explorer ??= new Explorer(data.grid);
  const [page, owner] = [explorer, appAddress()];
  const ask = () => {
    const { question } = page;
    const [names, isOwn] = [page.study.missing, question.kind === "own"];
    // Going to or from an own graph is a new history entry, which the server starts.
    if (isOwn === now.isOwn) owner.report(now.ticket, () => namesOf(question));
    owner.whenOpened(now.ticket, () => {
      if (!names.length && isOwn === now.isOwn) return;
      now.request = Math.max(now.request + 1, Date.now());
      setStateValue("wanted", { names, isOwn, number: now.request, ticket: now.ticket });
    });
  };
  const isNew = page.root.parentNode !== parentElement || data.ticket > now.ticket;
  if (data.ticket >= now.ticket) {
    if (data.opening !== now.opening) page.open(new URLSearchParams(data.link));
    Object.assign(now, { opening: data.opening, ticket: data.ticket, isOwn: data.isOwn });
    page.own = data.own;
  }
  page.onChange = ask;
  if (page.root.parentNode !== parentElement) parentElement.append(page.root);
  page.receive(data.pieces);
  if (isNew || data.answers === now.request) ask();
}
