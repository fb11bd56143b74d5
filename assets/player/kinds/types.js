/** @import { BigPass, Followed, Shot } from "../big/types.js" */
/** @import { Content } from "../dom.js" */
/** @import { Look } from "../replay/looks.js" */
/** @import { Edge, Frame, Pass, Trace } from "../types.js" */

/**
 * One row of the table in index.js. A small run has a trace, and so a frame at each position. A
 * large run has only a shot, and gets the `large…` texts, which speak of totals and not of edges.
 *
 * @template {Pass} [P=Pass]
 * @typedef {object} Kind
 * @property {string} short its name on the timeline
 * @property {(pass: P | Big<P>) => string} title of the memory panel
 * @property {Line[]} pseudocode its lines, after any that open a block for it
 * @property {string} line the id of the line that reads the edges
 * @property {Record<string, MomentRow>} moments for each name that the trace may list
 * @property {(frame: Frame<P>) => Content} sentence
 * @property {(shot: Shot<Big<P>>) => Content} largeSentence
 * @property {(frame: Frame<P>) => Content} panel the memory, in the edge-by-edge view
 * @property {(shot: Shot<Big<P>>) => Content} closeup the small chart, in the big picture
 * @property {string} [everyEdge] the action of all edges, in a pass that logs none
 * @property {string} [eventAction] the action of the edges that "Next event" stops at
 * @property {(frame: Frame<P>, looks: Look[]) => void} [looks] adds to the vertices' plain looks
 * @property {(frame: Frame<P>) => {style: "clash" | "stored", edges: Edge[]}} [markedEdges] those
 *   that stay marked after the read head has passed them
 * @property {(frame: Frame<P>, vertex: number) => Content} [biography] what the pass did to it
 * @property {(shot: Shot<Big<P>>, followed: Followed) => Content} [largeBiography]
 * @property {(frame: Frame<P>, vertex: number) => VertexBin | null} [binOf] for the inspector
 * @property {(pass: P, vertex: number, trace: Trace) => number} [interest] its points toward being
 *   the vertex that is followed at first
 * @property {Record<string, (frame: Frame<P>, name: string) => Explanation>} [explain] for the
 *   `data-ref`s that only its panel has
 * @property {(pass: Big<P>, isCurrent: boolean) => Record<string, string | number | false>} [symbols]
 *   values for the glossary, which takes each from the nearest pass that has one
 * @property {WhatIf<P>} [whatIf] if its panel has a grid of choices to preview
 */

/**
 * @template {Pass} P
 * @typedef {Extract<BigPass, {kind: P["kind"]}>} Big what the big picture records of the same pass
 */

/**
 * `python` names the function of reference.py that does the line's work. `measured` replaces `text`
 * in a run that measures the memory it needs.
 * @typedef {{id?: string, depth: number, python?: string, text: Content, measured?: Content}} Line
 */

/**
 * @typedef {object} MomentRow
 * @property {string} [line] of the pseudocode, if it is not the row's own
 * @property {"all" | "next"} [colors] which of the pass's colors appear with it
 * @property {(pass: BigPass) => boolean} [isEvent] whether "Next event" stops at it
 * @property {boolean} [repeats] there are many alike, and a lecture stops only at the first two
 */

/**
 * @template {Pass} P
 * @typedef {object} WhatIf
 * @property {(pass: P, cell: number[]) => boolean} has
 * @property {(frame: Frame<P>, cell: number[]) => boolean} isReal whether the frame shows it anyway
 */

/**
 * @typedef {{title: string, text: string, vertices: number[]}} Explanation with those to light up
 * @typedef {{path: number[], palette: number[], pruned: number[]}} VertexBin
 */
