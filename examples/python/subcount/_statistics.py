"""How a graph's counts compare with those of random graphs, and of other graphs."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._checks import MOST_WORD, whole_number
from ._files import Path
from ._graph import GraphLike, compiled, source_of
from ._results import Motif
from ._running import Options, run

if TYPE_CHECKING:
    from typing_extensions import Unpack


def motifs(
    g: GraphLike,
    k: int,
    *,
    directed: bool = False,
    samples: int = 1000,
    seed: int = 0,
    **options: Unpack[Options],
) -> list[Motif]:
    """For each connected pattern on exactly `k` vertices, 3 to 5, how it compares with chance.

    The samples are random simple graphs with the same degree at each vertex, or with the same out-,
    in- and mutual degree. They depend on `seed`, and not on the threads.
    """
    size, draws = whole_number("k", k), whole_number("samples", samples, 1, MOST_WORD)
    arcs = source_of(g, directed).arcs
    asked = _core.Quantity.motifs, _core.Breakdown.total, size, True, bool(directed), draws
    [rows] = run(lambda call: _core.submit([arcs], call, *asked), options, seed)
    return [Motif(*row) for row in rows]


def distances(
    graphs: Iterable[GraphLike] | Path,
    metric: str = "gcd11",
    *,
    window: float = 0,
    **options: Unpack[Options],
) -> NDArray[np.float64]:
    """The square matrix of the graphlet distances between all `graphs`, or all in one file.

    `metric` is "gcd11", "gcd58", "gcd73", "gdd" or "netemd". For the last, each count is first
    spread over a width of `window`, from 0 to 1. Each graph is counted once.
    """
    if not isinstance(metric, str):
        raise TypeError(f'a metric is a name, such as "gcd11", not {metric!r}')
    width, ready = float(window), compiled(graphs)
    return run(lambda call: _core.distances(ready, call, metric, width), options)
