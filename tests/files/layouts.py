"""Writes random small graphs as rows, in each layout, and holds the rows in each kind of source."""

import json
import random
from itertools import combinations

import numpy as np
import pandas as pd

from tests.files.writers import workbook

NAMES = "Ann Bob Cy Dee Eve Finn Gus Hal Ida Jo Kim Lou Max Ned".split()  # noqa: SIM905
LABELS = {
    "from 0": lambda rng, n: list(range(n)),
    "from 1": lambda rng, n: list(range(1, n + 1)),
    "ids": lambda rng, n: rng.sample(range(100, 9000), n),
    "letters": lambda rng, n: rng.sample("ABCDEFGHIJKLMNOPQRSTUVWXYZ", n),
    "names": lambda rng, n: rng.sample(NAMES, n),
    "numbered": lambda rng, n: [f"v{v}" for v in range(1, n + 1)],
}
HEADERS = ["source target", "from to", "u v", "node1 node2", "Von Nach", "emp boss", "V1 V2"]
WEIGHTS = [
    lambda rng: rng.randint(1, 9),
    lambda rng: 1,
    lambda rng: rng.randint(1, 40) / 4 + 0.1,
    lambda rng: rng.choice(["rail", "road", "air"]),
]


class Drawn:
    """A random graph. Each method of ``LAYOUTS`` returns its header, or None, and its rows."""

    def __init__(self, rng, labels):
        self.rng, self.n = rng, rng.choice([3, 3, 4, 4, 5, 5, 6, 7, 9, 12])
        self.labels = LABELS[rng.choice(labels)](rng, self.n)
        pairs = list(combinations(self.labels, 2))
        self.edges = rng.sample(pairs, rng.randint(2, min(len(pairs), 2 * self.n)))
        if rng.random() < 0.4:
            self.edges.sort(key=pairs.index)
        else:
            self.edges = [tuple(rng.sample(edge, 2)) for edge in self.edges]

    def near(self, vertex, both=True):
        ends = [v for u, v in self.edges if u == vertex]
        ends += [u for u, v in self.edges if v == vertex and both]
        return sorted(ends, key=self.labels.index)

    def pairs(self):
        return None, [list(edge) for edge in self.edges]

    def weighted(self):
        more = self.rng.sample(WEIGHTS, self.rng.choice([1, 1, 1, 2]))
        return None, [[*edge, *(weight(self.rng) for weight in more)] for edge in self.edges]

    def some_weights(self):
        return None, [row[: self.rng.randint(2, 3)] for row in self.weighted()[1]]

    def headed(self):
        rows = self.rng.choice([self.pairs, self.weighted])()[1]
        return [*self.rng.choice(HEADERS).split(), "weight", "kind"][: len(rows[0])], rows

    def indexed(self):
        header, rows = self.headed()
        return [self.rng.choice(["", "id"]), *header], [[at, *r] for at, r in enumerate(rows)]

    def both_ways(self):
        return None, [[u, v] for u in self.labels for v in self.near(u)]

    def with_lone(self):
        return None, [*self.pairs()[1], *([v] for v in self.labels if not self.near(v))]

    def counted(self):
        n, m = self.n, len(self.edges)
        top = self.rng.choice([[[n, m]], [[n, m]], [[n], [m]], [[n]], [[1], [n, m]]])
        return None, top + self.rng.choice([self.pairs, self.pairs, self.weighted])()[1]

    def by_columns(self):
        return None, [list(ends) for ends in zip(*self.edges, strict=True)]

    def matrix(self, none=0):
        weight, both = self.rng.choice(WEIGHTS[:2] + WEIGHTS[1:3]), self.rng.random() < 0.75
        values = {frozenset(edge): weight(self.rng) for edge in self.edges}
        rows = [
            [values[frozenset((u, v))] if v in self.near(u, both) else none for v in self.labels]
            for u in self.labels
        ]
        if self.rng.random() < 0.15:
            rows[1][1] = 1
        return None, rows

    def named_matrix(self):
        rows = self.matrix(self.rng.choice([0, 0, 0, ""]))[1]
        rows = [[v, *row] for v, row in zip(self.labels, rows, strict=True)]
        return [self.rng.choice(["", "", "name"]), *self.labels], rows

    def matrix_named_above(self):
        return self.labels, self.matrix()[1]

    def matrix_named_beside(self):
        return None, self.named_matrix()[1]

    def neighbors(self):
        both = self.rng.random() < 0.7
        return None, [self.near(v, both) for v in self.labels]

    def counted_neighbors(self):
        return None, [[self.n], *self.neighbors()[1]]

    def adjacency(self):
        return None, [[v, *row] for v, row in zip(self.labels, self.neighbors()[1], strict=True)]


NUMBERS, ANY = ["from 0", "from 1"], list(LABELS)
# The labels that each layout can have. Without any, the source numbers the vertices.
LAYOUTS = {
    Drawn.pairs: ANY,
    Drawn.weighted: ANY,
    Drawn.some_weights: ANY,
    Drawn.headed: ANY,
    Drawn.indexed: ANY,
    Drawn.both_ways: ANY,
    Drawn.with_lone: ANY,
    Drawn.counted: NUMBERS,
    Drawn.by_columns: ANY,
    Drawn.matrix: None,
    Drawn.named_matrix: ANY,
    Drawn.matrix_named_above: ANY,
    Drawn.matrix_named_beside: ANY,
    Drawn.neighbors: NUMBERS,
    Drawn.counted_neighbors: NUMBERS,
    Drawn.adjacency: ANY,
}


def as_lines(separator):
    def write(header, rows):
        lines = (separator.join(map(str, row)) for row in [header] * bool(header) + rows)
        return "\n".join([*lines, ""]).encode()

    return write


def as_frame(header, rows):
    frame = pd.DataFrame([[None if v == "" else v for v in row] for row in rows], columns=header)
    return frame.set_index("").rename_axis(None) if header and header[0] == "" else frame


TEXTS = {"blanks": as_lines(" "), "csv": as_lines(","), "tabs": as_lines("\t"), ";": as_lines(";")}
SHEETS = {"xlsx": lambda header, rows: workbook(a=[header] * bool(header) + rows)}
FRAMES = {
    "frame": as_frame,
    "records": lambda header, rows: as_frame(header, rows).to_dict("records"),
    "frame as JSON": lambda header, rows: as_frame(header, rows).to_json().encode(),
}
BRACKETS = {
    "lists": lambda header, rows: rows,
    "tuples": lambda header, rows: list(map(tuple, rows)),
    "array": lambda header, rows: np.array(rows),
    "JSON": lambda header, rows: json.dumps(rows).encode(),
    "typed": lambda header, rows: f"rows = {rows}".encode(),
}


def case(seed):
    """A title, bytes or a Python value, and the edges that it stands for as sets of texts."""
    rng = random.Random(seed)
    layout, sources = rng.choice(list(LAYOUTS)), TEXTS | SHEETS | FRAMES | BRACKETS
    source = rng.choices(list(sources), [1 if name in SHEETS else 5 for name in sources])[0]
    first = "from 1" if source in TEXTS | SHEETS else "from 0"
    drawn = Drawn(rng, LAYOUTS[layout] or [first])
    header, rows = layout(drawn)
    is_even = len(set(map(len, rows))) == 1
    if (header and source in BRACKETS) or (not is_even and source in ("array", *FRAMES)):
        source = rng.choice(list(TEXTS))
    edges = {frozenset(map(str, edge)) for edge in drawn.edges}
    return f"{layout.__name__} in {source}", sources[source](header, rows), edges
