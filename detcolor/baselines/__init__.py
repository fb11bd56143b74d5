"""Other streaming algorithms to compare with. The manual calls them rivals (docs/rivals.md).

Each is a function that takes a ``Run`` and fills in ``run.colors``, so its passes and memory are
counted exactly as detcolor's are. They are our versions of published ideas, and not the cited
authors' exact algorithms. To run one, give its name to ``color``:

>>> import detcolor
>>> detcolor.color([("a", "b"), ("b", "c")], algorithm="batch-greedy").colors
{'a': 0, 'b': 1, 'c': 0}
"""

from collections.abc import Callable

from detcolor.algorithm.run import Run
from detcolor.baselines.batch_greedy import batch_greedy
from detcolor.baselines.delta_plus_one import delta_plus_one
from detcolor.baselines.fixed_hash import fixed_hash
from detcolor.baselines.one_split import one_split
from detcolor.baselines.palette_sampling import palette_sampling
from detcolor.baselines.two_stage import two_stage

BASELINES: dict[str, Callable[[Run], None]] = {
    "two-stage": two_stage,
    "palette-sampling": palette_sampling,
    "batch-greedy": batch_greedy,
    "fixed-hash": fixed_hash,
    "delta-plus-one": delta_plus_one,
    "one-split": one_split,
}
