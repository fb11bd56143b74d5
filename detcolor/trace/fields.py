"""The fields that the edge-by-edge trace and the big picture write alike."""

from bisect import bisect_left
from string import ascii_uppercase
from typing import Any, Literal, TypeAlias

from detcolor.algorithm.bounds import below_power_of_s
from detcolor.algorithm.events import ExtendReport
from detcolor.algorithm.plan import ExtendPlan
from detcolor.algorithm.refinement import CountPass
from detcolor.result import Result
from detcolor.verification import Verdict

Json: TypeAlias = dict[str, Any]


def run_fields(result: Result, verdict: Verdict) -> Json:
    """The figures of the whole run."""
    settings = result.settings
    return {
        "n": result.n,
        "m": result.m,
        "maxDegree": result.max_degree,
        "paletteSize": result.palette_size,
        "settings": {
            "mode": settings.mode,
            "eta": float(settings.eta),
            "memory": float(settings.memory),
            "measured": settings.need == "measured",
            "pairRoot": settings.pair_root,
            "promiseRoot": settings.promise_root,
        },
        "calls": [
            {
                "entering": call.entering,
                "bad": call.bad,
                "keptPromise": call.kept_promise,
                "leastColored": call.least_colored,
                "mostLeft": _most_left(call, result),
            }
            for call in result.extensions
        ],
        "result": {
            "proper": bool(verdict),
            "colorsUsed": result.colors_used,
            "peakWords": result.peak_words,
            "notices": result.notices,
        },
    }


def _most_left(call: ExtendReport, result: Result) -> int:
    """The most vertices that this ColorExtend call could leave uncolored and keep its promise."""
    size, root = call.entering, result.settings.promise_root

    def is_too_many(left: int) -> bool:
        return not below_power_of_s(left, size, result.n, size, root)

    return bisect_left(range(size - call.least_colored + 1), True, key=is_too_many) - 1


def round_fields(call: int, plan: ExtendPlan, t: int) -> Json:
    """What both passes of a splitting round say about it."""
    return {
        "call": call,
        "round": t + 1,
        "rounds": len(plan.rounds),
        "goal": plan.stop_size and int(plan.stop_size),
        "slots": plan.slots,
        "earlierOnly": plan.counts_earlier_only(t),
        "familyBits": [2 * plan.vertex_family.field_bits, 2 * plan.color_family.field_bits],
        "partNames": [part_name(part) for part in range(plan.bins)],
    }


def limit_fields(event: CountPass) -> Json:
    """What a good vertex had to meet in a split, and who chose the split's hashes."""
    bounds = event.bounds
    return {
        "slack": float(bounds.slack),
        "leastCount": bounds.least_count,
        "mostColors": bounds.most_colors,
        "anySize": bounds.most_colors >= len(event.partition.palette_of),
        "byHand": event.by_hand,
        "cutToFit": bounds != event.plan.rounds[event.round],
    }


def part_name(part: int) -> str:
    """Bins get letters, so that they are never mistaken for vertices or colors.

    >>> part_name(1), part_name(27)
    ('B', 'B1')
    """
    return ascii_uppercase[part % 26] + str(part // 26 or "")


def moments(*names: str | Literal[False]) -> list[Json]:
    """The steps that follow a pass's edges. ``False`` stands for one that does not happen."""
    return [{"name": name} for name in names if name]
