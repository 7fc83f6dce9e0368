"""Other libraries' graphs, in the form that the compiled part takes.

None of those libraries is imported: whoever has one of their graphs has imported it already.
"""

import functools
import sys
from collections.abc import Callable
from typing import Any, NoReturn

from . import _core
from ._arrays import Source, from_dense_matrix, from_edge_index, from_edges, from_sparse_matrix


@functools.lru_cache
def _converter_of_class(kind: type) -> Callable[[Any], Source] | None:
    if (networkx := sys.modules.get("networkx")) and issubclass(kind, networkx.Graph):
        return _from_networkx
    if (igraph := sys.modules.get("igraph")) and issubclass(kind, igraph.Graph):
        return _from_igraph
    return None


def converter(g: object) -> Callable[[Any], Source] | None:
    """What converts `g`, if it is another library's graph."""
    kind: type = type(g)
    if convert := _converter_of_class(kind):
        return convert
    if (sparse := sys.modules.get("scipy.sparse")) and sparse.issparse(g):
        return from_sparse_matrix
    if hasattr(g, "to_homogeneous"):
        return _from_data
    # A whole data set of PyTorch Geometric has these attributes too, but only it has `len`.
    if not callable(getattr(g, "len", None)) and hasattr(g, "edge_index"):
        return _from_data
    # Two rows of two could be edges as well.
    shape = tuple(getattr(g, "shape", ())) if hasattr(g, "__array__") else ()
    is_square = len(shape) == 2 and shape[0] == shape[1] != 2
    return from_dense_matrix if is_square and not hasattr(g, "columns") else None


def refuse(g: object) -> NoReturn:
    if isinstance(g, list | tuple) or hasattr(g, "__array__"):
        raise TypeError(
            f"a bare {type(g).__name__} could be edges, an edge index or an adjacency matrix; pass "
            "subcount.Graph(edges=...), subcount.Graph(edge_index=...) or "
            "subcount.Graph(adjacency=...)"
        )
    raise TypeError(
        "a graph is a networkx or igraph graph, a matrix, a DataFrame, a PyTorch Geometric Data, "
        f"a path or a subcount.Graph, not a {type(g).__name__}"
    )


def _from_networkx(g: Any) -> Source:
    labels = list(g)
    directed = g.is_directed()
    return Source(_core.from_adjacency(labels, g.adjacency()), labels, directed, directed)


def _from_igraph(g: Any) -> Source:
    directed = g.is_directed()
    return Source(from_edges(g.get_edgelist(), g.vcount()).arcs, None, directed, directed)


def _from_data(data: Any) -> Source:
    if hasattr(data, "to_homogeneous"):
        raise TypeError("a HeteroData has several kinds of vertex; pass its to_homogeneous()")
    names = getattr(data, "keys", ())  # a property before PyTorch Geometric 2.4
    keys = set(names() if callable(names) else names)
    if keys >= {"x_s", "x_t"} or type(data).__name__.startswith("HyperGraph"):
        raise ValueError(
            "the Data has two sets of vertices, each numbered from 0; number them as one, and pass "
            "subcount.Graph(edge_index=..., n=...)"
        )
    n = getattr(data, "num_nodes", None)
    if data.edge_index is not None:
        source = from_edge_index(data.edge_index, n)
        return Source(source.arcs, source.labels, True, True)
    for key in keys:
        if key in ("adj", "adj_t", "face") or "edge_index" in key:
            raise ValueError(f"the Data has no edge_index, but keeps its edges in {key}")
    return from_edges([], n)
