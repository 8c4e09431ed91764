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

Points = Sequence[Point] | np.ndarray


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

    def __call__(self, points: Points) -> Computed:
        record, (values, offered) = self._record, self.values(points)
        arrays = self._arrays(points)
        slopes = {(name, wrt): self._room(name, points) for wrt in record.inputs for name in record.outputs}
        smooth = [key for key in slopes if record.outputs[key[0]].continuous and record.inputs[key[1]].continuous]
        if smooth:
            targets = {derivative_target(*key): slopes[key] for key in smooth}
            Stages(record, self._program.derivatives, arrays, any_choice=True).run(targets)
        by_input = [_joined([slopes[name, wrt] for name in record.outputs]) for wrt in record.inputs]
        return Computed(values, np.stack(by_input, axis=2), offered)

    def values(self, points: Points) -> tuple[np.ndarray, np.ndarray]:
        """The `values` and what is `offered`, without the slopes."""
        record, arrays = self._record, self._arrays(points)
        values = {name: self._room(name, points) for name in record.outputs}
        failed = {condition_target("requires", index): np.zeros(len(points)) for index in range(len(record.requires))}
        Stages(record, self._program, arrays, any_choice=True).run(values | failed)

        def given(names: Sequence[str]) -> np.ndarray:
            return np.all([np.ones(len(points)), *(~np.isnan(arrays[name]) for name in names)], axis=0)

        valid = np.all([given([]), *(flag == 0 for flag in failed.values())], axis=0)
        for name, entry in record.inputs.items():
            valid &= ~given([name]) | given(entry.needs)
        offered = [valid & given(record.outputs[member.output].needs) for member in members(record)]
        return _joined(list(values.values())), _joined(offered)

    def _arrays(self, points: Points) -> dict[str, np.ndarray]:
        return dict(zip(self._record.inputs, np.array(points, float).T.copy(), strict=True))

    def _room(self, output: str, points: Points) -> np.ndarray:
        return np.zeros((len(points), *member_shape(self._record.outputs[output], self._record.axes)))


def _joined(parts: Sequence[np.ndarray]) -> np.ndarray:
    return np.concatenate([part.reshape(len(part), -1) for part in parts], axis=1)


@contextlib.contextmanager
def emitted(paper: Paper, record: ModelRecord, model: Model) -> Iterator[Kernels]:
    """The kernels that `generate` would write for `model`, which is the one of `record` or a rewriting of it."""
    with tempfile.TemporaryDirectory(prefix="springline-") as folder:
        for name, text in model_files(paper, record.name, model, "springline.generated.").items():
            Path(folder, name).write_bytes(text.encode())
        yield Kernels(record, Program(Path(folder, f"{record.name}.py"), None))
