"""The collapse analysis beside OpenSeesPy at equal accuracy, and its scaling, memory and Ctrl-C."""

from __future__ import annotations

import _thread
import contextlib
import threading
import time
import tracemalloc
from collections.abc import Iterator
from typing import Any

import numpy as np
from harness import Row, best_time
from references.arch_cases import one_by_one, random_cases
from references.fibre_arch import limit_load

import springline as sl
from springline.engine.threads import serial, thread_count

CASES = 20
# The peer gets the fastest of these settings that is accurate enough, though a user would have to find it first.
SETTINGS = [
    {"element": element, "elements": elements, "graded": graded, "layers": layers, "steps": steps}
    for element, graded, counts in (
        ("forceBeamColumn", 0, (16, 24, 32, 40, 56)),
        ("dispBeamColumn", 0.8, (40, 60, 100)),
    )
    for elements in counts
    for layers, steps in ((8, 8), (16, 8), (16, 16))
]


def opensees(cases: list[dict[str, Any]], **settings: Any) -> tuple[float, np.ndarray]:
    """The mean time and the limit load of the cases that converge. The others are not held against the peer."""
    times, loads = np.full((2, len(cases)), np.nan)
    for k, case in enumerate(cases):
        start = time.process_time()
        with contextlib.suppress(RuntimeError):
            loads[k] = limit_load(case, **settings)
            times[k] = time.process_time() - start
    return float(np.nanmean(times)), loads


def against_opensees() -> Iterator[Row]:
    cases = random_cases(CASES, seed=5)
    converged = opensees(one_by_one(cases), elements=320)[1]

    def worst(loads: np.ndarray) -> float:
        return float(np.nanmax(np.abs(loads / converged - 1)))

    error = worst(sl.arch_collapse(**cases).load_factor)
    with serial():
        start = time.process_time()
        sl.arch_collapse(**{name: np.tile(values, 40) for name, values in cases.items()})
        ours = (time.process_time() - start) / (40 * CASES)
    runs = [(*opensees(one_by_one(cases), **settings), settings) for settings in SETTINGS]
    for title, bound, target in (("equal accuracy", error, 30), ("the peer only within 1%", 0.01, None)):
        accurate = [run for run in runs if worst(run[1]) <= bound] or [min(runs, key=lambda run: worst(run[1]))]
        seconds, loads, settings = min(accurate, key=lambda run: run[0])
        note = (
            f"{settings['elements']} {settings['element']} elements, worst error {worst(loads):.2%} "
            f"({np.isnan(loads).sum()} of {CASES} failed); ours {error:.2%}"
        )
        yield Row(f"arch_collapse, per case on one core, {title}", ours, {"OpenSeesPy": seconds}, target, note=note)


def grid(count: int) -> dict[str, Any]:
    axes = {"slenderness": np.linspace(80, 350, count // 100), "rise_ratio": np.linspace(0.1, 0.3, 10)}
    return axes | {"live_ratio": np.linspace(0, 1, 10), "modulus_ratio": 456, "progress": False}


def scaling() -> Row:
    with serial():
        alone = best_time(lambda: sl.arch_collapse.sweep(**grid(3000)), 3)
    together, threads = best_time(lambda: sl.arch_collapse.sweep(**grid(3000)), 3), thread_count()
    return Row(f"arch_collapse, 3,000 cases on {threads} threads", together, {"one thread": alone}, 0.8 * threads)


def memory() -> Row:
    peaks = []
    for count in (2_000, 20_000):
        tracemalloc.start()
        sl.arch_collapse.summarize(**grid(count))
        peaks.append(tracemalloc.get_traced_memory()[1] / 1e6)
        tracemalloc.stop()
    note = f"{peaks[0]:.1f} MB for 2,000 cases, {peaks[1]:.1f} MB for 20,000"
    return Row("arch_collapse, peak allocation of a summary", note=note, met=peaks[1] < peaks[0] + 5)


def interruption() -> Row:
    threading.Timer(0.5, _thread.interrupt_main).start()
    start = time.perf_counter()
    with contextlib.suppress(KeyboardInterrupt):
        sl.arch_collapse.summarize(**grid(1_000_000))
    wait = time.perf_counter() - start - 0.5
    return Row("arch_collapse, wait after Ctrl-C", wait, note="at most 0.25 s", met=wait < 0.25)


def run() -> Iterator[Row]:
    yield from against_opensees()
    yield from (scaling(), memory(), interruption())
