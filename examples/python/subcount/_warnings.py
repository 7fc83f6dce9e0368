"""Warnings that point at the caller's own line."""

import inspect
import warnings


class ReadingWarning(UserWarning):
    """What was guessed, ignored, dropped or merged in reading a graph."""


def warn_caller(message: str, category: type[Warning]) -> None:
    """Blames the first line on the stack that is outside this package."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, category, stacklevel=level)
