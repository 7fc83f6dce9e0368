"""`Graph`, and how every function gets from its argument to a compiled graph."""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core, _files, _sources
from ._files import Path, ReadOptions
from ._sources import Source

if TYPE_CHECKING:
    from typing_extensions import Unpack

#: Whatever `Graph` takes. Its types cannot be named without importing their libraries.
GraphLike: TypeAlias = Any


class Graph:
    """A graph that is read or converted once, for many calls.

    `g` is a networkx or igraph graph, a SciPy sparse matrix, a PyTorch Geometric `Data`, or the
    path of a file, for which `how` takes the keywords of `read_graphs`. In its place, give `edges`
    of the shape (m, 2) or `edge_index` of the shape (2, m), on the vertices 0 to `n` - 1. By
    default the greatest id is the last vertex.

    It is a copy, which later changes to its source do not reach. Raises TypeError or ValueError,
    with the cause, for what is no graph.
    """

    def __init__(
        self,
        g: GraphLike = None,
        *,
        edges: ArrayLike | None = None,
        edge_index: ArrayLike | None = None,
        n: int | None = None,
        **how: Unpack[ReadOptions],
    ) -> None:
        if sum(part is not None for part in (g, edges, edge_index)) != 1:
            raise TypeError("Graph takes exactly one of a graph, edges= and edge_index=")
        if n is not None and g is not None:
            raise TypeError("n= goes with edges= or edge_index=")
        if how and not _is_path(g):
            raise TypeError(f"Graph takes {next(iter(how))}= only with the path of a file")
        if edges is not None:
            self._source = _sources.from_edges(edges, n)
        elif edge_index is not None:
            self._source = _sources.from_edge_index(edge_index, n)
        else:
            self._source = _source_of(g, how)

    @cached_property
    def vertices(self) -> list[Any]:
        """The graph's own vertices, in the order of the rows of `vertex_orbits`."""
        labels = self._source.labels
        return list(range(self._source.arcs.vertex_count) if labels is None else labels)

    @property
    def edge_index(self) -> NDArray[np.int64]:
        """A new array of the ends of `edges` as places in `vertices`, in the shape (2, m)."""
        arcs: NDArray[np.int64] = self._source.arcs.arcs().view(np.int64)
        arcs = arcs[arcs[:, 0] != arcs[:, 1]]
        pairs = arcs.min(axis=1) * self._source.arcs.vertex_count + arcs.max(axis=1)
        _, first_places = np.unique(pairs, return_index=True)
        return np.transpose(arcs[np.sort(first_places)])

    @cached_property
    def edges(self) -> NDArray[Any]:
        """The ends of each undirected edge, in the order of the rows of `edge_orbits`.

        That is the order in which the graph first gives them, without loops and repeats. The shape
        is (m, 2), and the type is int64 if the vertices are integers, and otherwise object.
        """
        return vertex_array(self._source)[self.edge_index.T]

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickles it, for a pool of processes."""
        arcs, labels, has_directions = self._source
        return _unpickle, (arcs.vertex_count, arcs.arcs(), labels, has_directions)

    def __repr__(self) -> str:
        return f"<subcount.Graph with {self._source.arcs.vertex_count} vertices>"


def _unpickle(
    n: int, arcs: NDArray[np.int64], labels: list[Any] | None, has_directions: bool
) -> Graph:
    return Graph(Source(_core.from_pairs(n, arcs), labels, has_directions))


def read_graphs(path: Path, **how: Unpack[ReadOptions]) -> list[Graph]:
    """Every graph in a file: graph6, sparse6, Pajek and GML can hold many.

    The format is told from the content and the name, and gzip is undone. `format`, `columns`,
    `header`, `delimiter`, `comments` and `bipartite` overrule that, and `directed=True` keeps the
    directions. Vertices are their labels, as text. What was guessed, ignored, dropped or merged
    becomes a `ReadingWarning`. Raises ValueError for a file that is malformed or is open to two
    readings, and OSError for one that cannot be read.
    """
    return [Graph(source) for source in _files.read(path, **how)]


def _is_path(g: object) -> bool:
    return isinstance(g, str | os.PathLike)


def _source_of(g: GraphLike, how: ReadOptions) -> Source:
    if isinstance(g, Graph):
        return g._source
    if convert := _sources.converter(g):
        return convert(g)
    if isinstance(g, Source):
        return g
    if not _is_path(g):
        _sources.refuse(g)
    sources = _files.read(g, **how)
    if len(sources) != 1:
        raise ValueError(f"{g} holds {len(sources)} graphs; read them with subcount.read_graphs")
    return sources[0]


def source_of(g: GraphLike, directed: bool = False) -> Source:
    """`g` as it was given, which must have directions if they are to be counted."""
    source = _source_of(g, {"directed": bool(directed)})
    if directed and not source.has_directions:
        raise ValueError(
            "directed=True needs directions, but the graph is undirected or was read without them"
        )
    return source


def compiled(graphs: Iterable[GraphLike] | Path, directed: bool = False) -> list[_core.Graph]:
    """Each of the graphs, or each graph in a file."""
    if isinstance(graphs, str | os.PathLike):
        return [source.arcs for source in _files.read(graphs, directed=directed)]
    if isinstance(graphs, Graph) or _sources.converter(graphs):
        advice = "; pass its to_data_list()" if hasattr(graphs, "to_data_list") else ""
        raise TypeError(f"this takes many graphs, not one {type(graphs).__name__}{advice}")
    done: list[_core.Graph] = []
    for g in graphs:  # each at once, since a generator may change it to make the next
        try:
            done.append(source_of(g, directed).arcs)
        except (TypeError, ValueError) as fault:
            if isinstance(graphs, list) and len(graphs) == 1:
                raise
            kind = TypeError if isinstance(fault, TypeError) else ValueError
            raise kind(f"graphs[{len(done)}]: {fault}") from fault
    return done


def vertex_array(source: Source) -> NDArray[Any]:
    """The graph's own vertices, as int64 if they are such integers, and otherwise as objects."""
    if source.labels is None:
        return np.arange(source.arcs.vertex_count, dtype=np.int64)
    limits = np.iinfo(np.int64)
    are_integers = all(
        isinstance(label, int | np.integer) and limits.min <= label <= limits.max
        for label in source.labels
    )
    return np.fromiter(source.labels, np.int64 if are_integers else object, len(source.labels))
