"""The automata and formulas on which compact mode is measured."""

import os
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import capped
import deep_acceptance
import formula_sets
import oracle

STREETT = sorted((Path(__file__).parent / "streett").glob("*.hoa"))
RANDOM_FORMULAS = 1000
DEEP_AUTOMATA = 500
# The largest size of each family that Spot translates in 5 s.
FAIRNESS = {"gh-r": 8, "sejk-j": 7, "sejk-k": 6, "ms-phi-r": 5, "ms-phi-s": 5, "ms-phi-h": 12}


@dataclass(frozen=True)
class Family:
    name: str
    # HOA text or a formula, by name.
    inputs: dict[str, str]
    # The processor time that either side gets for one input.
    seconds: int = 10


def _read(paths: list[Path]) -> dict[str, str]:
    return {f"{path.parent.name}/{path.name}": path.read_text(errors="replace") for path in paths}


def _folder(variable: str) -> Path | None:
    if not (folder := os.environ.get(variable)):
        print(f"Some families are skipped: {variable} is not set.", file=sys.stderr)
    return Path(folder) if folder else None


def _is_one_automaton(text: str) -> bool:
    """False for what Spot cannot read, and for alternation."""
    try:
        return text.count("--END--") == 1 and bool(oracle.parse(text).is_existential())
    except SyntaxError:
        return False


def _rabin_on_one_state(pairs: int) -> str:
    """Each of 16 letters is in a set of its own, or in none."""
    acceptance = " | ".join(f"(Fin({2 * at}) & Inf({2 * at + 1}))" for at in range(pairs))
    lines = ["HOA: v1", "States: 1", "Start: 0", 'AP: 4 "a" "b" "c" "d"']
    lines += [f"Acceptance: {2 * pairs} {acceptance}", "--BODY--", "State: 0"]
    for letter in range(16):
        label = "&".join(("" if letter >> bit & 1 else "!") + str(bit) for bit in range(4))
        lines.append(f"[{label}] 0" + (f" {{{letter}}}" if letter < 2 * pairs else ""))
    return "\n".join([*lines, "--END--\n"])


def _deterministic() -> dict[str, str]:
    automata = {f"{pairs} Rabin pairs": _rabin_on_one_state(pairs) for pairs in range(4, 9)}
    for acceptance in ("Rabin 2..5", "Streett 2..5", "random 4..8", "generalized-Buchi 2..5"):
        command = ["randaut", "-D", "-n15", "-Q4..40", "-e0.3", "-a0.2", "-A", acceptance, "3"]
        texts = subprocess.check_output(command, text=True).split("--END--\n")[:-1]
        automata |= {f"{acceptance}, {at}": text + "--END--\n" for at, text in enumerate(texts)}
    return automata


def automata(seed: int) -> Iterator[Family]:
    """`seed` draws the automata with deep acceptance formulas."""
    yield Family("Streett", _read(STREETT))
    yield Family("Deterministic", _deterministic())
    yield Family("Deep", deep_acceptance.automata(DEEP_AUTOMATA, seed), seconds=5)
    if hard := _folder("MUSTS_HARD"):
        yield Family("Emerson-Lei", _read(sorted(hard.glob("emerson-lei/*.hoa"))), seconds=5)
        yield Family("Büchi", _read(sorted(hard.glob("buchi/*.hoa"))))
    if corpus := _folder("MUSTS_CORPUS"):
        texts = _read(sorted(corpus.rglob("*.hoa"))).items()
        usable = (item for item in texts if capped.call(partial(_is_one_automaton, item[1]), 10))
        yield Family("Corpus", dict(usable))


def formulas() -> Iterator[Family]:
    def family(name: str, texts: list[str]) -> Family:
        return Family(name, {text: text for text in texts}, seconds=5)

    yield family("Patterns", formula_sets.patterns())
    yield family("Random", formula_sets.random_formulas(RANDOM_FORMULAS, seed=0))
    for name, largest in FAIRNESS.items():
        sizes = (formula_sets.family(name, size) for size in range(1, largest + 1))
        yield family(name, [text for texts in sizes for text in texts])
