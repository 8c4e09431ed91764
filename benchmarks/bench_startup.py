"""The small costs: one scalar call, a warm command, and the first call on a new machine."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator

from harness import Row, best_time

import springline as sl


def python(*arguments: str, **environment: str) -> None:
    subprocess.run([sys.executable, *arguments], check=True, capture_output=True, env={**os.environ, **environment})


def first_call(name: str) -> float:
    """A whole process, with empty caches."""
    with tempfile.TemporaryDirectory() as cache:
        start = time.perf_counter()
        python(
            "-c",
            f"import springline as sl; sl.{name}(**sl.{name}.record.example)",
            SPRINGLINE_CACHE=cache,
            NUMBA_CACHE_DIR=cache,
        )
        return time.perf_counter() - start


def run() -> Iterator[Row]:
    calls = {}
    for name, model in sl.models().items():
        if not model.solver:
            example = model.record.example
            calls[name] = (
                best_time(lambda model=model, example=example: [len(model(**example)) for _ in range(2000)]) / 2000
            )
    for name in dict.fromkeys(["arch_end_forces", max(calls, key=calls.get)]):
        which = "" if name == "arch_end_forces" else ", the slowest closed form"
        yield Row(f"one scalar call of `{name}`{which}", calls[name], note="under 20 µs", met=calls[name] < 20e-6)

    command = ["-m", "springline", "run", "arch_end_forces", "rise_ratio=0.15", "depth_ratio=0.3", "section_ratio=5.7"]
    peers = {"`import numba`": best_time(lambda: python("-c", "import numba"), 9)}
    yield Row("a warm `springline run`", best_time(lambda: python(*command), 9), peers, 0.5)

    first = {name: first_call(name) for name in sl.models()}
    for name in dict.fromkeys(["arch_end_forces", *sorted(first, key=first.get)[-3:]]):
        yield Row(f"the first ever call of `{name}`", first[name], note="under 8 s", met=first[name] < 8)
