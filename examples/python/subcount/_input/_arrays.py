"""Arrays of edges and adjacency matrices, in the form that the compiled part takes."""

import operator
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .. import _core
from .._checks import MOST_INT, whole_number


class UnknownAttribute(ValueError):
    """The vertices or the edges of a graph have no attribute of some name."""

    @classmethod
    def among(cls, owners: str, name: Any, known: Iterable[Any]) -> "UnknownAttribute":
        others = ", ".join(sorted(map(repr, known))) or "none"
        return cls(f"the {owners} have no attribute {name!r}; they have {others}")


class TypeNames(NamedTuple):
    """The attributes that hold types."""

    vertex: Any = "node_type"
    edge: Any = "edge_type"
    sign: Any = None


class Source(NamedTuple):
    """A graph as it was given."""

    arcs: _core.Graph
    labels: list[Any] | None  # None for 0 to n - 1
    has_directions: bool  # they may be counted
    is_directed: bool = False  # they are meant, as they need not be in a plain list of edges
    is_bipartite: bool = False  # each edge goes from one side to the other
    is_typed: bool = False  # types were asked for; otherwise only a typed pattern sees any
    names: TypeNames = TypeNames()  # in a networkx pattern
    # This takes "vertices" or "edges" and a name, and gives a value for each vertex or arc.
    attribute: Callable[[str, Any], Any] | None = None
    own_names: tuple[str | None, ...] = ()  # the attributes that are its own vertex and edge types

    def detached(self) -> "Source":
        """Without the last two fields, which refer to the caller's object."""
        return self if self.attribute is None else Source(*self[:-2])


def from_edges(edges: Any, n: int | None) -> Source:
    pairs = as_array(edges)
    if pairs.shape != (0,) and (pairs.ndim != 2 or pairs.shape[1] != 2):
        raise ValueError(f"edges must have the shape (m, 2), not {pairs.shape}")
    return _from_pairs(pairs.reshape(-1, 2), n)


def from_edge_index(edge_index: Any, n: int | None) -> Source:
    ends = as_array(edge_index)
    if ends.ndim != 2 or ends.shape[0] != 2:
        raise ValueError(f"edge_index must have the shape (2, m), not {ends.shape}")
    return _from_pairs(ends.T, n)


def from_dense_matrix(matrix: Any) -> Source:
    cells = as_array(matrix)
    _require_square(cells.shape)
    if cells.dtype.kind not in "biufc":
        raise TypeError(f"an adjacency matrix holds numbers, not {cells.dtype}")
    pairs = np.argwhere(cells)
    entries = cells[pairs[:, 0], pairs[:, 1]]
    _refuse_nan(entries, pairs[:, 0], pairs[:, 1])
    return _from_pairs(pairs, len(cells))._replace(is_directed=True, attribute=_weights(entries))


def from_sparse_matrix(matrix: Any) -> Source:
    _require_square(matrix.shape)
    rows = matrix
    is_tidy = rows.format == "csr" and rows.has_canonical_format and rows.data.all()
    if not is_tidy or np.isnan(rows.data).any():
        # An entry that is 0 is no edge, even if it is stored or is the sum of several. In a narrow
        # type, such a sum could wrap to 0.
        entries = matrix.tocoo(copy=True)
        entries.data = entries.data.astype(np.promote_types(entries.dtype, np.float64))
        _refuse_nan(entries.data, entries.row, entries.col)
        rows = entries.tocsr()
        rows.eliminate_zeros()
    ids = np.promote_types(rows.indptr.dtype, rows.indices.dtype)
    offsets, targets = (np.require(part, ids, ["C", "A"]) for part in (rows.indptr, rows.indices))
    arcs = _core.from_csr(offsets, targets[: offsets[-1]])
    return Source(arcs, None, True, True, attribute=_weights(rows.data[: offsets[-1]]))


def _weights(entries: NDArray[Any]) -> Callable[[str, Any], Any]:
    """The one attribute of a matrix."""

    def attribute(owners: str, name: Any) -> Any:
        if (owners, name) != ("edges", "weight"):
            raise UnknownAttribute.among(owners, name, ["weight"] if owners == "edges" else [])
        return entries

    return attribute


def as_array(cells: Any) -> NDArray[Any]:
    if hasattr(cells, "detach"):  # a tensor, on any device
        return np.asarray(cells.detach().cpu().numpy())
    if hasattr(cells, "__array__") or not isinstance(cells, Iterable):
        return np.asarray(cells)
    listed = list(cells)  # it may be a set, or a zip
    array = np.asarray(listed)
    # NumPy would spell a number that is among words, and round one that is past 63 bits.
    may_be_changed = array.dtype.kind == "U" or (array.dtype.kind == "f" and (array > 2**53).any())
    return np.asarray(listed, object) if may_be_changed else array


def _require_square(shape: tuple[int, ...]) -> None:
    if len(shape) != 2 or shape[0] != shape[1]:
        raise ValueError(f"an adjacency matrix must be square, but its shape is {shape}")


def _refuse_nan(values: NDArray[Any], rows: NDArray[Any], columns: NDArray[Any]) -> None:
    for i in np.flatnonzero(np.isnan(values))[:1]:
        raise ValueError(
            f"the matrix has NaN in row {rows[i]}, column {columns[i]}; write 0 for no edge"
        )


def _from_pairs(pairs: NDArray[Any], n: int | None) -> Source:
    """Whole numbers are the vertices' own places, unless no graph can have so many."""
    if pairs.dtype.kind in "OSUT":
        ends = [_as_label(end) for end in pairs.ravel().tolist()]
        if not all(type(end) is int and abs(end) < MOST_INT for end in ends):
            places: dict[Any, int] = {}
            numbered = np.array([places.setdefault(end, len(places)) for end in ends], np.int64)
            return _with_labels(numbered, list(places), n)
        pairs = np.array(ends, np.int64).reshape(-1, 2)
    if pairs.dtype not in (np.int64, np.int32) or not pairs.flags.aligned:
        pairs = _as_words(pairs)
    most = int(pairs.max(initial=0)) if n is None or pairs.dtype == np.uint64 else 0
    if most >= MOST_INT:
        ids, numbered = np.unique(pairs, return_inverse=True)
        return _with_labels(numbered, ids.tolist(), n)
    count = most + (pairs.size != 0) if n is None else whole_number("n", n)
    try:
        return Source(_core.from_pairs(count, pairs), None, True)
    except ValueError:
        if pairs.min(initial=0) >= 0:
            raise
        raise ValueError(f"vertex ids cannot be negative, but one is {pairs.min()}") from None


def is_missing(value: Any) -> bool:
    return value is None or type(value).__name__ in ("NAType", "NaTType") or bool(value != value)


def _as_label(end: Any) -> Any:
    if isinstance(end, str):
        return end
    if is_missing(end):
        raise ValueError(f"an edge lacks an end, and has {end} in its place")
    if isinstance(end, float) and end.is_integer():
        return int(_as_words(np.array([end]))[0])
    return operator.index(end) if isinstance(end, np.integer) else end


def _with_labels(places: NDArray[Any], labels: list[Any], n: int | None) -> Source:
    if n is not None:
        raise ValueError(f"n= is for the ids 0 to n - 1, but one id is {labels[-1]!r}")
    pairs = places.astype(np.int64, copy=False).reshape(-1, 2)
    return Source(_core.from_pairs(len(labels), pairs), labels, True)


def _as_words(ids: NDArray[Any]) -> NDArray[Any]:
    """As int64 where they fit. Whole floats serve too, since numpy.loadtxt gives them."""
    if ids.size == 0:
        return ids.astype(np.int64)
    if ids.dtype.kind not in "iuf":
        raise TypeError(f"vertex ids must be integers or text, not {ids.dtype}")
    if ids.dtype.kind == "f":
        fractional = ids[~np.isfinite(ids) | (ids != np.floor(ids))]
        if fractional.size:
            raise ValueError(f"vertex ids must be whole numbers, but one is {fractional[0]}")
        most = min(2 ** (np.finfo(ids.dtype).nmant + 1), 2**63) - 1  # past it, ids were rounded
        for extreme in (int(ids.min()), int(ids.max())):
            if not 0 <= extreme <= most:
                raise ValueError(
                    f"vertex ids in {ids.dtype} go from 0 to {most}, but one is {extreme}"
                )
    return ids.astype(np.uint64 if int(ids.max()) >= 2**63 else np.int64)
