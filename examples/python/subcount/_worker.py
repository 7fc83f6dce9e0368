"""Threads that count while the caller's thread stays in Python, where it hears Ctrl-C.

A worker is used again if the next call comes soon, because the library keeps its plans for
patterns by thread. None is left idle across a fork.
"""

import contextlib
import os
import queue
import threading
from collections.abc import Callable
from typing import Any, Generic, TypeVar

Result = TypeVar("Result")

_MOST_IDLE_SECONDS = 10


class Task(Generic[Result]):
    """One call, which starts at once on a worker."""

    def __init__(self, work: Callable[[], Result]) -> None:
        self._work = work
        self._result: Result
        self._failure: BaseException | None = None
        self._finished = threading.Event()
        try:
            worker = _idle.pop()
        except IndexError:
            worker = _Worker()
        worker.give(self)

    def wait(self, seconds: float | None = None) -> bool:
        """Whether it has finished."""
        return self._finished.wait(seconds)

    def result(self) -> Result:
        if self._failure is not None:
            try:
                raise self._failure
            finally:
                self._failure = None  # or its traceback would keep this task, and the graphs
        return self._result

    def run(self, on_finish: Callable[[], object]) -> None:
        try:
            self._result = self._work()
        except BaseException as failure:
            self._failure = failure
        on_finish()
        self._finished.set()


class _Worker:
    def __init__(self) -> None:
        self._tasks: queue.SimpleQueue[Task[Any] | None] = queue.SimpleQueue()
        self._thread = threading.Thread(target=self._serve, name="subcount", daemon=True)
        self._thread.start()

    def give(self, task: Task[Result]) -> None:
        self._tasks.put(task)

    def retire(self) -> None:
        self._tasks.put(None)
        self._thread.join()

    def _serve(self) -> None:
        while self._run_next():
            pass

    def _run_next(self) -> bool:
        try:
            task = self._tasks.get(timeout=_MOST_IDLE_SECONDS)
        except queue.Empty:
            try:
                _idle.remove(self)
            except ValueError:
                return True  # a caller has just taken this worker
            return False
        if task is not None:
            task.run(on_finish=lambda: _idle.append(self))
        return task is not None


# Whoever takes a worker off this list owns it.
_idle: list[_Worker] = []


def _retire_idle() -> None:
    with contextlib.suppress(IndexError):
        while True:
            _idle.pop().retire()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_retire_idle, after_in_child=_idle.clear)
