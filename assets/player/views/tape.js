/** The stream: a tape of edges that moves past a read head. */
import { h, when } from "../dom.js";
import { num, range } from "../numbers.js";
import { edgeAt } from "../replay/frame.js";
import { vertexToken } from "../tokens.js";

/** @import { Frame } from "../types.js" */

const REACH = 8;

/**
 * @param {Frame} frame
 * @param {boolean} sliding whether the tape moves slowly enough for its cells to glide
 */
export function tape(frame, sliding) {
  const { run, at, edge, moment } = frame;
  const head = moment ? run.m : (edge?.index ?? -1);
  const cells = range(2 * REACH + 1).map((place) => {
    const index = head + place - REACH;
    if (index < 0 || index >= run.m) return null;
    const { u, v, action } = edgeAt(run, at.pass, index);
    const state = {
      idle: action === "NONE",
      clash: action === "CLASH" && index < frame.read,
    };
    return h(
      ".frame",
      { key: sliding ? index : undefined, class: when(state), style: `--place:${place - REACH}` },
      vertexToken(frame, u),
      h("i"),
      vertexToken(frame, v),
    );
  });
  const status = edge
    ? `edge ${num(edge.index + 1)} of ${num(run.m)}`
    : `${num(frame.read)} of ${num(run.m)} edges read`;
  const style = `--name:${run.names.width.toFixed(2)}em`;
  return [
    h("p.caption", null, h("b", null, "The stream"), h("span.note", null, status)),
    h(".reel", { class: when({ sliding }), style, "aria-hidden": "true" }, h(".head"), cells),
  ];
}
