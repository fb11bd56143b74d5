"""Types random graphs in each notation, with random labels and spacing."""

import json

import networkx as nx

WORDS = [
    "Ann",
    "Bob",
    "cy",
    "Dee",
    "Zoë",
    "東京",
    "WA",
    "NSW",
    "v1",
    "v2",
    "x_3",
    "n10",
    "B2B",
    "u'",
]
LABELS = {
    "letters": list("ABCDEFGHIJUVabcemnv"),
    "numbers": [str(v) for v in range(14)],
    "large": [str(v) for v in (3, 17, 20, 45, 99, 100, 101, 2020, 31337, 10**12)],
    "words": WORDS,
}
QUOTED = ["a b", "x,y", "p;q", "a-b", "a: b", "(", "]", "->", "#", "it's", "007", "é", "=", "None"]


class Typist:
    def __init__(self, rng):
        self.rng = rng
        self.blanks = rng.choice([[""], [" "], ["", " "], ["", " ", "  "]])

    def write(self, notation):
        """The text, and the graph that it should be read as."""
        write, labels, keeps_isolated = NOTATIONS[notation]
        rng, n = self.rng, self.rng.randint(3, 10)
        graph = nx.gnm_random_graph(n, rng.randint(2, 2 * n), seed=rng.randrange(10**6))
        labels = labels or rng.choice(list(LABELS.values()))
        names = labels(rng, n) if callable(labels) else rng.sample(labels, n)
        graph = nx.relabel_nodes(graph, dict(enumerate(names)))
        if not keeps_isolated:
            graph.remove_nodes_from(list(nx.isolates(graph)))
        self.graph = graph
        self.edges = [rng.sample(edge, 2) for edge in rng.sample(list(graph.edges), graph.size())]
        return write(self) + rng.choice(["", "\n", " \n\n"]), graph

    def around(self, sign):
        return self.rng.choice(self.blanks) + sign + self.rng.choice(self.blanks)

    def joined(self, parts, signs=(",", ";", "\n", ",\n")):
        sign = self.rng.choice(signs)
        first, *others = parts or [""]
        return first + "".join(self.around(sign) + part for part in others)

    def pairs(self):
        left, right = self.rng.choice(["()", "[]", "{}"])
        return [f"{left}{u}{self.around(',')}{v}{right}" for u, v in self.edges]

    def pair_list(self):
        left, right = self.rng.choice(["[]", "{}"])
        return left + self.joined(self.pairs(), (",", ",\n")) + right

    def links(self, links, signs=(",", ";", "\n", ",\n")):
        link = self.rng.choice(links)
        return self.joined([u + self.around(link) + v for u, v in self.edges], signs)

    def chains(self):
        link, chains = self.rng.choice(["-", "->", "--"]), []
        for u, v in self.edges:
            chain = next((chain for chain in chains if chain[-1] == u), None)
            chain.append(v) if chain else chains.append([u, v])
        return "\n".join(self.around(link).join(chain) for chain in chains)

    def neighbor_lines(self):
        between = self.rng.choice([" ", ",", ", "])
        lines = [u + self.around(":") + between.join(self.graph[u]) for u in self.graph]
        return self.joined(lines, ("\n", ";"))

    def lists(self):
        return {u: list(self.graph[u]) for u in self.graph}

    def rows(self):
        return "\n".join(f"{u} {v}" for u, v in self.edges)

    def counts(self):
        between = self.rng.choice([" ", "\n"])
        return f"{len(self.graph)}{between}{len(self.edges)}\n{self.rows()}"


def from_one(rng, n):
    return [str(v + 1) for v in range(n)]


def from_zero(rng, n):
    return [str(v) for v in range(n)]


# The writer, the labels if they are not any of LABELS, and whether isolated vertices are written.
NOTATIONS = {
    "pairs": (lambda t: t.joined(t.pairs(), (",", "\n", ",\n", ";")), None, False),
    "list of pairs": (
        lambda t: t.rng.choice(["", "E" + t.around("="), "edges = "]) + t.pair_list(),
        None,
        False,
    ),
    "V and E": (
        lambda t: t.joined([f"V = {{{t.joined(list(t.graph), ',')}}}", f"E = {t.pair_list()}"]),
        None,
        True,
    ),
    "dashes": (lambda t: t.links(["-"]), None, False),
    "arrows": (lambda t: t.links(["->", "--", "<->", "-->", "→", "–"]), None, False),
    "chains": (Typist.chains, None, False),
    "wolfram": (lambda t: f"Graph[{{{t.links(['<->', '->'], ',')}}}]", None, False),
    "mermaid": (
        lambda t: "graph TD\n" + t.links(["-->", "-.->", "==>"], ("\n", ";")),
        WORDS[:-1],
        False,
    ),
    "colons": (Typist.neighbor_lines, None, True),
    "python pairs": (lambda t: repr(list(map(tuple, t.edges))), QUOTED, False),
    "python dict": (lambda t: "graph = " * t.rng.randint(0, 1) + repr(t.lists()), QUOTED, True),
    "json dict": (lambda t: json.dumps(t.lists(), indent=t.rng.choice([None, 1])), QUOTED, True),
    "matrix": (lambda t: str(nx.to_numpy_array(t.graph, dtype=int).tolist()), from_zero, True),
    "printed matrix": (lambda t: str(nx.to_numpy_array(t.graph)), from_zero, True),
    "numbered lists": (
        lambda t: str([list(map(int, row)) for row in t.lists().values()]),
        from_zero,
        True,
    ),
    "tgf": (lambda t: "\n".join([*t.graph, "#", t.rows()]), None, True),
    "lone names": (lambda t: "\n".join([*t.graph, t.rows()]), None, True),
    "counts": (Typist.counts, from_one, True),
}
