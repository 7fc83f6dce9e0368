"""pandas' DataFrames. A table of edges goes through the reader of files, so the two agree."""

import csv
import sys
from typing import Any

import numpy as np

from . import _arrays, _files
from ._arrays import Source
from ._files import ReadOptions

_NAME = "DataFrame"
_KEYWORDS = ("columns", "where", "directed", "bipartite", "fold_case")
_AS_CSV: ReadOptions = {"format": "edges", "header": True, "delimiter": ",", "comments": ""}


def is_frame(g: object) -> bool:
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(g, pandas.DataFrame)


def from_frame(frame: Any, how: ReadOptions) -> Source:
    """An adjacency matrix if its rows are named as its columns, and otherwise a table of edges."""
    if "columns" in how or len(frame) == 0 or not _is_square(frame):
        return from_table(frame, how)
    if type(frame.columns).__name__ == "RangeIndex":
        raise TypeError(
            "a square DataFrame without names could be edges or an adjacency matrix; pass "
            "subcount.Graph(edges=...) or subcount.Graph(adjacency=...)"
        )
    for keyword in how.keys() - {"directed"}:
        raise TypeError(f"an adjacency matrix takes no {keyword}=")
    return from_adjacency(frame)


def _parse(text: bytes, how: ReadOptions) -> _files.Reading:
    stated: ReadOptions = {**how, **_AS_CSV}
    return _files.parse(lambda: text, _NAME, **stated)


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


def from_table(frame: Any, how: ReadOptions) -> Source:
    """The vertices are the frame's own values. Directions are kept unless `how` says not to."""
    for keyword in how.keys() - set(_KEYWORDS):
        raise TypeError(f"a DataFrame takes no {keyword}=")
    names = list(frame.columns)
    wanted = how.get("columns") or ()
    if not isinstance(wanted, str):  # a column may be named by a number
        wanted = [names.index(name) + 1 if name in names else name for name in wanted]
    text = frame.to_csv(index=False, quoting=csv.QUOTE_NONNUMERIC).encode()
    stated: ReadOptions = {**how, "columns": wanted}
    if how.get("directed") is None:
        try:
            done = _parse(text, {**stated, "directed": True})
        except ValueError:  # its rows may say that they are undirected
            done = _parse(text, stated)
    else:
        done = _parse(text, stated)
    is_meant = bool(how.get("directed"))
    _files.warn_of(
        _NAME, [note for note in done.notes if is_meant or not note.startswith("arcs go")]
    )
    [source] = done.sources
    if source.is_bipartite:
        return source._replace(is_directed=is_meant)
    own: dict[str, Any] = {}
    for number in done.columns:
        for value in frame.iloc[:, number - 1].dropna().unique().tolist():
            own[str(value)] = value
            if isinstance(value, float) and value.is_integer():
                own[str(int(value))] = int(value)
    labels = [own.get(label, label) for label in source.labels or ()]
    return source._replace(labels=labels, is_directed=is_meant)
