"""What the solvers of all trussed-arch models share: cases grouped by size, derivatives and member axes."""

from __future__ import annotations

import functools
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from .. import Columns
from ..rates import TINY
from .analysis import Codes, Numbers, Values


@dataclass(frozen=True)
class Cases:
    """Turns `answer(inputs, panels, outputs, status)`, for cases of one size, into a solver's functions."""

    answer: Callable[[Values, int, Values, Codes], None]

    def evaluate(self, inputs: Columns, outputs: Columns, status: Codes) -> None:
        panels = inputs["panels"]
        if len(panels) == 1 or not np.ptp(panels):
            self.answer(inputs, int(panels[0]), outputs, status)
        else:
            self._by_size(inputs, outputs, status, np.nan, np.real)

    def derivatives(
        self, inputs: Columns, wrt: str, outputs: Columns, status: Codes, member: int | None = None
    ) -> None:
        """By the input `wrt`, or by one `member` of it."""
        rate = 1.0 if member is None else np.arange(inputs[wrt].shape[1]) == member
        step = -TINY if wrt == "angle_from_tie" else TINY  # vertical hangers can only begin to lean
        moving = {**inputs, wrt: inputs[wrt] + 1j * step * rate}
        self._by_size(moving, outputs, status, complex(np.nan, np.nan), lambda result: np.imag(result) / step)

    def _by_size(self, inputs: Values, outputs: Columns, status: Codes, blank: Any, part: Callable[..., Any]) -> None:
        for panels in np.unique(inputs["panels"]):
            rows = np.flatnonzero(inputs["panels"] == panels)
            results = {name: np.full((len(rows), *array.shape[1:]), blank) for name, array in outputs.items()}
            codes = status[rows]
            self.answer({name: column[rows] for name, column in inputs.items()}, int(panels), results, codes)
            status[rows] = codes
            for name, array in outputs.items():
                array[rows] = part(results[name])


def kind_of(outputs: Values) -> Any:
    return next(iter(outputs.values())).dtype


def deliver(results: Mapping[str, Numbers], outputs: Values) -> None:
    """Copy the results that are wanted. The outputs may have room for a larger arch."""
    for name, array in outputs.items():
        array[:, *map(slice, results[name].shape[1:])] = results[name]


def first_cause(status: Codes, other: Any) -> None:
    np.copyto(status, other, where=(other != 0) & ((status == 0) | (other < status)), casting="unsafe")


def largest(inputs: Columns) -> int:
    panels = inputs["panels"]
    return int(panels.item() if panels.size == 1 else panels.max(initial=2))


def member_axes(inputs: Columns) -> Mapping[str, range]:
    return _axes(largest(inputs))


@functools.cache
def _axes(panels: int) -> Mapping[str, range]:
    nodes = {"node": range(1, panels), "load_node": range(1, panels), "joint": range(panels + 1)}
    return {"panel": range(1, panels + 1), "hanger": range(1, 2 * panels - 1), **nodes}


def chunk_size(inputs: Columns, load_cases: int = 1) -> int:
    stiff = "tie_EI" in inputs
    size = largest(inputs) * (2 if stiff else 1)
    factorising, solving = size / 8 + size**2 / (30 if stiff else 200) + size**3 / 10_000, size / 20 + size**2 / 600
    rounds = 4 if "hangers" in inputs and np.count_nonzero(inputs["hangers"]) else 1
    microseconds = rounds * factorising + load_cases * solving + (size if stiff or "rib_weight" in inputs else 0)
    # Half the allowance keeps the working arrays in the cache.
    return min(max(int(10_000 / microseconds), 1), 4096)
