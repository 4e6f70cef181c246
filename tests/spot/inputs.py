"""Automata to check: random ones, and files. Each comes with a text that Spot can read."""

import random
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

import spot


@dataclass(frozen=True)
class Case:
    name: str
    text: str
    for_spot: str
    has_named_letters: bool = False


KINDS = ["buchi", "generalized-buchi", "co-buchi", "streett", "rabin", "parity", "generic"]


def _formula(rng: random.Random, depth: int) -> str:
    if depth == 0 or rng.random() < 0.2:
        return f"{rng.choice(['Inf', 'Fin'])}({'!' * (rng.random() < 0.15)}{rng.randrange(4)})"
    return f"({_formula(rng, depth - 1)} {rng.choice('&|')} {_formula(rng, depth - 1)})"


def _acceptance(kind: str, rng: random.Random) -> tuple[int, str]:
    if kind == "generic":
        return 4, _formula(rng, 3)
    parity = f"{rng.choice(['min', 'max'])} {rng.choice(['even', 'odd'])}"
    name = {
        "buchi": "Buchi",
        "generalized-buchi": f"generalized-Buchi {rng.randint(2, 4)}",
        "co-buchi": "co-Buchi",
        "streett": f"Streett {rng.randint(1, 4)}",
        "rabin": f"Rabin {rng.randint(1, 3)}",
        "parity": f"parity {parity} {rng.randint(1, 5)}",
    }[kind]
    condition = spot.acc_cond(name)
    return condition.num_sets(), str(condition.get_acceptance())


def random_case(kind: str, seed: int, most_states: int, on_edges: bool = False) -> Case:
    rng = random.Random(f"{kind} {seed}")
    states, density = rng.randint(2, most_states), rng.uniform(1.0, 1.9)
    sets, formula = _acceptance(kind, rng)

    def marks(wanted: bool) -> str:
        chosen = [str(number) for number in range(sets) if wanted and rng.random() < 0.35]
        return f" {{{' '.join(chosen)}}}" if chosen else ""

    lines = ["HOA: v1", f"States: {states}", 'AP: 1 "p"', f"Acceptance: {sets} {formula}"]
    lines += [f"Start: {state}" for state in range(states) if state == 0 or rng.random() < 0.1]
    lines.append("--BODY--")
    for state in range(states):
        lines.append(f"State: {state}{marks(not on_edges)}")
        for label in ("!0", "0"):
            targets = [target for target in range(states) if rng.random() < density / states]
            lines += [f"[{label}] {target}{marks(on_edges)}" for target in targets]
    text = "\n".join([*lines, "--END--\n"])
    return Case(f"{kind} {seed}", text, text)


def file_case(path: Path) -> Case:
    text = path.read_text(encoding="utf-8")
    convert = {".ba": _from_ba, ".gff": _from_gff}.get(path.suffix)
    for_spot, has_named_letters = convert(text) if convert else (text, False)
    return Case(str(path), text, for_spot, has_named_letters)


# Spot reads neither BA nor GFF. These two readers share no code with the product's.

Edge = tuple[str, str, str]


def _buchi(names: list[str], initial: list[str], edges: list[Edge], final: list[str]) -> str:
    ends = [state for source, _, target in edges for state in (source, target)]
    states = {state: at for at, state in enumerate(dict.fromkeys(initial + ends + final))}
    quoted = " ".join(f'"{name}"' for name in names)
    lines = ["HOA: v1", f"States: {len(states)}", f"AP: {len(names)} {quoted}"]
    lines += [f"Start: {states[state]}" for state in initial]
    lines += ["Acceptance: 1 Inf(0)", "--BODY--"]
    for state, number in states.items():
        lines.append(f"State: {number}" + " {0}" * (state in final))
        lines += [f"[{label}] {states[to]}" for source, label, to in edges if source == state]
    return "\n".join([*lines, "--END--\n"])


def _only(letter: str, letters: list[str]) -> str:
    return "&".join("!" * (other != letter) + str(at) for at, other in enumerate(letters))


def _from_ba(text: str) -> tuple[str, bool]:
    lines = text.split()
    rows = [line.replace("->", ",").split(",") for line in lines if "->" in line]
    letters = list(dict.fromkeys(letter for letter, _, _ in rows))
    edges = [(source, _only(letter, letters), target) for letter, source, target in rows]
    initial = rows[0][1] if "->" in lines[0] else lines[0]
    final = [line for line in lines[1:] if "->" not in line]
    everything = [state for row in rows for state in row[1:]]
    return _buchi(letters, [initial], edges, final or everything), True


def _from_gff(text: str) -> tuple[str, bool]:
    root = ElementTree.fromstring(text)
    for element in root.iter():
        element.tag = element.tag.lower().replace("read", "label")

    def texts(path: str) -> list[str]:
        return [(element.text or "").strip() for element in root.findall(path)]

    names = texts("alphabet/*")
    is_named = root.findall("alphabet")[0].attrib["type"].lower() == "classical"

    def literal(word: str) -> str:
        return "t" if word == "True" else "!" * ("~" in word) + str(names.index(word.lstrip("~")))

    def label(text: str) -> str:
        return _only(text, names) if is_named else "&".join(map(literal, text.split()))

    parts = [texts(f"transitionset/transition/{tag}") for tag in ("from", "label", "to")]
    edges = [(source, label(text), target) for source, text, target in zip(*parts, strict=True)]
    return _buchi(names, texts("initialstateset/*"), edges, texts("acc/*")), is_named
