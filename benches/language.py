"""Checks the language of an output, so that an unsound reduction cannot improve a figure."""

import random
from enum import Enum
from functools import partial

import capped
import oracle
import spot

EXACT_SECONDS = 3
WORDS_SECONDS = 60
WORDS = 50


class Checked(Enum):
    EXACTLY = "exactly"
    ON_WORDS = "on words"
    WRONG = "wrong"
    NOT = "not at all"


def _is_equal(source: str, output: str, spots_output: str) -> bool | None:
    try:
        theirs, ours = oracle.parse(spots_output), oracle.parse(output)
        if not spot.is_deterministic(ours) or not spot.is_complete(ours):
            return False
        given = oracle.parse(source)
        if given.intersects(oracle.dual(ours)):
            return False
        if not ours.intersects(oracle.dual(theirs)):
            return True
        # Spot 2.16 loses words on a few deep acceptance formulas, and then decides nothing.
        return None if given.intersects(oracle.dual(theirs)) else False
    except (RuntimeError, SyntaxError) as error:
        if oracle.is_too_many_sets(error):
            return None
        raise


def _agrees_on_words(source: str, output: str) -> bool:
    """Words along the input's cycles find what was lost, and along the output's what was gained."""
    theirs, ours, rng = oracle.parse(source), oracle.WideOutput(output), random.Random(source)
    words = oracle.lassos(theirs, WORDS, rng) + oracle.lassos(ours.graph, WORDS, rng)
    return all(ours.accepts(word) == oracle.accepts(theirs, word) for word in words)


def check(source: str, output: str, spots_output: str | None) -> Checked:
    if spots_output:
        exact = capped.call(partial(_is_equal, source, output, spots_output), EXACT_SECONDS)
        if exact is not None:
            return Checked.EXACTLY if exact else Checked.WRONG
    agrees = capped.call(partial(_agrees_on_words, source, output), WORDS_SECONDS)
    return {True: Checked.ON_WORDS, False: Checked.WRONG, None: Checked.NOT}[agrees]
