/** Starts the course on the static site. `#chapter=KEY&step=KEY&seed=N` picks the place. */
import { namesOf, openingOf } from "../course/address.js";
import { Lesson } from "../course/lesson.js";
import { Progress } from "../course/progress.js";
import { Stepper } from "../course/stepper.js";
import { find } from "../dom.js";
import { complain, load, quoted } from "./data.js";
import { follow } from "./follow.js";

/** @import { Write } from "../address.js" */
/** @import { Host } from "../course/stepper.js" */
/** @import { Course } from "../course/types.js" */

const root = find(document, "[data-seeds]");
const lastSeed = Number(root.dataset.seeds);
const progress = new Progress();

/** @type {Stepper | undefined} */
let stepper;
/** @type {Course | undefined} the chosen seed's, with every chapter */
let whole;
/** @type {Course["picture"]} */
let picture = null;
let pictureAsked = false;
/** @type {URLSearchParams} the latest address, which may still be loading */
let wanted;

/**
 * The large run's picture is most of the course's weight. Its chapters wait for it, as they wait
 * for the server in the app.
 * @param {Course} course
 * @returns {Course}
 */
function arrived(course) {
  const ready = Object.entries(course.chapters).filter(([, one]) => picture || !one.needsPicture);
  return { ...course, picture, chapters: Object.fromEntries(ready) };
}

/** Fetch the picture from one chapter ahead, so that nobody who reads in order waits. */
async function lookAhead() {
  if (!stepper || !whole || pictureAsked) return;
  const { contents, chapters } = whole;
  const near = contents.slice(stepper.lesson.chapterIndex).slice(0, 2);
  if (!near.some(({ key }) => chapters[key].needsPicture)) return;
  pictureAsked = true;
  picture = await load("picture");
  pictureAsked = Boolean(picture);
  if (picture) stepper.receive(arrived(whole));
}

/** @param {number} seed */
async function loadSeed(seed) {
  const course = await load(`course-${seed}`);
  if (!course || course === whole || seed !== stepper?.seed) return;
  whole = course;
  stepper.receive(arrived(course));
}

/**
 * @param {URLSearchParams} query
 * @param {Write} write
 */
async function open(query, write) {
  complain("");
  wanted = query;
  if (query.has("graph")) {
    location.replace(`watch.html${location.hash}`);
    return;
  }
  const { place, seed } = openingOf(query, progress);
  const isHere = Number.isInteger(seed) && seed >= 1 && seed <= lastSeed;
  if (!isHere && query.has("seed"))
    complain(`This site has the seeds 1 to ${lastSeed}, so this is seed 1.`, true);
  /** @type {Course | null} */
  const course = await load(`course-${isHere ? seed : 1}`);
  if (!course || query !== wanted) return;
  const known = !place || course.contents.some(({ key }) => key === place.chapter);
  if (!known) complain(`The course has no chapter ${quoted(place.chapter)}.`);
  /** @type {Host} */
  const host = {
    lastSeed,
    askForSeed: loadSeed,
    onMove(...now) {
      write(namesOf(...now));
      lookAhead();
    },
  };
  stepper ??= new Stepper(root, new Lesson(arrived(course), progress), host);
  stepper.host = host;
  stepper.open(known ? place : progress.stored.place, course.seed);
}

follow(open);
