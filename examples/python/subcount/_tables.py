"""Results as tables, for a notebook and for pandas."""

import html
import itertools
import math
from collections.abc import Iterable, Mapping
from typing import Any, TypeAlias

#: The name of each column, and whether it holds text, whole numbers or other numbers.
Columns: TypeAlias = Mapping[str, type]
Rows: TypeAlias = Iterable[tuple[Any, ...]]

PATTERN_COLUMNS: Columns = {"id": str, "name": str, "vertices": int, "edges": str}

_MOST_ROWS_SHOWN = 200


def as_html(columns: Columns, rows: Rows, count: int) -> str:
    """A table of the first of the `count` rows, which says so if it leaves some out."""
    lines = [_html_row("th", columns, columns)]
    for row in itertools.islice(rows, _MOST_ROWS_SHOWN):
        lines.append(_html_row("td", columns, map(_cell_text, row)))
    # Without these classes a notebook would take text between dollar signs for a formula.
    table = (
        f'<table class="tex2jax_ignore mathjax_ignore">\n<thead>{lines[0]}</thead>\n<tbody>\n'
        + "\n".join(lines[1:])
        + "\n</tbody>\n</table>"
    )
    if count <= _MOST_ROWS_SHOWN:
        return table
    return (
        f"{table}\n<p>These are the first {_MOST_ROWS_SHOWN} of {count:,} rows. "
        "<code>to_pandas()</code> gives them all.</p>"
    )


def as_frame(columns: Columns, rows: Rows) -> Any:
    """A DataFrame in which whole numbers are int64, or Python's own if one does not fit that."""
    try:
        import pandas
    except ImportError as fault:
        raise ImportError("to_pandas needs pandas; install it with pip install pandas") from fault
    listed = list(rows)
    series = {}
    for place, (name, kind) in enumerate(columns.items()):
        cells = [row[place] for row in listed]
        dtype: type | str = kind
        if kind is int:
            dtype = "int64" if all(abs(cell) < 2**63 for cell in cells) else object
        series[name] = pandas.Series(cells, dtype=dtype)
    return pandas.DataFrame(series)


def _html_row(tag: str, columns: Columns, texts: Iterable[str]) -> str:
    sides = ("left" if kind is str else "right" for kind in columns.values())
    cells = (
        f'<{tag} style="text-align: {side}">{html.escape(text)}</{tag}>'
        for side, text in zip(sides, texts, strict=True)
    )
    return f"<tr>{''.join(cells)}</tr>"


def _cell_text(value: object) -> str:
    if isinstance(value, float):
        if math.isnan(value):
            return ""
        return f"{value:,.0f}" if 1e3 <= abs(value) < 1e15 else f"{value + 0.0:.4g}"
    return f"{value:,}" if isinstance(value, int) else str(value)
