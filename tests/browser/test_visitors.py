import re
from concurrent.futures import ThreadPoolExecutor

from scripts.visitor import marked_graph, visiting


def test_twenty_visitors_at_once_see_only_their_own_graphs(server):
    def visit(number):
        with visiting(server) as visitor:
            return visitor.open(marked_graph(number, 0.5), "explore" if number == 0 else "")

    with ThreadPoolExecutor(20) as pool:
        sweep, *replies = pool.map(visit, range(20))
    assert not sweep.crashed
    assert b"One cell up close" in sweep.content
    for number, reply in enumerate(replies, 1):
        assert not reply.crashed
        assert set(re.findall(rb"guest(\d+)x", reply.content)) == {str(number).encode()}
