"""Gives the typed censuses of a data set the same keys, so that they are the rows of one table."""

import functools
import re
from collections import defaultdict
from collections.abc import Callable

from . import _core
from ._results import Census, TypedCensus

_QUOTED = r'"(?:\\.|[^"\\])*"'
_LINK = re.compile(rf"{_QUOTED}|([0-9]+(?:-|<>|<|>)[0-9]+)(\[)?", re.DOTALL)
_VERTEX_TYPE = re.compile(rf"{_QUOTED}|:({_QUOTED}|[^ ]+)", re.DOTALL)

#: Takes the places of some graphs and a pattern, and gives its copies in each.
Counter = Callable[[list[int], str], list[int]]


def aligned(tables: list[dict[str, int]], count_copies: Counter | None) -> list[Census]:
    """A class that a graph lacks has the count 0, unless `count_copies` is there to find it."""
    induced = count_copies is None
    if len(tables) == 1:
        return [TypedCensus(tables[0], induced=induced)]
    texts: set[str] = set().union(*tables)
    bare = {text for text in texts if not any(link[2] for link in _LINK.finditer(text))}
    if bare and bare != texts:
        # A graph with no typed edge leaves out the empty brackets that the others write.
        spelled = {text: _with_brackets(text) if text in bare else text for text in texts}
        tables = [{spelled[text]: count for text, count in own.items()} for own in tables]
        texts = set(spelled.values())
    zeros = dict.fromkeys(sorted(texts, key=lambda t: (_core.identify_typed(t)[0], t)), 0)
    rows: list[Census] = [TypedCensus(zeros, induced=induced) for _ in tables]
    for row, own in zip(rows, tables, strict=True):
        row.update(own)
    if count_copies is not None:
        _add_copies_within_others(rows, tables, count_copies)
    return rows


def _with_brackets(text: str) -> str:
    return _LINK.sub(lambda found: f"{found[0]}[]" if found[1] else found[0], text)


def _add_copies_within_others(
    rows: list[Census], tables: list[dict[str, int]], count_copies: Counter
) -> None:
    """A class that no set induces may have copies, but only in sets with its vertices' types."""

    @functools.cache
    def vertex_types(text: str) -> tuple[str, ...]:
        return tuple(sorted(filter(None, _VERTEX_TYPE.findall(text))))

    holders = defaultdict(list)
    for place, own in enumerate(tables):
        for types in set(map(vertex_types, own)):
            holders[types].append(place)
    for text in list(rows[0]) if rows else []:
        places = [place for place in holders[vertex_types(text)] if text not in tables[place]]
        for place, count in zip(places, count_copies(places, text), strict=True):
            rows[place][text] = count
