/** @import { Limits, Now, PassBase, Round as TracedRound, Trace } from "../types.js" */

/**
 * What detcolor/trace/picture writes, for a run of any size. The counts are exact. The vertices
 * and edges are a sample, and a *slot* is a sampled vertex's position in it.
 *
 * @typedef {Pick<Trace, "n" | "m" | "maxDegree" | "paletteSize" | "settings" | "calls" | "result"> & PictureDetails} Picture
 * @typedef {{width: number, data: string}} Packed little-endian whole numbers in base64
 */

/**
 * @typedef {object} PictureDetails
 * @property {unknown[]} order of the stream, to tell two runs apart
 * @property {BigPass[]} passes
 * @property {Layout[]} layouts
 * @property {Packed} edges slots, two by two, in stream order
 * @property {Packed} edgeLevels for each edge, the first level that draws it
 * @property {{window: number, share: number}[]} levels of zoom: the rows in view, and the chance
 *   that an edge among them is drawn
 * @property {number[]} stripes the colors that the palette strip draws
 * @property {Followed[]} followed the vertices that can be followed
 * @property {number} instructive the one to follow at first, if the run has no trace
 * @property {{uncolored: number[], peakWords: number} | null} hashingAlone a run without
 *   ColorExtend, pass by pass; null if this run has none either
 */

/**
 * One order of the matrix's rows: by bin, then the bad vertices, then the colored ones.
 *
 * @typedef {object} Layout
 * @property {number} uncolored
 * @property {number} among the edges among the uncolored
 * @property {number} bins those that hold a vertex
 * @property {number} perBlock the bins in a block; more than 1 only when they are too small to see
 * @property {number[][]} paths of each block's first bin
 * @property {number[][]} blocks vertices, colors and edges inside bins, for each
 * @property {number[]} bad the same three of what is set aside
 * @property {number} lists the sum of the palettes' sizes over the vertices in bins
 * @property {Packed} rows of the first slots; the others stay where the layout before left them
 * @property {Packed} places of the stripes, among the colors sorted by bin
 */

/** @typedef {{vertex: number, slot: number, label: string, degree: number, color: number, coloredIn: number}} Followed */
/** @typedef {{start: number, width: number, counts: number[]}} Histogram */

/**
 * `window` is the number of rows in view. `layouts` has the one that the pass starts from, and
 * then those that it makes. `stories` says what the pass did to each followed vertex.
 *
 * @typedef {Pick<PassBase, "phase" | "uncolored" | "words" | "moments"> & {window: number, layouts: number[]}} Base
 * @typedef {Omit<TracedRound, "bins">} Round
 * @typedef {{seen: number, distinct: number, count: number, pruned: number[], bars: number[][]}} Pruning
 * @typedef {{path: number[], size: number, labels: string[], colors: number[], edges: number[][]}} SmallBin
 *
 * @typedef {Base & {kind: "degrees", histogram: Histogram}} BigDegrees
 * @typedef {Base & {kind: "search", prime: number, fixed: number[], candidates: number, costs: number[][], mean: number}} BigSearch
 *   `costs` has the rank and the expected cost of some candidates, from the best to the worst
 * @typedef {Base & {kind: "clash", prime: number, fallback: boolean, clashes: number, clashed: number, heldBack: number, marks: Packed, stories: Record<number, number[]>}} BigClash
 *   `marks` has the place in the stream and the two slots of some clashes; a story is a proposal,
 *   and 1 if it clashed
 * @typedef {Base & Round & {kind: "prune", pruned: number, stories: Record<number, Pruning>}} BigPrune
 * @typedef {Base & Round & Limits & Split & {kind: "count", stories: Record<number, number[]>}} BigCount
 *   a story is cnt, and the faults as in the trace
 * @typedef {Base & {kind: "lists" | "last", call: number, bin: SmallBin}} BigLists
 * @typedef {BigDegrees | BigSearch | BigClash | BigPrune | BigCount | BigLists} BigPass
 */

/**
 * @typedef {object} Split
 * @property {number[]} tried how many h₁ and how many h₂
 * @property {number} lowSlack the vertices whose cnt is too low
 * @property {number} oversized the others that turn bad, for their palette's size
 * @property {Histogram} histogram of cnt under the chosen pair
 * @property {number[]} oversizedBars the share of `oversized` in each bar
 */

/**
 * The big picture is drawn from a shot, and a shot follows from a position and a followed vertex.
 *
 * @template {BigPass} [P=BigPass]
 * @typedef {Now & {picture: Picture, pass: P, index: number, layout: Layout, before: Layout, window: number, followed: Followed | undefined}} Shot
 *   `index` is that of `layout`, and `before` the layout that the pass starts from
 */
