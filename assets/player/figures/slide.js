/**
 * A step of a run as SVG: a whole slide, or only its drawing or its panel. The player's Export menu
 * calls this module, and so does Python, through headless.js.
 */
import { descent } from "../big/descent.js";
import { Dots } from "../big/dots.js";
import { geometryOf } from "../big/geometry.js";
import { drawMatrix } from "../big/matrix.js";
import { memoryPanel } from "../big/memory.js";
import { drawPalette, STRIP } from "../big/palette.js";
import { footnote, headline } from "../big/regions.js";
import { shotAt } from "../big/shot.js";
import { h } from "../dom.js";
import { presentationOf, sentenceOf } from "../kinds/index.js";
import { memo, range } from "../numbers.js";
import { edgeAt, frameAt } from "../replay/frame.js";
import { activeVertices, vertexLooks } from "../replay/looks.js";
import { beats } from "../replay/positions.js";
import { drawBackdrop, drawMarks, sampleNote } from "../views/edges.js";
import { fitted } from "../views/fitting.js";
import { tape } from "../views/tape.js";
import { drawVertex } from "../views/vertex.js";
import { polyline } from "./boxes.js";
import { laidOut } from "./layout.js";
import { markup } from "./markup.js";
import { PAPER, Pen } from "./pen.js";
import { RULE } from "./tokens.js";

/** @import { Shot } from "../big/types.js" */
/** @import { Content } from "../dom.js" */
/** @import { Focus, Frame, Payload, Position, Run, Track } from "../types.js" */
/** @import { Box } from "./boxes.js" */

/**
 * What figures are drawn from. The focus names the view, and `pngOf` turns a square of pixels into
 * a data URL.
 * @typedef {{run: Run | Track, nodes: Payload["nodes"], title: string, focus: Focus, pngOf: (pixels: Uint32Array<ArrayBuffer>) => string}} Subject
 * @typedef {"slide" | "graph" | "panel"} Part
 * @typedef {{width: number, height: number}} Size
 */

/** A slide has the shape 16:9. A PDF takes each unit for a point. */
export const SLIDE = { width: 960, height: 540 };
const [MARGIN, TOP, BOTTOM] = [20, 50, 452];
const DOT_PIXELS = 600;

/**
 * The room on a slide for the drawing and for the panel. A tiny graph leaves more to its table.
 * @param {Subject} subject
 */
function roomFor({ run, focus }) {
  const [width, height] = [
    focus.view === "graph" && "trace" in run && run.isTiny ? 315 : 390,
    BOTTOM - TOP,
  ];
  return { left: { width, height }, right: { width: SLIDE.width - width - 3 * MARGIN, height } };
}

/**
 * The content in the largest type with which it fits.
 * @param {Content} content
 * @param {Size} room
 * @param {number} largest
 * @returns {Box & {em: number}}
 */
function fitting(content, room, largest) {
  for (let em = largest; ; em *= 0.95) {
    const box = laidOut(content, room.width, em);
    if ((box.height <= room.height && box.width <= room.width + 1) || em < 4) return { ...box, em };
  }
}

/**
 * The graph as the player paints it.
 * @param {Frame} frame
 * @param {VisPoint[]} nodes
 * @param {Size} size
 * @returns {Box}
 */
export function graphBox(frame, nodes, size) {
  const { run, moment } = frame;
  const { radius, places } = fitted(run, nodes, size);
  const [looks, active] = [vertexLooks(frame), activeVertices(frame)];
  /** @type {Box["draw"]} */
  const draw = (pen, x, y) => {
    const [across, down] = [x + size.width / 2, y + size.height / 2];
    const points = places.map((place) => ({ x: across + place.x, y: down + place.y }));
    const layer = { pen: pen.context, points, theme: PAPER };
    drawBackdrop(layer, run, looks);
    drawMarks(layer, frame, moment ? active[0] : undefined);
    points.forEach((point, vertex) => {
      const emphasis = {
        active: active.includes(vertex),
        followed: false,
        lit: false,
        named: true,
      };
      pen.save();
      pen.translate(point.x, point.y);
      drawVertex(pen.context, PAPER, radius, run.names.short[vertex], looks[vertex], emphasis);
      pen.restore();
    });
    laidOut(h("p.note", null, sampleNote(run)), size.width, 13).draw(pen, x, y + size.height - 14);
  };
  return { ...size, draw };
}

/** A run's dots, and their images so far. Several steps in a row show the same image. */
const dotsOf = memo((/** @type {Track} */ run) => ({
  dots: new Dots(run.picture),
  images: new Map(),
}));

/**
 * The big picture's matrix and palette, with a line above and below.
 * @param {Shot} shot
 * @param {Size} size
 * @param {Subject["pngOf"]} pngOf
 * @returns {Box}
 */
function matrixBox(shot, size, pngOf) {
  const [geometry, em] = [geometryOf(shot), 13];
  const side = Math.floor(size.width - (STRIP.gap + STRIP.width + STRIP.caption) * em);
  const tween = { from: geometry, to: geometry, moved: 1, tinted: 1 };
  const notes = footnote(shot, geometry).map((note) => note && [note, ". "]);
  /** @type {Box["draw"]} */
  const draw = (pen, x, y) => {
    laidOut(headline(shot), size.width, 17).draw(pen, x, y);
    laidOut(h("p.note", null, notes), size.width, 15).draw(pen, x, y + side + 40);
    const easel = { pen: pen.context, theme: PAPER, side, em, tween, shot };
    const { dots, images } = dotsOf(shot.run);
    const image = images.get(geometry.key) ?? pngOf(dots.draw(tween, PAPER, DOT_PIXELS, null));
    images.set(geometry.key, image);
    pen.save();
    pen.translate(x + 1, y + 32);
    drawMatrix(easel, image);
    drawPalette(easel);
    pen.restore();
  };
  return { ...size, draw };
}

/**
 * What a step shows, in either view.
 * @param {Subject} subject
 * @param {Position} at
 * @returns {{heading: string, drawing: (size: Size) => Box, under: Content, panel: Content, sentence: Content}}
 */
function contentsAt({ run, nodes, focus, pngOf }, at) {
  const shot = shotAt(run, at, focus.followed);
  const frame = "trace" in run ? frameAt(run, at, { ...focus, canChoose: false }) : null;
  const [shown, sentence] = [presentationOf(shot), sentenceOf(shot, frame)];
  if (frame && nodes && focus.view === "graph") {
    const byHand =
      frame.pass.kind === "count" && frame.pass.byHand ? ", with bins chosen by hand" : "";
    const [caption, reel] = tape(frame, false);
    return {
      heading: shown.title(frame.pass) + byHand,
      drawing: (size) => graphBox(frame, nodes, size),
      under: [h("p", null, caption.children[0], " ", caption.children[1]), reel],
      panel: shown.panel(frame),
      sentence,
    };
  }
  const charts = [descent(shot), shown.closeup(shot)].map((one) => h("div", null, one));
  return {
    heading: (shot.reached("result") ? shown : shot.replay.kind).title(shot.pass),
    drawing: (size) => matrixBox({ ...shot, followed: undefined }, size, pngOf),
    under: null,
    panel: [h(".card", null, h(".stores", null, memoryPanel(shot))), h(".figures", null, charts)],
    sentence,
  };
}

/**
 * The panel, in the same type as the fullest step of its pass, so that slides can overlay.
 * @param {Subject} subject
 * @param {Position} at
 * @param {Content} panel
 */
function panelBox(subject, at, panel) {
  const { run, focus } = subject;
  const [{ right }, largest] = [roomFor(subject), focus.view === "graph" ? 19 : 15];
  const end = contentsAt(subject, { ...at, step: run.replays[at.pass].outcome }).panel;
  return fitting(panel, right, fitting(end, right, largest).em);
}

/**
 * @param {Subject} subject
 * @param {Position} at
 * @param {Part} part
 * @returns {string} the text of an SVG file
 */
export function figure(subject, at, part) {
  const [pen, { left, right }] = [new Pen(), roomFor(subject)];
  const { heading, drawing, under, panel, sentence } = contentsAt(subject, at);
  const pass = `Pass ${at.pass + 1} of ${subject.run.replays.length}`;
  const title = `${subject.title}. ${pass}: ${heading}`;
  if (part !== "slide") {
    const size = subject.focus.view === "graph" ? { width: 460, height: 400 } : left;
    const box = part === "graph" ? drawing(size) : panelBox(subject, at, panel);
    const width = part === "graph" ? box.width : right.width;
    box.draw(pen, 4, 4);
    return markup(pen.svg({ width: width + 8, height: box.height + 8 }, title));
  }
  const width = SLIDE.width - 2 * MARGIN;
  const stream = laidOut(under, left.width, 13);
  laidOut([`${pass}: `, h("b", null, heading)], width, 22).draw(pen, MARGIN, 10);
  drawing({ ...left, height: left.height - stream.height }).draw(pen, MARGIN, TOP);
  stream.draw(pen, MARGIN, BOTTOM - stream.height);
  panelBox(subject, at, panel).draw(pen, left.width + 2 * MARGIN, TOP);
  const rule = [MARGIN, MARGIN + width].map((x) => [x, BOTTOM + 9]);
  polyline(pen, rule, { line: RULE });
  const room = { width, height: SLIDE.height - BOTTOM - 20 };
  fitting(sentence, room, 19).draw(pen, MARGIN, BOTTOM + 15);
  return markup(pen.svg(SLIDE, title));
}

/**
 * The steps that get a slide: those that a clicker stops at. A tiny run also gets one for each of
 * its moments and clashes, each edge that changes a slot, and each edge that a split looks at.
 * @param {Run | Track} run
 * @returns {Position[]}
 */
export function slideSteps(run) {
  if (!("trace" in run && run.isTiny)) return beats(run);
  return run.replays.flatMap(({ kind, colors, last }, pass) => {
    const stops = beats(run).flatMap((beat) => (beat.pass === pass ? [beat.step] : []));
    /** @param {number} step */
    const teaches = (step) => {
      const { u, v, action } = edgeAt(run, pass, step - 1);
      if (kind.short === "split") return Math.min(colors[u], colors[v]) < 0;
      return action === "CLASH" || (kind.short === "prune" && action !== "NONE");
    };
    return range(last + 1)
      .filter((step) => step > run.m || stops.includes(step) || teaches(step))
      .map((step) => ({ pass, step }));
  });
}
