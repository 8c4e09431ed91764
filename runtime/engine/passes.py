"""What one pass over an array shape computes, described by the layout of its arrays and none of their contents.

The arrays themselves are `operands`, given anew with every run, so one plan serves every call of the same layout.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from .loops import Stage

Shape = tuple[int, ...]
# Float64 arrays, byte arrays for the marks, and Python floats for single values.
Operands = tuple[Any, ...]


@dataclass(frozen=True)
class Place:
    """Where values lie in operand number `operand`, in bytes. It is 1 long on each axis it does not vary along."""

    operand: int
    shape: Shape
    strides: Shape
    offset: int = 0

    @staticmethod
    def of(operand: int, array: Any, rank: int) -> Place:
        """A whole array, broadcast to `rank` axes. The user's own broadcasting is undone, for staging to see."""
        own = zip(np.shape(array), getattr(array, "strides", ()), strict=True)
        axes = [(1, 0)] * (rank - np.ndim(array)) + [(n, step) if n > 1 and step else (1, 0) for n, step in own]
        return Place(operand, tuple(n for n, _ in axes), tuple(step for _, step in axes))

    @staticmethod
    def dense(operand: int, shape: Shape, itemsize: int = 8, offset: int = 0) -> Place:
        strides = [itemsize * math.prod(shape[axis + 1 :]) * (n > 1) for axis, n in enumerate(shape)]
        return Place(operand, shape, tuple(strides), offset)

    @staticmethod
    def members(operand: int, array: np.ndarray, rank: int) -> list[Place]:
        """One place for each member of an array whose axes after the first `rank` are those of its members."""
        whole = Place.of(operand, array, rank)
        return [
            Place(operand, whole.shape[:rank], whole.strides[:rank], int(np.dot(index, array.strides[rank:])))
            for index in np.ndindex(array.shape[rank:])
        ]

    def cut(self, axis: int, length: int) -> Place:
        return replace(self, shape=(*self.shape[:axis], min(length, self.shape[axis]), *self.shape[axis + 1 :]))


@dataclass(frozen=True)
class Watch:
    """Counts the points at which a value is NaN or outside [low, high], and acts on them as `layout` says."""

    value: str
    low: float
    high: float
    action: int
    cause: str


def all_within(array: np.ndarray, low: float, high: float) -> bool:
    """False if any value is NaN."""
    if array.size == 1:
        return bool(low <= array.item() <= high)
    return not array.size or bool(low <= np.minimum.reduce(array, None) and np.maximum.reduce(array, None) <= high)


@dataclass(frozen=True)
class Sink:
    """Where a value goes: a place of the pass's shape, or the operand in which a fold keeps its state."""

    value: str
    place: Place
    limits: tuple[float, float] | None = None


@dataclass(frozen=True)
class Fold:
    """Hands each block of each sink, in order, to the compiled `routine` (module, name) and stores nothing.

    The routine may use `cell_size` and the operand `state` as it likes.
    """

    routine: tuple[str, str]
    cell_size: int = 0
    state: int | None = None


@dataclass(frozen=True)
class Pass:
    """Everything one pass computes. `marks` are byte arrays for the points outside the range and the invalid ones.

    `switches` names the values that are 1 or 0 and choose between two branches. A run brings `operand_count` operands.
    """

    shape: Shape
    operand_count: int
    sources: Mapping[str, Place]
    stages: Sequence[Stage]
    sinks: Sequence[Sink]
    watches: Sequence[Watch] = ()
    marks: Sequence[Place] = ()
    fold: Fold | None = None
    switches: Sequence[str] = ()
    constants: Mapping[str, float] = field(default_factory=dict)

    @property
    def points(self) -> int:
        return math.prod(self.shape)

    @property
    def values(self) -> int:
        return self.points * len(self.sinks)

    def cut(self, axis: int, length: int) -> Pass:
        """The same pass over only the first `length` positions of an axis."""
        return replace(
            self,
            shape=(*self.shape[:axis], length, *self.shape[axis + 1 :]),
            sources={name: place.cut(axis, length) for name, place in self.sources.items()},
            sinks=[replace(sink, place=sink.place.cut(axis, length)) for sink in self.sinks],
            marks=[mark.cut(axis, length) for mark in self.marks],
        )
