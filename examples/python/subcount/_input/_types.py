"""The keywords that ask for types, and how a graph then gets them."""

import contextlib
import os
import re
import sys
from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, TypedDict

from .. import _core
from .._warnings import ReadingWarning, warn_caller, with_keywords
from . import _values
from ._arrays import Source, TypeNames, UnknownAttribute
from ._values import TypeSet

# More numbers than this, which mostly come once, look like measurements and not like types.
_FEW_NUMBERS = 8
_FEWEST_USES_OF_A_TYPE = 2

_INTEGER = re.compile(r"0|-?[1-9][0-9]*")
_SIDES: dict[str, TypeSet] = {"L": ("L",), "R": ("R",)}


class TypeOptions(TypedDict, total=False):
    """Where the types come from. A type is text or an integer.

    vertex_types: the name of an attribute, a mapping or a Series from vertices to types, an array
        in the order of the vertices, or a table as for `vertex_table`.
    vertex_table: a file or a DataFrame with a row for each vertex. `vertex_types` may then name
        the column that has the types.
    edge_types: the name of an attribute or a column, or an array in the order of the edges. A set
        or a list is several types, and None or NaN is none.
    signs: the same for numbers, which give the types "+" and "-". True stands for "weight", which
        is also the name of the entries of a matrix.
    """

    vertex_types: Any
    vertex_table: Any
    edge_types: Any
    signs: Any


TYPE_KEYWORDS = frozenset(TypeOptions.__annotations__)


def is_frame(g: object) -> bool:
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(g, pandas.DataFrame)


def as_pandas(g: Any) -> Any:
    """A table of another library, such as Polars or Arrow, as one of pandas."""
    return g.to_pandas() if hasattr(g, "to_pandas") and hasattr(g, "columns") else g


def is_name(given: object) -> bool:
    return isinstance(given, str | int) and not isinstance(given, bool)


def is_path(g: object) -> bool:
    return isinstance(g, str | os.PathLike)


def _is_table(given: Any) -> bool:
    if isinstance(given, str):
        return not given.isidentifier() and os.path.isfile(given)
    return is_path(given) or is_frame(given)


class Wanted(NamedTuple):
    """The `TypeOptions` of one call, each of which is None unless it was given."""

    vertex_table: Any = None
    vertex_types: Any = None
    edge_types: Any = None
    signs: Any = None

    @classmethod
    def of(cls, how: Mapping[str, Any]) -> "Wanted":
        if not how or TYPE_KEYWORDS.isdisjoint(how):
            return NOTHING
        table, of_vertices, of_edges, signs = (as_pandas(how.get(key)) for key in cls._fields)
        if table is None and _is_table(of_vertices):
            table, of_vertices = of_vertices, None
        if table is not None and not (is_path(table) or is_frame(table)):
            raise TypeError(f"vertex_table= is a path or a DataFrame, not a {type(table).__name__}")
        if table is not None and not (of_vertices is None or is_name(of_vertices)):
            raise TypeError("with vertex_table=, vertex_types= is the name of one of its columns")
        if is_path(table):
            os.stat(table)  # raises OSError, as for the file of a graph
        if isinstance(signs, bool):
            signs = "weight" if signs else None
        return cls(table, of_vertices, of_edges, signs) or NOTHING

    @property
    def on_vertices(self) -> bool:
        return self.vertex_table is not None or self.vertex_types is not None

    @property
    def on_edges(self) -> bool:
        return self.edge_types is not None or self.signs is not None

    def __bool__(self) -> bool:
        return self.on_vertices or self.on_edges

    def split(self) -> tuple["Wanted", "Wanted"]:
        """What the reader of files takes, and the rest."""
        table, *others = self
        reads = [is_path(table), *map(is_name, others)]
        reads[1] &= not is_frame(table)
        parts = list(zip(self, reads, strict=True))
        return (
            Wanted(*(part if is_read else None for part, is_read in parts)),
            Wanted(*(None if is_read else part for part, is_read in parts)),
        )

    def names(self, before: TypeNames) -> TypeNames:
        """The attributes that give a networkx pattern its types."""

        def name(given: Any, unnamed: str) -> Any:
            return given if given is None or is_name(given) else unnamed

        vertex, edge, sign = before
        if self.on_vertices:
            vertex = self.vertex_types if is_name(self.vertex_types) else "type"
        if self.on_edges:
            edge, sign = name(self.edge_types, "type"), name(self.signs, "sign")
        return TypeNames(vertex, edge, sign)


NOTHING = Wanted()


class Typist:
    """Gives their types to the graphs of one call. `finish` must follow the last of them.

    With `takes_own`, a graph for which none are wanted gets those that its source has. Unless it
    `is_alone`, a graph gains no vertex from a mapping, and may lack an attribute that others have.
    """

    def __init__(self, wanted: Wanted, takes_own: bool = False, is_alone: bool = True) -> None:
        self.wanted = wanted
        self.is_asked = wanted is not NOTHING
        self.takes_own = takes_own and not self.is_asked
        self.is_alone = is_alone
        self._lacking: dict[Any, UnknownAttribute] = {}
        self._found: set[Any] = set()
        self._by_label: dict[bool, dict[Any, TypeSet]] = {}

    def typed(self, source: Source, rest: Wanted) -> Source:
        """`rest` is what is wanted and was not read with the graph."""
        if self.takes_own:
            return self._with_own_types(source)
        if not self.is_asked:
            return source
        if rest:
            source = self._with_types(source, rest)
        return source._replace(is_typed=True, names=self.wanted.names(source.names))

    def finish(self) -> None:
        for name, fault in self._lacking.items():
            if name not in self._found:
                raise fault

    def _with_own_types(self, source: Source) -> Source:
        if source.is_bipartite and not source.arcs.has_types:
            sides = [_SIDES[label[0]] for label in source.labels or ()]
            return source._replace(arcs=_core.with_types(source.arcs, len(sides), sides, None))
        if not any(source.own_names):
            return source
        # What was not asked for must not stop a count that does not need it.
        with contextlib.suppress(TypeError, ValueError):
            quiet = Typist(Wanted(None, *source.own_names), is_alone=False)
            return quiet._with_types(source, quiet.wanted)
        return source

    def _with_types(self, source: Source, wanted: Wanted) -> Source:
        of_vertices = of_arcs = None
        if source.is_typed:
            of_vertices, of_arcs = _core.types_of(source.arcs, source.has_directions)
        labels = source.labels
        if wanted.on_vertices:
            labels, of_vertices = self._of_vertices(source, wanted)
        for keyword, given in (("edge_types", wanted.edge_types), ("signs", wanted.signs)):
            if given is not None and (more := self._of_arcs(source, keyword, given)):
                of_arcs = more if of_arcs is None else _joined(of_arcs, more)
        n = source.arcs.vertex_count if of_vertices is None else len(of_vertices)
        arcs = _core.with_types(source.arcs, n, of_vertices, of_arcs)
        return source._replace(arcs=arcs, labels=labels)

    def _of_arcs(self, source: Source, keyword: str, given: Any) -> list[TypeSet]:
        if is_name(given):
            if source.arcs.arc_count == 0:
                return []
            try:
                values = _attribute(source, "edges", given)
            except UnknownAttribute as fault:
                self._lacking.setdefault(given, fault)
                return []
            self._found.add(given)
            given = values
        values = _values.listed(keyword, given)
        _values.check_length(keyword, values, source.arcs.arc_count, "edges")
        if keyword == "signs":
            return _values.signs_of_each(values)
        types = _values.types_of_each(values)
        if self.is_alone:
            _warn_of_numbers(types, "edge", _values.MEASUREMENTS)
        return types

    def _of_vertices(
        self, source: Source, wanted: Wanted
    ) -> tuple[list[Any] | None, list[TypeSet]]:
        """The labels, among which there may be new ones, and the type of each."""
        n, given = source.arcs.vertex_count, wanted.vertex_types
        labels = source.labels
        if is_frame(wanted.vertex_table):
            given = _column_by_vertex(wanted.vertex_table, given)
        elif wanted.vertex_table is not None:
            given = _read_table(range(n) if labels is None else labels, wanted.vertex_table, given)
        elif is_name(given):
            given = _attribute(source, "vertices", given) if n != 0 else []
        if hasattr(given, "items"):
            labels, types = self._look_up(source, given)
        else:
            values = _values.listed("vertex_types", given)
            _values.check_length("vertex_types", values, n, "vertices")
            types = _values.types_of_each(values)
        if any(len(own) != 1 for own in set(types)):
            place = next(v for v, own in enumerate(types) if len(own) != 1)
            raise ValueError(not_one_type(place if labels is None else labels[place], types[place]))
        if self.is_alone:
            _warn_of_numbers(types, "vertex", "a type is a category, such as an element")
        return labels, types

    def _look_up(self, source: Source, mapping: Any) -> tuple[list[Any] | None, list[TypeSet]]:
        """The same from a mapping, which is read just once if it is for all the graphs."""
        n = source.arcs.vertex_count
        labels = list(range(n)) if source.labels is None else source.labels
        are_text = bool(labels) and all(isinstance(label, str) for label in labels)
        if mapping is not self.wanted.vertex_types or are_text not in self._by_label:
            self._by_label[are_text] = _by_label(mapping, are_text)
        types = self._by_label[are_text]
        if self.is_alone:
            labels = list(dict.fromkeys([*labels, *types]))
        if are_numbers := source.labels is None and set(labels) == set(range(len(labels))):
            labels.sort()
        try:
            return None if are_numbers else labels, [types[label] for label in labels]
        except KeyError as fault:
            such_as = f", whose vertices are such as {next(iter(types))!r}" if types else ""
            raise ValueError(f"the vertex {fault} is missing from the types{such_as}") from None


def not_one_type(label: Any, types: TypeSet) -> str:
    told = f"two types, {types[0]!r} and {types[1]!r}" if types else "no type"
    return f"the vertex {label!r} has {told}"


def _attribute(source: Source, owners: str, name: Any) -> Any:
    if source.attribute is None:
        raise UnknownAttribute.among(owners, name, ())
    return source.attribute(owners, name)


def _joined(first: list[TypeSet], second: list[TypeSet]) -> list[TypeSet]:
    shared: dict[TypeSet, TypeSet] = {}
    both = (a + b for a, b in zip(first, second, strict=True))
    return [shared.setdefault(each, each) for each in both]


def _by_label(mapping: Any, labels_are_text: bool) -> dict[Any, TypeSet]:
    """The labels of a file are text, even those that a mapping has as numbers."""
    rows = list(mapping.items())
    keys = [str(key) if labels_are_text else key for key, _ in rows]
    given: dict[Any, TypeSet] = {}
    for key, types in zip(keys, _values.types_of_each([value for _, value in rows]), strict=True):
        if given.setdefault(key, types) != types:
            raise ValueError(not_one_type(key, given[key] + types if given[key] and types else ()))
    return given


def column_place(frame: Any, keyword: str, name: Any) -> int:
    """A column has a name, and a number from 1."""
    names = list(frame.columns)
    if name in names:
        return names.index(name)
    if str(name).isdecimal() and 1 <= int(name) <= len(names):
        return int(name) - 1
    raise ValueError(f"{keyword}= names no column: {name!r} is not among {names}")


def _column_by_vertex(frame: Any, name: Any) -> Any:
    """The vertices are the index, or the first column if the index only numbers the rows."""
    width = len(frame.columns)
    place = None if name is None else column_place(frame, "vertex_types", name)
    numbers_rows = frame.index.name is None and frame.index.dtype.kind in "iu"
    has_labels = numbers_rows and width > 1 and place != 0
    if place is None:
        is_plain = width - has_labels == 1
        if not is_plain and "type" not in frame.columns:
            raise ValueError(
                f"cannot tell which of the columns {list(frame.columns)} has the types; pass the "
                "table as vertex_table=, and the name as vertex_types="
            )
        return _column_by_vertex(frame, frame.columns[-1] if is_plain else "type")
    column = frame.iloc[:, place]
    return column.set_axis(frame.iloc[:, 0]) if has_labels else column


def _read_table(labels: Iterable[Any], path: Any, column: Any) -> dict[Any, str]:
    own = {str(label): label for label in labels}
    try:
        types = _core.read_vertex_table(
            list(own), os.fsdecode(path), "" if column is None else str(column)
        )
    except ValueError as fault:
        raise ValueError(with_keywords(str(fault))) from None
    return dict(zip(own_labels(types, own), types.values(), strict=True))


def own_labels(texts: Iterable[str], own: Mapping[str, Any]) -> list[Any]:
    """The labels that `texts` spell. A new one is an integer if it can be and no other is text."""
    are_numbers = not any(isinstance(label, str) for label in own.values())

    def new_label(text: str) -> Any:
        return int(text) if are_numbers and _INTEGER.fullmatch(text) else text

    return [own[text] if text in own else new_label(text) for text in texts]


def _warn_of_numbers(types: list[TypeSet], owner: str, advice: str) -> None:
    uses = [
        count for own, count in Counter(types).items() if len(own) == 1 and _INTEGER.fullmatch(*own)
    ]
    if len(uses) > _FEW_NUMBERS and sum(uses) < _FEWEST_USES_OF_A_TYPE * len(uses):
        warn_caller(
            f"took {len(uses)} different numbers for {owner} types; {advice}", ReadingWarning
        )
