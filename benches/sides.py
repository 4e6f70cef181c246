"""One measurement of either side. Time is processor time."""

import re
import resource
import subprocess
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import capped
import oracle
import spot

SECONDS = 10
# Short runs are repeated for about this long, so that neither side is timed cold.
LEAST_SECONDS = 0.1
ROUNDS = 3
TRIVIAL = "HOA: v1 Start: 0 AP: 0 Acceptance: 0 t --BODY-- State: 0 [t] 0 --END--\n"


@dataclass(frozen=True)
class Built:
    states: int
    seconds: float

    @property
    def rate(self) -> float:
        return self.states / self.seconds


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


@dataclass(frozen=True)
class Musts:
    program: str

    def _run(self, flags: list[str], text: str, wrapper: tuple[str, ...] = ()) -> tuple[float, str]:
        """The seconds that the process took, reading and writing included, and its messages."""
        before = children_seconds()
        command = [*wrapper, self.program, "determinize", "--stats", *flags]
        done = subprocess.run(
            command,
            input=text,
            text=True,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            check=False,
        )
        if done.returncode not in (0, 3):
            raise RuntimeError(done.stderr)
        return children_seconds() - before, done.stderr

    @cached_property
    def _start_up(self) -> float:
        return min(self._run([], TRIVIAL)[0] for _ in range(20))

    def timed(self, flags: list[str], path: Path) -> Built:
        text = path.read_text()
        once, messages = self._run(flags, text)
        copies = int(LEAST_SECONDS / once) + 1
        best = min(self._run(flags, text * copies)[0] for _ in range(ROUNDS))
        return Built(states_in(messages), (best - self._start_up) / copies)

    def weighed(self, flags: list[str], path: Path) -> tuple[str, float, int]:
        """The messages, seconds and peak bytes of one run."""
        seconds, messages = self._run(flags, path.read_text(), ("/usr/bin/time", "--format=%M"))
        return messages, seconds, 1024 * int(messages.split()[-1])


@dataclass(frozen=True)
class Output(Built):
    text: str


def whole_process(command: list[str], text: str, seconds: int, rounds: int = 1) -> Output | None:
    """What `command` makes of `text`, or None if it fails or reaches a cap."""
    before, pipe = children_seconds(), subprocess.PIPE
    # To set the caps in the child takes a copy of this process, whose cost would count as its time.
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, text=True) as process:
        resource.prlimit(process.pid, resource.RLIMIT_CPU, (seconds, seconds))
        resource.prlimit(process.pid, resource.RLIMIT_AS, (capped.MEMORY, capped.MEMORY))
        resource.prlimit(process.pid, resource.RLIMIT_CORE, (0, 0))
        output, _ = process.communicate(text)
    spent = children_seconds() - before
    states = re.search(r"^States: (\d+)", output, re.MULTILINE)
    if process.returncode != 0 or not states:
        return None
    if rounds > 1 and spent < LEAST_SECONDS:
        again = whole_process(command, text, seconds, rounds - 1)
        spent = min(spent, again.seconds) if again else spent
    return Output(int(states[1]), spent, output)


def states_in(messages: str) -> int:
    found = re.search(r", states: (\d+)", messages)
    assert found, messages
    return int(found[1])


def _parse(text: str) -> oracle.Automaton:
    """Unlike the oracle's, this keeps the properties that Spot inferred, which help it."""
    return spot.automaton(text + "\n", trust_hoa=False)


Route = Callable[[oracle.Automaton], oracle.Automaton]


def quickest(automaton: oracle.Automaton) -> oracle.Automaton:
    return spot.tgba_determinize(spot.to_generalized_buchi(automaton))


def by_spot(route: Route, path: Path, least_seconds: float = 0) -> Built | None:
    """None if Spot reached a cap. Reading and writing are not timed."""

    def repeated() -> Built | None:
        runs, seconds = 0, 0.0
        while runs == 0 or seconds < least_seconds:
            automaton = _parse(path.read_text())
            # Under a cap on processor time, the clock of the whole process ticks only every 4 ms.
            start = time.thread_time()
            try:
                result = route(automaton)
            except RuntimeError as error:
                if oracle.is_too_many_sets(error):
                    return None
                raise
            runs, seconds = runs + 1, seconds + time.thread_time() - start
        return Built(result.num_states(), seconds / runs)

    return capped.call(repeated, SECONDS)


def timed_spot(route: Route, path: Path) -> Built | None:
    """Repeated as `Musts.timed` is."""
    if not (first := by_spot(route, path, LEAST_SECONDS)):
        return None
    others = [by_spot(route, path, LEAST_SECONDS) for _ in range(ROUNDS - 1)]
    return min((first, *filter(None, others)), key=lambda built: built.seconds)
