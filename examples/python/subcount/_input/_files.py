"""Graphs from files, perhaps in gzip."""

import contextlib
import functools
import gzip
import io
import os
import re
import zlib
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeAlias

from .. import _core
from .._warnings import ReadingWarning, warn_caller, with_keywords
from ._arrays import Source
from ._types import NOTHING, TYPE_KEYWORDS, TypeOptions, Wanted

Path: TypeAlias = str | os.PathLike[str]

_GZIP_MARK = b"\x1f\x8b"
# The text in a gzip file may have so many bytes, and so many more for each compressed one.
_FREE_BYTES = 384 << 20
_MOST_EXPANSION = 64
_CHUNK_BYTES = 1 << 22

_TYPES_THAT_WERE_READ = re.compile(r"read [0-9]+ (vertex|edge) types? ")


class ReadOptions(TypeOptions, total=False):
    """How a file is read. By default the first five are told from its content."""

    format: str
    columns: Sequence[str | int]
    header: bool | None
    delimiter: str | None
    comments: str | None
    bipartite: bool
    directed: bool | None
    where: str | Sequence[str]
    fold_case: bool


class Reading(NamedTuple):
    sources: list[Source]
    notes: list[str]
    columns: list[int]  # of the two ends in a table, from 1
    format: str


def read(
    path: Path, how: ReadOptions, wanted: Wanted = NOTHING, takes_own: bool = False
) -> list[Source]:
    """Every graph in the file. Their notes become one warning."""
    name = os.fsdecode(path).encode(errors="backslashreplace").decode()
    content, layout = functools.cache(lambda: _content(path, name)), without_types(how)

    def with_own_types() -> Reading | None:
        """What was not asked for must not stop a count that does not need it."""
        with contextlib.suppress(ValueError):
            return parse(content, name, NOTHING, **layout)
        return None

    if takes_own and how.get("format") == "tu" and (own := with_own_types()):
        done = own._replace(notes=[note for note in own.notes if "type" not in note])
    else:
        done = parse(content, name, wanted or None, **layout)
        if takes_own and done.format in ("tve", "sif") and (own := with_own_types()):
            done = done._replace(sources=own.sources)
    warn_of(name, done.notes)
    return done.sources


def without_types(how: ReadOptions) -> dict[str, Any]:
    return {key: value for key, value in how.items() if key not in TYPE_KEYWORDS}


def _as_field(given: Any) -> str:
    return "" if given is None else str(given) if isinstance(given, int) else os.fsdecode(given)


def parse(
    content: Callable[[], bytes],
    name: str,
    types: Wanted | None,
    /,
    *,
    format: str = "auto",
    columns: Sequence[str | int] = (),
    header: bool | None = None,
    delimiter: str | None = None,
    comments: str | None = None,
    bipartite: bool = False,
    directed: bool | None = None,
    where: str | Sequence[str] = (),
    fold_case: bool = False,
) -> Reading:
    """The options are checked before `content` is called.

    `types` has only names and paths. If it is `NOTHING`, they are those that the format has.
    """
    if header is not None and not isinstance(header, bool):  # to pandas, 0 means that there is one
        raise TypeError(f"header must be True, False or None, not {header!r}")
    for keyword, text in {"format": format, "delimiter": delimiter, "comments": comments}.items():
        if not isinstance(text, str | None):
            raise TypeError(f"{keyword} must be a string, not {text!r}")
    if delimiter is not None and not (len(delimiter) == 1 and delimiter.isascii()):
        raise ValueError(f"delimiter must be one ASCII character, not {delimiter!r}")
    conditions = [where] if isinstance(where, str) else [] if where is None else list(where)
    if not all(isinstance(condition, str) for condition in conditions):
        raise TypeError('where must be text such as "score >= 0.7", or a list of such')
    ends = columns.split(",") if isinstance(columns, str) else [str(c) for c in columns or ()]
    keeps = bool(directed)
    how = (format or "auto", ends, header, delimiter, comments, bool(bipartite), keeps, conditions)
    fields = None if types is None else [_as_field(each) for each in types]
    text_bytes = content()
    try:
        graphs = _core.read_graphs(text_bytes, name, *how, bool(fold_case), fields)
    except ValueError as fault:
        raise ValueError(with_keywords(str(fault))) from None
    notes = [
        note
        for note in dict.fromkeys(note for _, _, own, *_ in graphs for note in own)
        if not _TYPES_THAT_WERE_READ.match(note)
        and (directed is None or not note.startswith("ignored directions"))
    ]
    is_typed = bool(types)
    sources = [
        Source(arcs, labels, keeps, keeps, has_sides, is_typed)
        for arcs, labels, _, has_sides, *_ in graphs
    ]
    return Reading(sources, notes, *graphs[0][-2:])


def warn_of(name: str, notes: list[str]) -> None:
    if notes:
        warn_caller(with_keywords(f"{name}: {', '.join(notes)}"), ReadingWarning)


def _content(path: Path, name: str) -> bytes:
    with open(path, "rb") as file:
        stored = file.read()
    if not stored.startswith(_GZIP_MARK):
        return stored
    text = io.BytesIO()
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(stored)) as unpacked:
            while chunk := unpacked.read(_CHUNK_BYTES):
                if text.tell() + len(chunk) > _FREE_BYTES + _MOST_EXPANSION * len(stored):
                    raise ValueError(
                        f"{name}: the gzip data expands past the limit of {_FREE_BYTES >> 20} MiB "
                        f"and {_MOST_EXPANSION} times its size; decompress it first"
                    )
                text.write(chunk)
    except (gzip.BadGzipFile, EOFError, zlib.error) as fault:
        raise ValueError(f"{name}: the gzip data is damaged or cut short: {fault}") from None
    return text.getvalue()
