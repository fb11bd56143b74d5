from dataclasses import fields
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import detcolor
from detcolor.settings import MODES, SETTINGS, Settings, resolve


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        *[
            ({"eta": eta}, "eta .* strictly between 0 and 1")
            for eta in (0, 1, -0.1, float("nan"), "0.5", True)
        ],
        *[
            ({"bins": bins}, "bins .* power of two from 2 to 256")
            for bins in (1, 3, 2.5, 512, 10**5000)
        ],
        ({"mode": "fast"}, "one of paper, practical, classroom, not 'fast'"),
        ({"memory": float("inf")}, "memory .* from 1 to 1,000,000"),
        ({"prune": "no"}, "true or false"),
        ({"slot": 3}, "Did you mean slots"),
    ],
    ids=lambda value: ",".join(value) if isinstance(value, dict) else "",
)
def test_an_impossible_setting_is_named(settings, message):
    with pytest.raises(detcolor.InputError, match=message):
        detcolor.color(nx.gnp_random_graph(80, 0.6, seed=1), **settings)


def test_numpy_numbers_and_fractions_are_taken_as_typed():
    assert resolve(eta=np.float32(0.15), bins=np.int64(8)) == resolve(eta=0.15, bins=8)
    assert detcolor.color(nx.star_graph(30), eta=Fraction(1, 3)).palette_size == 40


def test_the_table_and_the_record_agree_and_defaults_are_in_range():
    assert [field.name for field in fields(Settings)] == list(SETTINGS)
    for row in SETTINGS.values():
        for mode in MODES:
            default = row.default(mode)
            assert row.rule if default is None else row.checked(default) == default
