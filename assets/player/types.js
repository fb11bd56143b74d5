/** @import { Picture } from "./big/types.js" */
/** @import { Kind, MomentRow } from "./kinds/types.js" */

/**
 * The trace that detcolor/trace/recorder.py writes. A vertex is a position in `labels`.
 *
 * @typedef {object} Trace
 * @property {string[]} labels
 * @property {number[]} edges the endpoints, two by two, in stream order
 * @property {string[]} actions names for the action codes in a log
 * @property {number} n
 * @property {number} m
 * @property {number} maxDegree
 * @property {number} paletteSize
 * @property {{mode: string, eta: number, memory: number, measured: boolean, pairRoot: number, promiseRoot: number}} settings
 * @property {[DegreePass, ...Pass[]]} passes
 * @property {{entering: number, bad: number, keptPromise: boolean, leastColored: number, mostLeft: number}[]} calls
 *   of ColorExtend. One keeps its promise if at most `mostLeft` vertices turn bad
 * @property {{proper: boolean, colorsUsed: number, peakWords: number, notices: string[]}} result
 */

/**
 * @typedef {object} PassBase
 * @property {"degree" | "preprocess" | "extend" | "final"} phase
 * @property {number} uncolored after the pass
 * @property {Record<string, number>} words memory by purpose, at the pass's fullest
 * @property {number[]} log edge, action, vertex, value for each edge that did something
 * @property {number[][]} colored the [vertex, color] pairs it assigns, in order
 * @property {{name: string, vertex?: number}[]} moments its steps after the last edge
 */

/**
 * The partition of one ColorExtend call.
 *
 * @typedef {object} Bins
 * @property {number[][]} paths for each bin, the part it took at each split
 * @property {number[]} binOf by vertex; -1 for a bad one, -2 for a colored one
 * @property {number[]} paletteOf by color; -1 in a bad palette
 * @property {number[][]} pruned by vertex
 */

/**
 * @typedef {object} Round
 * @property {number} call from 0
 * @property {number} round from 1
 * @property {number} rounds
 * @property {number | null} goal the palette size that the rounds aim at, if they aim at one
 * @property {boolean} earlierOnly cnt counts only the earlier neighbors in a bin, and must reach 1
 * @property {number} slots
 * @property {number[]} familyBits log₂ of the sizes of the two whole families of hashes
 * @property {string[]} partNames one for each of the M parts
 * @property {Bins} bins as the pass finds them
 */

/** @typedef {{prime: number, digits: number, fixed: number[]}} LinearHash */

/**
 * @typedef {PassBase & {kind: "degrees", degrees: number[], given: number[]}} DegreePass
 * @typedef {PassBase & LinearHash & {kind: "search", blockSize: number, normals: number[], scores: number[], shared: number, winner: number}} SearchPass
 * @typedef {PassBase & LinearHash & {kind: "clash", proposals: number[], heldBack: number[], fallback: boolean}} ClashPass
 * @typedef {PassBase & Round & {kind: "prune", frequent: number[][]}} PrunePass
 * @typedef {PassBase & Round & Limits & CountDetails} CountPass
 * @typedef {PassBase & {kind: "lists" | "last", call: number, bins: Bins}} ListPass
 * @typedef {PrunePass | CountPass | ListPass} BinPass
 * @typedef {DegreePass | SearchPass | ClashPass | PrunePass | CountPass | ListPass} Pass
 */

/**
 * @typedef {object} CountDetails
 * @property {"count"} kind
 * @property {Bins} after
 * @property {number[][]} vertexParts [vertex][i]: the value of the i-th candidate h₁
 * @property {number[][]} colorParts [color][j]: the value of the j-th candidate h₂
 * @property {number} size the bound on a palette's size
 * @property {number[][]} badPerPair
 * @property {number[]} pair the chosen one
 * @property {number[]} faults by vertex: 1 for too little slack, plus 2 for too large a palette
 */

/**
 * What a good vertex had to meet in a split, and how the split's pair of hashes was found.
 *
 * @typedef {object} Limits
 * @property {number} slack the bound on cnt
 * @property {number} leastCount
 * @property {number} mostColors
 * @property {boolean} anySize no palette can be too large
 * @property {boolean} cutToFit `mostColors` was lowered until the bins fitted in memory
 * @property {boolean} byHand the one pair was chosen by a person
 * @property {boolean} goodPair
 */

/**
 * A pass has steps: 0 introduces it, 1 … m read the edges, and the rest are its moments.
 *
 * @typedef {{pass: number, step: number}} Position
 * @typedef {PassBase["moments"][number] & MomentRow} Moment
 * @typedef {{index: number, u: number, v: number, action: string, vertex: number, value: number}} Edge
 */

/**
 * A run of any size, with what it takes to move through it.
 *
 * @typedef {object} Track
 * @property {Picture} picture
 * @property {number} n
 * @property {number} m
 * @property {boolean} edgeByEdge if not, a pass's edges go by together
 * @property {Steps[]} replays one for each pass
 * @property {number} instructive the vertex to follow until another is clicked
 * @property {Names} names
 */

/**
 * What to call a vertex, by its number. A large run names only those that can be followed.
 *
 * @typedef {object} Names
 * @property {Record<number, string>} short for tokens, drawings and charts
 * @property {Record<number, string>} long for sentences and menus; mostly the whole label
 * @property {number} width of the widest short name, in em
 */

/**
 * @typedef {object} Steps
 * @property {Kind} kind
 * @property {Pass["phase"]} phase
 * @property {string} stage the phase's name on the timeline
 * @property {Edge[]} touched the edges that did something, if the run has a trace
 * @property {Map<number, Edge>} byIndex
 * @property {Moment[]} moments
 * @property {number} last the last step
 * @property {number} outcome the step that shows what the pass achieved
 */

/**
 * A small run, and one of its passes. `colors` are those when the pass begins; -1 for none.
 * A tiny run could be worked on a blackboard, and is drawn larger.
 *
 * @typedef {Omit<Track, "replays"> & {trace: Trace, replays: Replay[], isTiny: boolean}} Run
 * @typedef {Steps & {colors: number[]}} Replay
 */

/**
 * What a position means in a run of any size.
 *
 * @typedef {object} Now
 * @property {Track} run
 * @property {Position} at
 * @property {Steps} replay
 * @property {number} read how many edges this pass has read
 * @property {Moment | null} moment
 * @property {(name: string) => boolean} reached whether a moment of this name has come
 */

/**
 * What the viewer chose to look at. With `canChoose`, the page can run again with other bins.
 *
 * @typedef {"graph" | "matrix"} View
 * @typedef {{followed: number, whatIf: number[] | null, view?: View, canChoose?: boolean}} Focus
 */

/**
 * The edge-by-edge view is drawn from a frame, and a frame follows from a position and a focus.
 *
 * @template {Pass} [P=Pass]
 * @typedef {Omit<Now, "run" | "replay"> & FrameDetails<P>} Frame
 */

/**
 * @template {Pass} P
 * @typedef {object} FrameDetails
 * @property {Run} run
 * @property {Focus} focus
 * @property {P} pass
 * @property {Replay} replay
 * @property {Edge[]} seen the edges that this pass has read and that did something
 * @property {Edge | null} edge the one under the read head
 * @property {number[]} colors
 */

/**
 * What a page hands to the player; see detcolor/scenes/running.py.
 *
 * @typedef {object} Payload
 * @property {string} id
 * @property {string} title
 * @property {Picture} picture
 * @property {Trace} [trace] if the graph is small enough to show edge by edge
 * @property {{id: number, shape: string, x: number, y: number}[]} [nodes] along with the trace
 * @property {string} [csv] the coloring, unless it is long
 */
