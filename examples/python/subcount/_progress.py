"""A progress bar on standard error."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_PLAIN_WIDTH = 40


@contextmanager
def progress_bar() -> Iterator[Callable[[float], object]]:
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
