"""Folds tiles of a grid into running statistics. Tiles and their order depend on the grid alone, never on threads."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..engine import blocks, layout
from ..engine.blocks import Pass, Sink
from ..engine.layout import MAXIMUM, MAXIMUM_AT, MINIMUM, MINIMUM_AT, TOTAL, VALID, WITHIN
from .evaluation import Stages, member_shape, member_views
from .evaluator import Evaluator
from .grid import Grid, Tile
from .tally import Tally

_TILE_POINTS = 1 << 22
_TILE_CELLS = 1 << 19


@dataclass
class Folded:
    """Per output, statistics of shape (*members, cells, STATISTICS); and per cell, the points within every limit."""

    statistics: dict[str, np.ndarray]
    joint: np.ndarray
    tally: Tally
    first_cell: int = 0

    def merge(self, later: Folded) -> None:
        """Take in a later tile. On a tie the earlier position stays."""
        cells = slice(later.first_cell, later.first_cell + len(later.joint))
        for name, theirs in later.statistics.items():
            ours = self.statistics[name][..., cells, :]
            for value, place, beats in ((MINIMUM, MINIMUM_AT, np.less), (MAXIMUM, MAXIMUM_AT, np.greater)):
                better = (theirs[..., VALID] > 0) & (
                    (ours[..., VALID] == 0) | beats(theirs[..., value], ours[..., value])
                )
                np.copyto(ours[..., value : place + 1], theirs[..., value : place + 1], where=better[..., None])
            with np.errstate(invalid="ignore"):
                ours[..., TOTAL : WITHIN + 1] += theirs[..., TOTAL : WITHIN + 1]
        self.joint[cells] += later.joint
        self.tally.add(later.tally)


@dataclass(frozen=True)
class Folding:
    """A summary to compute. The first `kept` axes of `grid` index its cells; `axes` labels the members."""

    model: Evaluator
    grid: Grid
    kept: int
    names: Sequence[str]
    limits: Mapping[str, tuple[float, float]]
    axes: Mapping[str, Any]

    @property
    def cell_size(self) -> int:
        return math.prod(self.grid.shape[self.kept :])

    @property
    def channels(self) -> int:
        return sum(math.prod(member_shape(self.model.record.outputs[name], self.axes)) for name in self.names)

    @property
    def tile_shape(self) -> tuple[int, ...]:
        most = self.model.solver.chunk_size(self.grid.arrays()) if self.model.solver else _TILE_POINTS
        return self.grid.tile_shape(min(most, max(1, _TILE_CELLS // self.channels) * self.cell_size))

    def tiles(self) -> Iterator[Tile]:
        return self.grid.tiles(self.tile_shape)

    def empty(self, cells: int) -> Folded:
        outputs = self.model.record.outputs
        shapes = {name: (*member_shape(outputs[name], self.axes), cells, layout.STATISTICS) for name in self.names}
        return Folded({name: np.zeros(shape) for name, shape in shapes.items()}, np.zeros(cells), Tally())

    def fold(self, tile: Tile) -> Folded:
        """The statistics of one tile, with positions counted from the start of their cell."""
        part = self.grid.part(tile)
        start = 0
        for cut, extent in zip(tile, self.grid.shape, strict=True):
            start = start * extent + cut.start
        cell_size = min(self.cell_size, part.size)
        folded = self.empty(part.size // cell_size)
        if self.model.solver:
            self._fold_stored(part, folded, cell_size)
        else:
            stages = Stages(self.model.record, self.model.program, part.arrays())
            sinks = [
                sink for name in self.names for sink in self._sinks(name, stages.values(name), folded.statistics[name])
            ]
            joint = folded.joint if self.limits else None
            folded.tally = stages.run(sinks, stages.watches(self.names), cell_size=cell_size, joint=joint)
        folded.first_cell, offset = divmod(start, self.cell_size)
        for statistics in folded.statistics.values():
            statistics[..., MINIMUM_AT] += offset
            statistics[..., MAXIMUM_AT] += offset
        return folded

    def _sinks(self, name: str, values: Sequence[str], statistics: np.ndarray) -> list[Sink]:
        members = np.ndindex(statistics.shape[:-2])
        return [
            Sink(value, statistics[index], self.limits.get(name)) for value, index in zip(values, members, strict=True)
        ]

    def _fold_stored(self, part: Grid, folded: Folded, cell_size: int) -> None:
        """A solver's results are stored for the tile, and its smaller cases may lack some members."""
        evaluation = self.model.evaluate(part.arrays(), self.names)
        passes = ~evaluation.invalid
        sources: dict[str, np.ndarray] = {}
        sinks = []
        for name, array in evaluation.values.items():
            views = {f"{name} {number}": view for number, view in enumerate(member_views(array, part.shape))}
            present = tuple(slice(extent) for extent in array.shape[len(part.shape) :])
            sources |= views
            sinks += self._sinks(name, list(views), folded.statistics[name][present])
            if name in self.limits:
                low, high = self.limits[name]
                passes = passes & ~((array < low) | (array > high)).reshape(*part.shape, -1).any(axis=-1)
        blocks.run(Pass(part.shape, sources, [], sinks, cell_size=cell_size))
        folded.joint[:], folded.tally = np.reshape(passes, (-1, cell_size)).sum(axis=1), evaluation.tally
