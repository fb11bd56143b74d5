/**
 * The data of Explore's first screen. detcolor/lab/rates/pieces.py makes all of it, so the page
 * only looks numbers up and draws them. A rate is a share from 0 to 1 unless it says otherwise.
 *
 * @typedef {object} Question what the controls say
 * @property {string} kind "regular", "gnp", "hubs" or "own"
 * @property {number} maxDegree
 * @property {number} eta
 * @property {number} bins
 * @property {number} splits
 * @property {number} level the highest rate that the visitor accepts
 *
 * @typedef {object} Grid the values that there are pieces for
 * @property {number[]} etas
 * @property {number[]} bins
 * @property {number[]} degrees the stops of the slider. The app also takes any Δ between them.
 * @property {number} mostSplits
 * @property {number} samples how many runs stand behind a measured point
 * @property {number} pairs how many pairs of hashes a run tries in each split
 * @property {number} mostMeasured the largest Δ of a generated graph
 * @property {number[]} measuredEtas
 * @property {number[]} measuredBins
 * @property {number[]} boundLevels
 * @property {{degrees: number[], splits: number, isLive: boolean}} [prepared] the runs that a static
 *   site has. With `isLive` it can also work out the formula for any Δ, and take an own graph.
 *
 * @typedef {object} Own the visitor's own graph
 * @property {string} key stands for it in the name of a piece
 * @property {string} title
 * @property {number} maxDegree
 * @property {number} middleDegree
 *
 * @typedef {number[][][][]} Curves
 *   [M][η][split]: the rate, too little slack, and palette too large, in hundredths of a percent
 * @typedef {number[][][][]} Bounds [M][η][split]: log₁₀ Δ where the bound meets each `boundLevels`
 *
 * @typedef {{least: number, times: number[]}} Tally how often each whole number came up
 * @typedef {object} Measured one split of one run; a piece of runs is a list of these
 * @property {number} random the rate so far, had each split lost the mean of its pairs
 * @property {number} chosen the rate so far, with the pairs that the algorithm chose
 * @property {Tally | null} counts cnt under all pairs; null if no vertex was left to split
 * @property {Tally | null} sizes
 *
 * @typedef {object} Histogram
 * @property {number} start the first number of the first bar
 * @property {number} width how many whole numbers a bar holds
 * @property {number[]} shares
 * @property {number} below the share under the limit
 *
 * @typedef {object} Shapes the formula's view of the last split
 * @property {number} colors K
 * @property {number} tolerance 1/log Δ
 * @property {number} least what cnt must reach
 * @property {number} most the most colors that a palette may have
 * @property {number} margin ηΔ/log Δ
 * @property {number} noise √(K(M−1))
 * @property {Histogram | null} counts null if next to no vertex is left to split
 * @property {Histogram | null} sizes
 */
