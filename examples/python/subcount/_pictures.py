"""Results as pictures, which the same code draws for the command."""

import os
import shutil
import uuid
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._checks import whole_number

_OTHER_FORMATS = {".eps", ".gif", ".jpeg", ".jpg", ".pdf", ".png", ".ps", ".tif", ".tiff"}


@dataclass(frozen=True)
class Picture:
    """A figure in SVG, which a notebook shows and `save` writes to a file.

    The `draw` methods of the results make one, and so does `draw_distances`.
    """

    svg: str = field(repr=False)
    """The text of the SVG file."""

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the SVG file, which appears whole or not at all.

        Raises OSError if it cannot be written, and leaves any earlier file as it was. Raises
        ValueError for a name such as "figure.png", which promises another format.
        """
        given, content = Path(path), self.svg.encode()
        if given.suffix.lower() in _OTHER_FORMATS:
            raise ValueError(
                f"a picture is SVG, so it cannot be saved as {given.name}; save it as "
                f"{given.stem}.svg, and convert that with rsvg-convert or Inkscape"
            )
        if given.exists() and not given.is_file():  # a pipe or a device must not be replaced
            given.write_bytes(content)
            return
        target = given.resolve()
        draft = target.with_name(f".subcount-{uuid.uuid4().hex}")
        try:
            draft.write_bytes(content)
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        except OSError as fault:
            raise OSError(fault.errno, fault.strerror, os.fspath(path)) from None
        finally:
            if draft.exists():
                draft.unlink()

    def _repr_svg_(self) -> str:
        return self.svg


def draw_distances(
    distances: ArrayLike, names: Iterable[object] | None = None, *, title: str | None = None
) -> Picture:
    """Draws the matrix that `distances` returns as a heat map, for 1 to 400 graphs.

    `names` has a name for each graph, and by default they are numbered from 0. `title` replaces
    the usual title, and "" leaves it out.
    """
    matrix = np.asarray(distances, np.float64)
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError(f"distances must be a square matrix, not of the shape {matrix.shape}")
    count = whole_number("the number of graphs", len(matrix), 1, _core.MOST_IN_HEAT_MAP)
    if not (np.isfinite(matrix) & (matrix >= 0)).all():
        raise ValueError("distances must be finite, and not negative")
    labels = [_encodable(str(name)) for name in (range(count) if names is None else names)]
    if len(labels) != count:
        raise ValueError(f"there are {len(labels)} names for {count} graphs")
    heading = checked_title(title)
    heading = "Graphlet distances" if heading is None else heading
    return Picture(_core.distances_picture(labels, matrix.ravel().tolist(), heading))


def checked_title(title: str | None) -> str | None:
    if not isinstance(title, str | None):
        raise TypeError(f"title must be text, not {title!r}")
    return title and _encodable(title)


def chart_options(usual: str, title: str | None, top: int | None, sort: bool) -> "_core._Chart":
    heading = checked_title(title)
    most = 0 if top is None else whole_number("top", top, 1)
    return usual if heading is None else heading, most, bool(sort)


def high_and_low(counts: Iterable[int]) -> list[tuple[int, int]]:
    """The two 64-bit words of each count."""
    return [divmod(whole_number("a count", count, most=2**128 - 1), 2**64) for count in counts]


def _encodable(text: str) -> str:
    """The name of a file may hold lone surrogates, which UTF-8 cannot."""
    return text.encode(errors="replace").decode()
