"""Files that have names beside their ids: colorings use the ids, and the player shows the names."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

import detcolor
from detcolor.errors import InputError
from detcolor.readers.limits import LIMITS
from detcolor.scenes.editing import graph_view, with_changes
from detcolor.scenes.history import History
from detcolor.scenes.instance import Instance
from detcolor.scenes.running import run_scene
from detcolor.scenes.scene import OWN, Scene
from detcolor.sharing.link import from_query, to_query
from detcolor.sharing.saved_run import dump_run, load_run
from tests.files.helpers import follow, names, pairs, parse, tiny_blocks

COURSES = ["Algebra", "Botany", "R&D"]
XML_COURSES = ["Algebra", "Botany", "R&amp;D"]
KEYS = (
    '<key id="s" attr.name="shared name"/><key id="v_name" for="node" attr.name="name"/>'
    '<key id="d0" attr.name="Label"/><key id="e" for="edge" attr.name="name"/>'
)
YED = (
    '<data key="d6"><y:ShapeNode><y:NodeLabel> </y:NodeLabel><y:NodeLabel>@<y:LabelModel> '
    "</y:LabelModel>\n</y:NodeLabel><y:NodeLabel>second</y:NodeLabel></y:ShapeNode></data>"
)


def graphml(inside=YED, titles=XML_COURSES):
    """A path n0, n1, … whose nodes hold ``inside``, with each node's title in place of the @."""
    nodes = [f'<node id="n{v}">{inside.replace("@", t)}</node>' for v, t in enumerate(titles)]
    edges = [
        f'<edge source="n{v}" target="n{v + 1}"><data key="e">an edge</data></edge>'
        for v in range(len(titles) - 1)
    ]
    return f'<graphml xmlns:y="y">{KEYS}<graph>{"".join(nodes + edges)}</graph></graphml>'


def shown(graph):
    return [graph.name(vertex) for vertex in range(graph.n)]


NAMED = {
    "yEd": graphml('<data key="v_name">other</data>' + YED),
    "yEd Live": graphml('<data key="d4"><y:Label><y:Label.Text>@</y:Label.Text></y:Label></data>'),
    "yEd Live, short": graphml('<data key="d4"><y:Label Text="@"/></data>'),
    "Cytoscape": graphml('<data key="s">@</data>'),
    "igraph": graphml('<data key="d0">a class</data><data key="v_name">@</data>'),
    "Gephi": graphml('<data key="d0">@</data><port name="p"><data key="v_name">p</data></port>'),
    "Cytoscape JSON": json.dumps(
        {
            "elements": {
                "nodes": [{"data": {"id": f"n{v}", "name": one}} for v, one in enumerate(COURSES)],
                "edges": [{"data": {"source": f"n{v}", "target": f"n{v + 1}"}} for v in (0, 1)],
            }
        }
    ),
    "GEXF": "<gexf><graph><nodes>"
    + "".join(f'<node id="n{v}" label="{title}"/>' for v, title in enumerate(XML_COURSES))
    + '</nodes><edges><edge source="n0" target="n1" label="x"/><edge source="n1" target="n2"/>'
    + "</edges></graph></gexf>",
    "DOT": 'graph { node [label="x"]; n0 [label=Algebra]; n1 [color=red, label=<<b>Botany</b>>]; '
    'n0 -- n1 [label=e]; subgraph { label=g; n2 [label="R&D\\n"] } [label=s]; n1 -- n2 }',
    "Mermaid": 'graph TD\nn0[Algebra] ---|e| n1((Botany)) --- n2["R&D"]',
    "GDF": "nodedef>name VARCHAR,size INT,label VARCHAR\nn0,1,Algebra\nn1,1,'Botany'\nn2,1,R&D\n"
    "edgedef>node1,node2,label\nn0,n1,e\nn1,n2,e\n",
}


@pytest.mark.parametrize("text", NAMED.values(), ids=NAMED)
def test_names_are_shown_and_the_notice_makes_them_the_labels(text):
    with tiny_blocks(block=3):
        graph = parse(text)
    assert (names(graph), shown(graph)) == (["n0", "n1", "n2"], COURSES)
    ((choice,),) = (doubt.choices for doubt in graph.doubts)
    by_names = follow(choice, text)
    assert pairs(by_names) == [tuple(COURSES[:2]), tuple(COURSES[1:])]
    assert (by_names.names, by_names.notices) == ({}, ())


def test_a_group_does_not_take_the_names_of_what_it_holds():
    inner = graphml().partition(KEYS)[2].removesuffix("</graphml>")
    text = f'<graphml xmlns:y="y">{KEYS}<graph><node id="group">{inner}</node></graph></graphml>'
    assert shown(parse(text)) == ["group", *COURSES]


def test_names_that_repeat_the_ids_get_no_notice():
    assert parse(graphml(titles=["n0", "n1"])).notices == ()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (graphml(titles=["A", "A", "B\n  b"]), ["A (n0)", "A (n1)", "B b"]),
        (graphml('<data key="s">@</data>', ["n1", "", "n0"]), ["n1 (n0)", "n1", "n0"]),
        (graphml(titles=["A", "A", "A (n0)"]), ["A (n0) (n0)", "A (n1)", "A (n0)"]),
        ('graph [ node [ id 1 label "A" ] node [ id 2 ] ]', ["A", "2"]),
        ('*Vertices 3\n1 "A"\n3 "A"\n*Edges\n1 2\n', ["A (1)", "2", "A (3)"]),
        ("1 A\n2 A\n#\n1 2\n", ["A (1)", "A (2)"]),
    ],
)
def test_missing_and_repeated_names_merge_no_vertices(text, expected):
    graph, by_names = parse(text), parse(text, names=True)
    assert names(graph) != shown(graph) == names(by_names) == expected
    assert by_names.edge_array.tolist() == graph.edge_array.tolist()


def test_names_count_toward_the_limit_of_an_upload(monkeypatch):
    monkeypatch.setitem(LIMITS, "names", LIMITS["names"]._replace(most=8000))
    assert len(parse(graphml(titles=["x" * 100_000]), upload=True).name(0)) == 1000
    with pytest.raises(InputError, match="their names take"):
        parse(graphml(titles=["x" * 900] * 10), upload=True)


def test_the_commands_take_the_advice(run):
    Path("g.graphml").write_text(graphml())
    status, out, notes = run("color g.graphml -o -")
    assert (status, "\nn0," in out, "(--names)" in notes) == (0, True, True)
    assert run("color g.graphml --names -o c.csv")[0] == 0
    assert "\nAlgebra," in Path("c.csv").read_text()
    player = detcolor.watch("g.graphml", follow="Botany")
    assert (list(player.result.colors), '"follow":1' in player.page) == (["n0", "n1", "n2"], True)
    Path("run.json").write_text(dump_run(scene_of(graphml()), player.result))
    for line in (
        "verify g.graphml c.csv",
        "color g.graphml --partial c.csv",
        "export run.json --partial c.csv -o lesson.html",
    ):
        status, _, notes = run(line)
        assert status != 0
        assert "(--names)" in notes
        assert run(f"{line} --names")[0] == 0


def scene_of(text, **fields):
    return Scene(OWN, own=Instance("Courses", parse(text), **fields))


def test_names_reach_the_player_through_a_link_and_a_saved_run():
    scene = scene_of(graphml())
    saved = dump_run(scene, run_scene(scene).result)
    for opened in (scene, from_query(to_query(scene)), load_run(saved.encode(), "r").scene):
        payload = run_scene(opened).payload
        assert payload["trace"]["labels"] == COURSES
        assert {one["label"] for one in payload["picture"]["followed"]} <= set(COURSES)
        assert "\nn0," in payload["csv"]
    renamed = replace(scene.own, graph=replace(scene.own.graph, names={"n0": "Art"}))
    assert renamed.digest != scene.own.digest


@pytest.mark.parametrize("bad", [["a", "a", "b"], ["a"], ["a", "b", 3], None])
def test_damaged_names_in_a_stored_graph_are_refused(bad):
    with pytest.raises(InputError, match="name"):
        Instance.from_json(scene_of(graphml()).own.to_json() | {"names": bad})


def test_an_edit_keeps_the_names_and_the_starting_colors():
    history = History.starting_with(scene_of(graphml(), partial={"n1": 1}))
    view = json.loads(json.dumps(graph_view(history)))
    drawn = {"drawing": view["drawing"], "madeOn": view["step"]}
    for change in (drawn, {"text": view["text"] + '\n"Algebra" - "Drama"'}):
        edited = with_changes(history, [{"number": 1, **change}]).scene.instance
        assert set(COURSES) <= set(shown(edited.graph))
        assert edited.partial == {"Botany": 1}
