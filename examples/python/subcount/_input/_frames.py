"""pandas' DataFrames. A table of edges goes through the reader of files, so the two agree."""

import csv
from typing import Any

import numpy as np

from . import _arrays, _files, _values
from ._arrays import Source
from ._files import ReadOptions
from ._types import Wanted, column_place, is_name, own_labels

_NAME = "DataFrame"
_KEYWORDS = ("columns", "where", "directed", "bipartite", "fold_case")
_AS_CSV: ReadOptions = {"format": "edges", "header": True, "delimiter": ",", "comments": ""}


def from_frame(frame: Any, how: ReadOptions, wanted: Wanted) -> tuple[Source, Wanted]:
    """An adjacency matrix if its rows are named as its columns, and otherwise a table of edges.

    It comes with the types that are still wanted.
    """
    if "columns" in how or len(frame) == 0 or not _is_square(frame):
        return from_table(frame, how, wanted)
    if type(frame.columns).__name__ == "RangeIndex":
        raise TypeError(
            "a square DataFrame without names could be edges or an adjacency matrix; pass "
            "subcount.Graph(edges=...) or subcount.Graph(adjacency=...)"
        )
    for keyword in _files.without_types(how).keys() - {"directed"}:
        raise TypeError(f"an adjacency matrix takes no {keyword}=")
    return from_adjacency(frame), wanted


def _parse(text: bytes, how: ReadOptions, types: Wanted | None = None) -> _files.Reading:
    return _files.parse(lambda: text, _NAME, types, **_files.without_types({**how, **_AS_CSV}))


def _is_square(frame: Any) -> bool:
    return len(frame) == len(frame.columns) and set(frame.index) == set(frame.columns)


def from_adjacency(frame: Any) -> Source:
    if not frame.index.is_unique or not _is_square(frame):
        raise ValueError("an adjacency matrix has the same names for its rows and its columns")
    cells = frame[list(frame.index)].to_numpy(float, na_value=np.nan)
    return _arrays.from_dense_matrix(cells)._replace(labels=frame.index.tolist())


def from_two_columns(frame: Any, n: int | None) -> Source:
    """As an array of edges, with the column first that the names call the source."""
    names = frame.iloc[:0].to_csv(index=False, quoting=csv.QUOTE_NONNUMERIC)
    probe = f"{names}a,b\n".encode()
    try:
        order = _parse(probe, {"directed": True}).columns
    except ValueError:  # a file with these names would not be taken for edges
        order = [1, 2]
    ends = [frame.iloc[:, number - 1] for number in order]
    is_plain = isinstance(ends[0].dtype, np.dtype) and ends[0].dtype == ends[1].dtype
    pairs = np.stack([end.to_numpy(None if is_plain else object) for end in ends], axis=1)
    return _arrays.from_edges(pairs, n)


def _with_type_columns(frame: Any, wanted: Wanted) -> tuple[Any, Wanted]:
    """A copy that has the types as text, in the columns whose numbers come with it."""
    frame, numbers = frame.copy(deep=False), {}
    for keyword, given in (("edge_types", wanted.edge_types), ("signs", wanted.signs)):
        if is_name(given):
            numbers[keyword] = column_place(frame, keyword, given) + 1
        elif given is not None:
            if _has_same_rows(given, frame):
                given = given.reindex(frame.index)
            values = _values.listed(keyword, given)
            _values.check_length(keyword, values, len(frame), "rows")
            cells = np.fromiter(values, object, len(values))
            frame.insert(len(frame.columns), keyword, cells, allow_duplicates=True)
            numbers[keyword] = len(frame.columns)
    if number := numbers.get("edge_types"):
        sets = _values.types_of_each(frame.iloc[:, number - 1].tolist())
        repeats = [len(own) or 1 for own in sets]  # a row for each type
        frame = frame.take(np.repeat(np.arange(len(frame)), repeats))
        frame.isetitem(number - 1, [each for own in sets for each in own or ("",)])
    return frame, wanted._replace(**numbers)


def _has_same_rows(series: Any, frame: Any) -> bool:
    if not hasattr(series, "reindex") or not series.index.is_unique:
        return False
    return bool(frame.index.isin(series.index).all())


def from_table(frame: Any, how: ReadOptions, types: Wanted) -> tuple[Source, Wanted]:
    """The vertices are the frame's own values. Directions are kept unless `how` says not to."""
    for keyword in _files.without_types(how).keys() - set(_KEYWORDS):
        raise TypeError(f"a DataFrame takes no {keyword}=")
    names = list(frame.columns)
    wanted = how.get("columns") or ()
    if not isinstance(wanted, str):  # a column may be named by a number
        wanted = [names.index(name) + 1 if name in names else name for name in wanted]
    if types.on_edges:
        frame, types = _with_type_columns(frame, types)
    named, rest = types.split()
    text = frame.to_csv(index=False, quoting=csv.QUOTE_NONNUMERIC).encode()
    stated: ReadOptions = {**how, "columns": wanted}
    if how.get("directed") is None:
        try:
            done = _parse(text, {**stated, "directed": True}, named or None)
        except ValueError:  # its rows may say that they are undirected
            done = _parse(text, stated, named or None)
    else:
        done = _parse(text, stated, named or None)
    is_meant = bool(how.get("directed"))
    _files.warn_of(
        _NAME, [note for note in done.notes if is_meant or not note.startswith("arcs go")]
    )
    [source] = done.sources
    if source.is_bipartite:
        return source._replace(is_directed=is_meant), rest
    own: dict[str, Any] = {}
    for number in done.columns:
        for value in frame.iloc[:, number - 1].dropna().unique().tolist():
            own[str(value)] = value
            if isinstance(value, float) and value.is_integer():
                own[str(int(value))] = int(value)
    labels = own_labels(source.labels or (), own)
    return source._replace(labels=labels, is_directed=is_meant), rest
