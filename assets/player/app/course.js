/** Mounts the course as a Streamlit component. */
import { namesOf, openingOf } from "../course/address.js";
import { Lesson } from "../course/lesson.js";
import { Progress } from "../course/progress.js";
import { Stepper } from "../course/stepper.js";
import { onceRemoved } from "../dom.js";
import { appAddress } from "./address.js";

/** @import { Course } from "../course/types.js" */

/**
 * @typedef {object} Data
 * @property {Course} course the linked chapter at first, and then all of them
 * @property {Record<string, string>} link the last one that the server has checked and opened
 * @property {number} opening changes with each such link
 * @property {number} ticket of the screen that the course is on
 */

const LAST_SEED = 999_999;

/** It outlives a visit to another page, also in a browser that stores nothing. */
const progress = new Progress();

/** @type {WeakMap<Node, Stepper>} */
const mounted = new WeakMap();

/** The screen and the link that were last opened, and the seed that the server is working with. */
const now = { ticket: 0, opening: -1, seed: 1 };

/**
 * Streamlit calls this again when more chapters arrive, or those of another seed, or a new link.
 * @param {{parentElement: ShadowRoot, data: Data, setStateValue: (name: string, value: unknown) => void}} component
 */
export function mount({ parentElement, data: { course, link, opening, ticket }, setStateValue }) {
  const [owner, old] = [appAddress(), mounted.get(parentElement)];
  const stepper =
    old ??
    new Stepper(
      parentElement.appendChild(document.createElement("div")),
      new Lesson(course, progress),
      {
        lastSeed: LAST_SEED,
        askForSeed: (seed) =>
          owner.whenOpened(now.ticket, () => {
            if (seed !== now.seed) setStateValue("seed", { seed, sent: Date.now() });
            now.seed = seed;
          }),
        onMove: (place, seed) => owner.report(now.ticket, () => namesOf(place, seed)),
      },
    );
  mounted.set(parentElement, stepper);
  if (!old || ticket > now.ticket) {
    // A student who comes back through the menu goes on where they were, not where the link was.
    const query = new URLSearchParams(opening === now.opening ? {} : link);
    Object.assign(now, { ticket, opening, seed: course.seed });
    const { place, seed } = openingOf(query, progress);
    stepper.open(place, seed);
  }
  stepper.receive(course);
  return onceRemoved(parentElement, () => {
    mounted.get(parentElement)?.destroy();
    mounted.delete(parentElement);
  });
}
