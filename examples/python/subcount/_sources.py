"""Other libraries' graphs and arrays, in the form that the compiled part takes.

None of those libraries is imported: whoever has one of their graphs has imported it already.
"""

import functools
import sys
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple, NoReturn

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._checks import MOST_INT, whole_number


class Source(NamedTuple):
    """A graph as it was given."""

    arcs: _core.Graph
    labels: list[Any] | None  # None for 0 to n - 1
    has_directions: bool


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
        return _from_matrix
    if hasattr(g, "to_homogeneous"):
        return _from_data
    # A whole data set of PyTorch Geometric has these attributes too, but only it has `len`.
    if not callable(getattr(g, "len", None)) and hasattr(g, "edge_index"):
        return _from_data
    return None


def refuse(g: object) -> NoReturn:
    if isinstance(g, list | tuple) or hasattr(g, "__array__"):
        raise TypeError(
            f"a bare {type(g).__name__} could be edges, an edge index or an adjacency matrix; pass "
            "subcount.Graph(edges=...), subcount.Graph(edge_index=...) or a SciPy sparse matrix"
        )
    raise TypeError(
        "a graph is a networkx or igraph graph, a SciPy sparse matrix, a PyTorch Geometric Data, "
        f"a path or a subcount.Graph, not a {type(g).__name__}"
    )


def from_edges(edges: Any, n: int | None) -> Source:
    pairs = _as_array(edges)
    if pairs.shape != (0,) and (pairs.ndim != 2 or pairs.shape[1] != 2):
        raise ValueError(f"edges must have the shape (m, 2), not {pairs.shape}")
    return _from_pairs(pairs.reshape(-1, 2), n)


def from_edge_index(edge_index: Any, n: int | None) -> Source:
    ends = _as_array(edge_index)
    if ends.ndim != 2 or ends.shape[0] != 2:
        raise ValueError(f"edge_index must have the shape (2, m), not {ends.shape}")
    return _from_pairs(ends.T, n)


def _from_networkx(g: Any) -> Source:
    labels = list(g)
    return Source(_core.from_adjacency(labels, g.adjacency()), labels, g.is_directed())


def _from_igraph(g: Any) -> Source:
    return from_edges(g.get_edgelist(), g.vcount())._replace(has_directions=g.is_directed())


def _from_data(data: Any) -> Source:
    if hasattr(data, "to_homogeneous"):
        raise TypeError("a HeteroData has several kinds of vertex; pass its to_homogeneous()")
    keys = set(data.keys()) if hasattr(data, "keys") else set()
    if keys >= {"x_s", "x_t"} or type(data).__name__.startswith("HyperGraph"):
        raise ValueError(
            "the Data has two sets of vertices, each numbered from 0; number them as one, and pass "
            "subcount.Graph(edge_index=..., n=...)"
        )
    n = getattr(data, "num_nodes", None)
    if data.edge_index is not None:
        return from_edge_index(data.edge_index, n)
    for key in keys:
        if key in ("adj", "adj_t", "face") or "edge_index" in key:
            raise ValueError(f"the Data has no edge_index, but keeps its edges in {key}")
    return from_edges([], n)


def _from_matrix(matrix: Any) -> Source:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError(f"an adjacency matrix must be square, but its shape is {matrix.shape}")
    rows = matrix
    if not (rows.format == "csr" and rows.has_canonical_format and rows.data.all()):
        # An entry that is 0 is no edge, even if it is stored or is the sum of several. In a narrow
        # type, such a sum could wrap to 0.
        entries = matrix.tocoo(copy=True)
        entries.data = entries.data.astype(np.promote_types(entries.dtype, np.float64))
        rows = entries.tocsr()
        rows.eliminate_zeros()
    ids = np.promote_types(rows.indptr.dtype, rows.indices.dtype)
    offsets, targets = (np.require(part, ids, ["C", "A"]) for part in (rows.indptr, rows.indices))
    return Source(_core.from_csr(offsets, targets[: offsets[-1]]), None, True)


def _as_array(ids: Any) -> NDArray[Any]:
    if hasattr(ids, "detach"):  # a tensor, on any device
        ids = ids.detach().cpu().numpy()
    elif isinstance(ids, Iterable) and not hasattr(ids, "__array__"):  # such as a set, or a zip
        ids = list(ids)
    return np.asarray(ids)


def _from_pairs(pairs: NDArray[Any], n: int | None) -> Source:
    if pairs.dtype not in (np.int64, np.int32) or not pairs.flags.aligned:
        pairs = _as_int64(pairs)
    count = int(pairs.max(initial=-1)) + 1 if n is None else whole_number("n", n)
    try:
        return Source(_core.from_pairs(count, pairs), None, True)
    except ValueError:
        if pairs.min(initial=0) >= 0:
            raise
        raise ValueError(f"vertex ids cannot be negative, but one is {pairs.min()}") from None


def _as_int64(ids: NDArray[Any]) -> NDArray[np.int64]:
    """Whole floats serve too, since numpy.loadtxt gives them."""
    if ids.size == 0:
        return ids.astype(np.int64)
    if ids.dtype.kind not in "iuf":
        raise TypeError(f"vertex ids must be integers, not {ids.dtype}")
    most = MOST_INT
    if ids.dtype.kind == "f":
        fractional = ids[~np.isfinite(ids) | (ids != np.floor(ids))]
        if fractional.size:
            raise ValueError(f"vertex ids must be whole numbers, but one is {fractional[0]}")
        most = min(most, 2 ** (np.finfo(ids.dtype).nmant + 1) - 1)  # past it, ids were rounded
    for extreme in (int(ids.min()), int(ids.max())):
        if not 0 <= extreme <= most:
            raise ValueError(f"vertex ids in {ids.dtype} go from 0 to {most}, but one is {extreme}")
    return ids.astype(np.int64)
