"""How time grows with the length of a word, the pairs of a formula, names, and named letters."""

import random
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import capped
from sides import ROUNDS, Musts, children_seconds

# A regression should end as a failure, and not as a machine that is out of time or memory.
CAPS = ["prlimit", "--cpu=60", f"--as={capped.MEMORY}"]


@dataclass(frozen=True)
class Call:
    """Each of `files` is written out, and its path follows the arguments."""

    arguments: list[str]
    files: list[str]
    exit_code: int = 0


@dataclass(frozen=True)
class Case:
    title: str
    sizes: tuple[int, int]
    call: Callable[[int], Call]


def _measure(musts: Musts, call: Call) -> tuple[float, int]:
    """The seconds and peak bytes of the quickest of a few runs."""
    with tempfile.TemporaryDirectory() as folder:
        command = [*CAPS, "/usr/bin/time", "--format=%M", musts.program, *call.arguments]
        for number, text in enumerate(call.files):
            path = Path(folder, str(number))
            path.write_text(text)
            command.append(str(path))
        runs = []
        for _ in range(ROUNDS):
            before = children_seconds()
            done = subprocess.run(
                command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, check=False
            )
            seconds = children_seconds() - before
            if done.returncode != call.exit_code:
                raise RuntimeError(f"exit code {done.returncode}: {done.stderr}")
            runs.append((seconds, 1024 * int(done.stderr.split()[-1])))
        return min(runs)


INFINITELY_MANY_B = "start: s\ns a -> s\ns b -> t\nt a -> s\nt b -> t\nbuchi: t\n"


def _trace(flags: list[str], is_often: bool, letters: int) -> Call:
    word = "ab" * (letters // 2) if is_often else "a" * (letters - 2) + "ba"
    return Call(["trace", "--runs", "--word", word, *flags], [INFINITELY_MANY_B])


def _traces() -> Iterator[Case]:
    sizes = (10_000, 100_000)
    yield Case("`trace --runs`, often green", sizes, partial(_trace, [], True))
    yield Case("The same, green once", sizes, partial(_trace, [], False))
    yield Case("The same in JSON, often green", sizes, partial(_trace, ["--format=json"], True))
    safra = ["--construction=safra"]
    yield Case("The same with Safra's trees", sizes, partial(_trace, safra, True))


def _fairness(pairs: int, request: str = "a", grant: str = "b") -> str:
    return " & ".join(f"(GF {request}{pair} -> GF {grant}{pair})" for pair in range(pairs))


def _respelled(pairs: int) -> str:
    return " & ".join(f"(GF b{pair} | FG !a{pair})" for pair in reversed(range(pairs)))


def _compare(other: Callable[[int], str], exit_code: int, pairs: int) -> Call:
    return Call(["compare", "-f", _fairness(pairs), "-f", other(pairs)], [], exit_code)


def _convert(flags: list[str], pairs: int) -> Call:
    return Call(["convert", "-f", _fairness(pairs), *flags], [])


def _formulas() -> Iterator[Case]:
    """Each pair multiplies the edges of the formula's automaton by four."""
    sizes = (7, 8)
    swapped = partial(_fairness, request="b", grant="a")
    renamed = partial(_fairness, request="c", grant="d")
    yield Case("Translating fairness, by its pairs", sizes, partial(_convert, []))
    yield Case("`compare` with itself", sizes, partial(_compare, _fairness, 0))
    yield Case("The same, reordered and respelled", sizes, partial(_compare, _respelled, 0))
    yield Case("The same, each pair turned round", sizes, partial(_compare, swapped, 1))
    yield Case("The same, over other propositions", sizes, partial(_compare, renamed, 1))
    yield Case("`convert --buchi`", sizes, partial(_convert, ["--buchi"]))


def _drawing(role: str, piece: str, length: int) -> Call:
    names = {"state": "s", "letter": "a", "title": "A title"}
    names[role] = piece * (length // len(piece)) + "z"
    state, letter, title = (f'"{name}"' for name in names.values())
    lines = [f"name: {title}", f"start: {state}", f"{state} {letter} -> {state} t"]
    lines += [f"t b -> {state}", "buchi: t\n"]
    return Call(["convert", "--format=svg"], ["\n".join(lines)])


def _names() -> Iterator[Case]:
    sizes = (30_000, 300_000)
    yield Case("SVG, by the characters of a state's name", sizes, partial(_drawing, "state", "x"))
    yield Case("The same, in words", sizes, partial(_drawing, "state", "ab "))
    yield Case("The same, of a letter", sizes, partial(_drawing, "letter", "x"))
    yield Case("The same, of the automaton", sizes, partial(_drawing, "title", "ab "))


def _with_letters(letters: int) -> str:
    """Three states, with a line for each of them and each letter."""
    rng = random.Random(letters)
    lines = ["start: s"]
    for letter in range(letters):
        lines.append(f"s l{letter} -> {rng.choice(['s', 's t'])}")
        lines.append(f"t l{letter} -> {rng.choice('tu')}")
        lines.append(f"u l{letter} -> {rng.choice('stu')}")
    return "\n".join([*lines, "buchi: t\n"])


def _on_letters(arguments: list[str], copies: int, letters: int) -> Call:
    return Call(arguments, [_with_letters(letters)] * copies)


def _letters() -> Iterator[Case]:
    sizes = (400, 4000)
    compact = ["determinize", "--compact"]
    yield Case("Compact mode, by named letters", sizes, partial(_on_letters, compact, 1))
    yield Case("The same, with Rabin acceptance", sizes, partial(_on_letters, ["determinize"], 1))
    yield Case("The same, `compare`", sizes, partial(_on_letters, ["compare"], 2))
    convert = ["convert", "--format=plain"]
    yield Case("The same, `convert` to plain text", sizes, partial(_on_letters, convert, 1))


def rows(musts: Musts) -> Iterator[str]:
    yield "| Task | Sizes | Time ratio | Memory ratio | At the smaller size | At the larger |"
    yield "|---|---|---|---|---|---|"
    for case in [*_traces(), *_formulas(), *_names(), *_letters()]:
        small, large = (_measure(musts, case.call(size)) for size in case.sizes)
        sizes = " and ".join(f"{size:,}" for size in case.sizes)
        ratios = f"{large[0] / small[0]:.1f} | {large[1] / small[1]:.1f}"
        costs = " | ".join(f"{seconds:.2f} s, {peak >> 20} MiB" for seconds, peak in (small, large))
        yield f"| {case.title} | {sizes} | {ratios} | {costs} |"
