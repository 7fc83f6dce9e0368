"""Graphs from files, perhaps in gzip."""

import gzip
import inspect
import os
import re
import warnings
import zlib
from collections.abc import Sequence
from typing import TypeAlias, TypedDict

from . import _core
from ._sources import Source

Path: TypeAlias = str | os.PathLike[str]

_GZIP_MARK = b"\x1f\x8b"


class ReadingWarning(UserWarning):
    """What was guessed, ignored, dropped or merged in reading a file."""


class ReadOptions(TypedDict, total=False):
    """How a file is read. By default all but the last two are told from its content."""

    format: str
    columns: Sequence[str | int]
    header: bool | None
    delimiter: str | None
    comments: str | None
    bipartite: bool
    directed: bool


def read(
    path: Path,
    *,
    format: str = "auto",
    columns: Sequence[str | int] = (),
    header: bool | None = None,
    delimiter: str | None = None,
    comments: str | None = None,
    bipartite: bool = False,
    directed: bool = False,
) -> list[Source]:
    """Every graph in the file. Their notes become one warning."""
    if header is not None and not isinstance(header, bool):  # to pandas, 0 means that there is one
        raise TypeError(f"header must be True, False or None, not {header!r}")
    for keyword, text in {"format": format, "delimiter": delimiter, "comments": comments}.items():
        if not isinstance(text, str | None):
            raise TypeError(f"{keyword} must be a string, not {text!r}")
    if delimiter is not None and not (len(delimiter) == 1 and delimiter.isascii()):
        raise ValueError(f"delimiter must be one ASCII character, not {delimiter!r}")
    ends = columns.split(",") if isinstance(columns, str) else [str(c) for c in columns or ()]
    name = os.fsdecode(path).encode(errors="backslashreplace").decode()
    how = (format or "auto", ends, header, delimiter, comments, bool(bipartite), bool(directed))
    content = _content(path, name)
    try:
        graphs = _core.read_graphs(content, name, *how)
    except ValueError as fault:
        raise ValueError(_with_keywords(str(fault))) from None
    notes = dict.fromkeys(note for _, _, own in graphs for note in own)
    if notes:
        _warn_caller(_with_keywords(f"{name}: {', '.join(notes)}"))
    return [Source(arcs, labels, directed) for arcs, labels, _ in graphs]


def _content(path: Path, name: str) -> bytes:
    with open(path, "rb") as file:
        if not file.peek(2).startswith(_GZIP_MARK):
            return file.read()
        try:
            return gzip.GzipFile(fileobj=file).read()
        except (gzip.BadGzipFile, EOFError, zlib.error) as fault:
            raise ValueError(f"{name}: the gzip data is damaged or cut short: {fault}") from None


def _with_keywords(message: str) -> str:
    """The library's messages name the flags of the command."""
    if re.search(r"[ (]--[a-z]", message):
        return f"{message}; in Python, each flag is a keyword of subcount.Graph"
    return message


def _warn_caller(message: str) -> None:
    """Blames the first line on the stack that is outside this package."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, ReadingWarning, stacklevel=level)
