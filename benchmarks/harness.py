"""Timing, peers and the table row that every benchmark shares."""

from __future__ import annotations

import ast
import functools
import gc
import inspect
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from springline import Model
from springline.core.inputs import prepare
from springline.core.stages import Stages
from springline.derive.emit.programs import stage_functions
from springline.engine.threads import share, thread_count
from springline.generated import iteration
from springline.memory import empty_values

# The OpenSees reference models are shared with the tests.
sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))


@dataclass
class Row:
    """One comparison, in seconds. `target` is the least ratio of the fastest peer's time to ours.

    `floor` is the time of only moving the bytes. For a ceiling, such as on memory, give `note` and `met` instead.
    """

    title: str
    ours: float | None = None
    peers: dict[str, float] = field(default_factory=dict)
    target: float | None = None
    floor: float | None = None
    note: str = ""
    met: bool | None = None

    @property
    def ratio(self) -> float | None:
        return min(self.peers.values()) / self.ours if self.peers and self.ours else None

    @property
    def passed(self) -> bool | None:
        return self.ratio >= self.target if self.target and self.ratio else self.met


def best_time(work: Callable[[], Any], repeats: int = 11, budget: float = 3.0) -> float:
    """The shortest wall time of up to `repeats` runs after one to warm up; slow work stops after `budget` seconds."""
    work()
    times: list[float] = []
    gc.collect()
    gc.freeze()  # or each collection would search all of JAX and SymPy
    while len(times) < repeats and sum(times) < budget:
        gc.collect()
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
        del result
    return min(times)


def call_time(work: Callable[[], Any]) -> float:
    """`best_time` for work of any length: short work is timed in runs of about 10 ms."""
    number = max(1, int(0.01 / best_time(work, 2)))

    def several() -> None:
        for _ in range(number):
            work()

    return best_time(several if number > 1 else work) / number


@functools.cache
def jax_numpy() -> Any:
    import jax

    jax.config.update("jax_enable_x64", True)
    return jax.numpy


def formulas(model: Model, outputs: Sequence[str], library: Any, **choices: str) -> Callable[..., list[Any]]:
    """The model's own emitted formulas, with their shared subexpressions, on NumPy or `jax_numpy()` arrays.

    The function takes the numeric inputs as keywords, and checks nothing. JAX cannot trace a root's loop.
    """
    program, record = model.program, model.record
    stages = Stages(record, program, prepare(record, {**record.example, **choices}))
    values = [value for name in outputs for value in stages.values(name)]
    names = {name: getattr(library, name, None) for name in dir(np) if not name.startswith("_")}
    namespace = {**names, "abs": abs, "Any": Any, "spread": lambda value, like: value, "any_lane": np.any}
    namespace["kernel"] = namespace["inlined"] = namespace["seldom"] = lambda function: function
    loops = [node for node in ast.parse(inspect.getsource(iteration)).body if not getattr(node, "level", 0)]
    exec(compile(ast.Module(loops, []), iteration.__name__, "exec"), namespace)
    exec("\n".join(stage_functions(program, stages.variant).values()), namespace)
    chain = [
        (namespace[name], stage.reads, stage.writes) for name, stage in program.chain(stages.variant, values).items()
    ]
    defaults = {entry.name: np.nan if entry.optional else entry.default for entry in record.inputs.values()}

    def evaluate(**inputs: Any) -> list[Any]:
        given = {name: value for name, value in (defaults | inputs).items() if not isinstance(value, str | None)}
        known = {
            program.inputs[name]: library.asarray(value, float) for name, value in given.items()
        } | program.constants
        with np.errstate(all="ignore"):
            for function, reads, writes in chain:
                results = function(*(known[name] for name in reads))
                known.update(zip(writes, results if len(writes) > 1 else [results], strict=True))
        shape = np.broadcast_shapes(*map(np.shape, given.values()))
        whole = [library.broadcast_to(known[value], shape) for value in values]
        return [np.ascontiguousarray(array) for array in whole] if library is np else whole

    return evaluate


def jax_time(function: Callable[..., Any], inputs: Mapping[str, Any]) -> float:
    """The time of `function` under `jax.jit`, with its inputs already on the device."""
    arrays = {name: jax_numpy().asarray(value) for name, value in inputs.items()}
    import jax

    compiled = jax.jit(function)
    return call_time(lambda: jax.block_until_ready(compiled(**arrays)))


def scattered(ranges: Mapping[str, tuple[float, float]], points: int) -> dict[str, np.ndarray]:
    generator = np.random.default_rng(2003)
    return {name: generator.uniform(low, high, points) for name, (low, high) in ranges.items()}


def peak_memory(warm_up: str, work: str) -> tuple[int, int]:
    """In a new process with `sl` and `np`: the bytes resident after `warm_up`, and their peak after `work` (Linux)."""
    resident = "print(re.search(r'{}:\\s*(\\d+)', open('/proc/self/status').read())[1])"
    lines = [
        "import re, numpy as np, springline as sl",
        warm_up,
        resident.format("VmRSS"),
        work,
        resident.format("VmHWM"),
    ]
    for _ in range(2):  # the first run fills the compilation cache
        output = subprocess.run([sys.executable, "-c", "\n".join(lines)], check=True, capture_output=True).stdout
    idle, peak = output.split()
    return 1024 * int(idle), 1024 * int(peak)


def open_grid(axes: Mapping[str, Any]) -> dict[str, Any]:
    """A sweep's inputs, shaped to broadcast."""
    listed = [name for name, values in axes.items() if np.ndim(values)]
    return {**axes, **dict(zip(listed, np.ix_(*(axes[name] for name in listed)), strict=True))}


def floor_time(inputs: Mapping[str, Any], points: int, outputs: int) -> float:
    """Reading every full-size input and filling new output arrays, on all threads, with no arithmetic."""
    large = [array.reshape(-1) for array in map(np.asarray, inputs.values()) if array.size == points]
    step = max(-(-points // thread_count()), 1 << 15)  # fewer points are not worth a thread
    cuts = [slice(start, start + step) for start in range(0, points, step)]

    def move() -> list[np.ndarray]:
        results = [empty_values((points,)) for _ in range(outputs)]

        def part(cut: slice) -> None:
            for array in large:
                array[cut].view(np.int64).max()
            for result in results:
                result[cut].fill(1.5)

        share(part, cuts, len(cuts))
        return results

    return call_time(move)


def against_formulas(
    title: str,
    model: Model,
    inputs: Mapping[str, Any],
    outputs: Sequence[str],
    target: float | None = None,
    grid: bool = False,
) -> Row:
    """The public call, or `sweep` with `grid`, beside NumPy and JAX on the same formulas. They must agree."""

    def ours() -> Any:
        return (model.sweep if grid else model)(**inputs, outputs=outputs)

    shaped = open_grid(inputs) if grid else inputs
    choices = {name: value for name, value in shaped.items() if isinstance(value, str)}
    numbers = {name: value for name, value in shaped.items() if name not in choices}
    with_numpy = formulas(model, outputs, np, **choices)
    theirs = with_numpy(**numbers)
    points, channels = theirs[0].size, len(theirs)
    first = np.asarray(ours()[outputs[0]], float).reshape(points, -1)[:, 0]
    np.testing.assert_allclose(first, theirs[0].ravel(), rtol=1e-8, atol=1e-9 * np.abs(first).max())
    del theirs, first
    seconds, floor = best_time(ours), floor_time(shaped, points, channels)
    peers = {"NumPy": best_time(lambda: with_numpy(**numbers))}
    if b"root_step" not in model.program.source:
        peers["JAX"] = jax_time(formulas(model, outputs, jax_numpy(), **choices), numbers)
    return Row(title, seconds, peers, target, floor)
