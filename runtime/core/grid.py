"""The grid of a sweep or summary: every combination of the values of the inputs given as lists."""

from __future__ import annotations

import math
import numbers
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..errors import InputError
from .inputs import Arrays, as_given, case_shape, check_domain, name_list, prepare
from .records import ModelRecord

Tile = tuple[slice, ...]


@dataclass(frozen=True)
class Grid:
    """Checked inputs: the `axes` in order, each 1-D (2-D with a member axis), and the `fixed` ones."""

    record: ModelRecord
    axes: Arrays
    fixed: Arrays

    @staticmethod
    def of(record: ModelRecord, inputs: Mapping[str, Any]) -> Grid:
        grid = Grid(record, {}, {})
        for name, array in prepare(record, inputs).items():
            shape = case_shape(record.inputs[name], array)
            if len(shape) > 1:
                raise InputError(
                    f"{name} has shape {array.shape}, but an axis of a grid must be 1-D; a plain call broadcasts"
                )
            if not array.size:
                raise InputError(f"{name} has no values; an axis of a grid needs at least one")
            check_domain(record.inputs[name], array)
            (grid.axes if shape else grid.fixed)[name] = array
        return grid

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(len(values) for values in self.axes.values())

    @property
    def size(self) -> int:
        return math.prod(self.shape)

    def arrays(self) -> Arrays:
        """The inputs, shaped so that they broadcast to the grid."""
        rank = len(self.axes)
        spread = {
            name: values.reshape((1,) * axis + (len(values),) + (1,) * (rank - axis - 1) + values.shape[1:])
            for axis, (name, values) in enumerate(self.axes.items())
        }
        return {**spread, **self.fixed}

    def labels(self, name: str) -> np.ndarray:
        """The coordinate of an axis. Rows of an input with a member axis are numbered from 0."""
        entry = self.record.inputs[name]
        return np.arange(len(self.axes[name])) if entry.axis else as_given(entry, self.axes[name])

    def part(self, tile: Tile) -> Grid:
        return replace(
            self, axes={name: values[cut] for (name, values), cut in zip(self.axes.items(), tile, strict=True)}
        )

    def start_of(self, tile: Tile) -> int:
        """The position of a tile's first point, in row-major order."""
        start = 0
        for cut, extent in zip(tile, self.shape, strict=True):
            start = start * extent + cut.start
        return start

    def indices(self, positions: np.ndarray) -> Arrays:
        """Where the points at these row-major positions lie on each axis."""
        return dict(zip(self.axes, np.unravel_index(positions, (1, *self.shape))[1:], strict=True))

    def at(self, positions: np.ndarray) -> Arrays:
        """The inputs of the points at these positions, a row each."""
        rows = {name: np.broadcast_to(array, (len(positions), *array.shape)) for name, array in self.fixed.items()}
        varied = {name: self.axes[name][index] for name, index in self.indices(positions).items()}
        return {**varied, **(self.fixed if varied else rows)}

    def with_axes_first(self, names: Sequence[str]) -> Grid:
        return replace(self, axes={name: self.axes[name] for name in dict.fromkeys([*names, *self.axes])})

    def tile_shape(self, most_points: int) -> tuple[int, ...]:
        """The shape of tiles of at most `most_points` that are each one stretch of the grid in row-major order."""
        shape: list[int] = []
        for extent in reversed(self.shape):
            pieces = -(-extent // max(1, most_points))
            shape.insert(0, -(-extent // pieces))
            most_points = most_points // extent if pieces == 1 else 1
        return tuple(shape)

    def chosen_tile_shape(self, chunks: Any) -> tuple[int, ...]:
        """The tiles that a user asks for: at most `chunks` points each, or {axis: length} with other axes whole."""
        lengths = chunks.values() if isinstance(chunks, Mapping) else [chunks]
        if not all(isinstance(n, numbers.Integral) and not isinstance(n, bool) and int(n) >= 1 for n in lengths):
            raise InputError(
                f"chunks = {chunks!r} is not allowed; give a whole number of points, or {{axis: length}}, of at least 1"
            )
        if not isinstance(chunks, Mapping):
            return self.tile_shape(int(chunks))
        name_list(chunks, "chunks", self.axes, "an axis of this grid")
        return tuple(min(len(values), int(chunks.get(name, len(values)))) for name, values in self.axes.items())

    def tile_count(self, tile_shape: Sequence[int]) -> int:
        return math.prod(-(-extent // step) for extent, step in zip(self.shape, tile_shape, strict=True))

    def tile(self, tile_shape: Sequence[int], number: int) -> Tile:
        cuts: list[slice] = []
        for extent, step in zip(self.shape[::-1], tile_shape[::-1], strict=True):
            number, piece = divmod(number, -(-extent // step))
            cuts.insert(0, slice(piece * step, min((piece + 1) * step, extent)))
        return tuple(cuts)

    def tiles(self, tile_shape: Sequence[int]) -> Iterator[Tile]:
        """Every tile, in row-major order."""
        return (self.tile(tile_shape, number) for number in range(self.tile_count(tile_shape)))
