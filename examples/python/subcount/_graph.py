"""`Graph`, and how every function gets from its argument to a compiled graph."""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._checks import whole_number
from ._input import _arrays, _files, _frames, _sources
from ._input._arrays import Source
from ._input._files import Path, ReadOptions
from ._input._types import (
    NOTHING,
    TYPE_KEYWORDS,
    Typist,
    Wanted,
    as_pandas,
    is_frame,
    is_name,
    is_path,
)
from ._warnings import ReadingWarning, warn_caller

if TYPE_CHECKING:
    from typing_extensions import Unpack

#: Whatever `Graph` takes. Its types cannot be named without importing their libraries.
GraphLike: TypeAlias = Any

_PICKLED_FACTS = Source._fields.index("attribute") - 1
_KEYWORDS_OF_ANY_GRAPH = TYPE_KEYWORDS | {"directed"}
_NO_TYPES, _OWN_TYPES = Typist(NOTHING), Typist(NOTHING, takes_own=True)


class Graph:
    """A graph that is read or converted once, and ranked by its first call, for many calls.

    `g` is a networkx or igraph graph, a sparse or dense adjacency matrix, a PyTorch Geometric
    `Data`, a DataFrame, or the path of a file. For the last two, `how` takes the keywords of
    `read_graphs`. In its place, give `adjacency`, or `edges` of the shape (m, 2), or `edge_index`
    of the shape (2, m). Their ids are the vertices 0 to `n` - 1, and by default the greatest is the
    last. Ids that are text, or that pass 31 bits, are labels. `directed=False` says that any
    directions are to be ignored.

    `vertex_types`, `vertex_table`, `edge_types` and `signs` give it types; see `TypeOptions`. Then
    `census`, `motifs` and `rewired` tell them apart. Without those keywords it keeps any types that
    its source has of its own, and only a typed pattern sees them.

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
        typist = Typist(Wanted.of(how), takes_own=True) if how else _OWN_TYPES
        rest, table_keywords = typist.wanted, how.keys() - _KEYWORDS_OF_ANY_GRAPH
        if edges is not None and (is_name(rest.edge_types) or is_name(rest.signs)):
            edges = as_pandas(edges)
        if table_keywords and not (is_path(g) or is_frame(g := as_pandas(g)) or is_frame(edges)):
            raise TypeError(f"Graph takes {min(table_keywords)}= only with a path or a DataFrame")
        if edges is not None and is_frame(edges):
            if np.shape(edges)[1] == 2 and not table_keywords:
                source = _frames.from_two_columns(edges, n)
            elif n is not None:
                raise TypeError("n= goes with two columns of ids, and no keyword that chooses")
            else:
                source, rest = _frames.from_table(edges, how, rest)
        elif edges is not None:
            source = _arrays.from_edges(edges, n)
        elif edge_index is not None:
            source = _arrays.from_edge_index(edge_index, n)
        elif is_frame(adjacency):
            source = _frames.from_adjacency(adjacency)
        elif adjacency is not None:
            source = (_sources.converter(adjacency) or _arrays.from_dense_matrix)(adjacency)
        else:
            source, rest = _untyped_source(g, how, typist)
        source = typist.typed(source, rest)
        typist.finish()
        if (directed := how.get("directed")) is not None:
            _check_directions(source, directed)
            source = source._replace(has_directions=bool(directed), is_directed=bool(directed))
        source.arcs.keep_ranking()
        self._source: Source = source.detached()

    @cached_property
    def vertices(self) -> list[Any]:
        """The graph's own vertices, in the order of the rows of `vertex_orbits`."""
        labels = self._source.labels
        return list(range(self._source.arcs.vertex_count) if labels is None else labels)

    @property
    def edge_index(self) -> NDArray[np.int64]:
        """A new array of the ends of `edges` as places in `vertices`, in the shape (2, m)."""
        return np.transpose(_distinct_arcs(self._source, directed=False)[0])

    @cached_property
    def arcs(self) -> NDArray[Any]:
        """As `edges`, with each arc on its own: the rows of `edge_orbits` with `directed=True`."""
        return vertex_array(self._source)[_distinct_arcs(self._source, directed=True)[0]]

    @cached_property
    def edges(self) -> NDArray[Any]:
        """The ends of each undirected edge, in the order of the rows of `edge_orbits`.

        That is the order in which the graph first gives them, without loops and repeats. The shape
        is (m, 2), and the type is int64 if the vertices are integers, and otherwise object.
        """
        return vertex_array(self._source)[self.edge_index.T]

    @cached_property
    def vertex_types(self) -> list[str] | None:
        """The type of each of `vertices`, as text, or None if they have none."""
        types, _ = _types_of(self._source, self._source.has_directions)
        return None if types is None else [own for (own,) in types]

    @cached_property
    def edge_types(self) -> list[tuple[str, ...]] | None:
        """The types of each of `edges`, as text, or None if they have none."""
        return self._types_of_distinct(directed=False)

    @cached_property
    def arc_types(self) -> list[tuple[str, ...]] | None:
        """The same for each of `arcs`."""
        return self._types_of_distinct(directed=True)

    def _types_of_distinct(self, directed: bool) -> list[tuple[str, ...]] | None:
        _, types = _types_of(self._source, directed and self._source.has_directions)
        _, places = _distinct_arcs(self._source, directed)
        return None if types is None else [types[place] for place in places.tolist()]

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickles it, for a pool of processes."""
        arcs, *facts, _, _ = self._source
        types = _types_of(self._source, self._source.has_directions)
        return _unpickle, (arcs.vertex_count, arcs.arcs(), *facts, *types)

    def __repr__(self) -> str:
        return f"<subcount.Graph with {self._source.arcs.vertex_count} vertices>"


def _unpickle(n: int, pairs: NDArray[np.int64], *fields: Any) -> Graph:
    """The fields of a detached `Source`, and then the types. An older pickle lacks the last few."""
    facts, types = fields[:_PICKLED_FACTS], fields[_PICKLED_FACTS:]
    arcs = _core.from_pairs(n, pairs)
    return Graph(Source(_core.with_types(arcs, n, *types) if any(types) else arcs, *facts))


def _types_of(source: Source, directed: bool) -> _core._Types:
    return _core.types_of(source.arcs, directed) if source.arcs.has_types else (None, None)


def _distinct_arcs(source: Source, directed: bool) -> tuple[NDArray[np.int64], NDArray[np.intp]]:
    """The ends of each edge or arc that is no loop or repeat, and its place among all."""
    arcs: NDArray[np.int64] = source.arcs.arcs().view(np.int64)
    ends = arcs if directed else np.sort(arcs, axis=1)
    keys = ends[:, 0] * source.arcs.vertex_count + ends[:, 1]
    places = np.sort(np.unique(keys, return_index=True)[1])
    places = places[arcs[places, 0] != arcs[places, 1]]
    return arcs[places], places


def read_graphs(path: Path, **how: Unpack[ReadOptions]) -> list[Graph]:
    """Every graph in a file: graph6, sparse6, Pajek, GML and `format="tu"` can hold many.

    The format is told from the content and the name, and gzip is undone. `format`, `columns`,
    `header`, `delimiter`, `comments` and `bipartite` overrule that, and `directed=True` keeps the
    directions. `where` keeps only some rows, as in "score >= 0.7" or a list of such. Vertices are
    their labels, as text, and `fold_case=True` joins those that differ only in case. What was
    guessed, ignored, dropped or merged becomes a `ReadingWarning`. Raises ValueError for a file
    that is malformed or is open to two readings, and OSError for one that cannot be read.

    Types are asked for as with `Graph`. Those of a TUDataset are both called "label".
    """
    typist = Typist(Wanted.of(how), takes_own=True)
    return [Graph(source) for source in _read_all(path, how, typist)]


def _read_all(path: Path, how: ReadOptions, typist: Typist) -> list[Source]:
    named, rest = typist.wanted.split()
    sources = _files.read(path, how, named, typist.takes_own)
    typist.is_alone = len(sources) == 1
    return [typist.typed(source, rest) for source in sources]


def _untyped_source(g: GraphLike, how: ReadOptions, typist: Typist) -> tuple[Source, Wanted]:
    """`g` with the types that are read along with it, and those that are still wanted."""
    wanted = typist.wanted
    on_edges = typist.is_asked and wanted.on_edges
    if isinstance(g, Graph):
        return _for_new_edge_types(g._source) if on_edges else g._source, wanted
    if isinstance(g, Source):
        return g, wanted
    if convert := _sources.converter(g, on_edges):
        return convert(g), wanted
    if is_frame(g := as_pandas(g)):
        return _frames.from_frame(g, how, wanted)
    if not is_path(g):
        _sources.refuse(g)
    named, rest = wanted.split()
    sources = _files.read(g, how, named, typist.takes_own)
    if len(sources) != 1:
        raise ValueError(f"{g} holds {len(sources)} graphs; read them with subcount.read_graphs")
    return sources[0], rest


def _for_new_edge_types(source: Source) -> Source:
    """With no edge types, and just the `arcs` of its `Graph`, or its `edges` if it has none."""
    n, (pairs, _) = source.arcs.vertex_count, _distinct_arcs(source, source.has_directions)
    of_vertices, _ = _types_of(source, source.has_directions)
    return source._replace(arcs=_core.with_types(_core.from_pairs(n, pairs), n, of_vertices, None))


def _check_directions(source: Source, directed: bool | None) -> None:
    if directed and not source.has_directions:
        raise ValueError(
            "directed=True needs directions, but the graph is undirected or was read without them"
        )


def source_of(g: GraphLike, directed: bool | None, typist: Typist = _NO_TYPES) -> Source:
    """`g` as it was given, which must have directions if they are to be counted.

    With None the caller has not said, and is warned if directions are lost.
    """
    source = typist.typed(*_untyped_source(g, {"directed": directed}, typist))
    _check_directions(source, directed)
    if directed is None and source.is_directed and source.arcs.has_one_way_arc():
        warn_caller(
            "the graph is directed, and its directions were ignored; say directed=False if that is "
            "meant, or directed=True to count with them",
            ReadingWarning,
        )
    return source


def sources_of(
    graphs: Iterable[GraphLike] | Path, directed: bool | None, typist: Typist = _NO_TYPES
) -> list[Source]:
    """Each of the graphs, or each graph in a file."""
    if isinstance(graphs, str | os.PathLike):
        return _read_all(graphs, {"directed": directed}, typist)
    if isinstance(graphs, Graph) or is_frame(graphs) or _sources.converter(graphs):
        advice = "; pass its to_data_list()" if hasattr(graphs, "to_data_list") else ""
        raise TypeError(f"this takes many graphs, not one {type(graphs).__name__}{advice}")
    done: list[Source] = []
    for g in graphs:  # each at once, since a generator may change it to make the next
        try:
            done.append(source_of(g, directed, typist))
        except (TypeError, ValueError) as fault:
            if isinstance(graphs, list) and len(graphs) == 1:
                raise
            kind = TypeError if isinstance(fault, TypeError) else ValueError
            raise kind(f"graphs[{len(done)}]: {fault}") from fault
    typist.finish()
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
