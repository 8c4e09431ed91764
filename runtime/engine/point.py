"""The short road for one case: no NumPy, no planning, one foreign call."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np

from . import layout, native
from .blocks import Pinned, address_of
from .loops import Loop
from .program import Program


class PointKernel:
    """Computes the named `values` of a program from a number for each of its inputs."""

    def __init__(self, program: Program, variant: str, values: Sequence[str]) -> None:
        self._loops, self._values = [*map(Loop.around, program.chain(variant, values).values())], values
        self._constants = {name: program.constants[name] for name in values if name in program.constants}
        names = [*program.inputs.values(), *self._constants, *(name for s in self._loops for name in s.writes)]
        self._slots = {name: slot for slot, name in enumerate(names)}
        self._input_count = len(program.inputs)
        self._pack = struct.Struct(f"{self._input_count}d").pack_into
        self._unpack = struct.Struct(f"{len(values)}d").unpack_from
        self._run = native.routine("driver", "run_point")
        # Each call borrows a frame, so threads never share one.
        self._frames: list[tuple[int, memoryview, memoryview, Pinned]] = []

    def _frame(self) -> tuple[int, memoryview, memoryview, Pinned]:
        inputs, results = np.empty(self._input_count), np.empty(len(self._values))
        buffers = np.empty((len(self._slots), layout.WIDTH))
        for name, value in self._constants.items():
            buffers[self._slots[name]] = value
        pinned = Pinned([buffers])
        fields = (
            *(address_of(inputs), address_of(results), pinned.loops(self._loops, self._slots), len(self._loops)),
            pinned.address(address_of(buffers) + buffers.strides[0] * np.arange(len(buffers))),
            *(self._input_count, len(self._values), pinned.address([self._slots[name] for name in self._values])),
        )
        return pinned.address([fields], layout.POINT), inputs.data, results.data, pinned

    def __call__(self, numbers: Sequence[float]) -> tuple[float, ...]:
        try:
            frame = self._frames.pop()
        except IndexError:
            frame = self._frame()
        self._pack(frame[1], 0, *numbers)
        self._run(frame[0], 0, 0, 0)
        results = self._unpack(frame[2])
        self._frames.append(frame)
        return results
