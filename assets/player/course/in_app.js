/** Mounts the course as a Streamlit component. */
import { onceRemoved } from "../dom.js";
import { readAddress } from "./address.js";
import { Lesson } from "./lesson.js";
import { Progress } from "./progress.js";
import { Stepper } from "./stepper.js";

/** @import { Course } from "./types.js" */

/** @type {WeakMap<Node, Stepper>} */
const mounted = new WeakMap();

/**
 * Open at the place that the address names, or else where the student left off.
 * @param {HTMLElement} root
 * @param {Course} course
 * @param {(seed: number) => void} askForSeed
 * @param {boolean} linkFailed the address is then left as it is, beside its error
 */
function openCourse(root, course, askForSeed, linkFailed) {
  const lesson = new Lesson(course, new Progress());
  const stepper = new Stepper(root, lesson, askForSeed);
  if (!linkFailed) {
    const { place, namesSeed, credit } = readAddress();
    const left = lesson.progress.stored.place;
    const seed = namesSeed ? course.seed : (left?.seed ?? course.seed);
    lesson.progress.add("credit", credit);
    lesson.wanted = place ?? left ?? lesson.wanted;
    stepper.choose(seed);
  }
  stepper.draw();
  return stepper;
}

/**
 * Streamlit calls this again when more chapters arrive, or those of another seed.
 * @param {{parentElement: ShadowRoot, data: {course: Course, linkFailed: boolean}, setStateValue: (name: string, value: unknown) => void}} component
 */
export function mount({ parentElement, data: { course, linkFailed }, setStateValue }) {
  const old = mounted.get(parentElement);
  if (old) {
    if (course.seed !== old.lesson.course.seed) old.lesson.movesBy = {};
    old.lesson.course = course;
    old.draw();
  } else {
    const root = parentElement.appendChild(document.createElement("div"));
    const askForSeed = (/** @type {number} */ seed) => setStateValue("seed", seed);
    mounted.set(parentElement, openCourse(root, course, askForSeed, linkFailed));
  }
  return onceRemoved(parentElement, () => {
    mounted.get(parentElement)?.destroy();
    mounted.delete(parentElement);
  });
}
