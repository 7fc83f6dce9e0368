"""The counts for a data set of graphs, which the threads share out.

Each function takes any iterable of graphs, or the path of one file of many. It returns a list of
what the function of the same name in `subcount` returns.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _core
from ._checks import method_among, pattern_text, size_or_pattern, undirected, whole_number
from ._files import Path
from ._graph import GraphLike, compiled
from ._results import Census, array_maker
from ._running import Options, run

if TYPE_CHECKING:
    from typing_extensions import Unpack

__all__ = [
    "census",
    "count",
    "edge_orbits",
    "homomorphisms",
    "vertex_homomorphisms",
    "vertex_orbits",
]

# Graphlets up to this size take some milliseconds in a graph with so many vertices and edges.
_BRIEF_GRAPHLETS = 5
_BRIEF_DIRECTED_GRAPHLETS = 4
_BRIEF_GRAPH = 2000

_COPIES, _MAPS = _core.Quantity.copies, _core.Quantity.homomorphisms
_TOTAL = _core.Breakdown.total
_BY_VERTEX, _BY_EDGE = _core.Breakdown.by_vertex, _core.Breakdown.by_edge
_ALGORITHMS = {
    "auto": _core.Algorithm.automatic,
    "drts": _core.Algorithm.drts,
    "dag-tree": _core.Algorithm.dag_tree,
}


def _submit(
    graphs: Iterable[GraphLike] | Path,
    options: Options,
    what: _core.Quantity,
    by: _core.Breakdown,
    of: int | str,
    induced: bool = False,
    directed: bool | None = None,
    method: str = "auto",
    chosen: list[int] | None = None,
) -> list[Any]:
    ready = compiled(graphs, directed)
    is_small = len(ready) == 1 and ready[0].vertex_count + ready[0].arc_count <= _BRIEF_GRAPH
    largest = _BRIEF_DIRECTED_GRAPHLETS if directed else _BRIEF_GRAPHLETS
    return run(
        lambda call: _core.submit(
            ready, call, what, by, of, bool(induced), bool(directed), _ALGORITHMS[method], chosen
        ),
        options,
        brief=is_small and method == "auto" and isinstance(of, int) and of <= largest,
    )


def vertex_orbits(
    graphs: Iterable[GraphLike] | Path,
    of: int | str,
    *,
    induced: bool = True,
    directed: bool | None = None,
    dtype: DTypeLike = np.uint64,
    **options: Unpack[Options],
) -> list[NDArray[Any]]:
    """`subcount.vertex_orbits` of each graph."""
    what, to_array = size_or_pattern(of, directed), array_maker(dtype)
    tables = _submit(graphs, options, _COPIES, _BY_VERTEX, what, induced, directed)
    return [to_array(table) for table in tables]


def edge_orbits(
    graphs: Iterable[GraphLike] | Path,
    of: int | str,
    *,
    induced: bool = True,
    directed: bool | None = None,
    dtype: DTypeLike = np.uint64,
    **options: Unpack[Options],
) -> list[NDArray[Any]]:
    """`subcount.edge_orbits` of each graph."""
    what, to_array = size_or_pattern(of, directed), array_maker(dtype)
    if not isinstance(what, str):
        undirected(directed)
    tables = _submit(graphs, options, _COPIES, _BY_EDGE, what, induced, directed)
    return [to_array(table) for table in tables]


def census(
    graphs: Iterable[GraphLike] | Path,
    k: int,
    *,
    induced: bool = True,
    directed: bool | None = None,
    method: Literal["auto", "drts"] = "auto",
    **options: Unpack[Options],
) -> list[Census]:
    """`subcount.census` of each graph."""
    size = whole_number("k", k)
    tables = _submit(
        graphs, options, _COPIES, _TOTAL, size, induced, directed, method_among(method, "drts")
    )
    return [Census(counts, size if directed else None) for counts in tables]


def count(
    graphs: Iterable[GraphLike] | Path,
    pattern: str,
    *,
    induced: bool = False,
    directed: bool | None = None,
    method: Literal["auto", "drts"] = "auto",
    **options: Unpack[Options],
) -> list[int]:
    """`subcount.count` in each graph."""
    text = pattern_text(pattern, directed)
    return _submit(
        graphs, options, _COPIES, _TOTAL, text, induced, directed, method_among(method, "drts")
    )


def homomorphisms(
    graphs: Iterable[GraphLike] | Path,
    pattern: str,
    *,
    directed: Literal[False] | None = None,
    method: Literal["auto", "dag-tree"] = "auto",
    **options: Unpack[Options],
) -> list[int]:
    """`subcount.homomorphisms` into each graph."""
    text, name = pattern_text(pattern), method_among(method, "dag-tree")
    return _submit(graphs, options, _MAPS, _TOTAL, text, False, undirected(directed), name)


def vertex_homomorphisms(
    graphs: Iterable[GraphLike] | Path,
    pattern: str,
    *,
    directed: Literal[False] | None = None,
    dtype: DTypeLike = np.uint64,
    method: Literal["auto", "dag-tree"] = "auto",
    **options: Unpack[Options],
) -> list[NDArray[Any]]:
    """`subcount.vertex_homomorphisms` into each graph."""
    text, to_array = pattern_text(pattern), array_maker(dtype)
    name = method_among(method, "dag-tree")
    tables = _submit(graphs, options, _MAPS, _BY_VERTEX, text, False, undirected(directed), name)
    return [to_array(table) for table in tables]
