"""How time and memory grow: on sparse inputs from 20,000 states to 200,000, then by `scaling`."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import scaling
from sides import ROUNDS, Musts, states_in

SIZES = (20_000, 200_000)
RUNS = {"A deterministic ring": 1, "Two runs, half the ring apart": 2}
MODES = {
    "Rabin": [],
    "parity": ["--acceptance", "parity"],
    "Piterman": ["--construction", "piterman"],
    "compact": ["--compact"],
}


def _ring(states: int, runs: int) -> str:
    """Each state leads to the next, and every seventh accepts. The runs start evenly spaced."""
    lines = ["HOA: v1", f"States: {states}", 'AP: 1 "p"', "Acceptance: 1 Inf(0)"]
    lines += [f"Start: {run * states // runs}" for run in range(runs)]
    lines.append("--BODY--")
    for state in range(states):
        marks = " {0}" if state % 7 == 0 else ""
        lines += [f"State: {state}{marks}", f"[0] {(state + 1) % states}"]
    return "\n".join([*lines, "--END--\n"])


def _measure(musts: Musts, flags: list[str], path: Path) -> tuple[float, int]:
    """Seconds and peak bytes."""
    messages, seconds, peak = musts.weighed(flags, path)
    assert states_in(messages) > 0
    return seconds, peak


def rows(musts: Musts) -> Iterator[str]:
    yield from _rings(musts)
    yield ""
    yield from scaling.rows(musts)


def _rings(musts: Musts) -> Iterator[str]:
    yield "| Input | Output | Time ratio | Memory ratio | At 200,000 states |"
    yield "|---|---|---|---|---|"
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, f"{states}.hoa") for states in SIZES]
        for title, runs in RUNS.items():
            for states, path in zip(SIZES, paths, strict=True):
                path.write_text(_ring(states, runs))
            for mode, flags in MODES.items():
                small, large = (
                    min(_measure(musts, flags, path) for _ in range(ROUNDS)) for path in paths
                )
                ratios = f"{large[0] / small[0]:.1f} | {large[1] / small[1]:.1f}"
                yield f"| {title} | {mode} | {ratios} | {large[0]:.2f} s, {large[1] >> 20} MiB |"
