"""What the course's figures mark as right, against the definitions and the library's passes."""

import re
from collections import Counter
from functools import cache
from itertools import combinations
from math import comb, exp, log2, sqrt
from statistics import fmean, pstdev

import networkx as nx
import pytest

from detcolor import reference
from detcolor.algorithm.bounds import Bounds
from detcolor.algorithm.degrees import measure_degrees
from detcolor.algorithm.driver import extend_once
from detcolor.algorithm.events import Action
from detcolor.algorithm.preprocessing import preprocess
from detcolor.course import stars
from detcolor.course.chapters import course
from detcolor.course.large_graph import picture
from detcolor.course.model_runs import passes_of
from detcolor.course.small_graph import ETA
from tests.app import slow_course as slow

SEEDS = range(1, 7)


def numbers(moves, kind):
    return [int(move.split(":")[1]) for move in moves if move.startswith(f"{kind}:")]


def names_in(said, start):
    """The vertices that a sentence lists after its ``start``."""
    return re.findall(r"\b[b-z]\b", said.split(start)[1].split(".")[0])


def check_hashing(data, steps):
    small = data["small"]
    guesses = slow.proposals(small, small["coefficients"])
    formula, check = steps["hashing/formula"], steps["hashing/check"]
    assert formula["moves"] == [f"color:{guesses[10]}"]
    assert len(formula["mistakes"]) == small["prime"] - 1
    x1, low, x2, high, b, total, remainder = slow.numbers_in(formula["said"])
    assert (x1 * low + x2 * high + b, total % small["prime"]) == (total, remainder)
    clashes = [i for i, (u, v) in enumerate(small["edges"]) if guesses[u] == guesses[v]]
    assert check["moves"] == [*(f"edge:{i}" for i in clashes), "end"]
    assert slow.numbers_in(check["said"]) == [check["classes"]["line.clash"]] == [len(clashes)]
    for mistake in check["mistakes"]:
        is_fine = mistake["move"] not in check["moves"]
        assert mistake["note"] == ("wrong-fine" if is_fine else "wrong-missed")
    left = small["colors"].count(-1)
    assert slow.numbers_in(steps["hashing/survive"]["said"]) == [14 - left, left, left]
    assert steps["hashing/survive"]["classes"]["span.filled"] == 14 - left


def check_greedy_and_the_adversary(data, steps):
    small = data["small"]
    known = nx.empty_graph(14)
    known.add_edges_from(small["edges"][:4])
    colors = nx.greedy_color(known, lambda *_: range(14))
    clashes = sum(colors[u] == colors[v] for u, v in small["edges"])
    greedy = steps["streaming/greedy"]
    assert slow.numbers_in(greedy["said"]) == [greedy["classes"]["line.clash"]] == [clashes]
    assert "line.clash" not in steps["streaming/whole"]["classes"]
    guesses, ends = (
        slow.proposals(small, small["coefficients"]),
        numbers(steps["adversary/build"]["moves"], "join"),
    )
    assert sorted(ends) == list(range(14))
    assert [guesses[u] for u in ends[::2]] == [guesses[v] for v in ends[1::2]]
    assert steps["adversary/list"]["classes"]["span.clash"] == 14
    after = steps["adversary/after"]
    assert slow.numbers_in(after["said"])[0] == 14 - after["classes"].get("span.clash", 0)
    gap, (_, *others) = steps["adversary/gap"], small["coefficients"]
    partner = numbers(gap["moves"], "partner")[-1]
    tries = [slow.proposals(small, [x, *others]) for x in range(7)]
    assert gap["lines"][1:] == [
        [small["labels"][3], *(str(one[3]) for one in tries)],
        [small["labels"][partner], *(str(one[partner]) for one in tries)],
        ["gap", *(str((one[partner] - one[3]) % 7) for one in tries)],
    ]
    assert sorted(gap["lines"][3][1:]) == list("0123456")


def check_the_search(data, steps):
    small, values = data["small"], range(data["small"]["prime"])
    table = [[slow.cost(small, [small["firstCoefficient"], x, b]) for b in values] for x in values]
    means = [sum(row) / len(row) for row in table]
    rows, cells = steps["expectations/rows"], steps["expectations/cells"]
    counters = steps["expectations/counters"]["lines"][1:]
    assert [list(map(int, line[1:])) for line in counters] == table
    [x], [b] = numbers(rows["moves"], "row"), numbers(cells["moves"], "cell")
    assert (means[x], table[x][b]) == (min(means), min(table[x]))
    assert list(map(float, rows["bars"])) == pytest.approx(means, abs=0.005)
    assert list(map(int, cells["bars"])) == table[x]
    refused = numbers([one["move"] for one in rows["mistakes"]], "row")
    assert refused == [i for i in values if 7 * sum(table[i]) > sum(map(sum, table))]
    refused = numbers([one["move"] for one in cells["mistakes"]], "cell")
    assert refused == [i for i in values if table[x][i] > means[x]]
    said = [float(text) for text in re.findall(r"\d+(?:\.\d+)?", cells["said"])]
    assert said == pytest.approx([sum(means) / 7, means[x], table[x][b]], abs=0.005)
    given = {v: color for v, color in enumerate(small["colors"]) if color >= 0}
    passes = passes_of(
        14, small["edges"], given, lambda run: (measure_degrees(run), preprocess(run)), eta=ETA
    )
    assert [passes[2]["shared"] + score for score in passes[2]["scores"]] == pytest.approx(means)


def check_lists_and_bins(data, steps):
    small, summary = data["small"], data["summary"]
    around = nx.Graph(small["edges"])
    vertex = small["labels"].index(names_in(steps["free-colors/cross"]["said"], "If")[0])
    crossed = numbers(steps["free-colors/cross"]["moves"], "color")
    assert set(crossed) == {small["colors"][u] for u in around[vertex]} - {-1} != set()
    twin = numbers(steps["free-colors/fool"]["moves"], "color")
    assert sum(twin) == sum(summary["seen"])
    assert summary["pick"] in set(twin) - set(summary["seen"])
    narrow = slow.unsafe(small, [0] * 14, [0, 0, 0, 1, 1, 1, 1])
    assert names_in(steps["splitting/cut"]["said"], "safe:") == narrow != []
    moves = steps["splitting/deal"]["moves"]
    across = [
        [item in numbers(moves, kind) for item in range(size)]
        for kind, size in (("vertex", 14), ("color", 7))
    ]
    assert slow.unsafe(small, *across) == []
    assert sum(across[1]) in (3, 4)
    halves = [[path[:1] for path in small[name]] for name in ("vertexPaths", "colorPaths")]
    assert slow.unsafe(small, *halves) == []
    twice = slow.unsafe(small, small["vertexPaths"], small["colorPaths"])
    assert names_in(steps["splitting/hashes"]["said"], "safe:") == twice != []
    assert steps["splitting/hashes"]["classes"]["span.failed"] == len(twice)
    assert set() < set(names_in(steps["bad-vertices/stuck"]["said"], "left for")) <= set(twice)


def check_the_good_bad_test(data, steps):
    star, count = data["counted"], steps["bad-vertices/count"]
    palette = [
        f"color:{c}" for c, part in enumerate(star["colorParts"]) if part == star["vertexParts"][0]
    ]
    verdict = "good" if slow.slack(star) >= 2 else "bad"
    assert count["moves"] == [
        *palette,
        *("yes" if one else "no" for one in slow.threats(star)),
        verdict,
    ]
    assert f"cnt = {slow.slack(star)}, so v is {verdict}" in count["said"].replace("−", "-")
    assert count["readouts"]["cnt"].replace("−", "-") == str(slow.slack(star))
    small = data["small"]
    given = {v: color for v, color in enumerate(small["colors"]) if color >= 0}
    split = passes_of(14, small["edges"], given, extend_once, eta=ETA, prune=False, rounds=2)[1]
    grid = [bad for row in split["badPerPair"] for bad in row]
    assert steps["hash-families/grid"]["moves"] == ["pair:0", f"pair:{grid.index(0)}"]


def check_pruning(data, steps):
    colors, size = data["sightings"]["colors"], data["sightings"]["slots"]
    rules, held = slow.misra_gries(colors, size)
    slots = steps["frequent-colors/slots"]
    assert slots["moves"] == rules
    assert len(slots["mistakes"]) == 2 * len(rules)
    assert set(slow.numbers_in(slots["said"])) == set(held) >= {data["sightings"]["popular"]}
    edges, given = [(0, leaf) for leaf in range(1, 10)], dict(enumerate(colors, 1))
    log = passes_of(10, edges, given, extend_once, eta=stars.ETA, slots=size)[1]["log"]
    names = {Action.INCREMENT: "count", Action.INSERT: "take", Action.CANCEL: "lower"}
    assert [names[action] for action in log[1::4]] == rules
    spread = data["spread"]
    palette = spread["colorParts"].count(spread["vertexParts"][0])
    piled, pruned = (steps[f"frequent-colors/{step}"] for step in ("pile", "prune"))
    assert int(piled["readouts"]["cnt"].replace("−", "-")) == palette - 7 < spread["leastCount"]
    assert (
        int(pruned["readouts"]["cnt"])
        == int(piled["readouts"]["colors are really free"])
        == palette - 1
    )


@cache
def data_of(seed):
    return {
        name: one
        for chapter in course(seed)["chapters"].values()
        for name, one in chapter["data"].items()
    }


def test_every_answer_follows_from_the_definitions(played):
    verdicts = set()
    for seed in SEEDS:
        data, steps = data_of(seed), played(seed)
        check_greedy_and_the_adversary(data, steps)
        check_hashing(data, steps)
        check_the_search(data, steps)
        check_lists_and_bins(data, steps)
        check_the_good_bad_test(data, steps)
        check_pruning(data, steps)
        verdicts.add(steps["bad-vertices/count"]["moves"][-1])
    assert verdicts == {"good", "bad"}


def decimals_in(text):
    return [float(one.replace(",", "")) for one in re.findall(r"\d[\d,]*(?:\.\d+)?", text)]


def test_the_large_runs_figures_agree_with_their_text(played):
    steps, data, passes = played(1), data_of(1), picture()["passes"]
    calls = [steps[f"whole-algorithm/{name}"] for name in ("first", "second", "third")]
    table = steps["whole-algorithm/compare"]["rows"][1:]
    shares = []
    for number, (call, row) in enumerate(zip(calls, table, strict=True), passes[5]["call"]):
        counts = [one for one in passes if one["kind"] == "count" and one["call"] == number]
        entering, goal = counts[0]["uncolored"], counts[0]["goal"]
        bins = max([2, *(m for m in (2, 4, 8, 16) if m * m <= 3000 / entering)])
        assert bins == len(counts[0]["partNames"])
        assert goal == min(16 * 3000 // entering, 560)
        assert call["moves"][-2:] == [f"splits:{len(counts)}", "lists"]
        assert numbers(call["moves"], "bins") in ([bins], [])
        assert decimals_in(" ".join(row[1:6])) == [
            *(entering, round(3000 / entering), bins, goal, len(counts))
        ]
        shares.append(int(call["readouts"]["bad"]) / entering)
    assert shares == sorted(shares, reverse=True)
    assert slow.numbers_in(calls[2]["said"])[-1] == len(passes)
    assert slow.numbers_in(steps["hashing/rounds"]["said"])[0] == len(data["hashingAlone"]) - 1
    lists = steps["free-colors/rectangle"]
    times = round(data["hashingAlone"][-2] * data["large"]["paletteSize"] / data["large"]["n"])
    assert slow.numbers_in(lists["said"]) == [times]
    total = 4 + slow.times_until(2 ** (36 - 4), 2**4, 1)
    assert slow.numbers_in(steps["square-root/row"]["said"])[:2] == [total, 36]
    for name, log in (("handover", 36), ("root", 100)):
        step = steps[f"square-root/{name}"]
        best = min(range(1, log + 1), key=lambda x: x + slow.times_until(2 ** (log - x), 2**x, 1))
        assert step["moves"][-1] == f"x:{best}"
        assert int(step["readouts"]["splits"]) == slow.times_until(2 ** (log - best), 2**best, 1)


def test_the_formulas_for_rounds_agree_with_counting_them(played):
    steps = played(1)
    assert f"16 / 0.585 ≈ {slow.times_until(2**16, 1.5, 1) - 1}" in steps["hashing/log"]["text"]
    degree, uncolored = 2**40, 2**38
    for _ in range(5):
        free = 1.25 * degree - (degree - uncolored)
        uncolored *= uncolored / free
    assert slow.numbers_in(steps["free-colors/square"]["said"]) == [round(degree / uncolored), 128]


def test_the_attack_ends_only_when_no_edge_that_spoils_a_hash_fits(played):
    for seed in (1, 2):
        assert played(seed)["expectations/attack"]["bars"].count("14") == 5


def test_the_limits_of_a_split_are_the_papers(played):
    steps = played(1)
    assert slow.numbers_in(steps["bad-vertices/tolerance"]["said"])[0] == 100 / log2(1024)
    assert f"= {1.1**10:.1f}" in steps["bad-vertices/tolerance"]["text"]
    limits = steps["bad-vertices/limits"]
    for t, row in enumerate(limits["rows"][1:], 1):
        bounds = Bounds.after(t, 1024, 1280, 2)
        assert decimals_in(" ".join(row)) == pytest.approx([t, bounds.slack, bounds.size], abs=0.01)
    assert limits["moves"] == ["good", "bad", "bad"]
    assert steps["trades/margin"]["moves"] == [f"count:{Bounds.after(1, 500, 625, 2).least_count}"]


def test_the_margin_and_the_spread_are_those_of_real_splits(played):
    splits = data_of(1)["regular"]["splits"]
    for name, split in (("spread", splits[-1][0]), ("chance", splits[-1][-1])):
        shown = {
            key: decimals_in(text)[0]
            for key, text in played(1)[f"trades/{name}"]["readouts"].items()
        }
        counts = [value for value, times in split["counts"] for _ in range(times)]
        short = sum(count < split["needs"] for count in counts) / len(counts)
        assert shown["margin"] == pytest.approx(450 / split["bins"] / log2(500), abs=0.05)
        assert shown["margin"] == pytest.approx(fmean(counts) - split["needs"], abs=1)
        assert shown["spread"] == pytest.approx(pstdev(counts), rel=0.1)
        assert shown["fall short"] == pytest.approx(100 * short, abs=0.5)
        assert shown["predicted"] == pytest.approx(100 * short, abs=3)


def test_what_m_trades_follows_from_the_limits_and_the_runs(played):
    steps, data = played(1), data_of(1)
    goal, runs = data["firstGoal"], data["runsByBins"]

    def size(bins, splits):
        return float(Bounds.after(splits, 996, 1245, bins).size)

    needed = {
        bins: min(splits for splits in range(20) if size(bins, splits) <= goal)
        for bins in (2, 4, 8, 16, 32, 64)
    }
    assert all(run["splits"][0] == needed[run["bins"]] for run in runs)
    worst = min(needed, key=lambda bins: size(bins, needed[bins]))
    ends = [round(size(worst, needed[worst] - back), 1) for back in (1, 0)]
    assert decimals_in(steps["trades/overshoot"]["said"]) == [worst, *ends]
    fewest = min(run["passes"] for run in runs)
    best = [run["bins"] for run in runs if run["passes"] == fewest]
    said = slow.numbers_in(steps["trades/best"]["said"])
    assert said == [fewest, *best, 2, 16, round(100 * runs[-1]["lost"])]
    # The text says that overshooting is what loses so many.
    assert runs[-1]["lost"] > 2 * runs[1]["lost"]


def test_the_call_by_hand_is_that_of_the_reference(played):
    steps, board = played(1), data_of(1)["blackboard"]
    edges = list(map(tuple, board["edges"]))
    colors = {v: color for v, color in enumerate(board["colors"]) if color >= 0}
    state = reference.Partition(
        dict.fromkeys(range(4), ()), {(): set(range(7))}, {v: set() for v in range(4)}
    )
    state.pruned.update(reference.frequent_colors(edges, colors, state, slots=1))
    pairs = [
        (lambda v: board["vertexParts"][v][0], lambda c, j=j: board["colorParts"][c][j])
        for j in range(2)
    ]
    counts = reference.counters(edges, colors, state, pairs)
    bad = [reference.bad_vertices(state, *one, 1, 5) for one in zip(pairs, counts, strict=True)]
    after = reference.split(edges, colors, state, reference.Round(pairs, 1, 5))
    picks = reference.list_coloring(edges, colors, {v: after.usable(v) for v in after.bin_of})

    first, second = (Bounds.after(t, 4, 7, 2) for t in (1, 2))
    limits = steps["one-call/limits"]
    assert limits["moves"] == [f"lower:{float(first.slack)}", f"upper:{float(first.size)}"]
    assert decimals_in(limits["said"])[-2:] == pytest.approx([second.slack, second.size], abs=0.005)
    pruned = [row[-1] for row in steps["one-call/prune"]["rows"][1:]]
    assert pruned == [str(*state.pruned[v]) or "nothing" for v in range(4)]
    assert numbers(steps["one-call/count"]["moves"], "count") == list(counts[1].values())
    for v, row in enumerate(steps["one-call/choose"]["rows"][1:]):
        expected = [f"{'✕' if v in bad[j] else '✓'} cnt {counts[j][v]}" for j in range(2)]
        assert [cell.split(",")[0] for cell in row[1:]] == expected
    assert numbers(steps["one-call/lists"]["moves"], "color") == list(picks.values())


def test_the_tiny_families_are_as_fair_as_their_text_says(played):
    for name, worst in (("fair", 0), ("almost", 1)):
        step = played(1)[f"hash-families/{name}"]
        # A line holds its name, and then a bin for each color.
        columns = list(zip(*(line[1:] for line in step["lines"][1:]), strict=True))
        ways = [Counter(map("".join, zip(*two, strict=True))) for two in combinations(columns, 2)]
        assert max(abs(one[way] - 2) for one in ways for way in ("AA", "AB", "BA", "BB")) == worst
        first, second = (columns[color] for color in sorted(numbers(step["moves"], "color")[-2:]))
        shown = Counter(map(" ".join, zip(first, second, strict=True)))
        assert {way: int(step["readouts"][way]) for way in shown} == shown
        assert (set(shown.values()) == {2}) == (worst == 0)


def test_the_mean_squared_lead_of_the_family_shown_is_its_number_of_colors(played):
    step = played(1)["hash-families/square"]
    lines = step["lines"][1:]
    leads = [abs(line.count("A") - line.count("B")) for line in lines]
    assert [line[-2:] for line in lines] == [[str(lead), str(lead**2)] for lead in leads]
    assert step["moves"] == [f"member:{leads.index(max(leads))}"]
    assert slow.numbers_in(step["said"]) == [56, 56, 8, 7]
    assert fmean(lead**2 for lead in leads) == 7


def test_so_many_rows_of_coin_flips_are_enough_for_an_error_of_a_hundredth(played):
    rows = played(1)["hash-families/columns"]["rows"][1:]
    for things, row in zip((10**3, 10**6, 10**9, 10**12), rows, strict=True):
        members = 1e3 * decimals_in(row[-1])[0]

        def chance_to_fail(members, things=things):
            return 4 * comb(things, 2) * 2 * exp(-2 * 0.01**2 * members)

        assert chance_to_fail(1.005 * members) < 1 < chance_to_fail(0.99 * members)
    assert f"{2 * sqrt(0.0001):.0%} of N" in played(1)["hash-families/columns"]["deeper"]


def test_any_moves_leave_a_step_that_can_be_finished_and_every_note_comes_up(played):
    """scenes.js throws on a blank without a value, on "NaN", and on a solution without an end."""
    runs = [played(seed, wanderings=6) for seed in (1, 2)]
    for key, chapter in course(1)["chapters"].items():
        for step in chapter["steps"]:
            seen = {note for run in runs for note in run[f"{key}/{step['key']}"]["notes"]}
            assert seen == {*step["notes"], "deeper"}, (key, step["key"])
