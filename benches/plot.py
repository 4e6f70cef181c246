"""The scatter plot of compact mode's states against Spot's, as SVG."""

import math
from collections import Counter

SIDE, MARGIN = 480, 64
COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#555555", "#e69f00"]


def _text(x: float, y: float, text: str, attributes: str = 'text-anchor="middle"') -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {attributes}>{text}</text>'


def _marker(series: int, x: float, y: float, radius: float) -> str:
    """The series differ in shape as well as in colour."""
    paint = f'fill="{COLOURS[series]}" fill-opacity="0.6"'
    if series == 0:
        return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" {paint}/>'
    corners = series + 2
    turns = (math.tau * corner / corners for corner in range(corners))
    reach = radius * (1 + 1.5 / corners)
    ends = (f"{x + reach * math.sin(turn):.1f} {y - reach * math.cos(turn):.1f}" for turn in turns)
    return f'<path d="M{" ".join(ends)}z" {paint}/>'


def scatter(series: dict[str, list[tuple[int, int]]]) -> str:
    """Each point is Spot's states and ours. Files that share a point make it larger."""
    decades = math.ceil(math.log10(max(max(point) for each in series.values() for point in each)))
    left, bottom, top = MARGIN + 36, SIDE + 24, 24

    def x(states: float) -> float:
        return left + SIDE * math.log10(states) / decades

    def y(states: float) -> float:
        return bottom - SIDE * math.log10(states) / decades

    shapes = []
    for power in (10**decade for decade in range(decades + 1)):
        grid = f"M{x(power):.0f} {top}v{SIDE}M{left} {y(power):.0f}h{SIDE}"
        shapes.append(f'<path d="{grid}" stroke="#e3e3e3"/>')
        shapes.append(_text(x(power), bottom + 22, f"{power:,}"))
        shapes.append(_text(left - 10, y(power) + 4, f"{power:,}", 'text-anchor="end"'))
    most = 10**decades
    for factor, label in ((1, "equal"), (10, "÷ 10"), (100, "÷ 100")):
        line = f"M{x(factor):.0f} {bottom}L{x(most):.0f} {y(most / factor):.0f}"
        shapes.append(f'<path d="{line}" stroke="#777" stroke-dasharray="4 4"/>')
        shapes.append(_text(x(most) + 6, y(most / factor) + 4, label, ""))
    for at, (name, points) in enumerate(series.items()):
        for (theirs, ours), files in sorted(Counter(points).items()):
            shapes.append(_marker(at, x(theirs), y(ours), 2.8 * files**0.25))
        shapes.append(_marker(at, left + 20, top + 22 + 22 * at, 4))
        shapes.append(_text(left + 34, top + 27 + 22 * at, f"{name} ({len(points)} files)", ""))
    shapes.append(_text(left + SIDE / 2, bottom + 48, "States of Spot's smallest automaton"))
    turned = 'text-anchor="middle" transform="rotate(-90)"'
    shapes.append(_text(-top - SIDE / 2, 16, "States in compact mode", turned))
    width, height = left + SIDE + MARGIN, bottom + MARGIN
    size = f'width="{width}" height="{height}"'
    font = 'font-family="sans-serif" font-size="13" fill="#222"'
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {width} {height}" {font}>',
            "<title>States in compact mode against Spot's, on logarithmic axes</title>",
            f'<rect {size} fill="#fff"/>',
            *shapes,
            "</svg>\n",
        ]
    )
