"""`musts refute` must find a word exactly when Spot tells the printed automaton from the input."""

import argparse
import os
import re
import signal
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from enum import Enum
from functools import partial

import capped
import inputs
import oracle
import spot
from checks import SECONDS
from inputs import Case

SWITCHES = ["c1", "c2", "c3", "c4", "c5", "c6"]
CASES = 200
ROUNDS = 100
LIMIT = ["--max-states", "5000"]
CAPPED = (3, -signal.SIGKILL, -signal.SIGXCPU)


class Outcome(Enum):
    WORD = "both differ"
    NONE = "both equal"
    # Spot cannot read the printed automaton, which is infinite or has too many sets.
    WORD_ONLY = "word confirmed on its trace"
    LIMIT = "limit"
    WRONG = "wrong"


def spots_opinion(source: str, printed: str, word: str | None) -> tuple[bool, bool] | None:
    """Whether the languages differ, and whether `word` shows it."""
    try:
        theirs, ours = oracle.parse(source), oracle.parse(printed)
        if word:
            lasso = spot.parse_word(word).as_automaton()
            if theirs.intersects(lasso) != ours.intersects(lasso):
                return True, True
        missed = theirs.intersects(oracle.dual(ours))
        return bool(missed or ours.intersects(oracle.complement(theirs))), False
    except (RuntimeError, SyntaxError) as error:
        if oracle.is_too_many_sets(error):
            return None
        raise


def check_word(musts: str, switch: str, case: Case, word: str) -> Outcome:
    """Holds Spot's verdict on the input against the one that the printed trees spell out."""
    prefix, cycle = (re.findall(r"!?p", part) for part in word.split("cycle"))
    arguments = ["trace", "--as-printed", switch, "--word", "; ".join(prefix + cycle * ROUNDS)]
    trees = capped.command([musts, *arguments], case.text, SECONDS).stdout.splitlines()
    trees = trees[len(prefix) :]
    starts = trees[:: len(cycle)]
    lasso = spot.parse_word(word).as_automaton()
    right = capped.call(lambda: bool(oracle.parse(case.text).intersects(lasso)), SECONDS)
    if right is None or len(starts) <= ROUNDS or starts[-1] not in starts[:-1]:
        return Outcome.LIMIT
    loop = trees[starts.index(starts[-1]) * len(cycle) :]
    nodes = [re.findall(r"(\d+):\d+\{[^}]*\}([RYG])", tree) for tree in loop]
    green = {name for tree in nodes for name, colour in tree if colour == "G"}
    red = {name for tree in nodes for name, colour in tree if colour == "R"}
    lasting = set.intersection(*({name for name, _ in tree} for tree in nodes)) - red
    # With the sets exchanged, any name that is never green and does not last accepts. The trees do
    # not tell how many names there are, so only those up to the highest in the trace are tried.
    highest = max(map(int, re.findall(r"(\d+):", " ".join(trees))), default=1)
    unused = {str(name) for name in range(1, highest + 1)} - green - lasting
    if switch == "c6" and not unused:
        return Outcome.LIMIT
    printed = bool(unused if switch == "c6" else green & lasting)
    return Outcome.WORD_ONLY if printed != right else Outcome.WRONG


def check(musts: str, switch: str, case: Case) -> Outcome:
    refuted, printed = (
        capped.command([musts, command, "--as-printed", switch, *LIMIT], case.text, SECONDS)
        for command in ("refute", "determinize")
    )
    if refuted.returncode not in (0, 1, *CAPPED) or printed.returncode not in (0, *CAPPED):
        return Outcome.WRONG
    if refuted.returncode in CAPPED:
        return Outcome.LIMIT
    word = refuted.stdout.split("\n")[0] if refuted.returncode == 1 else None
    opinion = None
    if printed.returncode == 0:
        opinion = capped.call(lambda: spots_opinion(case.text, printed.stdout, word), SECONDS)
    if opinion is None:
        return check_word(musts, switch, case, word) if word else Outcome.LIMIT
    differ, word_shows_it = opinion
    if word:
        return Outcome.WORD if word_shows_it else Outcome.WRONG
    return Outcome.WRONG if differ else Outcome.NONE


def passes(counts: Counter[Outcome]) -> bool:
    """Both answers have to occur, or a `refute` that always gave one of them would pass."""
    decided = counts[Outcome.WORD] + counts[Outcome.NONE] + counts[Outcome.WORD_ONLY]
    both_occur = counts[Outcome.WORD] > 0 and counts[Outcome.NONE] > 0
    return counts[Outcome.WRONG] == 0 and both_occur and decided >= 0.9 * CASES


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--musts", required=True, help="the program to check")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--jobs", type=int, default=min(os.cpu_count() or 1, 4))
    arguments = parser.parse_args()

    cases = [inputs.random_case("streett", arguments.seed + at, 4) for at in range(CASES)]
    print("| refute |", " | ".join(outcome.value for outcome in Outcome), "|")
    print("|---" * (1 + len(Outcome)) + "|", flush=True)
    failed = False
    with ProcessPoolExecutor(arguments.jobs) as pool:
        for switch in SWITCHES:
            outcomes = list(pool.map(partial(check, arguments.musts, switch), cases))
            for case, outcome in zip(cases, outcomes, strict=True):
                if outcome == Outcome.WRONG:
                    print(f"{case.name}: {switch}: wrong\n{case.text}", file=sys.stderr)
            counts = Counter(outcomes)
            failed |= not passes(counts)
            row = " | ".join(str(counts[outcome]) for outcome in Outcome)
            print(f"| {switch} | {row} |" + ("" if passes(counts) else " FAILED"), flush=True)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
