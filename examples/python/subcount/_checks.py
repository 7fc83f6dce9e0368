"""Checks of arguments, so that a fault is named before the compiled part sees it."""

import operator
from typing import Any

MOST_INT = 2**31 - 1
MOST_WORD = 2**64 - 1


def whole_number(name: str, value: Any, least: int = 0, most: int = MOST_INT) -> int:
    """`value` as an int. It may be a NumPy integer, but not a bool or a float."""
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise TypeError(f"{name} must be an integer, not {value!r}")
    number = operator.index(value)
    if not least <= number <= most:
        bound = f"at least {least}" if number < least else f"at most {most}"
        raise ValueError(f"{name} must be {bound}, not {number}")
    return number


def undirected(directed: bool | None) -> bool | None:
    """For a function that cannot keep directions, where False says that this is meant."""
    if directed:
        raise TypeError("this function cannot keep directions, so it takes only directed=False")
    return directed


def method_among(method: object, *names: str) -> str:
    """`method` if it is "auto" or one of `names`, which may have "_" in place of "-"."""
    name = method.replace("_", "-") if isinstance(method, str) else None
    if name is None or name not in ("auto", *names):
        listed = " or ".join(f'"{each}"' for each in ("auto", *names))
        raise ValueError(f"method must be {listed}, not {method!r}")
    return name
