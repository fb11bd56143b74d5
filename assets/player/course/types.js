/** @import { Picture } from "../big/types.js" */
/** @import { Content } from "../dom.js" */
/** @import { Position } from "../types.js" */

/**
 * What detcolor/course/chapters.py writes. A chapter may be missing while it is being made.
 *
 * @typedef {object} Course
 * @property {number} seed
 * @property {{key: string, title: string, about: string, steps: Outline[]}[]} contents
 *   `about` is the chapter's line on the map
 * @property {Record<string, Chapter>} chapters
 * @property {Picture | null} picture of the large graph's run
 *
 * @typedef {{key: string, question: string | null, isOptional: boolean}} Outline a step, and the id of its question
 * @typedef {{steps: Step[], data: Data, needsPicture: boolean}} Chapter
 * @typedef {{key: string, title: string, text: Tree[], notes: Record<string, Tree[]>, question?: Question}} Step
 * @typedef {{id: string, options: {key: string, text: Tree, reply: Tree}[]}} Question
 *   the key of the right option is "right"
 * @typedef {string | Branch} Tree
 * @typedef {[string, ...Tree[]]} Branch a tag and its children
 * @typedef {{chapter: string, step: string}} Place
 */

/**
 * A chapter has those fields that its row of CHAPTERS names.
 *
 * @typedef {object} Data
 * @property {SmallGraph} small
 * @property {{n: number, m: number, maxDegree: number, paletteSize: number, prime: number, words: number, passes: number}} large
 * @property {{degree: number, edges: number, words: number}[]} byDensity the words of the edges, and of a run
 * @property {number[]} hashingAlone |U| at the start and after each round
 * @property {{palette: number, seen: number[], pick: number, twin: number[]}} summary
 * @property {Star} counted
 * @property {Star} tipping
 * @property {Star & {popular: number}} spread
 * @property {{colors: number[], popular: number, slots: number}} sightings
 * @property {{maxDegree: number, splits: RegularSplit[][]}} regular by η and M
 * @property {number} firstGoal the palette size at which the first call stops
 * @property {{bins: number, passes: number, splits: number[], sizes: number[], lost: number}[]} runsByBins
 *   with each call's splits, |U| before each call and after the last, and the share that the first call's last split turns bad
 * @property {{n: number, colors: number, splits: FirstSplit[]}} crowded without and with pruning
 * @property {number[]} halves the colors that each of some real hashes deals to one of two bins
 * @property {Blackboard} blackboard
 * @property {number} alpha the paper's α
 *
 * @typedef {{leastCount: number, mostColors: number}} Limits
 * @typedef {{counts: number[][], needs: number}} Counts each value of cnt and how often it came up, and the lower limit
 * @typedef {Counts & {entering: number, bad: number}} FirstSplit
 * @typedef {Counts & {eta: number, bins: number, spare: number, predicted: number}} RegularSplit
 *   `spare` is K − Δ, and `predicted` the share with too low a cnt by Explore's formula
 * @typedef {Limits & {labels: string[], colors: number[], vertexParts: number[], colorParts: number[]}} Star
 *   vertex 0 and its neighbors, after one split; a color of −1 means uncolored
 */

/**
 * @typedef {object} SmallGraph
 * @property {string[]} labels
 * @property {number[][]} places each between 0 and 1
 * @property {number[][]} edges in stream order
 * @property {number} maxDegree
 * @property {number} prime which is also K
 * @property {number[]} coefficients of the first round's hash
 * @property {number[]} colors after that round; −1 for uncolored
 * @property {number} firstCoefficient of the second round's hash
 * @property {number[][]} vertexPaths the bin of each uncolored vertex, after two splits
 * @property {number[][]} colorPaths
 * @property {Limits & {vertexParts: number[][], colorParts: number[][]}} candidates
 *   for the first split: the part of each item under each member of its family
 */

/**
 * @typedef {object} Blackboard the example, and what the library did in its one call
 * @property {string[]} labels
 * @property {number[][]} places
 * @property {number[][]} edges in stream order
 * @property {number[]} colors at the start; −1 for uncolored
 * @property {number[]} pruned the color that each vertex pruned, or −1
 * @property {number[][]} vertexParts the part of each uncolored vertex under each h₁
 * @property {number[][]} colorParts the part of each color under each h₂
 * @property {number[]} pair the h₁ and the h₂ that won
 * @property {number[][]} picks each good vertex and its color, in greedy's order
 * @property {number} slack the lower limit
 * @property {number} size the upper limit
 * @property {number} leastCount
 * @property {number} mostColors
 */

/**
 * A figure has a scene for each step. A scene is a pure function of the student's moves, which are
 * strings such as "color:3". So undoing is dropping a move, and nothing else has to be remembered.
 *
 * @typedef {Record<string, Scene>} Figure by step; `otherwise` serves the steps that have none
 * @typedef {(play: Play) => Shown} Scene
 *
 * @typedef {object} Play
 * @property {Data} data
 * @property {string[]} moves
 * @property {(chapter: string, step: string) => string[]} after the moves of an earlier step,
 *   completed by its solution
 * @property {Picture | null} picture
 * @property {() => Exam} exam
 * @property {() => {key: string, about: string, isCurrent: boolean, isFinished: boolean}[]} chapters
 *
 * @typedef {object} Exam
 * @property {{chapter: string, number: number, status: Status, isCurrent: boolean}[]} questions
 *   with the chapter that each tests
 * @property {{key: string, question: Content}[]} points of the summary
 * @typedef {"right" | "wrong" | "open"} Status of a first attempt
 *
 * @typedef {object} Shown
 * @property {Content} picture
 * @property {string | false} [note] which of the step's notes applies
 * @property {Record<string, Content>} [values] for the blanks in the text and the note
 * @property {string | false} [next] the next move of a solution; none once the step is done
 * @property {Position} [matrix] where the large run stands, if its matrix is shown
 */
