"""Runs a closed form's machine code at many points, with none of the checks that would blank its results."""

from __future__ import annotations

import contextlib
import itertools
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...core.evaluation import member_shape
from ...core.records import ModelRecord, condition_target, derivative_target
from ...core.stages import Stages
from ...engine.program import Program
from ..emit.files import model_files
from ..model import Model
from ..paper import Paper
from .points import Point


class Member(NamedTuple):
    """One number of an output: its place in row-major order, and its name with the labels of that place."""

    output: str
    place: int
    name: str


def members(record: ModelRecord) -> list[Member]:
    return [
        Member(name, place, f"{name}[{', '.join(map(str, labels))}]" if labels else name)
        for name, output in record.outputs.items()
        for place, labels in enumerate(itertools.product(*(record.axes[axis] for axis in output.axes)))
    ]


class Computed(NamedTuple):
    """By point: the `values` of the members, their `slopes` by each input, and whether each is `offered` to users."""

    values: np.ndarray
    slopes: np.ndarray
    offered: np.ndarray


class Kernels:
    def __init__(self, record: ModelRecord, program: Program) -> None:
        self._record, self._program = record, program

    def __call__(self, points: Sequence[Point] | np.ndarray) -> Computed:
        record, count = self._record, len(points)
        # A choice with one value would select another variant, which would have to be compiled.
        columns = np.resize(np.array(points, float), (max(count, 2), len(record.inputs))).T.copy()
        arrays = dict(zip(record.inputs, columns, strict=True))
        rows = columns.shape[1]

        def room(name: str) -> np.ndarray:
            return np.zeros((rows, *member_shape(record.outputs[name], record.axes)))

        def joined(parts: Sequence[np.ndarray]) -> np.ndarray:
            return np.concatenate([part.reshape(rows, -1) for part in parts], axis=1)[:count]

        values = {name: room(name) for name in record.outputs}
        failed = {condition_target("requires", index): np.zeros(rows) for index in range(len(record.requires))}
        Stages(record, self._program, arrays).run(values | failed)
        slopes = {(name, wrt): room(name) for wrt in record.inputs for name in record.outputs}
        smooth = [key for key in slopes if record.outputs[key[0]].continuous and record.inputs[key[1]].continuous]
        if smooth:
            targets = {derivative_target(*key): slopes[key] for key in smooth}
            Stages(record, self._program.derivatives, arrays).run(targets)

        def given(names: Sequence[str]) -> np.ndarray:
            return ~np.isnan(sum((0.0 * np.sign(arrays[name]) for name in names), np.zeros(rows)))

        valid = np.all([given([]), *(flag == 0 for flag in failed.values())], axis=0)
        for name, entry in record.inputs.items():
            valid &= ~given([name]) | given(entry.needs)
        return Computed(
            joined(list(values.values())),
            np.stack([joined([slopes[name, wrt] for name in record.outputs]) for wrt in record.inputs], axis=2),
            joined([valid & given(record.outputs[member.output].needs) for member in members(record)]),
        )


@contextlib.contextmanager
def emitted(paper: Paper, record: ModelRecord, model: Model) -> Iterator[Kernels]:
    """The kernels that `generate` would write for `model`, which is the one of `record` or a rewriting of it."""
    with tempfile.TemporaryDirectory(prefix="springline-") as folder:
        for name, text in model_files(paper, record.name, model, "springline.generated.").items():
            Path(folder, name).write_bytes(text.encode())
        yield Kernels(record, Program(Path(folder, f"{record.name}.py"), None))
