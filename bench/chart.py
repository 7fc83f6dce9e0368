"""Draws the first table of the performance page.

python3 bench/chart.py docs/performance.md > docs/performance.svg
"""

import math
import sys
from html import escape
from itertools import dropwhile, takewhile
from pathlib import Path
from typing import NamedTuple

WIDTH, ROW_HEIGHT, TOP = 860, 24, 58
JOB_END, PEER_START, AXIS_START, AXIS_END = 290, 302, 480, 820
INK, FAINT, GRID, MEAN, WORST = "#1f2328", "#59636e", "#d8dee4", "#0969da", "#bc4c00"


class Row(NamedTuple):
    job: str
    peer: str
    mean: float
    worst: float


def first_table(page: str) -> list[Row]:
    lines = dropwhile(lambda line: not line.startswith("|"), page.splitlines())
    table = takewhile(lambda line: line.startswith("|"), lines)
    heading, _, *body = ([cell.strip() for cell in line.strip("|").split("|")] for line in table)
    job, peer, mean, worst = map(heading.index, ("job", "fastest peer", "mean", "worst"))
    return [
        Row(row[job], row[peer], *(float(row[i].replace(",", "")) for i in (mean, worst)))
        for row in body
    ]


def text(x: float, y: float, words: str, anchor: str = "start", fill: str = INK) -> str:
    place = f'x="{x:.1f}" y="{y + 4}" text-anchor="{anchor}"'
    return f'<text {place} fill="{fill}">{escape(words)}</text>'


def line(x1: float, y1: float, x2: float, y2: float, stroke: str) -> str:
    return f'<path d="M{x1:.1f} {y1}L{x2:.1f} {y2}" stroke="{stroke}"/>'


def dot(x: float, y: float, fill: str, stroke: str) -> str:
    return f'<circle cx="{x:.1f}" cy="{y}" r="4" fill="{fill}" stroke="{stroke}" stroke-width="2"/>'


def chart(rows: list[Row]) -> str:
    least = math.log10(min(1, *(row.worst for row in rows)) / 1.5)
    most = math.log10(max(row.mean for row in rows) * 1.5)

    def x_of(ratio: float) -> float:
        return AXIS_START + (AXIS_END - AXIS_START) * (math.log10(ratio) - least) / (most - least)

    bottom = TOP + ROW_HEIGHT * len(rows) - ROW_HEIGHT // 2
    height = bottom + 28
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" width="{WIDTH}" '
        'font-family="Helvetica, Arial, sans-serif" font-size="13">',
        f'<rect width="{WIDTH}" height="{height}" fill="white"/>',
        text(16, 20, "How many times as fast as its fastest peer subcount is, on one thread"),
        dot(590, 20, "white", WORST) + text(600, 20, "worst case"),
        dot(700, 20, MEAN, MEAN) + text(710, 20, "geometric mean"),
    ]
    for power in range(math.ceil(least), math.floor(most) + 1):
        x = x_of(10**power)
        parts.append(line(x, TOP - ROW_HEIGHT // 2, x, bottom, FAINT if power == 0 else GRID))
        parts.append(text(x, bottom + 12, f"{10**power:,g}", "middle", FAINT))
    for i, row in enumerate(rows):
        y, worst, mean = TOP + ROW_HEIGHT * i, x_of(row.worst), x_of(row.mean)
        parts += [
            text(JOB_END, y, row.job, "end") + text(PEER_START, y, row.peer, fill=FAINT),
            line(worst, y, mean, y, FAINT) + dot(worst, y, "white", WORST),
            dot(mean, y, MEAN, MEAN) + text(mean + 10, y, f"{row.mean:,g}"),
        ]
    return "\n".join([*parts, "</svg>"])


if __name__ == "__main__":
    print(chart(first_table(Path(sys.argv[1]).read_text(encoding="utf-8"))))
