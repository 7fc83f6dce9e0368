"""How a graph's counts compare with those of random graphs, and of other graphs."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Literal

import numpy as np
from numpy.typing import NDArray

from . import _core, _question
from ._checks import MOST_WORD, undirected, whole_number
from ._graph import Graph, GraphLike, sources_of
from ._input._files import Path
from ._question import TypedOptions
from ._results import Motif, Motifs
from ._running import Options, run
from ._warnings import warn_caller

if TYPE_CHECKING:
    from typing_extensions import Unpack


def motifs(
    g: GraphLike,
    k: int,
    *,
    directed: bool | None = None,
    samples: int = 1000,
    sweeps: int | None = None,
    seed: int = 0,
    **options: Unpack[TypedOptions],
) -> Motifs:
    """For each connected pattern on exactly `k` vertices, 3 to 5, how it compares with chance.

    The samples are random simple graphs with the same degree at each vertex, or with the same out-,
    in- and mutual degree. A graph that was read with `bipartite=True` keeps its sides. They depend
    on `seed`, and not on the threads.

    With types, there is a row for each class of `census` that occurs in the graph or in a sample,
    and the samples are like those of `rewired`.

    Each tries `sweeps` switches for each edge, or as many as a pilot walk finds to be enough. If it
    cannot show that they are, there is a RuntimeWarning, and `is_mixed` is False.
    """
    size, draws = whole_number("k", k), whole_number("samples", samples, 1, MOST_WORD)
    steps = 0 if sweeps is None else whole_number("sweeps", sweeps, 1, MOST_WORD)
    asked = _question.of_size([g], size, directed, options)
    [source] = asked.sources
    how = size, bool(directed), asked.is_typed, draws, steps, source.is_bipartite
    rows = run(lambda call: _core.motifs(source.arcs, call, *how), asked.options, seed)
    found = Motifs((Motif(*row) for row in rows), draws)
    if found and not found[0].is_mixed:
        warn_caller(
            f"{found[0].sweeps} sweeps could not be shown to mix the graph, so a motif may look "
            "like chance; sweeps= sets more",
            RuntimeWarning,
        )
    return found


def rewired(
    g: GraphLike, *, directed: bool | None = None, seed: int = 0, **options: Unpack[TypedOptions]
) -> Graph:
    """One random graph on the same vertices, like the samples of `motifs`. It depends on `seed`.

    With types, each vertex keeps its own, and its number of links of each direction, set of types
    and type of neighbour. The `edges` or `arcs` of the result go with its `edge_types` or
    `arc_types`.
    """
    [source], _, _, is_typed, how = _question.of_size([g], 0, directed, options)
    # Each edge goes from the first side to the second, so what keeps directions keeps the sides.
    keeps = bool(directed) or source.is_bipartite
    arcs, types = run(lambda call: _core.rewired(source.arcs, call, keeps, is_typed), how, seed)
    if is_typed:
        arcs = _core.with_types(arcs, arcs.vertex_count, *types)
    drawn = source._replace(arcs=arcs, has_directions=bool(directed), is_directed=bool(directed))
    return Graph(drawn.detached())


def distances(
    graphs: Iterable[GraphLike] | Path,
    metric: str = "gcd11",
    *,
    window: float = 0,
    directed: Literal[False] | None = None,
    **options: Unpack[Options],
) -> NDArray[np.float64]:
    """The square matrix of the graphlet distances between all `graphs`, or all in one file.

    `metric` is "gcd11", "gcd58", "gcd73", "gdd" or "netemd". For the last, each count is first
    spread over a width of `window`, from 0 to 1. Each graph is counted once.
    """
    if not isinstance(metric, str):
        raise TypeError(f'a metric is a name, such as "gcd11", not {metric!r}')
    width = float(window)
    ready = [source.arcs for source in sources_of(graphs, undirected(directed))]
    return run(lambda call: _core.distances(ready, call, metric, width), options)
