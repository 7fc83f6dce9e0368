"""Other libraries' graphs, in the form that the compiled part takes.

None of those libraries is imported: whoever has one of their graphs has imported it already.
"""

import functools
import sys
from collections.abc import Callable
from typing import Any, NoReturn

from .. import _core
from ._arrays import (
    Source,
    UnknownAttribute,
    from_dense_matrix,
    from_edge_index,
    from_edges,
    from_sparse_matrix,
)


@functools.lru_cache
def _converter_of_class(kind: type) -> Callable[[Any], Source] | None:
    if (networkx := sys.modules.get("networkx")) and issubclass(kind, networkx.Graph):
        return _from_networkx
    if (igraph := sys.modules.get("igraph")) and issubclass(kind, igraph.Graph):
        return _from_igraph
    return None


def converter(g: object, has_edge_types: bool = False) -> Callable[[Any], Source] | None:
    """What converts `g`, if it is another library's graph."""
    kind: type = type(g)
    if convert := _converter_of_class(kind):
        return _from_networkx_edges if has_edge_types and convert is _from_networkx else convert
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
    arcs = _core.from_adjacency(labels, g.adjacency())
    return Source(arcs, labels, directed, directed, attribute=functools.partial(_in_networkx, g))


def _from_networkx_edges(g: Any) -> Source:
    """It is slower, and has one arc for each of `g.edges`, to go with their values."""
    labels = list(g)
    directed = g.is_directed()
    arcs = _core.from_adjacency(labels, [(u, (v,)) for u, v in g.edges()])
    return Source(arcs, labels, directed, directed, attribute=functools.partial(_in_networkx, g))


def _in_networkx(g: Any, owners: str, name: Any) -> list[Any]:
    rows = [row[-1] for row in (g.edges if owners == "edges" else g.nodes)(data=True)]
    if not any(name in row for row in rows):
        raise UnknownAttribute.among(owners, name, {key for row in rows for key in row})
    return [row.get(name) for row in rows]


def _from_igraph(g: Any) -> Source:
    directed = g.is_directed()
    arcs = from_edges(g.get_edgelist(), g.vcount()).arcs
    return Source(arcs, None, directed, directed, attribute=functools.partial(_in_igraph, g))


def _in_igraph(g: Any, owners: str, name: Any) -> Any:
    rows = g.es if owners == "edges" else g.vs
    if name not in rows.attributes():
        raise UnknownAttribute.among(owners, name, rows.attributes())
    return rows[name]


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
    else:
        for key in keys:
            if key in ("adj", "adj_t", "face") or "edge_index" in key:
                raise ValueError(f"the Data has no edge_index, but keeps its edges in {key}")
        source = from_edges([], n)

    def attribute(owners: str, name: Any) -> Any:
        key = "edge_weight" if name == "weight" and name not in keys else name
        if key not in keys:
            raise UnknownAttribute.among(owners, name, keys - {"edge_index", "num_nodes"})
        return getattr(data, key)

    own = tuple(key if key in keys else None for key in ("node_type", "edge_type"))
    return Source(source.arcs, source.labels, True, True, attribute=attribute, own_names=own)
