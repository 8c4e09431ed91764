"""What the solvers of all trussed-arch models share: cases grouped by size, derivatives and member axes."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .. import Columns
from ..rates import TINY
from .analysis import Numbers, Values

Answer = tuple[dict[str, Numbers], NDArray[np.int8]]

# An elastic hanger whose force lies this close to zero, beside the largest, is not in compression.
ROUNDING = 1e-11


@dataclass(frozen=True)
class Cases:
    """Turns `answer(inputs, panels, wanted)`, for cases of one size and kind of hanger, into a solver's functions."""

    answer: Callable[[Values, int, Collection[str]], Answer]

    def evaluate(self, inputs: Columns, outputs: Columns, status: NDArray[np.int8]) -> None:
        self._fill(inputs, outputs, status, np.real)

    def derivatives(
        self, inputs: Columns, wrt: str, outputs: Columns, status: NDArray[np.int8], member: int | None = None
    ) -> None:
        """By the input `wrt`, or by one `member` of it."""
        rate = 1.0 if member is None else np.arange(inputs[wrt].shape[1]) == member
        moving = {**inputs, wrt: inputs[wrt] + 1j * TINY * rate}
        self._fill(moving, outputs, status, lambda result: np.imag(result) / TINY)

    def _fill(self, inputs: Values, outputs: Columns, status: NDArray[np.int8], part: Callable[..., Numbers]) -> None:
        kinds = 2 * inputs["panels"] + inputs.get("hangers", 0)
        groups = np.unique(kinds)
        for kind in groups:
            rows = slice(None) if len(groups) == 1 else np.flatnonzero(kinds == kind)
            group = {name: column[rows] for name, column in inputs.items()}
            results, status[rows] = self.answer(group, int(kind) // 2, outputs.keys())
            for name in outputs.keys() & results.keys():
                outputs[name][rows, *map(slice, results[name].shape[1:])] = part(results[name])


def member_axes(inputs: Columns) -> dict[str, range]:
    panels = largest(inputs)
    nodes = range(1, panels)
    return {"panel": range(1, panels + 1), "hanger": range(1, 2 * panels - 1), "node": nodes, "load_node": nodes}


def largest(inputs: Columns) -> int:
    return int(np.max(inputs["panels"], initial=2))


def chunk_size(inputs: Columns, load_cases: int = 1) -> int:
    panels = largest(inputs)
    factorising, solving = panels / 8 + panels**2 / 200 + panels**3 / 10_000, panels / 20 + panels**2 / 600
    rounds = 4 if np.any(inputs.get("hangers", 0)) else 1
    microseconds = rounds * factorising + load_cases * solving
    # Half the allowance keeps the working arrays in the cache.
    return int(np.clip(10_000 / microseconds, 1, 4096))
