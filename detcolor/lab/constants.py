"""The paper's constants at any size, in base-2 logarithms, beside those of the other modes."""

import math
from dataclasses import dataclass

from detcolor.errors import InputError
from detcolor.lab.tables import Table
from detcolor.settings import MODES, Settings, resolve


@dataclass(frozen=True)
class FirstCall:
    """ColorExtend's numbers if it is called as soon as the mode allows. ``log_`` means log₂."""

    runs: bool
    log_s_squared: float
    preprocessing_rounds: int
    """The rounds before that call or the last pass, if each colors only its guaranteed share."""
    log_bins: int
    log_slots: float
    rounds: int
    log_family: int
    log_pairs: float


def log_family_size(log_domain: float, log_bins: int, independence: int) -> int:
    """``HashFamily.size`` for the paper's ε, at sizes where the numbers cannot be written out."""
    position_bits = math.floor(log_domain + math.log2(log_bins)) + 1
    seed_bits = independence * log_bins // 2 * position_bits
    return 2 * math.ceil(math.log2(seed_bits) + independence * (math.log2(10) + 5 * log_bins))


def _edge_room(settings: Settings) -> float:
    """About how many words a vertex has for edges, beside a list pass's other tables."""
    return max(1, settings.memory - 11)


def first_call(log_n: float, log_degree: float, settings: Settings) -> FirstCall:
    """Work out ``FirstCall`` from log₂ n and log₂ Δ alone, without a graph."""
    if not 2 <= log_degree <= log_n:
        raise InputError("log₂ Δ must be at least 2, and at most log₂ n: Δ is below n.")
    eta, alpha = float(settings.eta), settings.alpha
    at = settings.extend_at
    log_s2 = math.log2(at) if at else 2 * alpha * math.sqrt(log_degree)
    to_last_pass = max(0, log_degree - math.log2(settings.memory))
    log_colors = log_degree + math.log2(1 + eta)
    log_stop = max(math.log2(3), math.log2(settings.memory) + log_s2)
    if settings.stop_share:
        log_stop = max(log_stop, min(math.log2(settings.stop_share) + log_colors, 4 + log_s2))

    # A measured need is that of a regular graph's edges, as words or as bits.
    excess = min(log_degree - 1, log_n - 6) - math.log2(_edge_room(settings))
    measured = settings.need == "measured"

    def rounds(log_bins: int) -> int:
        if measured:
            return max(1, math.ceil(excess / log_bins))
        return max(
            1, math.ceil((log_colors - log_stop) / (log_bins - math.log2(1 + 1 / log_degree)))
        )

    if settings.bins:
        log_bins = settings.bins.bit_length() - 1
    elif settings.bins_rule == "paper":
        log_bins = math.floor(log_s2 / (2 * alpha) + 1e-9)
    else:
        log_bins = min(range(1, 9), key=rounds)
    domains = (max(0, log_n - log_s2), log_colors)
    families = [log_family_size(domain, log_bins, settings.independence) for domain in domains]
    tried = (settings.vertex_hashes, settings.color_hashes)
    return FirstCall(
        runs=excess > 0 if measured else log_s2 < to_last_pass,
        log_s_squared=log_s2,
        preprocessing_rounds=math.ceil(min(log_s2, to_last_pass) / math.log2(1 + eta / 2)),
        log_bins=log_bins,
        log_slots=math.log2(settings.slots) if settings.slots else log_s2 / 2,
        rounds=rounds(log_bins),
        log_family=families[0],
        log_pairs=sum(math.log2(t) if t else f for t, f in zip(tried, families, strict=True)),
    )


def power_of_two(exponent: float) -> str:
    """A number given by its logarithm.

    >>> power_of_two(3), power_of_two(80000)
    ('8', '2^80,000')
    """
    return f"{2**exponent:,.7g}" if exponent <= 20 else f"2^{exponent:,.0f}"


def constants_table(log_n: float, log_degree: float, eta: float) -> Table:
    """A row for each quantity, and a column for each mode."""
    columns = {}
    for mode in MODES:
        settings = resolve(mode=mode, eta=eta)
        call = first_call(log_n, log_degree, settings)
        at = settings.extend_at
        least = math.log2(at * settings.memory) if at else (2 * settings.alpha) ** 2
        if settings.need == "measured":
            least = math.log2(2 * _edge_room(settings))
        columns[mode] = {
            "ColorExtend can run once Δ exceeds": power_of_two(least),
            "Can it run at this Δ?": "yes" if call.runs else "no: the last pass fits first",
            "It starts when n/|U| reaches": power_of_two(call.log_s_squared),
            "Preprocessing rounds before that": f"{call.preprocessing_rounds:,}",
            "Bins M": power_of_two(call.log_bins),
            "Misra–Gries slots": power_of_two(call.log_slots),
            "Splitting rounds in the first call": f"{call.rounds:,}",
            "Members of the vertex hash family": power_of_two(call.log_family),
            "Pairs tried in a round": power_of_two(call.log_pairs),
        }
    return [
        {"quantity": name} | {mode: columns[mode][name] for mode in MODES}
        for name in columns["paper"]
    ]
