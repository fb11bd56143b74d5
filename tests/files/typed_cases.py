"""The texts that ``test_typed`` reads, with what each must give."""

# Each case is one line, with ⏎ for a line break and ⇥ for a tab.
# ruff: noqa: E501

LETTERS = r"""
A-B, B-C, C-A, C-D
A-B B-C C-A C-D
A-B; B-C; C-A; C-D
A-B, B-C, C-A and C-D.
A-B, B-C⏎C-A, C-D
A-B,⏎B-C,⏎C-A,⏎C-D
A-B-C-A⏎C-D
A - B - C - A; C-D
A–B, B—C, C↔A, C→D
A--B⏎B <-> C⏎C => A⏎D <- C
A>B⏎B>C⏎C>A⏎D<C
A->B B->C C->A C->D
A -> B  B -> C  C -> A  C -> D
A -B⏎B- C⏎C - A⏎C-D
A⇥->⇥B⏎B⇥->⇥C⏎C⇥->⇥A⏎C⇥->⇥D
A -> B, C⏎B -> C⏎C -> D
A -> B C⏎B -> C⏎C -> D
A -> {B, C}⏎C -> [B, D]
A -> B -> C⏎B -> A -> C⏎C -> A -> B -> D⏎D -> C
A -> B -> C -> NULL⏎B -> C -> NULL⏎C -> D -> NULL⏎D -> NULL
A-B 5⏎B-C 7⏎C-A 2⏎C-D 1
A-B,5⏎B-C,7⏎C-A,2⏎C-D,1
A-B: 5, B-C: 7, C-A: 2, C-D: 1
A-B = 5⏎B-C = 7⏎C-A = 2⏎C-D = 1
A - B 5⏎B - C 7⏎C - A 2.5⏎C - D
A -> B [weight=5]⏎B -> C [label="x y"];⏎C -> A⏎C -> D
A -> B weight=5⏎B -> C weight=1⏎C -> A weight=1⏎C -> D weight=2
A --5-- B⏎B -7-> C⏎C --2--> A⏎C --1-- D
A-B(5), B-C(7), C-A(2), C-D(1)
- A-B⏎- B-C⏎- C-A⏎- C-D
1. A-B⏎2. B-C⏎3. C-A⏎4. C-D
# my graph⏎A - B  # first⏎B - C // second⏎⏎C - A⏎C D
```⏎A-B⏎B-C⏎C-A⏎C-D⏎```
A B, B C, C A, C D
A,B; B,C; C,A; C,D
A B;⏎B C;⏎C A;⏎C D;
A B⏎B C⏎C A⏎C-D
A B⏎B C⏎C A⏎(C, D)
A B⏎B C⏎C A⏎C -> D
A to B⏎B to C⏎C to A⏎C to D
(A,B),(B,C),(C,A),(C,D)
(A,B) (B,C) (C,A) (C,D)
(A,B)(B,C)(C,A)(C,D)
(A B) (B C) (C A) (C D)
(A,B);(B,C);(C,A);(C,D)
(A, B), (B, C),⏎(C, A), (C, D)
(A,B) 5⏎(B,C) 7⏎(C,A) 1⏎(C,D) 2
(A,B,5), (B,C,7), (C,A,1), (C,D,2)
<A,B>, <B,C>, <C,A>, <C,D>
{A,B}, {B,C}, {C,A}, {C,D}
{A-B, B-C, C-A, C-D}
[A->B, B->C, C->A, C->D]
E = {AB, BC, CA, CD}
E = AB, BC, CA, CD
E = (A,B), (B,C), (C,A), (C,D)
E = A-B, B-C, C-A, C-D
E(G) = {{A,B},{B,C},{C,A},{C,D}}
E: {{A,B},{B,C},{C,A},{C,D}}
edges: A-B, B-C, C-A, C-D
Edges:⏎A-B⏎B-C⏎C-A⏎C-D
e1 = {A,B}, e2 = {B,C}, e3 = {C,A}, e4 = {C,D}
$E = \{\{A,B\},\{B,C\},\{C,A\},\{C,D\}\}$
edges =⏎[("A","B"),⏎ ("B","C"),⏎ ("C","A"), ("C","D"),⏎]
edges: list[tuple[str, str]] = [('A','B'), ('B','C'), ('C','A'), ('C','D')]
const edges = [['A','B'], ['B','C'], ['C','A'], ['C','D']];
[(“A”,“B”), (‘B’,‘C’), ("C","A"), ("C","D")]
EdgeView([('A', 'B'), ('A', 'C'), ('B', 'C'), ('C', 'D')])
[('A', 'B', {'weight': 1}), ('A', 'C', {}), ('B', 'C', {}), ('C', 'D', {'x': [1, 2]})]
{frozenset({'A', 'B'}), frozenset({'B', 'C'}), frozenset({'C', 'A'}), frozenset({'C', 'D'})}
{('A','B'): 1, ('B','C'): 2, ('C','A'): 3, ('C','D'): 4}
import networkx as nx⏎G = nx.Graph()⏎G.add_edges_from([("A","B"),("B","C")])⏎G.add_edge("C","A")⏎G.add_edge("C","D",weight=2)
G = nx.Graph([("A","B"),("B","C"),("C","A"),("C","D")])
edge(A,B).⏎edge(B,C).⏎edge(C,A).⏎edge(C,D).
Graph[{A <-> B, B <-> C, C <-> A, C <-> D}, VertexLabels -> "Name"]
Graph[{A \[UndirectedEdge] B, B \[UndirectedEdge] C, C -> A, UndirectedEdge[C, D]}]
g = Graph[{"A" <-> "B", "B" <-> "C", "C" <-> "A", "C" <-> "D"}];
A:B,C⏎B:C⏎C:D
A : B C⏎B : C⏎C : D
A: [B, C]⏎B: [C]⏎C: [D]⏎D: []
A: {B, C}, B: {C}, C: {D}
A: B C, B: C, C: D
A: B⏎A: C⏎B: C⏎C: D
A:⇥B⇥C⏎B:⇥C⏎C:⇥D
A: B(5), C(2)⏎B: C(1)⏎C: D(4)
A: (B, 5), (C, 2)⏎B: (C, 1)⏎C: (D, 4)
A: B 5, C 2⏎B: C 1⏎C: D 4⏎D:
A: B -> C -> NULL⏎B: C -> NULL⏎C: D -> NULL
Vertex A: B C⏎Vertex B: C⏎Vertex C: D
A: 0 1 1 0⏎B: 1 0 1 0⏎C: 1 1 0 1⏎D: 0 0 1 0
N(A) = {B, C}⏎N(B) = {C}⏎N(C) = {D}
graph["A"] = ["B", "C"]⏎graph["B"] = ["C"]⏎graph["C"] = ["D"]
{A: [B, C], B: [C], C: [D]}
{A: B C; B: C; C: D}
graph = {⏎ 'A': {'B', 'C'},  # first⏎ 'B': set(['C']),⏎ 'C': ('D',),⏎ 'D': set(),⏎}
{'A': {'B': 5, 'C': 0}, 'B': {'C': 1}, 'C': {'D': 2}, 'D': {}}
{'A': [('B', 5), ('C', 2)], 'B': [('C', 1)], 'C': [('D', 2)]}
{"A": ["B", "C"], "B": ["C"], "C": ["D"],}
{"A": [[5, "B"], [2, "C"]], "B": [[1, "C"]], "C": [[2, "D"]]}
{"graph": {"A": ["B", "C"], "B": ["C"], "C": ["D"]}}
[{'source': 'A', 'target': 'B'}, {'source': 'B', 'target': 'C'}, {'source': 'C', 'target': 'A'}, {'source': 'C', 'target': 'D'}]
[{"u": "A", "v": "B"}, {"u": "B", "v": "C"}, {"u": "C", "v": "A"}, {"u": "C", "v": "D"}]
[{"id": "A", "neighbors": ["B", "C"]}, {"id": "B", "neighbors": ["C"]}, {"id": "C", "neighbors": ["D"]}]
["A","B"]⏎["B","C"]⏎["C","A"]⏎["C","D"]
V = [A, B, C, D]⏎adj = [[0,1,1,0],[1,0,1,0],[1,1,0,1],[0,0,1,0]]
graph LR; A-->B; B---C; C-.->A; C==>D
flowchart TD⏎ %% c⏎ A[Start here] -->|go, now| B(Round) -- text --> C{Why?}⏎ subgraph one⏎ C --> A & D((x))⏎ end⏎ style A fill:#f9f⏎ B ~~~ D
A --> B⏎B --> C⏎C --> A⏎C --> D
A B C⏎B A C⏎C A B D⏎D C
A → B, C⏎B → C, A⏎C → A, D
A - B, C⏎B - C, A⏎C - A, D
A -> B, C⏎B -> C⏎C -> D⏎D ->
Petersen graph⏎A-B⏎B-C⏎C-A⏎C-D
Graph 1:⏎A-B⏎B-C⏎C-A⏎C-D
Adjacency List⏎A: B, C⏎B: C⏎C: D
From - To⏎A - B⏎B - C⏎C - A⏎C - D
Problem 2: friends⏎A-B⏎B-C⏎C-A⏎C-D
Vertex: Neighbors⏎A: B, C⏎B: C⏎C: D
4 vertices, 4 edges⏎A: B C⏎B: C⏎C: D
A-B w=5⏎B-C w=3⏎C-A w=2⏎C-D w=1
A -> B weight 5⏎B -> C weight 3⏎C -> A weight 2⏎C -> D weight 1
A -->|5| B⏎B -->|yes| C⏎C --> A⏎C --> D
[1] A--B B--C C--A C--D
G.add_edges_from([("A","B"),("B","C"),("C","A"),("C","D")])⏎nx.draw(G)
Edges⏎A-B⏎B-C⏎C-A⏎C-D
A - B - 5⏎B - C - 3⏎C - A - 2⏎C - D - 7
A - B 5 km⏎B - C 3 km⏎C - A 2 km⏎C - D 7 km
4 4⏎A B C D⏎A B⏎B C⏎C A⏎C D
Conflicts: A-B, B-C, C-A, C-D
G: {(A,B), (B,C), (C,A), (C,D)}
A-B.⏎B-C.⏎C-A.⏎C-D.
A: B and C.⏎B: C.⏎C: D.⏎D: none.
A-B // x⏎B-C⏎C-A⏎C-D
A-B，B-C，C-A，C-D
AB, BC, CA, CD
AB⏎BC⏎CA⏎CD
{AB, BC, CA, CD}
A-B = 5, B-C = 3, C-A = 2, C-D = 1
A: B=5, C=2⏎B: C=3⏎C: D=1
A -> B (weight 5)⏎B -> C (weight 3)⏎C -> A⏎C -> D
A - B 5km⏎B - C 3km⏎C - A 1km⏎C - D 2km
A[Start] --> B[Mid]⏎B --> C{End}⏎C --> A⏎C --> D
edges = [(5,'A','B'), (3,'B','C'), (2,'C','A'), (2,'C','D')]
A = {B, C}⏎B = {C}⏎C = {D}
{A=[B, C], B=[C], C=[D]}
dict(A=["B", "C"], B=["C"], C=["D"])
defaultdict(<class 'list'>, {'A': ['B', 'C'], 'B': ['C'], 'C': ['D']})
g <- graph_from_literal(A-B, B-C, C-A, C-D)
A ['B', 'C']⏎B ['C']⏎C ['D']⏎D []
Vertex⇥Neighbors⏎A⇥B, C⏎B⇥A, C⏎C⇥A, B, D⏎D⇥C
| Vertex | Neighbors |⏎|---|---|⏎| A | B, C |⏎| B | A, C |⏎| C | A, B, D |
"""
NUMBERS = r"""
4 4⏎0-1⏎1-2⏎2-0⏎2-3
0,1 5⏎1,2 7⏎2,0 1⏎2,3 1
0 - 1 5⏎1 - 2 7⏎2 - 0 1⏎2 - 3 1
0 -> 1,2⏎1 -> 2⏎2 -> 3
0:1⏎1:2⏎2:0⏎2:3
0: 1 2⏎1: 0 2⏎2: 0 1 3⏎3: 2
4⏎0: 1 2⏎1: 2⏎2: 3
Input: n = 4, edges = [[0,1],[1,2],[2,0],[2,3]], source = 0
graph = [[1,2],[0,2],[0,1,3],[2]]
[[0 1]⏎ [1 2]⏎ [2 0]⏎ [2 3]]
array([[0, 1],⏎       [1, 2],⏎       [2, 0],⏎       [2, 3]], dtype=int32)
[(np.int64(0), np.int64(1)), (np.int64(1), np.int64(2)), (2, 0), (2, 3)]
tensor([[0, 1, 2, 2, 1],⏎        [1, 2, 0, 3, 0]])
A = [0 1 1 0; 1 0 1 0; 1 1 0 1; 0 0 1 0]
[[0. 1. 1. 0.]⏎ [1. 0. 1. 0.]⏎ [1. 1. 0. 1.]⏎ [0. 0. 1. 0.]]
[0, 1, 1, 0]⏎[1, 0, 1, 0]⏎[1, 1, 0, 1]⏎[0, 0, 1, 0]
int graph[4][4] = {{0,1,1,0},{1,0,1,0},{1,1,0,1},{0,0,1,0}};
[[False,True,True,False],[True,False,True,False],[True,True,False,True],[False,False,True,False]]
[[0, 5, 2, INF], [5, 0, 1, INF], [2, 1, 0, 9], [INF, INF, 9, 0]]
AdjacencyGraph[{{0,1,1,0},{1,0,1,0},{1,1,0,1},{0,0,1,0}}]
g = Graph(4)⏎g.addEdge(0, 1)⏎g.addEdge(1, 2)⏎g.addEdge(2, 0)⏎g.addEdge(2, 3)
addEdge(adj, 0, 1);⏎addEdge(adj, 1, 2);⏎addEdge(adj, 2, 0);⏎addEdge(adj, 2, 3);
{0: [1, 2], 1: [2], 2: [3]}
{"0": [1, 2], "1": [2], "2": [3]}
{"n": 4, "edges": [[0,1],[1,2],[2,0],[2,3]]}
4⏎1 2⏎0 2⏎0 1 3⏎2
4⏎0 1⏎1 2⏎2 0⏎2 3
1⏎4 4⏎0 1⏎1 2⏎2 0⏎2 3
4 4 3⏎0 1⏎1 2⏎2 0⏎2 3
4 4⏎0 1 9⏎1 2 9⏎2 0 9⏎2 3 9
Input: edges = [[0,1],[1,2],[2,0],[2,3]]⏎Output: [2,3]
4 vertices⏎4 edges⏎0 1⏎1 2⏎2 0⏎2 3
4 vertices, 4 edges⏎0 1⏎1 2⏎2 0⏎2 3
4 vertices, 4 edges⏎0: 1 2⏎1: 0 2⏎2: 0 1 3⏎3: 2
0-(5)-1⏎1-(3)-2⏎2-(1)-0⏎2-(2)-3
Input:⏎4 4⏎0 1⏎1 2⏎2 0⏎2 3
Out[3]: [(0, 1), (1, 2), (2, 0), (2, 3)]
>>> G.edges⏎EdgeView([(0, 1), (1, 2), (2, 0), (2, 3)])
(u, v)⏎(0, 1)⏎(1, 2)⏎(2, 0)⏎(2, 3)
(0, 1)⇥1⏎(1, 2)⇥1⏎(2, 0)⇥1⏎(2, 3)⇥1
0 [1, 2]⏎1 [0, 2]⏎2 [0, 1, 3]⏎3 [2]
Graph g(4);⏎g.addEdge(0,1);⏎g.addEdge(1,2);⏎g.addEdge(2,0);⏎g.addEdge(2,3);
Graph g = new Graph(4);⏎g.addEdge(0,1);⏎g.addEdge(1,2);⏎g.addEdge(2,0);⏎g.addEdge(2,3);
int[][] edges = new int[][]{{0,1},{1,2},{2,0},{2,3}};
edges := [][]int{{0,1},{1,2},{2,0},{2,3}}
vector<pair<int,int>> edges = {{0,1},{1,2},{2,0},{2,3}};
G.add_nodes_from(range(4))⏎G.add_edges_from([(0,1),(1,2),(2,0),(2,3)])
4,4⏎0,1⏎1,2⏎2,0⏎2,3
4 4⏎0 1⏎1 0⏎1 2⏎2 1⏎2 0⏎0 2⏎2 3⏎3 2
"""
WITH_LONE = r"""
A B⏎B C⏎E
A,B⏎E⏎B,C
A-B, B-C, E
E⏎A -> B⏎B -> C
A⏎B⏎C⏎E⏎A-B-C
A-B, B-C, A-B, B-C, E
{A-B, B-C, E}
A: B⏎B: C⏎E:
A: B⏎B: C⏎E: -
"A" -> B⏎B -> C⏎E
A-B-C⏎A⏎B⏎E
A: B⏎C: B⏎A⏎B⏎E
(A,B), (B,C), E
A, B, C, E, A-B-C
V = {A, B, C, E}, E = {AB, BC}
V = A, B, C, E⏎E = A-B, B-C
V: A B C E⏎E: A-B B-C
G = (V, E)⏎V = {A,B,C,E}⏎E = {(A,B),(B,C)}
G = ({A,B,C,E}, {{A,B},{B,C}})
{A,B,C,E}⏎{{A,B},{B,C}}
Vertices:⏎A, B, C, E⏎Edges:⏎A B⏎B C
nodes = ['A', 'B', 'C', 'E']⏎edges = [('A', 'B'), ('B', 'C')]
G.add_node("E")⏎G.add_edge("A", "B")⏎G.add_edge("B", "C")
Graph[{A, B, C, E}, {A <-> B, B <-> C}]
{"V": ["A", "B", "C", "E"], "E": [["A", "B"], ["B", "C"]]}
graph TD⏎A --- B --- C⏎E[Alone]
A⏎B⏎C⏎E⏎#⏎A B⏎B C
"""


def cases(texts, labels, expected):
    return [(line, labels, expected) for line in texts.strip().splitlines()]


# A text, its labels and its edges.
GRAPHS = [
    *cases(LETTERS, "ABCD", "A-B B-C C-A C-D"),
    *cases(NUMBERS, "0123", "0-1 1-2 2-0 2-3"),
    *cases(WITH_LONE, "ABCE", "A-B B-C"),
    ("n = 4, edges = [[1,2],[2,3]]", "1234", "1-2 2-3"),
    ("V = {1, ..., 5}⏎E = {{1,2}}", "12345", "1-2"),
    ("V = {a, b}", "ab", ""),
    ("5⏎1 2⏎2 3", "12345", "1-2 2-3"),
    ("3⏎1 2⏎2 3⏎3 4", "1234", "1-2 2-3 3-4"),
    ("1 - 2⏎2 - 3⏎3 - 1", "123", "1-2 2-3 3-1"),
    ("- 1 0⏎1 - 1⏎0 1 -", "123", "1-2 2-3"),
    ("  A B C⏎A - 1 0⏎B 1 - 1⏎C 0 1 -", "ABC", "A-B B-C"),
    ("V: E⏎E: V W", "VEW", "V-E E-W"),
    ("A-B", "AB", "A-B"),
    (
        "Input: a⏎a: Output⏎Output: b",
        ["Input", "a", "Output", "b"],
        "Input-a a-Output Output-b",
    ),
    ("Graph[Range[4], {1 <-> 2}]", "1234", "1-2"),
    ("graph = [[1,3],[0,2],[1,3],[0,2]]", "0123", "0-1 1-2 2-3 3-0"),
    ("edge_index = [[0,1,2],[1,2,0]]", "012", "0-1 1-2 2-0"),
    ("{'E': [('V', 7)], 'V': [('E', 7)]}", "EV", "E-V"),
    ("A-B, C", "ABC", "A-B"),
    ("V = {1..3}, E = ∅", "123", ""),
    ("Anna Bert;⏎Cy Dee;", ["Anna", "Bert", "Cy", "Dee"], "Anna-Bert Cy-Dee"),
    ("1 -> 2, 19⏎1 -> 3, 7", "123", "1-2 1-3"),
    ("A -> B, C", "ABC", "A-B A-C"),
    ("A-B, D-E, D-O", "ABDEO", "A-B D-E D-O"),
    ("E = {v1v2, v2v3}", ["v1", "v2", "v3"], "v1-v2 v2-v3"),
    ("V = {v1, v2, ..., v4}⏎v1-v2", ["v1", "v2", "v3", "v4"], "v1-v2"),
    ("A =⏎⏎  0 1 1⏎  1 0 1⏎  1 1 0", "123", "1-2 1-3 2-3"),
    ("0 5 ∞⏎5 0 3⏎∞ 3 0", "123", "1-2 2-3"),
    ("(1, 2)", "12", "1-2"),
    # Marks that end a list or the input, and the same numbers as vertices.
    ("N=4⏎1: 2 3 0⏎2: 1 0⏎3: 1 0⏎4: 0", "1234", "1-2 1-3"),
    ("1: 2 3 0⏎2: 3 0⏎3: 0", "123", "1-2 1-3 2-3"),
    ("0: 1 2 -1⏎1: 0 -1⏎2: 0 -1⏎3: -1", "0123", "0-1 0-2"),
    ("1 -> 2 -> 5 -> -1⏎2 -> 1 -> -1⏎5 -> 1 -> -1", "125", "1-2 1-5"),
    ("1 -> 2, 5, 0⏎2 -> 1, 0⏎5 -> 1, 0", "125", "1-2 1-5"),
    ("1: 0⏎2: 1 0⏎3: 2 1 0", "0123", "0-1 0-2 0-3 1-2 1-3 2-3"),
    ("1: 2 0⏎2: 1 0⏎0: 1 2", "012", "0-1 0-2 1-2"),
    ("4⏎1: 2 0⏎2: 1 0⏎3: 0", "0123", "0-1 0-2 0-3 1-2"),
    ("2⏎1 -> 0⏎2 -> 0", "012", "0-1 0-2"),
    ("3 2⏎1-2⏎2-3⏎0 0", "123", "1-2 2-3"),
    ("3 2⏎0 -> 1⏎1 -> 2⏎-1 -1", "012", "0-1 1-2"),
    ("3 3⏎0-1⏎1-2⏎0 0", "012", "0-1 1-2"),
]

# A text and its edges, with _ for a blank in a name.
ODD_NAMES = [
    ("Jean-Luc,Mary-Ann⏎Mary-Ann,Jo-Jo", "Jean-Luc|Mary-Ann Mary-Ann|Jo-Jo"),
    ("n-1 n-2⏎n-2 n-3", "n-1|n-2 n-2|n-3"),
    ("1-1 1-2⏎1-2 2-2", "1-1|1-2 1-2|2-2"),
    ("Jean-Luc Mary-Ann", "Jean-Luc|Mary-Ann"),
    ("from,to⏎A-B,B-C", "A-B|B-C"),
    ('"A-B","B-C"', "A-B|B-C"),
    ("-1 -2⏎1 -2", "-1|-2 1|-2"),
    ("A- B+⏎O- A-", "A-|B+ O-|A-"),
    ("GO:1 GO:2⏎GO:3 GO:4", "GO:1|GO:2 GO:3|GO:4"),
    ("A- B- 10⏎O- A- 18", "A-|B- O-|A-"),
    ("a->b c->d⏎c->d e->f", "a->b|c->d c->d|e->f"),
    ("GO:3;GO:0;2021-03-10", "GO:3|GO:0"),
    ("1-2,1-3,work⏎2-1,1-1,kin", "1-2|1-3 2-1|1-1"),
    ("GO:1,a⏎GO:2,b", "GO:1|a GO:2|b"),
    ("10:30 11:45⏎11:45 10:15", "10:30|11:45 11:45|10:15"),
    ("http://a/x http://b⏎http://b http://c", "http://a/x|http://b http://b|http://c"),
    ("ann ~bob⏎~bob cy", "ann|~bob ~bob|cy"),
    ("a b⏎" * 20 + "(c d)", "a|b (c|d)"),
    ("C: D:⏎D: E:", "C:|D: D:|E:"),
    (
        "Alien:_Covenant,Alien:_Romulus⏎Alien:_Romulus,Heat",
        "Alien:_Covenant|Alien:_Romulus Alien:_Romulus|Heat",
    ),
    (
        "Star_Wars:_IV,Ford⏎Blade_Runner:_2049,Ford",
        "Star_Wars:_IV|Ford Blade_Runner:_2049|Ford",
    ),
    ("Oak_-_N⇥Elm_-_S⏎Elm_-_S⇥Ash", "Oak_-_N|Elm_-_S Elm_-_S|Ash"),
    ("f(a) f(b)⏎f(b) g[1]", "f(a)|f(b) f(b)|g[1]"),
    ("[a] [b]⏎[b] [c]", "[a]|[b] [b]|[c]"),
    ("[[a]] [[b]]", "[[a]]|[[b]]"),
    ("<a> <b>", "<a>|<b>"),
    ("Paris_(TX),Rome_(GA)", "Paris_(TX)|Rome_(GA)"),
    ("(0,_0)⇥(0,_1)⏎(0,_1)⇥(1,_1)", "(0,_0)|(0,_1) (0,_1)|(1,_1)"),
    ("Ann_Lee,Bob_Ray⏎Cy_Young,Dee_Dee", "Ann_Lee|Bob_Ray Cy_Young|Dee_Dee"),
    (":) a⏎a :(", ":)|a a|:("),
    # In a notation, too, names may have these signs.
    ("Jean-Luc -> Mary-Ann⏎Mary-Ann -> Bo", "Jean-Luc|Mary-Ann Mary-Ann|Bo"),
    ("Jean-Luc - Bo⏎Bo - Mary-Ann", "Jean-Luc|Bo Bo|Mary-Ann"),
    ("Jean-Luc: Mary-Ann, Jo-Jo⏎Jo-Jo: Bo", "Jean-Luc|Mary-Ann Jean-Luc|Jo-Jo Jo-Jo|Bo"),
    ("(n-1, n-2), (n-2, n-3)", "n-1|n-2 n-2|n-3"),
    ("CS_101-CS_102⏎CS_102-MA_201", "CS_101|CS_102 CS_102|MA_201"),
    ("New_York->Boston⏎New_York->Rome", "New_York|Boston New_York|Rome"),
    ("Room_1_-_Room_2_(5)⏎Room_2_-_Room_3_(4)", "Room_1|Room_2 Room_2|Room_3"),
    ("(New_York,_Rome);_(Rome,_Oslo);_(Oslo,_Bern)", "New_York|Rome Rome|Oslo Oslo|Bern"),
    ("Jo-Bo_->_Al,_Li-Na⏎Al_->_Li-Na,_Cy", "Jo-Bo|Al Jo-Bo|Li-Na Al|Li-Na Al|Cy"),
    ("CS_1_-_MA_1_13⏎MA_1_-_MA_2_4", "CS_1|MA_1 MA_1|MA_2"),
    ("Serbia:_Bosnia_and_Herzegovina,_Croatia", "Serbia|Bosnia_and_Herzegovina Serbia|Croatia"),
    ("New_York_->_Reno⏎San_Jose_->", "New_York|Reno"),
    ("B_-_St._Paul,_C_-_St._Paul.", "B|St._Paul C|St._Paul"),
    ("Jr._-_B⏎C_-_Jr.", "Jr.|B C|Jr."),
    ("GO:1 -> GO:2", "GO:1|GO:2"),
    ("-1 - 2⏎2 -> -3", "-1|2 2|-3"),
    ("1: 2 -3⏎2: 1", "1|2 1|-3"),
    ("(0;0),(1;1)⏎(0;2),(1;2)", "(0,_0)|(1,_1) (0,_2)|(1,_2)"),
    ("(0;0);(1;1)⏎(0;2);(1;2)", "(0,_0)|(1,_1) (0,_2)|(1,_2)"),
    ("(1;2), (2;3), (3;1)", "1|2 2|3 3|1"),
    ("New_York_-_Los_Angeles⏎Rome_-_New_York", "New_York|Los_Angeles Rome|New_York"),
    ("Oak_Town-Elm_Town⏎Elm_Town-Ash", "Oak_Town|Elm_Town Elm_Town|Ash"),
    ("Gate_1_-_Gate_2⏎Gate_2_-_Gate_3", "Gate_1|Gate_2 Gate_2|Gate_3"),
    ("Hall_-_Room_1⏎Hall_-_Room_2", "Hall|Room_1 Hall|Room_2"),
    ("New_York:_Rome,_San_Juan⏎Rome:_New_York", "New_York|Rome New_York|San_Juan"),
    ("(New_York,_Rome),_(Rome,_San_Juan)", "New_York|Rome Rome|San_Juan"),
    ("[((0,0),(0,1)),((0,1),(1,1))]", "(0,_0)|(0,_1) (0,_1)|(1,_1)"),
    ("(0,0) - (0,1)⏎(0,1) - (1,1)", "(0,_0)|(0,_1) (0,_1)|(1,_1)"),
    ("{(0,0): [(0,1)], (0,1): [(1,1)]}", "(0,_0)|(0,_1) (0,_1)|(1,_1)"),
    (r"[('a\'b', 'é\u00e9'), (007, 7)]", "a'b|éé 007|7"),
]

# A text and a pattern for its refusal.
REFUSALS = [
    ("A - B⏎B -⏎C - A", "line 2: in 'B -', a link needs a vertex on each side"),
    ("(1, 2)⏎(2, 3⏎(3, 1)", r"line 2: .*'\(' is never closed"),
    ("[(1, 2), (2, 3]]", "closes no bracket"),
    ("[('a', 'b), ('b', 'c')]", "line 1: "),
    ("[(1, 2), (3,)]", "edge 2 is not a pair"),
    ("[(1, None), (1, 2)]", "edge 1 lacks an endpoint"),
    ("[[0 1 ... 0]⏎ [1 0 ... 0]]", "leaves a part out"),
    ("{a, b, c}", "names but no pairs"),
    ("[(a, b, c), (b, c, d), (a, d, b)]", "not clear which two"),
    ("edges = [[0,1]]⏎queries = [[1,2]]⏎more = [[2,3]]", "not clear what this list is"),
    ("edges = [[0,1]]⏎queries = [[1,2]]", "line 2: .*not clear what this list is"),
    ("CompleteGraph[5]", "line 1: "),
    ("G = nx.cycle_graph(5)", "line 1: "),
    ("g <- make_graph(c(1,2, 2,3))", "no edge and no known call"),
    ("G.add_edge(1, 2)⏎G.remove_edge(1, 2)", "line 2: .*no known call"),
    ("s = [1 2 3];⏎t = [2 3 1];", "not clear what this list is"),
    ("V = {1, ..., 9999};" * 20, "too many vertices"),
    ("Graph[{1 <-> 2, 2 <-> 3}", "never closed"),
    ("graph TD⏎A --> ⏎B --> C", "line 2: expected a vertex"),
    ("a⏎b⏎c", "no other line has one"),
    ("0110⏎1001⏎1001⏎0110", "no other line has one"),
    ("1 2 2 3 3 1", "6 fields"),
    ("Ann, Bob, Cy, Dee", "4 fields"),
    ("Ann knows Bob, Bob knows Cy", "one edge"),
    ("1 2 3⏎2 3⏎3", "--format adjlist"),
    ("a,b⏎b c⏎c,d", "line 2: expected an edge"),
    ("a,b⏎c,", "line 2: expected an edge"),
    ("[[0,1,1,0],[1,0,1,0],[1,1,0,1]]", "square"),
    ("1 2⏎" * 300 + "2 -> 3", "'->' would be a vertex"),
    ("1 2⏎" * 300 + "(2, 3)", "would be two vertices"),
    ("(" * 100_000, "nested too deeply"),
    ("E = " + "{[" * 100_000, "nested too deeply"),
]

# A text, the edges that are read, and the edges that the first option offered gives.
DOUBTS = [
    ("A-B, B-C", "A|B B|C", "A-B|B-C"),
    ("Ann-Bob Cy-Dee", "Ann-Bob|Cy-Dee", "Ann|Bob Cy|Dee"),
    ("4 3⏎1 2⏎2 3⏎1 4", "1|2 2|3 1|4", "4|3 1|2 2|3 1|4"),
    ("4 5⏎1 2⏎2 3", "4|5 1|2 2|3", "1|2 2|3"),
    ("hier dort⏎a b⏎b c", "hier|dort a|b b|c", "a|b b|c"),
    ("0,1⏎2,3⏎3,4", "0|1 2|3 3|4", "2|3 3|4"),
    ("Ann_-_Bob_Cy⏎Bob_-_Dee", "Ann|Bob_Cy Bob|Dee", "Ann|Bob Ann|Cy Bob|Dee"),
    ("1 - 2 3⏎2 - 4 5", "1|2 2|4", "1|2 1|3 2|4 2|5"),
    ("[[1,3],[0,2],[1,3],[0,2]]", "1|3 0|2", "0|1 1|2 2|3 3|0"),
    ("[[0,1,2],[1,2,3]]", "0|1 1|2", "0|1 1|2 2|3"),
    ("(1,2) (3,4)⏎(5,6) (7,8)", "1|2 3|4 5|6 7|8", "(1,_2)|(3,_4) (5,_6)|(7,_8)"),
    ("(1;2),(3;4)⏎(5;6),(7;8)", "1|2 3|4 5|6 7|8", "(1,_2)|(3,_4) (5,_6)|(7,_8)"),
    ("1: 2 0⏎2: 1 0⏎3: 0", "1|2", "1|2 1|0 2|0 3|0"),
    ("Ann_Bob⇥1⏎Cy_Dee⇥2", "Ann_Bob|1 Cy_Dee|2", "Ann|Bob Cy|Dee"),
]
