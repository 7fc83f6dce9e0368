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


def pattern_text(pattern: object) -> str:
    if not isinstance(pattern, str):
        raise TypeError(f'a pattern is text, such as "house" or "0-1 1-2", not {pattern!r}')
    return pattern


def size_or_pattern(of: object) -> int | str:
    return of if isinstance(of, str) else whole_number("the size of the graphlets", of)
