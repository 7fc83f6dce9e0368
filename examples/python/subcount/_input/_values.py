"""From the values that people keep to types, which are text."""

import enum
import functools
import math
import numbers
from collections.abc import Callable, Iterable, Mapping, Set
from typing import Any, TypeAlias

import numpy as np

from ._arrays import as_array, is_missing

#: The types of one vertex or edge.
TypeSet: TypeAlias = tuple[str, ...]

MEASUREMENTS = "signs= reads only the signs of numbers, and where= chooses a table's rows by them"

_REMEMBERED_VALUES = 1 << 12
_POSITIVE, _NEGATIVE = ("+",), ("-",)


def _scalar(value: Any) -> Any:
    """Python's own value for a member of an enum, or for a scalar of NumPy or PyTorch."""
    if isinstance(value, enum.Enum):
        return value.value
    return value.tolist() if hasattr(value, "tolist") else value


def _of_members(convert: Callable[[Any], TypeSet], values: Iterable[Any]) -> TypeSet:
    return tuple(sorted({each for value in values for each in convert(value)}))


def types_in(given: Any) -> TypeSet:
    """A set or a list has several, and a missing value or empty text has none."""
    value = _scalar(given)
    if isinstance(value, list | tuple | Set):
        return _of_members(types_in, value)
    if isinstance(value, str | bytes):
        text = (value.encode() if isinstance(value, str) else value).decode()
        return (text,) if text else ()
    if is_missing(value):
        return ()
    if isinstance(value, bool):
        return (str(value),)
    if not isinstance(value, numbers.Real):
        raise TypeError(f"a type is text or an integer, not {value!r}")
    if value % 1 != 0:
        raise ValueError(f"a type is text or an integer, not {value}; {MEASUREMENTS}")
    return (str(math.floor(value)),)


def signs_in(given: Any) -> TypeSet:
    """A missing value and 0 have none."""
    value = _scalar(given)
    if isinstance(value, list | tuple | Set):
        return _of_members(signs_in, value)
    if is_missing(value) or value == "":
        return ()
    if value in ("+", "-"):
        return (value,)
    try:
        number = None if isinstance(value, bool) else float(value)
    except (TypeError, ValueError):
        number = None
    if number is None:
        raise ValueError(
            f"signs= takes numbers, + and -, but found {value!r}; edge_types= takes any text"
        )
    return _POSITIVE if number > 0 else _NEGATIVE if number < 0 else ()


def _for_each(convert: Callable[[Any], TypeSet]) -> Callable[[list[Any]], list[TypeSet]]:
    """Equal values share one tuple, and so the compiled part reads each just once."""
    remembered = functools.lru_cache(_REMEMBERED_VALUES, typed=True)(convert)

    def convert_all(values: list[Any]) -> list[TypeSet]:
        try:
            return [remembered(value) for value in values]
        except TypeError:  # a list or a set has no hash
            shared: dict[TypeSet, TypeSet] = {}
            return [shared.setdefault(each, each) for each in map(convert, values)]

    return convert_all


types_of_each = _for_each(types_in)
signs_of_each = _for_each(signs_in)


def listed(keyword: str, values: Any) -> list[Any]:
    """The values of an array, a tensor or any sequence. A one-hot row stands for its column."""
    if isinstance(values, list):
        return values
    if hasattr(values, "to_list"):  # a Series, whose integers would become floats beside a gap
        return list(values.to_list())
    if not hasattr(values, "__array__"):
        if isinstance(values, Mapping | Set) or not isinstance(values, Iterable):
            raise TypeError(f"{keyword}= takes a name or an array, not a {type(values).__name__}")
        return list(values)
    cells = as_array(values)
    if cells.ndim == 2 and cells.shape[1] == 1:
        cells = cells[:, 0]
    elif cells.ndim == 2 and keyword != "signs" and _is_one_hot(cells):
        cells = cells.nonzero()[1]
    if cells.ndim != 1:
        raise ValueError(
            f"{keyword}= takes one column, or one-hot rows, but the shape is {cells.shape}"
        )
    if keyword == "signs" and cells.dtype.kind in "iuf":
        cells = np.sign(cells)  # few values are quicker to convert than many
    return list(cells.tolist())


def _is_one_hot(cells: Any) -> bool:
    return bool(np.count_nonzero(cells) == len(cells) and (cells == 1).any(axis=1).all())


def check_length(keyword: str, values: list[Any], count: int, owners: str) -> None:
    if len(values) != count:
        raise ValueError(f"{keyword}= has {len(values)} values, but there are {count} {owners}")
