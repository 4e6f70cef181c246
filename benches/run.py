"""Measures musts and Spot in one run. Details go to standard error, and tables to the output."""

import argparse
import json
import subprocess
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from statistics import geometric_mean

import families
import growth
import language
import plot
import sides
from families import STREETT, Family
from language import Checked
from sides import ROUNDS, Musts, Output
from techniques import FLAG, names

HERE = Path(__file__).parent
PARITY = ["--acceptance", "parity"]
AUTFILT = ["autfilt", "-D", "-P", "-C"]
LTL2TGBA = ["ltl2tgba", "-D", "-P", "-C"]
WASM_FILES = [HERE / "streett" / f"n12-k8-{number}.hoa" for number in (3, 7, 8)]
# With a technique off, many more automata reach the cap. So only the quick ones are tried.
TECHNIQUE_SECONDS = 1
QUICK_SECONDS = 0.2


def note(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def head(*titles: str) -> str:
    return "| " + " | ".join(titles) + " |\n" + "|---" * len(titles) + "|"


def row(measure: str, figure: float, remark: str = "") -> str:
    return f"| {measure} | {figure:.3g} | {remark} |"


def spread(ratios: list[float]) -> str:
    return f"{len(ratios)} files, from {min(ratios):.2g} to {max(ratios):.2g}"


def mean_and_worst(ratios: list[float]) -> str:
    return f"{geometric_mean(ratios):.2g} | {max(ratios):.3g}"


@dataclass
class Tally:
    """Compact mode against Spot, on one family."""

    family: Family
    # Spot's states and ours.
    points: list[tuple[int, int]] = field(default_factory=list)
    times: list[float] = field(default_factory=list)
    checks: Counter[Checked] = field(default_factory=Counter)
    only_spot: int = 0
    only_ours: int = 0

    TITLES = ("Family", "Inputs", "Both finish", "Only Spot", "Only compact")
    RATIOS = ("States ÷ Spot's", "Worst", "Larger", "Time ÷ Spot's", "Worst", "Language checked")

    def add(
        self, name: str, source: str | None, ours: Output | None, theirs: Output | None
    ) -> None:
        """`source` is an automaton with the right language, if there is one."""
        both = (side and f"{side.states} in {side.seconds:.3f} s" for side in (theirs, ours))
        note("{}: Spot {}, compact {}".format(name, *both))
        self.only_spot += bool(theirs and not ours)
        self.only_ours += bool(ours and not theirs)
        if ours and source:
            checked = language.check(source, ours.text, theirs.text if theirs else None)
            if checked in (Checked.WRONG, Checked.NOT):
                sys.exit(f"The output for {name} did not pass its check: {checked.value}")
            self.checks[checked] += 1
        if ours and theirs:
            self.points.append((theirs.states, ours.states))
            self.times.append(ours.seconds / theirs.seconds)

    def row(self) -> str:
        states = [ours / theirs for theirs, ours in self.points]
        counts = [len(self.family.inputs), len(states), self.only_spot, self.only_ours]
        ratios = [
            mean_and_worst(states),
            sum(each > 1 for each in states),
            mean_and_worst(self.times),
        ]
        checks = ", ".join(f"{count} {how.value}" for how, count in self.checks.items())
        return "| " + " | ".join(map(str, [self.family.name, *counts, *ratios, checks])) + " |"


def by_autfilt(text: str, seconds: int) -> Output | None:
    """The automaton of Spot's highest level that finishes, with the time of its lowest."""
    if not (low := sides.whole_process([*AUTFILT, "--low"], text, seconds, ROUNDS)):
        return None
    high = sides.whole_process([*AUTFILT, "--high"], text, seconds)
    return replace(high or low, seconds=low.seconds)


@dataclass
class Bench:
    musts: Musts
    chosen: list[str]
    seed: int
    points: dict[str, list[tuple[int, int]]] = field(default_factory=dict)

    def _chosen(self, among: Iterator[Family]) -> Iterator[Family]:
        return (family for family in among if family.name in self.chosen or not self.chosen)

    def _compact(self, text: str, seconds: int, *flags: str, rounds: int = 1) -> Output | None:
        command = [self.musts.program, "determinize", "--compact", *flags]
        return sides.whole_process(command, text, seconds, rounds)

    def compact(self) -> Iterator[str]:
        """The sides take turns on each input, so that a change of load touches both."""
        yield head(*Tally.TITLES, *Tally.RATIOS)
        for family in self._chosen(families.automata(self.seed)):
            tally = Tally(family)
            for name, text in family.inputs.items():
                ours = self._compact(text, family.seconds, rounds=ROUNDS)
                tally.add(name, text, ours, by_autfilt(text, family.seconds))
            self.points[family.name] = tally.points
            yield tally.row()

    def formulas(self) -> Iterator[str]:
        yield head(*Tally.TITLES, *Tally.RATIOS)
        for family in self._chosen(families.formulas()):
            tally = Tally(family)
            for name, text in family.inputs.items():
                ours = self._compact("", family.seconds, "-f", text, rounds=ROUNDS)
                theirs = sides.whole_process([*LTL2TGBA, "-f", text], "", family.seconds, ROUNDS)
                tally.add(name, theirs.text if theirs else None, ours, theirs)
            yield tally.row()

    def speed(self) -> Iterator[str]:
        rates = []
        for path in STREETT:
            if theirs := sides.timed_spot(sides.quickest, path):
                rates.append(self.musts.timed(PARITY, path).rate / theirs.rate)
            else:
                note(f"{path.name}: Spot reached a cap")
        yield head("Measure", "Figure", "Remark")
        yield row("Plain parity states a second ÷ Spot's", geometric_mean(rates), spread(rates))

    def wasm(self) -> Iterator[str]:
        subprocess.run([HERE.parent / "scripts" / "build-js"], check=True, stdout=sys.stderr)
        yield head("Measure", "Figure", "Remark")
        for output, flags in (("parity", PARITY), ("compact", ["--compact"])):
            ratios = []
            for path in WASM_FILES:
                command = ["node", str(HERE / "wasm.js"), output, str(path)]
                browser = json.loads(subprocess.check_output(command))
                native = self.musts.timed(flags, path)
                assert browser["states"] == native.states, f"the two builds differ on {path}"
                ratios.append(browser["seconds"] / native.seconds)
            measure = f"Wasm in Chromium ÷ native time, {output}"
            yield row(measure, geometric_mean(ratios), spread(ratios))

    def memory(self) -> Iterator[str]:
        path = HERE / "million.hoa"
        messages, seconds, peak = self.musts.weighed(PARITY, path)
        states = sides.states_in(messages)
        remark = f"{states:,} states in {seconds:.1f} s and {peak >> 20} MiB"
        yield head("Measure", "Figure", "Remark")
        yield row("Bytes a state, plain parity", peak / states, remark)
        stops = [[*PARITY, f"--max-states={states}"] for states in (100_000, 1_000_000)]
        rounds = [[self.musts.weighed(flags, path) for flags in stops] for _ in range(ROUNDS)]
        small, large = zip(*rounds, strict=True)
        time = min(seconds for _, seconds, _ in large) / min(seconds for _, seconds, _ in small)
        yield row("Time to 1,000,000 states ÷ time to 100,000", time)
        yield row("Memory at 1,000,000 states ÷ at 100,000", large[0][2] / small[0][2])

    def growth(self) -> Iterator[str]:
        return growth.rows(self.musts)

    def _without(self, technique: str, all_on: dict[str, Output]) -> str:
        states = [
            off.states / on.states
            for text, on in all_on.items()
            if (off := self._compact(text, TECHNIQUE_SECONDS, f"{FLAG}={technique}"))
        ]
        unfinished = (
            f", {len(all_on) - len(states)} unfinished" if len(states) < len(all_on) else ""
        )
        return f"{geometric_mean(states):.2f} ({max(states):.3g}){unfinished}"

    def techniques(self) -> Iterator[str]:
        """The states without each technique ÷ those with all, and in brackets the most."""
        quick = {}
        for family in self._chosen(families.automata(self.seed)):
            built = ((text, self._compact(text, 1)) for text in family.inputs.values())
            all_on = {text: on for text, on in built if on and on.seconds <= QUICK_SECONDS}
            quick[f"{family.name}, {len(all_on)} files"] = all_on
        yield head("Without", *quick)
        for technique in names(self.musts.program):
            cells = (self._without(technique, all_on) for all_on in quick.values())
            yield f"| `{technique}` | {' | '.join(cells)} |"

    def keypress(self) -> Iterator[str]:
        subprocess.run([HERE.parent / "scripts" / "build"], check=True, stdout=sys.stderr)
        yield subprocess.check_output(["node", HERE / "keypress.js"], text=True)

    def pauses(self) -> Iterator[str]:
        subprocess.run([HERE.parent / "scripts" / "build"], check=True, stdout=sys.stderr)
        yield subprocess.check_output(["node", HERE / "pauses.js"], text=True)


def main() -> None:
    usual = ["compact", "formulas", "speed", "wasm", "memory", "growth", "keypress", "pauses"]
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"of: {' '.join(usual)} (the default), techniques")
    parser.add_argument("--family", action="append", default=[], help="only this one, by its name")
    parser.add_argument("--seed", type=int, default=1, help="draws the family Deep")
    parser.add_argument("--plot", type=Path, default=Path("target/states.svg"))
    parser.add_argument("--musts", required=True, help="the program to measure")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - {*usual, "techniques"}:
        parser.error(f"there is no part called {unknown.pop()}")

    bench = Bench(Musts(arguments.musts), arguments.family, arguments.seed)
    lines = []
    for name in arguments.parts or usual:
        note(f"==> Measuring {name}")
        part: Callable[[], Iterator[str]] = getattr(bench, name)
        for line in part():
            note(line)
            lines.append(line)
        lines.append("")
    print(*lines, sep="\n")
    if bench.points:
        arguments.plot.parent.mkdir(parents=True, exist_ok=True)
        arguments.plot.write_text(plot.scatter(bench.points))
        note(f"The scatter plot is {arguments.plot}")


if __name__ == "__main__":
    main()
