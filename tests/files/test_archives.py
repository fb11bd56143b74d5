"""Which member of a data set's archive is read. Zip and tar follow one rule."""

import errno
import gzip
import io
import tarfile
import tempfile
import tracemalloc

import pytest

from benchmarks.upload_files import packed
from detcolor import InputError
from tests.files.helpers import pairs, parse


def tarred(members, **options):
    out = io.BytesIO()
    with tarfile.open(fileobj=out, mode="w:gz", compresslevel=1, **options) as archive:
        for name, data in members.items():
            member = tarfile.TarInfo(name)
            member.size = len(data)
            archive.addfile(member, io.BytesIO(data))
    return out.getvalue()


def archives(names, graph=None):
    """A zip and a tar of these members, in both orders. Only ``graph`` has the edge 1–2."""
    members = {name: b"1 2\n" if name == graph else b"7 8\n8 9\n" for name in names}
    members |= {name: gzip.compress(members[name]) for name in names if name.endswith(".gz")}
    both = (members, dict(reversed(members.items())))
    return [pack(one) for pack in (packed, tarred) for one in both]


# The first member of each is the graph.
DATA_SETS = {
    "SNAP ego": "fb/0.edges fb/0.circles fb/0.egofeat fb/0.feat fb/0.featnames readme-Ego.txt",
    "SNAP": "email-Eu-core.txt.gz email-Eu-core-department-labels.txt.gz",
    "SNAP communities": "com-dblp.ungraph.txt com-dblp.all.cmty.txt",
    "SNAP musae": "git/musae_git_edges.csv git/musae_git_target.csv git/citing.txt",
    "OGB": "a/raw/edge.csv.gz a/raw/num-edge-list.csv.gz a/raw/edge_year.csv.gz a/RELEASE_v1.txt "
    "a/raw/edge-feat.csv.gz a/split/time/train.csv.gz a/mapping/nodeidx2paperid.csv.gz",
    "TU": "MUTAG/MUTAG_A.txt MUTAG/MUTAG_graph_indicator.txt MUTAG/MUTAG_edge_gt.txt",
    "TU without its folder": "X_A.txt X_graph_indicator.txt X_edge_labels.txt X_label_readme.txt",
    "Gephi": "Edges.csv Nodes.csv people.csv __MACOSX/._Edges.csv",
    "one table that is not of nodes": "./roads.csv ./nodes.csv ./draw.py",
    "KONECT": "z/out.ucidata-zachary z/meta.ucidata-zachary z/ent.z.name z/README.z z/z.tsv",
    "Network Repository": "soc-karate.mtx readme.html",
    "Network Repository's labels": "g.edges g.node_labels g.graph_idx g.link_labels",
    "SuiteSparse": "can/can.mtx can/can_b.mtx can/can_coord.mtx can/can_nodename.txt",
    "Cora": "cora/cora.cites cora/cora.content cora/README",
    "the only file": "nodes.txt LICENSE",
}


@pytest.mark.parametrize("kind", DATA_SETS)
def test_the_member_that_is_clearly_the_graph_is_read_and_named(kind):
    names = DATA_SETS[kind].split()
    for data in archives(names, names[0]):
        graph = parse(data)
        assert pairs(graph) == [("1", "2")]
        assert graph.notices[0].startswith(f"Read '{names[0]}' from the archive")


@pytest.mark.parametrize(
    "names",
    [
        "fb/0.edges fb/107.edges fb/0.circles",
        "edges.csv edges_2019.csv",
        "g.graphml g.mtx",
        "group_A.txt group_B.txt",
        "in.txt out.txt",
        "README.md",
    ],
)
def test_without_a_clear_one_the_members_are_listed(names):
    for data in archives(names.split()):
        with pytest.raises(InputError, match="not one graph") as refusal:
            parse(data)
        assert all(f"'{name}'" in str(refusal.value) for name in names.split())


def test_a_long_list_of_members_starts_with_the_likely_ones():
    members = {f"{ego}.{kind}": b"" for kind in ("feat", "edges") for ego in range(30)}
    with pytest.raises(InputError, match=r"holds '0.edges', .*'19.edges' and 40 more"):
        parse(tarred(members))


def test_a_tar_streams_through_a_pipe(monkeypatch):
    filler = b"#" * 999 + b"\n"
    data = tarred({"a.feat": filler * 20_000, "a.edges": b"1 2\n" + filler * 20_000 + b"2 3\n"})
    parse(filler + b"1 2\n")  # The kernels are loaded before the memory is measured.
    monkeypatch.setattr(io, "BytesIO", type("Pipe", (io.BytesIO,), {"seekable": lambda _: False}))
    tracemalloc.start()
    try:
        graph = parse(data)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert pairs(graph) == [("1", "2"), ("2", "3")]
    assert peak < 15 * 10**6


def test_a_tar_header_without_end_is_refused():
    with pytest.raises(InputError, match="header is too long"):
        parse(tarred({"g.txt": b"1 2\n"}, pax_headers={"comment": "x" * 2**21}))


def test_a_full_temporary_folder_is_not_called_damage(monkeypatch):
    def fail(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(tempfile.SpooledTemporaryFile, "write", fail)
    with pytest.raises(InputError, match=r"No space left.*TMPDIR"):
        parse(tarred({"g.txt": b"1 2\n"}))
