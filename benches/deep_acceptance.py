"""Small random automata whose acceptance formulas are four levels deep, with sets that recur."""

from random import Random

STATES = 8
SETS = 8
DEPTH = 4
LETTERS = ["!0&!1", "0&!1", "!0&1", "0&1"]
# The chance that an operand above the last level is a single Fin or Inf.
EARLY_ATOM = 0.15
# The chance that an edge is in a given set.
MARKED = 0.22


def _formula(rng: Random, depth: int) -> str:
    """A conjunction at the top. Below it, disjunctions and conjunctions alternate."""
    if depth == DEPTH or (depth > 0 and rng.random() < EARLY_ATOM):
        return f"{rng.choice(['Fin', 'Inf'])}({rng.randrange(SETS)})"
    operator = "&" if depth % 2 == 0 else "|"
    operands = [_formula(rng, depth + 1) for _ in range(rng.randint(2, 3))]
    return f"({operator.join(operands)})"


def _edge(rng: Random) -> str:
    edge = f"[{rng.choice(LETTERS)}] {rng.randrange(STATES)}"
    marks = [str(mark) for mark in range(SETS) if rng.random() < MARKED]
    return f"{edge} {{{' '.join(marks)}}}" if marks else edge


def _automaton(rng: Random) -> str:
    lines = ["HOA: v1", f"States: {STATES}", "Start: 0", 'AP: 2 "p" "q"']
    lines += [f"Acceptance: {SETS} {_formula(rng, 0)}", "--BODY--"]
    for state in range(STATES):
        lines.append(f"State: {state}")
        lines += [_edge(rng) for _ in range(rng.randint(1, 5))]
    return "\n".join([*lines, "--END--\n"])


def automata(count: int, seed: int) -> dict[str, str]:
    """HOA text by name."""
    rng = Random(seed)
    return {f"deep-{seed}-{number}": _automaton(rng) for number in range(count)}
