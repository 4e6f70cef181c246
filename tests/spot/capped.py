"""Runs work that may blow up in a child process, under caps on processor time and memory."""

import os
import pickle
import resource
import subprocess
import traceback
from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")
MEMORY = 2 << 30


def _cap(seconds: int) -> None:
    # Processor time, unlike time on the clock, does not depend on what else the machine is doing.
    resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def command(arguments: list[str], stdin: str, seconds: int) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        arguments,
        check=False,
        input=stdin,
        capture_output=True,
        text=True,
        preexec_fn=lambda: _cap(seconds),
    )


def call(work: Callable[[], T], seconds: int) -> T | None:
    """The result of `work`, or None if it reached a cap or crashed. Other errors are raised."""
    reader, writer = os.pipe()
    child = os.fork()
    if child == 0:
        try:
            _cap(seconds)
            with os.fdopen(writer, "wb") as pipe:
                pipe.write(pickle.dumps(_attempt(work)))
        finally:
            os._exit(0)
    os.close(writer)
    with os.fdopen(reader, "rb") as source:
        answer = source.read()
    os.waitpid(child, 0)
    result: T | None
    result, error = pickle.loads(answer) if answer else (None, None)
    if error:
        raise RuntimeError(error)
    return result


def _attempt(work: Callable[[], T]) -> tuple[T | None, str | None]:
    try:
        return work(), None
    except MemoryError:
        return None, None
    except Exception:  # noqa: BLE001 (the parent raises it again)
        return None, traceback.format_exc()
