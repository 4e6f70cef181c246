"""Measures musts and Spot in one run. Details go to standard error, and the table to the output."""

import argparse
import json
import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from statistics import geometric_mean

import plot
import sides
from sides import ROUNDS, Musts
from techniques import FLAG, names

HERE = Path(__file__).parent
STREETT = sorted((HERE / "streett").glob("*.hoa"))
PARITY = ["--acceptance", "parity"]
# Below this, Spot's time is mostly the fixed cost of its analyses.
SLOW_SECONDS = 0.05
WASM_FILES = [HERE / "streett" / f"n12-k8-{number}.hoa" for number in (3, 7, 8)]


def note(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def row(measure: str, figure: float, sign: str, target: float, remark: str = "") -> str:
    is_met = figure <= target if sign == "≤" else figure >= target
    verdict = "met" if is_met else "MISSED"
    return f"| {measure} | {figure:.3g} | {sign} {target:g} | {verdict} | {remark} |"


def spread(ratios: list[float]) -> str:
    return f"{len(ratios)} files, from {min(ratios):.2g} to {max(ratios):.2g}"


def corpus_files() -> list[Path]:
    folder = os.environ.get("MUSTS_CORPUS")
    if not folder:
        note("The corpus is skipped: MUSTS_CORPUS is not set.")
        return []
    return [path for path in sorted(Path(folder).rglob("*.hoa")) if sides.is_nondeterministic(path)]


@dataclass
class Bench:
    musts: Musts
    points: dict[str, list[tuple[int, int]]] = field(default_factory=dict)

    def _sizes(self, name: str, paths: list[Path], target: float) -> Iterator[str]:
        points, unfinished, only_ours = [], 0, 0
        for path in paths:
            theirs, ours = sides.by_spot(sides.smallest, path), self.musts.compact_states(path)
            if theirs and ours:
                points.append((theirs.states, ours))
            if not (theirs and ours and ours <= theirs.states):
                note(f"{path.name}: Spot {theirs and theirs.states}, compact {ours}")
            unfinished += bool(theirs and not ours)
            only_ours += bool(ours and not theirs)
        self.points[name] = points
        ratios = [ours / theirs for theirs, ours in points]
        smaller, larger = sum(ratio < 1 for ratio in ratios), sum(ratio > 1 for ratio in ratios)
        remark = f"{spread(ratios)}; smaller on {smaller}, larger on {larger}"
        yield row(f"Compact states ÷ Spot's, {name}", geometric_mean(ratios), "≤", target, remark)
        remark = f"only compact mode finishes {only_ours}"
        yield row(f"Files that only Spot finishes, {name}", unfinished, "≤", 0, remark)

    def streett(self) -> Iterator[str]:
        return self._sizes("Streett", STREETT, 0.2)

    def corpus(self) -> Iterator[str]:
        if paths := corpus_files():
            yield from self._sizes("corpus", paths, 1.05)

    def speed(self) -> Iterator[str]:
        """The sides take turns on each file, so that a change of load touches both."""
        times, slow_rates, rates = [], [], []
        for path in STREETT:
            if not (theirs := sides.timed_spot(sides.quickest, path)):
                note(f"{path.name}: Spot's quickest route reached a cap")
                continue
            plain = self.musts.timed(PARITY, path)
            rates.append(plain.rate / theirs.rate)
            if theirs.seconds >= SLOW_SECONDS:
                compact = self.musts.timed(["--compact"], path)
                times.append(compact.seconds / theirs.seconds)
                slow_rates.append(rates[-1])
                note(
                    f"{path.name}: Spot {theirs.seconds:.3f} s at {theirs.rate:,.0f} states/s, "
                    f"compact {compact.seconds:.4f} s, plain at {plain.rate:,.0f} states/s"
                )
        slow = "where Spot takes 50 ms or more"
        yield row(f"Compact time ÷ Spot's, {slow}", geometric_mean(times), "≤", 0.1, spread(times))
        for files, ratios in (("Streett", rates), (slow, slow_rates)):
            measure = f"Plain parity states a second ÷ Spot's, {files}"
            yield row(measure, geometric_mean(ratios), "≥", 3, spread(ratios))

    def wasm(self) -> Iterator[str]:
        subprocess.run([HERE.parent / "scripts" / "build-js"], check=True, stdout=sys.stderr)
        for output, flags in (("parity", PARITY), ("compact", ["--compact"])):
            ratios = []
            for path in WASM_FILES:
                command = ["node", str(HERE / "wasm.js"), output, str(path)]
                browser = json.loads(subprocess.check_output(command))
                native = self.musts.timed(flags, path)
                assert browser["states"] == native.states, f"the two builds differ on {path}"
                ratios.append(browser["seconds"] / native.seconds)
            measure = f"Wasm in Chromium ÷ native time, {output}"
            yield row(measure, geometric_mean(ratios), "≤", 1.5, spread(ratios))

    def memory(self) -> Iterator[str]:
        path = HERE / "million.hoa"
        messages, seconds, peak = self.musts.weighed(PARITY, path)
        states = sides.states_in(messages)
        remark = f"{states:,} states in {seconds:.1f} s and {peak >> 20} MiB"
        yield row("Bytes a state, plain parity", peak / states, "≤", 200, remark)
        stops = [[*PARITY, f"--max-states={states}"] for states in (100_000, 1_000_000)]
        rounds = [[self.musts.weighed(flags, path) for flags in stops] for _ in range(ROUNDS)]
        small, large = zip(*rounds, strict=True)
        time = min(seconds for _, seconds, _ in large) / min(seconds for _, seconds, _ in small)
        yield row("Time to 1,000,000 states ÷ time to 100,000", time, "≤", 12)
        yield row("Memory at 1,000,000 states ÷ at 100,000", large[0][2] / small[0][2], "≤", 12)

    def techniques(self) -> Iterator[str]:
        """What each technique of compact mode is worth when all the others are on."""
        sets = {"Streett": STREETT, "corpus": corpus_files()}
        every = {path: self.musts.compact_states(path) for each in sets.values() for path in each}
        for technique in names(self.musts.program):
            for name, paths in sets.items():
                off = (f"{FLAG}={technique}",)
                pairs = [(self.musts.compact_states(path, off), every[path]) for path in paths]
                if ratios := [without / all_on for without, all_on in pairs if without and all_on]:
                    measure = f"States without {technique} ÷ with it, {name}"
                    yield f"| {measure} | {geometric_mean(ratios):.3f} | | | {spread(ratios)} |"


def key_presses() -> str:
    """A table of its own, since these are times and not ratios."""
    subprocess.run([HERE.parent / "scripts" / "build"], check=True, stdout=sys.stderr)
    return subprocess.check_output(["node", HERE / "keypress.js"], text=True)


def main() -> None:
    usual = ["streett", "corpus", "speed", "wasm", "memory", "keypress"]
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"of: {' '.join(usual)} (the default), techniques")
    parser.add_argument("--plot", type=Path, default=Path("target/states.svg"))
    parser.add_argument("--musts", required=True, help="the program to measure")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - {*usual, "techniques"}:
        parser.error(f"there is no part called {unknown.pop()}")

    parts = arguments.parts or usual
    bench, rows = Bench(Musts(arguments.musts)), []
    for name in (part for part in parts if part != "keypress"):
        note(f"==> Measuring {name}")
        part: Callable[[], Iterator[str]] = getattr(bench, name)
        for line in part():
            note(line)
            rows.append(line)
    print("| Measure | Figure | Target | | Remark |", "|---" * 5 + "|", *rows, sep="\n")
    if "keypress" in parts:
        print("\n" + key_presses())
    if bench.points:
        arguments.plot.parent.mkdir(parents=True, exist_ok=True)
        arguments.plot.write_text(plot.scatter(bench.points))
        note(f"The scatter plot is {arguments.plot}")


if __name__ == "__main__":
    main()
