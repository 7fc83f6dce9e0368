"""Runs one call of the compiled part, with its options, its progress and Ctrl-C."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypedDict, TypeVar

from . import _core
from ._checks import MOST_WORD, whole_number
from ._worker import Task

Result = TypeVar("Result")

_SECONDS_BETWEEN_REPORTS = 0.05
_PLAIN_WIDTH = 40


class Options(TypedDict, total=False):
    """The keywords that every count takes. No result depends on them.

    threads: the most threads. By default there is one for each usable processor.
    memory_limit: bytes for the tables that can outgrow the graph. Past it, MemoryError.
    progress: True for a bar, or a function, which is called with the fraction that is done.
    """

    threads: int | None
    memory_limit: int | None
    progress: bool | Callable[[float], object]


def run(
    work: Callable[[_core.Control], Result], options: Options, seed: int = 0, brief: bool = False
) -> Result:
    """`brief` promises that the work takes less time than anyone would wait to stop it."""
    for name in options:
        if name not in Options.__annotations__:
            raise TypeError(f"unexpected keyword argument {name!r}")
    threads, memory_limit = options.get("threads"), options.get("memory_limit")
    control = _core.Control(
        0 if threads is None else whole_number("threads", threads),
        0 if memory_limit is None else whole_number("memory_limit", memory_limit, most=MOST_WORD),
        whole_number("seed", seed, most=MOST_WORD),
    )
    progress = options.get("progress", False)
    if callable(progress):
        return _follow(work, control, progress)
    if progress:
        with _progress_bar() as show:
            return _follow(work, control, show)
    # Only the main thread hears signals, and only until it ends, before the handlers of `atexit`.
    main = threading.main_thread()
    if brief or threading.current_thread() is not main or not main.is_alive():
        return work(control)
    return _follow(work, control, lambda _: None)


def _follow(
    work: Callable[[_core.Control], Result],
    control: _core.Control,
    show: Callable[[float], object],
) -> Result:
    task = None
    try:
        task = Task(lambda: work(control))
        done = 0.0
        while not task.wait(_SECONDS_BETWEEN_REPORTS):
            done = max(done, control.done)
            show(done)
    except BaseException:
        control.stop()
        if task is not None:
            task.wait()
        raise
    result = task.result()
    show(1.0)
    return result


@contextmanager
def _progress_bar() -> Iterator[Callable[[float], object]]:
    """Gives a function that shows a fraction. The bar is tqdm's, if that is installed."""
    try:
        from tqdm.auto import tqdm
    except ImportError:
        try:
            yield _draw_plain_bar
        finally:
            print(file=sys.stderr)
    else:
        with tqdm(total=1, bar_format="{percentage:3.0f}%|{bar}| {elapsed}", miniters=0) as bar:
            yield lambda done: bar.update(done - bar.n)


def _draw_plain_bar(done: float) -> None:
    filled = "#" * int(done * _PLAIN_WIDTH)
    print(f"\r{done:4.0%}|{filled:{_PLAIN_WIDTH}}|", end="", file=sys.stderr, flush=True)
