"""Other threads share the reading of a large file, and change nothing that can be seen."""

import threading
from unittest.mock import Mock

import pytest

from detcolor import InputError
from detcolor.graphs.threads import map_ahead
from tests.files.helpers import pairs, parse, tiny_blocks


def outcome(mapper, bad_item, bad_call):
    def items():
        for item in range(8):
            if item == bad_item:
                raise ValueError("item", item)
            yield item

    def call(item):
        if item >= bad_call:
            raise ValueError("call", item)
        return -item

    seen = []
    try:
        seen.extend(mapper(call, items()))
    except ValueError as error:
        seen.append(error.args)
    return seen


@pytest.mark.parametrize("threads", [0, 1, 2])
def test_results_and_errors_come_as_from_map(threads):
    before = threading.active_count()
    for bad in [(item, call) for item in range(9) for call in range(9)]:
        assert outcome(lambda f, items: map_ahead(f, items, threads), *bad) == outcome(map, *bad)
        assert threading.active_count() == before


def test_few_items_are_drawn_ahead_and_no_thread_outlives_a_stop():
    before, items = threading.active_count(), iter(range(100))
    results = map_ahead(lambda _: threading.get_ident(), items, 2)
    assert [next(results) == threading.get_ident() for _ in range(3)] == [True, False, False]
    results.close()
    assert (next(items), threading.active_count()) == (5, before)


def test_a_file_is_read_the_same_without_threads_and_an_upload_asks_for_none(monkeypatch):
    text = "".join(f"{i % 13} {i % 7}\n" for i in range(200))
    with tiny_blocks():
        shared = parse(text)
        monkeypatch.setattr(threading.Thread, "start", start := Mock(side_effect=RuntimeError))
        upload = parse(text, upload=True)
        assert not start.called
        for alone in (upload, parse(text)):
            assert (pairs(alone), alone.notices) == (pairs(shared), shared.notices)
    assert start.called


def test_an_error_in_the_second_thread_goes_before_one_in_a_later_line():
    text = "".join(f"{i} {i + 1}\n" for i in range(100, 400)) + "\0\n"
    with tiny_blocks(8), pytest.raises(InputError, match="300 vertices are more"):
        parse(text, max_vertices=299)
