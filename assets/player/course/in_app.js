/** Mounts the course as a Streamlit component. */
import { readQuery } from "../address.js";
import { onceRemoved } from "../dom.js";
import { openingOf } from "./address.js";
import { Lesson } from "./lesson.js";
import { Progress } from "./progress.js";
import { Stepper } from "./stepper.js";

/** @import { Course } from "./types.js" */

const LAST_SEED = 999_999;

/** @type {WeakMap<Node, Stepper>} */
const mounted = new WeakMap();

/**
 * Streamlit calls this again when more chapters arrive, or those of another seed. The address of a
 * link that failed is left as it is, beside its error.
 * @param {{parentElement: ShadowRoot, data: {course: Course, linkFailed: boolean}, setStateValue: (name: string, value: unknown) => void}} component
 */
export function mount({ parentElement, data: { course, linkFailed }, setStateValue }) {
  const old = mounted.get(parentElement);
  if (old) old.receive(course);
  else {
    const root = parentElement.appendChild(document.createElement("div"));
    const progress = new Progress();
    const stepper = new Stepper(root, new Lesson(course, progress), {
      part: "search",
      lastSeed: LAST_SEED,
      askForSeed: (seed) => setStateValue("seed", seed),
    });
    mounted.set(parentElement, stepper);
    if (linkFailed) stepper.draw();
    else {
      const { place, seed } = openingOf(readQuery("search"), progress, course.seed);
      stepper.open(place, seed);
    }
  }
  return onceRemoved(parentElement, () => {
    mounted.get(parentElement)?.destroy();
    mounted.delete(parentElement);
  });
}
