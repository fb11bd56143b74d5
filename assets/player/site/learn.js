/** Starts the course on the static site. `#chapter=KEY&step=KEY&seed=N` picks the place. */
import { readQuery } from "../address.js";
import { openingOf } from "../course/address.js";
import { Lesson } from "../course/lesson.js";
import { Progress } from "../course/progress.js";
import { Stepper } from "../course/stepper.js";
import { find } from "../dom.js";
import { complain, load, quoted } from "./data.js";
import { follow } from "./follow.js";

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
let wantedSeed = 1;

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
  stepper.receive(arrived(whole));
}

/** @param {number} seed */
async function loadSeed(seed) {
  wantedSeed = seed;
  const course = await load(`course-${seed}`);
  if (!course || seed !== wantedSeed) return null;
  whole = course;
  stepper?.receive(arrived(course));
  return /** @type {Course} */ (course);
}

async function open() {
  complain("");
  const query = readQuery("hash");
  if (query.has("graph")) {
    location.replace(`watch.html${location.hash}`);
    return;
  }
  // A lecturer's link to a chapter must not take away the seed that a student was given.
  const usual = Number(query.get("seed") ?? progress.stored.place?.seed ?? 1);
  const { place, seed } = openingOf(query, progress, usual);
  const isHere = Number.isInteger(seed) && seed >= 1 && seed <= lastSeed;
  if (!isHere && query.has("seed"))
    complain(`This site has the seeds 1 to ${lastSeed}, so this is seed 1.`, true);
  const course = await loadSeed(isHere ? seed : 1);
  if (!course) return;
  const known = place && course.contents.some(({ key }) => key === place.chapter);
  if (place && !known) complain(`The course has no chapter ${quoted(place.chapter)}.`);
  stepper ??= new Stepper(root, new Lesson(arrived(course), progress), {
    part: "hash",
    lastSeed,
    askForSeed: loadSeed,
    onMove: lookAhead,
  });
  stepper.open(known ? place : null, course.seed);
}

follow(open);
