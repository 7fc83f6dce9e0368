"""Warnings that point at the caller's own line, and the library's messages in Python's words."""

import inspect
import re
import warnings


class ReadingWarning(UserWarning):
    """What was guessed, ignored, dropped or merged in reading a graph."""


def warn_caller(message: str, category: type[Warning]) -> None:
    """Blames the first line on the stack that is outside this package."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and _is_ours(frame.f_globals.get("__package__")):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, category, stacklevel=level)


def _is_ours(package: object) -> bool:
    return f"{package}.".startswith(f"{__package__}.")


def with_keywords(message: str) -> str:
    """The library's messages name the flags of the command."""
    of_types = "signs|edge-types|vertex-types|vertex-table"
    if re.search(f"--({of_types})", message):
        message = re.sub(
            f"--({of_types}|where)", lambda flag: flag[1].replace("-", "_") + "=", message
        )
    if re.search(r"[ (]--[a-z]", message):
        return f"{message}; in Python, each flag is a keyword of subcount.Graph"
    return message
