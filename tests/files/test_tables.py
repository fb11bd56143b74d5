"""Edge lists, CSV, matrices, workbooks and Parquet: how a table is understood."""

import pytest

from detcolor import InputError
from detcolor.readers.source import BLOCK_BYTES
from tests.files.helpers import edge_set, edges, follow, names, pairs, parse, tiny_blocks
from tests.files.writers import parquet, workbook

PATH = [("1", "2"), ("2", "3"), ("3", "4")]


@pytest.mark.parametrize(
    "text",
    [
        "1 2\n2 3\n3 4",
        "  1   2 \n\n2\t3\n \n3 4\n\x1a",
        "1\t\t2\n2\t\t3\n3\t\t4\n",
        "1, 2\n2, 3\n3, 4\n",
        "1|2\n2|3\n3|4\n",
        '"1" , "2" \n"2","3"\n"3","4"\n',
        "1\xa0;2\n;;\n2;\xa03;;\n3;4\n",
        "1 2 0,5\n2 3 1,5\n3 4 2\n",
        "1;2;0,5\n2;3;1,5\n3;4;2,5\n",
        "1 2 {'weight': 3, 'x': 'a b'}\n2 3 {}\n3 4 # the last, really\n",
        "# a, b\n% c\n// d\n1 2\n2 3\n# e\n3 4\n",
        "sep=:\n1:2\n2:3\n3:4\n",
        "SOURCE,TARGET\n1,2\n2,3\n3,4\n",
        "Target,Weight,Source\n2,9,1\n3,9,2\n4,9,3\n",
        "Gewicht;Quelle;Ziel\n9;1;2\n9;2;3\n9;3;4\n",
        "вес,источник,цель\n9,1,2\n9,2,3\n9,3,4\n",
        "pierwszy,drugi\n1,2\n2,3\n3,4\n",
        "Roads, as of May\n\nfrom,to\n1,2\n2,3\n3,4\n",
        "Roads\nExported today\nhier;dort\n1;2\n2;3\n3;4\n",
        "My road network\nfrom to\n1 2\n2 3\n3 4\n",
        "Roads,,Values\nfrom,to,km\n1,2,5\n2,3,5\n3,4,5\n",
        "1 2 2020-01-01\n2 3 2020-01-02\n3 4 2020-01-03\n",
        "from,to\n1,2\nfrom,to\n2,3\n3,4\n",
        ",a,b\n0,1,2\n1,2,3\n2,3,4\n",
        ",0,1\n0,1,2\n1,2,3\n2,3,4\n",
        '"from" "to"\n"1" 1 2\n"2" 2 3\n"3" 3 4\n',
        "Friendships, 2020\nfrom,to\n1,2\n2,3\n3,4\n",
        "from,to\n1,2\n\ufeffFROM,TO\n2,3\n3,4\n",
        '"from" "to"\n"1" 1 2\n"2" 2 3\n"from" "to"\n"1" 3 4\n',
        "src_ip,src_port,dst_ip,dst_port\n1,80,2,9\n2,80,3,9\n3,22,4,9\n",
        "year,exporter,importer,value\n2020,1,2,5\n2020,2,3,5\n2021,3,4,5\n",
        "Unnamed: 0.1,Unnamed: 0,emp,boss\n0,0,1,2\n1,1,2,3\n2,2,3,4\n",
        "valid_from,valid_to,parent,child\nx,y,1,2\nz,w,2,3\nq,r,3,4\n",
        "from to\n2 1 2\n5 2 3\n7 3 4\n",
        "id,name,parent_id\n1,x,2\n2,y,3\n3,z,4\n",
        "1 knows 2\n2 knows 3\n3 knows 4\n",
        "|    | from | to |\n|---:|:-----|:---|\n|  0 | 1 | 2 |\n|  1 | 2 | 3 |\n|  2 | 3 | 4 |\n",
        'source,target,note\n1,2,"two\nlines"\n2,3,\n3,4,x\n',
    ],
)
def test_one_graph_however_it_is_typed(text):
    assert pairs(parse(text)) == PATH
    with tiny_blocks(block=3):
        assert pairs(parse(text)) == PATH


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("007 7\n7.0 NA\n1e3 null\n", "007-7 7.0-NA 1e3-null"),
        ("99999999999999999999 99999999999999999998", "99999999999999999999-99999999999999999998"),
        ("a b\nb x\n", "a-b b-x"),
        ("a b\nb c\n1 2\n2 3\n", "a-b b-c 1-2 2-3"),
        ("My friends;\n;\nann;bob\nbob;cy\n", "ann-bob bob-cy"),
        ("u v\nx y\n", "u-v x-y"),
        ("start,end\nend,goal\n", "start-end end-goal"),
        ("ann,bob\nsource,sink\nbob,cy\n", "ann-bob source-sink bob-cy"),
        ("#a,#b\n#b,#c\n", "#a-#b #b-#c"),
        ("node1,node2\nann,bob\n", "ann-bob"),
        ("node1,node2\nnode2,node3\n", "node1-node2 node2-node3"),
        ("kto,komu,ile\nann,bob,3\nbob,cy,4\n", "ann-bob bob-cy"),
        ("0 1 1\n1 2 1\n0 2 1\n", "0-1 1-2 0-2"),
        ("c d\np q\ne f\n", "c-d p-q e-f"),
        ("A,B,Weight\nA,C,1\nC,B,2\n", "A-C C-B"),
        ("Year,Winner,Loser\n2015,ann,bob\n2016,bob,cy\n", "ann-bob bob-cy"),
        ("u,v,w\n0,1,0\n1,0,1\n0,1,0\n", "u-v v-w"),
        ("pupil,partner,start,end\na,b,9:00,10:00\nb,c,8:00,9:00\n", "a-b b-c"),
        ("ann,bob,friend\n", "ann-bob"),
        ("1 4 1 4 1108437621\n4 3 1 9 1332920997\n", "1-4 4-3"),
        ("node2,node1\n", "node2-node1"),
        ("s|1|x s|0|x 0.5\ns|2|x s|1|x 0.25\n", "s|1|x-s|0|x s|2|x-s|1|x"),
        ("1 2 3\n1 0 1 0\n2 1 0 1\n3 0 1 0\n", "1-2 2-3"),
        ("6 2\n6 5\n5 3\n", "6-5 5-3"),
        ("PAR1 PAR2\n", "PAR1-PAR2"),
    ],
)
def test_labels_are_text_and_edges_are_not_headers(text, expected):
    assert edge_set(parse(text)) == edges(expected)


def test_labels_come_in_order_of_first_appearance_and_drops_are_reported():
    graph = parse("z y\ny z\nq q\ny a\nz y\n")
    assert (names(graph), pairs(graph)) == (["z", "y", "q", "a"], [("z", "y"), ("y", "a")])
    assert graph.notices == (
        "Dropped 1 self-loop.",
        "Dropped 2 repeated edges; u–v and v–u are the same edge.",
    )
    assert graph.reading["Dropped"] == "1 self-loop, 2 repeated edges"


def test_quotes():
    assert pairs(parse('"a b" "c"\n')) == [("a b", "c")]
    assert pairs(parse('"say ""hi""",5\'3"\n')) == [('say "hi"', "5'3\"")]
    assert pairs(parse('"Al" Smith\tBo\n')) == [('"Al" Smith', "Bo")]


@pytest.mark.parametrize(
    ("text", "option"),
    [
        ("hier,dort\nann,bob\nbob,cy\n", "--header"),
        ("4 3\n1 2\n2 3\n3 4\n", "--no-header"),
        ("hier,dort\n1,2\n", "--no-header"),
        ("hier dort\nann bob\nbob cy\n", "--header"),
        ("Homework 3\n1 2\n2 3\n", "--header"),
        ("user:1,user:2\nitem:1,item:2\n", "--no-header"),
        ("source,target\n", "--no-header"),
        ("node1,node2\na,node1\na,b\n", "--no-header"),
        ("node1,node2\nnode2,node3\n", "--header"),
        ("Sample:\n3 2\n1 2\n2 3\n", "above line 2"),
        ("a b\nb -\n", "not as a missing one"),
        ("A | B, C\nB | C, A\nC | A, B\n", "its parts are vertices"),
        ("1,2\n2,3\nemp,boss\n3,4\n", "not as a header"),
        ("a,b,c\nd,e,f\n", "--columns"),
    ],
)
def test_a_guess_names_the_option_that_settles_it(text, option):
    assert any(option in notice for notice in parse(text).notices)


@pytest.mark.parametrize("text", ["Ann x\nann y", "7 8\n8.0 9", "é x\ne\u0301 y"])
def test_labels_that_look_alike_stay_apart_with_a_notice(text):
    graph = parse(text)
    assert (graph.n, "look alike" in graph.notices[0]) == (4, True)


def test_options_override_the_guesses():
    assert pairs(parse("hier,dort\nann,bob\n", header=True)) == [("ann", "bob")]
    assert pairs(parse("from,to\n1,2\n", header=False)) == [("from", "to"), ("1", "2")]
    assert pairs(parse("a likes b\n", columns=(1, 3))) == [("a", "b")]
    assert pairs(parse("x,Y,z\na,b,c\n", columns=("z", "y"))) == [("c", "b")]
    assert pairs(parse("a,b c,d\n", separator="blanks")) == [("a,b", "c,d")]
    assert pairs(parse("0 1 1\n1 0 1\n1 1 0\n", format="edgelist")) == [("0", "1")]
    assert edge_set(parse("a b c\nb c\n", format="adjlist")) == edges("a-b a-c b-c")
    assert edge_set(parse("0 5\n0 0\n", format="matrix")) == edges("1-2")
    assert names(parse("ą b".encode("cp1250"), encoding="cp1250")) == ["ą", "b"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("1,2\n3,\n4,5\n", "line 2: expected an edge"),
        ("a,b\nc,d\n,e\n", "line 3: expected an edge"),
        ("1 2\n2 3 4 5\n", "line 2: 4 fields.*--format adjlist"),
        ("ann bob\nbob cy young\n", "line 2: 3 fields"),
        ("from,to\nann,bob\nYoung, Cy,bob\n", "line 3: 3 fields"),
        ('a,b\n"c,d\ne,f\n', "line 2: a quotation mark"),
        ('a,"b\nb"\n"c"x,d\n', "line 3: a quotation mark"),
        ('a b\n"c d\n', "line 2: a quotation mark"),
        ("0 1 1 0\n1 0 0 1\n1 0 0 1\n", "matrix.*3 rows of 4 cells.$"),
        (",a,b,c\na,0,5,2\nb,5,0,3\nc,2,3,0\nMean,3,4,2\n", "matrix.*'Mean' has only a row"),
        ("é ü\nü ö\n".encode() + b"\xe9 x\n", "line 3: this is not valid utf-8"),
        ("source,b,c,d\na,1,0,0\nb,0,1,0\nc,0,0,1\n", "'b' is not in the same place"),
        ("source,target\na,b\nfrom,to\nb,c\n", "a second, different header"),
        ("0 1 1 0\n1 0 0 1\n1 0 O 1\n0 1 1 0\n", "line 3: .*matrix.*it has 'O'.$"),
        (b"\xef\xbb\xbfa b\nc \xff\n", "line 2: this is not valid utf-8.*--encoding"),
        (b"a b\nc d\n\0\1\2", "line 3: this is binary"),
    ],
)
def test_a_fault_is_named_with_its_line(text, message):
    with pytest.raises(InputError, match=message):
        parse(text)


@pytest.mark.parametrize(
    "options",
    [
        {"format": "png"},
        {"encoding": "zip"},
        {"encoding": "klingon"},
        {"columns": (1, 1)},
        {"columns": ("x", "y")},
        {"columns": (1,)},
        {"separator": "::"},
        {"max_vertices": -1},
        {"max_vertices": 1},
    ],
)
def test_a_bad_option_is_named(options):
    with pytest.raises(InputError, match=next(iter(options))):
        parse("a b\n", **options)


def test_a_code_page_is_noticed_far_into_the_file():
    graph = parse(b"ann bob\n" * (BLOCK_BYTES // 4) + "bob Zoë\n".encode("cp1252"))
    assert names(graph) == ["ann", "bob", "Zoë"]
    assert "--encoding" in graph.notices[0]


@pytest.mark.parametrize(
    "text",
    [
        ",a,b,c,d\na,0,1,0,0\nb,1,0,2,0\nc,0,2,0,0\nd,0,0,0,0\n",
        "Friends\nname;a;b;c;d\na;0;0,5;0;0\nb;0,5;0;2;0\nc;0;2;0;0\nd;0;0;0;0\n",
        '"a" "b" "c" "d"\n"a" 0 1 0 0\n"b" 1 0 1 0\n"c" 0 1 0 0\n"d" 0 0 0 0\n',
        ",a,b,c,d\nd,0,0,0,0\nb,1,0,1,0\na,0,1,0,0\nc,0,1,0,0\n",
        ",a,b,c,d\na,,x,,\nb,,,x,\nc,,,,\nd,,,,\n",
        "a,b,c,d\n0,1,0,0\n0,0,1,0\n0,0,0,0\n0,0,0,0\n",
        "a,0,1,0,0\nb,1,0,1,0\nc,0,1,0,0\nd,0,0,0,0\n",
        ",Xa,Xb,Xc,Xd\na,0,1,0,0\nb,1,0,1,0\nc,0,1,0,0\nd,0,0,0,0\n",
    ],
)
def test_a_matrix_keeps_its_names_and_its_isolated_vertex(text):
    graph = parse(text)
    assert (names(graph), edge_set(graph)) == (list("abcd"), edges("a-b b-c"))


def test_distances_in_a_first_row_are_not_names():
    graph = parse("\n".join(" ".join(str(abs(u - v)) for v in range(6)) for u in range(6)))
    assert (graph.n, graph.m) == (6, 15)


def test_a_matrix_larger_than_the_sample():
    n = 250
    rows = [",".join("01"[abs(u - v) == 1] for v in range(n)) for u in range(n)]
    assert pairs(parse("\n".join(rows))) == [(str(v), str(v + 1)) for v in range(1, n)]
    with pytest.raises(InputError, match="250 columns but only 249 rows"):
        parse("\n".join(rows[:-1]))


def test_konect_declares_isolated_vertices_and_two_sides():
    assert names(parse("% sym unweighted\n% 1 4 4\n3 1\n")) == ["3", "1", "2", "4"]
    assert names(parse("% sym unweighted\n% 1 4 4\n30 1\n")) == ["30", "1"]
    both = parse("% bip unweighted\n% 2 1 3\n1 1\n1 2\n")
    assert (names(both), both.m) == (["left 1", "right 1", "right 2", "right 3"], 2)


@pytest.mark.parametrize(
    ("text", "labels", "expected"),
    [
        ("6 2\n3 1\n1 2\n", "312456", "3-1 1-2"),
        ("4\n2\n0 1\n1 2\n", "0123", "0-1 1-2"),
        ("3 2\nann bob\nbob cy\n", ["ann", "bob", "cy"], "ann-bob bob-cy"),
        # These do not fit, and are the graph's first edge or vertices.
        ("6 3\n3 1\n1 2\n", "6312", "6-3 3-1 1-2"),
        ("9000 2\n3 1\n1 2\n", ["9000", "2", "3", "1"], "9000-2 3-1 1-2"),
        ("7\n9\n1 2\n", "7912", "1-2"),
    ],
)
def test_counts_declare_vertices_only_if_they_fit(text, labels, expected):
    graph = parse(text)
    assert (names(graph), ["-".join(pair) for pair in pairs(graph)]) == (
        [*labels],
        expected.split(),
    )


@pytest.mark.parametrize("m", [999, 1000])
def test_counts_are_settled_at_the_end_of_a_file_that_went_to_disk(m):
    rows = [(str(v), str(v + 1)) for v in range(1, 1000)]
    with tiny_blocks(block=500, run=100):
        graph = parse("\n".join([f"1005 {m}", *map(" ".join, rows), ""]))
    first = [] if m == 999 else [("1005", "1000")]
    assert (pairs(graph), graph.n) == (first + rows, 1005 if m == 999 else 1001)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 2 3\n2 3\n3 4\n", "1-2 1-3 2-3 3-4"),
        ("a,b,c\nb,c,d\nd,a,c\n", "a-b a-c b-c b-d d-a c-d"),
        ("0 1 2 2 1\n1 2 0 3 3\n", "0-1 1-2 2-0 2-3 1-3"),
        ("ann likes bob\nbob hates cy\n", "ann-bob bob-cy"),
        ("7 2 0 0 0\n0 0 3 0 0\n0 0 0 4 0\n0 0 0 0 5\n0 0 0 0 0\n", "1-2 2-3 3-4 4-5"),
    ],
)
def test_the_first_option_that_a_refusal_suggests_gives_the_graph(text, expected):
    with pytest.raises(InputError) as refusal:
        parse(text)
    assert edge_set(follow(refusal.value.doubt.choices[0], text)) == edges(expected)


def test_a_workbook_is_read_from_the_sheet_with_the_edges():
    rows = [[], [None, "Roads"], [None, "From", "To"], [None, 1, 2.0], [None, "007", 2.5]]
    book = workbook(Nodes=[["id", "name"], [1, "x"]], Data=rows)
    assert pairs(parse(book)) == [("1", "2"), ("007", "2.5")]
    assert parse(book).reading["Sheet"] == "Data"
    assert pairs(parse(book, sheet="nodes", header=True)) == [("1", "x")]
    with pytest.raises(InputError, match=r"no sheet 'x', only \['Nodes', 'Data'\]"):
        parse(book, sheet="x")


def test_parquet_columns():
    data = parquet(w=[0.5, 1.0], a=[2**62, 2], b=[2**62 + 1, 3])
    assert pairs(parse(data, columns=("a", "b"))) == [(str(2**62), str(2**62 + 1)), ("2", "3")]
    assert pairs(parse(data, columns=(2, 3))) == pairs(parse(data, columns=("a", "b")))
    with pytest.raises(InputError, match="row 6 lacks"):
        parse(parquet(a=[1] * 6, b=[2] * 5 + [None]))
    with pytest.raises(InputError, match="no column 2"):
        parse(parquet(a=[1]))


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("last", [b"\0", b"\xff", b"7" * 99], ids=["binary", "damaged", "long"])
@pytest.mark.parametrize("block", [3, 7])
def test_a_fault_in_the_text_names_its_line_wherever_blocks_end(monkeypatch, end, last, block):
    monkeypatch.setattr("detcolor.readers.text.LINE_BYTES", 50)
    with tiny_blocks(block), pytest.raises(InputError, match="line 21: "):
        parse(f"1 2{end}".encode() * 20 + b"1234567 " + last, encoding="utf-8")
