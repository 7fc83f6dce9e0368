"""A size or a pattern with the graphs that it is asked of, and whether that takes types."""

import functools
import sys
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, TypeAlias, cast

from . import _core
from ._checks import whole_number
from ._graph import GraphLike, sources_of
from ._input import _values
from ._input._arrays import Source, TypeNames
from ._input._files import Path
from ._input._types import NOTHING, TYPE_KEYWORDS, TypeOptions, Typist, Wanted, not_one_type
from ._input._values import TypeSet
from ._running import Options, run
from ._warnings import ReadingWarning, warn_caller

#: Text, or a networkx graph.
PatternLike: TypeAlias = Any


class TypedOptions(Options, TypeOptions, total=False):
    """The keywords of a count that can take types."""


class Question(NamedTuple):
    sources: list[Source]
    size: int | None
    text: str  # empty for a size
    is_typed: bool
    options: Options


def of_size(
    graphs: Iterable[GraphLike] | Path, k: int, directed: bool | None, how: Mapping[str, Any]
) -> Question:
    """It is typed if types were asked for, here or when any of the graphs was made."""
    sources = sources_of(graphs, directed, Typist(Wanted.of(how), False, _is_alone(graphs)))
    return Question(sources, k, "", any(source.is_typed for source in sources), _options(how))


def of_pattern(
    graphs: Iterable[GraphLike] | Path,
    pattern: PatternLike,
    directed: bool | None,
    how: Mapping[str, Any],
) -> Question:
    """It is typed only if the pattern needs that. A type that no graph has is warned of."""
    wanted = Wanted.of(how)
    text = pattern_text(pattern, directed, wanted.names(TypeNames()))
    typist = Typist(wanted, _has_types(text), _is_alone(graphs))
    sources = sources_of(graphs, directed, typist)
    have_types = any(source.is_typed for source in sources)
    if have_types and not isinstance(pattern, str):
        names = next(source.names for source in sources if source.is_typed)
        text = pattern_text(pattern, directed, names)
        _warn_of_attributes(pattern, text, names)
    # An edge matches a pair that is joined in any way, but only in a typed graph.
    is_typed = needs_types(text, directed) or (have_types and not _is_pattern(text, bool(directed)))
    options = _options(how)
    if _has_types(text) and sources:
        _warn_of_absent_types([source.arcs for source in sources], text, bool(directed), options)
    return Question(sources, None, text, is_typed, options)


def of_size_or_pattern(
    graphs: Iterable[GraphLike] | Path, of: Any, directed: bool | None, how: Mapping[str, Any]
) -> Question:
    """For orbits. Those of all graphlets of a size do not tell types apart."""
    if is_pattern_like(of):
        return of_pattern(graphs, of, directed, how)
    size = whole_number("the size of the graphlets", of)
    if Wanted.of(how) is not NOTHING:
        raise ValueError("orbits take types for one pattern, but not for all graphlets of a size")
    return Question(sources_of(graphs, directed), size, "", False, _options(how))


def _is_alone(graphs: object) -> bool:
    return isinstance(graphs, list) and len(graphs) == 1


def _options(how: Mapping[str, Any]) -> Options:
    return cast(Options, {key: value for key, value in how.items() if key not in TYPE_KEYWORDS})


def is_pattern_like(pattern: object) -> bool:
    networkx = sys.modules.get("networkx")
    return isinstance(pattern, (str, networkx.Graph) if networkx else str)


def pattern_text(pattern: PatternLike, directed: bool | None, names: TypeNames) -> str:
    if not is_pattern_like(pattern):
        raise TypeError(
            f'a pattern is text, such as "house" or "0-1 1-2", or a networkx graph, not {pattern!r}'
        )
    text = pattern if isinstance(pattern, str) else _text_of(pattern, names)
    if not directed and has_arcs(text):
        raise ValueError(f"{text!r} is a directed pattern; it needs directed=True")
    return text


def plain_text(pattern: PatternLike, job: str) -> str:
    """For a job that knows neither directions nor types."""
    text = pattern_text(pattern, True, TypeNames())
    if has_arcs(text) or _has_types(text):
        raise ValueError(f"{job} takes a pattern without directions or types, and not {text!r}")
    return text


@functools.lru_cache
def _is_pattern(text: str, directed: bool) -> bool:
    """Whether it is one without types."""
    try:
        _core.identify(text, directed)
    except ValueError:
        return False
    return True


@functools.lru_cache
def has_arcs(text: str) -> bool:
    if _is_pattern(text, False):
        return False
    try:
        return _is_pattern(text, True) or _core.identify_typed(text)[1]
    except ValueError:
        return False


def _has_types(text: str) -> bool:
    return (":" in text or "[" in text) and not _is_pattern(text, False)  # graph6 has brackets


@functools.lru_cache
def needs_types(text: str, directed: bool | None) -> bool:
    """Whether only a typed pattern can say it. Raises ValueError if it has types and a fault."""
    if _is_pattern(text, False) or _is_pattern(text, bool(directed)):
        return False
    try:
        _core.identify_typed(text)
    except ValueError:
        if _has_types(text):
            raise
        return False
    return True


def _warn_of_absent_types(
    graphs: list[_core.Graph], text: str, directed: bool, options: Options
) -> None:
    """A note names a type that a graph lacks, and then lists those that it has."""

    def absent_from_all(call: _core.Control) -> dict[str, str]:
        absent: dict[str, str] | None = None
        for g in graphs:
            notes = _core.notes(g, call, text, directed)
            own = {note.rpartition("; the graph")[0]: note for note in notes}
            absent = own if absent is None else {k: v for k, v in absent.items() if k in own}
            if not absent:
                break
        return absent or {}

    graphs[0].keep_ranking()  # for the count that follows
    for note in run(absent_from_all, {**options, "progress": False}).values():
        if len(graphs) > 1:
            note = "in all the graphs, " + note.replace("; the graph", "; the first graph")
        warn_caller(note, ReadingWarning)


def _warn_of_attributes(pattern: Any, text: str, names: TypeNames) -> None:
    found = {key for _, own in pattern.nodes(data=True) for key in own}
    found |= {key for *_, own in pattern.edges(data=True) for key in own}
    if found and not _has_types(text):
        warn_caller(
            f"the pattern has no types: its attributes are {sorted(found, key=str)}, and types "
            f"would be in {[name for name in names if name is not None]}",
            ReadingWarning,
        )


def _quoted(name: str) -> str:
    return '"' + name.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _text_of(pattern: Any, names: TypeNames) -> str:
    """A networkx graph as text, with its nodes numbered in their order."""
    numbers = {node: number for number, node in enumerate(pattern)}
    items = []
    for node, own in pattern.nodes(data=True):
        types = _values.types_in(own.get(names.vertex))
        if len(types) > 1:
            raise ValueError(f"in the pattern, {not_one_type(node, types)}")
        if types:
            items.append(f"{numbers[node]}:{_quoted(*types)}")
        elif pattern.degree(node) == 0:
            items.append(str(numbers[node]))
    links: dict[str, TypeSet] = {}
    for u, v, own in pattern.edges(data=True):
        link = f"{numbers[u]}{'>' if pattern.is_directed() else '-'}{numbers[v]}"
        types = _values.types_in(own.get(names.edge)) + _values.signs_in(own.get(names.sign))
        links[link] = links.get(link, ()) + types
    for link, types in links.items():
        items.append(link + "".join(f"[{_quoted(each)}]" for each in types))
    return " ".join(items)
