"""`Graph`, and how every function gets from its argument to a compiled graph."""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays, _core, _files, _frames, _sources
from ._arrays import Source
from ._checks import whole_number
from ._files import Path, ReadOptions
from ._warnings import ReadingWarning, warn_caller

if TYPE_CHECKING:
    from typing_extensions import Unpack

#: Whatever `Graph` takes. Its types cannot be named without importing their libraries.
GraphLike: TypeAlias = Any


class Graph:
    """A graph that is read or converted once, and ranked by its first call, for many calls.

    `g` is a networkx or igraph graph, a sparse or dense adjacency matrix, a PyTorch Geometric
    `Data`, a DataFrame, or the path of a file. For the last two, `how` takes the keywords of
    `read_graphs`. In its place, give `adjacency`, or `edges` of the shape (m, 2), or `edge_index`
    of the shape (2, m). Their ids are the vertices 0 to `n` - 1, and by default the greatest is the
    last. Ids that are text, or that pass 31 bits, are labels. `directed=False` says that any
    directions are to be ignored.

    It is a copy, which later changes to its source do not reach. Raises TypeError or ValueError,
    with the cause, for what is no graph.
    """

    def __init__(
        self,
        g: GraphLike = None,
        *,
        edges: ArrayLike | None = None,
        edge_index: ArrayLike | None = None,
        adjacency: ArrayLike | None = None,
        n: int | None = None,
        **how: Unpack[ReadOptions],
    ) -> None:
        if sum(part is not None for part in (g, edges, edge_index, adjacency)) != 1:
            raise TypeError(
                "Graph takes exactly one of a graph, edges=, edge_index= and adjacency="
            )
        if n is not None and edges is None and edge_index is None:
            raise TypeError("n= goes with edges= or edge_index=")
        table_keywords = how.keys() - {"directed"}
        if table_keywords and not (_is_path(g) or _frames.is_frame(g) or _frames.is_frame(edges)):
            raise TypeError(f"Graph takes {min(table_keywords)}= only with a path or a DataFrame")
        if edges is not None and _frames.is_frame(edges):
            if np.shape(edges)[1] == 2 and not table_keywords:
                source = _frames.from_two_columns(edges, n)
            elif n is not None:
                raise TypeError("n= goes with two columns of ids, and no keyword that chooses")
            else:
                source = _frames.from_table(edges, how)
        elif edges is not None:
            source = _arrays.from_edges(edges, n)
        elif edge_index is not None:
            source = _arrays.from_edge_index(edge_index, n)
        elif _frames.is_frame(adjacency):
            source = _frames.from_adjacency(adjacency)
        elif adjacency is not None:
            source = (_sources.converter(adjacency) or _arrays.from_dense_matrix)(adjacency)
        else:
            source = _source_of(g, how)
        if (directed := how.get("directed")) is not None:
            _check_directions(source, directed)
            source = source._replace(has_directions=bool(directed), is_directed=bool(directed))
        source.arcs.keep_ranking()
        self._source: Source = source

    @cached_property
    def vertices(self) -> list[Any]:
        """The graph's own vertices, in the order of the rows of `vertex_orbits`."""
        labels = self._source.labels
        return list(range(self._source.arcs.vertex_count) if labels is None else labels)

    @property
    def edge_index(self) -> NDArray[np.int64]:
        """A new array of the ends of `edges` as places in `vertices`, in the shape (2, m)."""
        return np.transpose(self._distinct_pairs(directed=False))

    @cached_property
    def arcs(self) -> NDArray[Any]:
        """As `edges`, with each arc on its own: the rows of `edge_orbits` with `directed=True`."""
        return vertex_array(self._source)[self._distinct_pairs(directed=True)]

    def _distinct_pairs(self, directed: bool) -> NDArray[np.int64]:
        arcs: NDArray[np.int64] = self._source.arcs.arcs().view(np.int64)
        arcs = arcs[arcs[:, 0] != arcs[:, 1]]
        ends = arcs if directed else np.sort(arcs, axis=1)
        keys = ends[:, 0] * self._source.arcs.vertex_count + ends[:, 1]
        _, first_places = np.unique(keys, return_index=True)
        distinct: NDArray[np.int64] = arcs[np.sort(first_places)]
        return distinct

    @cached_property
    def edges(self) -> NDArray[Any]:
        """The ends of each undirected edge, in the order of the rows of `edge_orbits`.

        That is the order in which the graph first gives them, without loops and repeats. The shape
        is (m, 2), and the type is int64 if the vertices are integers, and otherwise object.
        """
        return vertex_array(self._source)[self.edge_index.T]

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickles it, for a pool of processes."""
        arcs, *facts = self._source
        return _unpickle, (arcs.vertex_count, arcs.arcs(), *facts)

    def __repr__(self) -> str:
        return f"<subcount.Graph with {self._source.arcs.vertex_count} vertices>"


def _unpickle(n: int, arcs: NDArray[np.int64], *facts: Any) -> Graph:
    """A pickle may lack the fields of a `Source` that have defaults."""
    return Graph(Source(_core.from_pairs(n, arcs), *facts))


def read_graphs(path: Path, **how: Unpack[ReadOptions]) -> list[Graph]:
    """Every graph in a file: graph6, sparse6, Pajek, GML and `format="tu"` can hold many.

    The format is told from the content and the name, and gzip is undone. `format`, `columns`,
    `header`, `delimiter`, `comments` and `bipartite` overrule that, and `directed=True` keeps the
    directions. `where` keeps only some rows, as in "score >= 0.7" or a list of such. Vertices are
    their labels, as text, and `fold_case=True` joins those that differ only in case. What was
    guessed, ignored, dropped or merged becomes a `ReadingWarning`. Raises ValueError for a file
    that is malformed or is open to two readings, and OSError for one that cannot be read.
    """
    return [Graph(source) for source in _files.read(path, how)]


def _is_path(g: object) -> bool:
    return isinstance(g, str | os.PathLike)


def _source_of(g: GraphLike, how: ReadOptions) -> Source:
    if isinstance(g, Graph):
        return g._source
    if convert := _sources.converter(g):
        return convert(g)
    if isinstance(g, Source):
        return g
    if _frames.is_frame(g):
        return _frames.from_frame(g, how)
    if not _is_path(g):
        _sources.refuse(g)
    sources = _files.read(g, how)
    if len(sources) != 1:
        raise ValueError(f"{g} holds {len(sources)} graphs; read them with subcount.read_graphs")
    return sources[0]


def _check_directions(source: Source, directed: bool | None) -> None:
    if directed and not source.has_directions:
        raise ValueError(
            "directed=True needs directions, but the graph is undirected or was read without them"
        )


def source_of(g: GraphLike, directed: bool | None) -> Source:
    """`g` as it was given, which must have directions if they are to be counted.

    With None the caller has not said, and is warned if directions are lost.
    """
    source = _source_of(g, {"directed": directed})
    _check_directions(source, directed)
    if directed is None and source.is_directed and source.arcs.has_one_way_arc():
        warn_caller(
            "the graph is directed, and its directions were ignored; say directed=False if that is "
            "meant, or directed=True to count with them",
            ReadingWarning,
        )
    return source


def compiled(graphs: Iterable[GraphLike] | Path, directed: bool | None) -> list[_core.Graph]:
    """Each of the graphs, or each graph in a file."""
    if isinstance(graphs, str | os.PathLike):
        return [source.arcs for source in _files.read(graphs, {"directed": directed})]
    if isinstance(graphs, Graph) or _frames.is_frame(graphs) or _sources.converter(graphs):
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


def places_in(source: Source, vertices: Iterable[Any]) -> list[int]:
    """Where each of some of the graph's own vertices stands among all."""
    if isinstance(vertices, str):
        raise TypeError(f"at takes many vertices; for one, write [{vertices!r}]")
    if source.labels is None:
        return [whole_number("a vertex", v, most=source.arcs.vertex_count - 1) for v in vertices]
    places = {label: place for place, label in enumerate(source.labels)}
    try:
        return [places[v] for v in vertices]
    except KeyError as fault:
        raise ValueError(f"the graph has no vertex {fault}") from None
