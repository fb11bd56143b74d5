"""Places the vertices once, so that they keep their places for the whole run.

The places are the same on every machine. A spring layout magnifies the smallest difference in
rounding, so this one uses only +, -, *, / and square roots, which all processors round alike, and
it adds in a fixed order. Do not bring in ``einsum``, ``hypot``, powers or BLAS.
"""

from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from detcolor.graphs.graph import Graph
from detcolor.jit import Ints, Longs

Places: TypeAlias = tuple[tuple[int, int], ...]
"""A point for each vertex, in the square 0 … SIDE."""
_Floats: TypeAlias = NDArray[np.float64]

SIDE = 1000
_SPRING_EDGES = 4000
_STEPS = 50
_NEAREST = 0.01
"""A smaller distance or force counts as this much, so that nothing is divided by zero."""
_ROWS_AT_ONCE = 16
"""The forces from so many vertices fit in the processor's cache."""
_GRID = 1 << 20
_FAR = 1 << 60


def spread_out(graph: Graph) -> Places:
    """Neighbors near each other, and no two vertices on top of each other."""
    return _spread_out(graph.n, graph.in_order("sorted").edge_array.tobytes())


def node_records(places: Places) -> list[dict[str, Any]]:
    """The nodes for vis-network. Labels stay out: the player draws them itself, as text."""
    return [{"id": v, "shape": "custom", "x": x, "y": y} for v, (x, y) in enumerate(places)]


@lru_cache(maxsize=32)
def _spread_out(n: int, edge_bytes: bytes) -> Places:
    """A spring layout, then each vertex moves to its own point of an evenly filled shape."""
    if n == 0:
        return ()
    edges = np.frombuffer(edge_bytes, np.int32).reshape(-1, 2)
    points, spots = _springs(n, edges[:: 1 + len(edges) // _SPRING_EDGES]), _even_spots(n)
    # On the grid, the costs are whole numbers and a sine's last digit no longer matters.
    points, targets = np.rint(points * _GRID), np.rint(spots * _GRID).astype(np.int64)
    points -= points.sum(axis=0) // n
    # The sum of squared distances is least where the sum of inner products is greatest.
    spot_of, _ = _assignment(-points.astype(np.int64) @ targets.T)
    return tuple((x, y) for x, y in np.rint((spots[spot_of] + 1) * SIDE / 2).astype(int).tolist())


def _springs(n: int, edges: Ints) -> _Floats:
    """Fruchterman and Reingold's layout, from a seeded start. It returns a row (x, y) a vertex.

    All vertices repel each other, edges pull their ends together, and the steps get ever shorter.
    """
    points = np.random.RandomState(1).random_sample((n, 2))
    ideal, first_step = np.sqrt(1 / n), 0.1 * np.ptp(points, axis=0).max()
    pulls = np.zeros((n, n))
    pulls[edges[:, 0], edges[:, 1]] = pulls[edges[:, 1], edges[:, 0]] = 1 / ideal
    for done in range(_STEPS):
        x, y = points.T.copy()
        forces = np.zeros((2, n))
        for start in range(0, n, _ROWS_AT_ONCE):
            rows = slice(start, start + _ROWS_AT_ONCE)
            dx, dy = x - x[rows, None], y - y[rows, None]
            squares = np.maximum(dx * dx + dy * dy, _NEAREST * _NEAREST)
            push = ideal * ideal / squares - pulls[rows] * np.sqrt(squares)
            # Down a column NumPy adds in order. Along a row, the order is its own choice.
            forces += (dx * push).sum(axis=0), (dy * push).sum(axis=0)
        strength = np.maximum(np.sqrt(forces[0] * forces[0] + forces[1] * forces[1]), _NEAREST)
        points += (forces * (first_step * (1 - done / (_STEPS + 1)) / strength)).T
    return points


def _assignment(costs: Longs) -> tuple[Longs, Longs]:
    """The Hungarian method: each row's column in a cheapest matching, and each column's price.

    With the prices added to the costs, every row has the column that is cheapest for it.

    >>> _assignment(np.array([[1, 2, 9], [1, 5, 9], [3, 3, 4]]))[0].tolist()
    [1, 0, 2]
    """
    n = len(costs)
    prices = np.zeros(n, np.int64)
    if n > 16:
        # Any prices would do to start with. Those of a problem half the size shorten the searches.
        _, coarse = _assignment(costs[::2, ::2])
        paid = (costs[::2, ::2] + coarse).min(axis=1)
        prices = (paid[:, None] - costs[::2]).max(axis=0)
    column_of, row_of = np.full(n, -1, np.int64), np.full(n, -1, np.int64)
    for new_row in range(n):
        # Dijkstra's search for the cheapest chain of moves that ends in a free column.
        distances, came_from = np.full(n, _FAR, np.int64), np.zeros(n, np.int64)
        open_prices, settled, row, offset = prices.copy(), {}, new_row, 0
        while row >= 0:
            through = costs[row] + open_prices + offset
            came_from[through < distances] = row
            column = int(np.minimum(distances, through, out=distances).argmin())
            settled[column] = reached = int(distances[column])
            distances[column], open_prices[column] = _FAR, 2 * _FAR
            row = int(row_of[column])
            offset = reached - int(costs[row, column] + prices[column])
        prices[list(settled)] += reached - np.array(list(settled.values()), np.int64)
        while column >= 0:
            row = row_of[column] = int(came_from[column])
            column_of[row], column = column, int(column_of[row])
    return column_of, prices


def _even_spots(n: int) -> np.ndarray:
    """A circle for a handful of vertices; otherwise a sunflower, which has no three in a row."""
    steps = np.arange(n)
    if n <= 12:
        radii, angles = np.ones(n), 2 * np.pi * steps / n - np.pi / 2
    else:
        radii, angles = np.sqrt((steps + 0.5) / n), steps * np.pi * (3 - np.sqrt(5))
    return np.column_stack([radii * np.cos(angles), radii * np.sin(angles)])
