"""Takes the arrays out of a call and out of its outcome, and puts others in their place."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import xarray as xr

from ...core.evaluator import Evaluator
from ...core.inputs import as_array
from ...core.records import InputRecord
from ...core.result import Result
from ...core.solution import STATUSES, Solution
from ...verbs.jacobian import Jacobian
from .arrays import checked, computed, is_lazy, library_of, members_last

# Where an array sits among the keywords: the keyword, then its place in `between` or its member in a target.
Slot = tuple[Any, ...]


@dataclass(frozen=True)
class Call:
    """A call with its arrays taken out. `entries` tells what belongs in each slot."""

    model: Evaluator
    verb: str
    args: Sequence[Any]
    options: Mapping[str, Any]
    entries: Mapping[Slot, InputRecord]

    @staticmethod
    def of(
        model: Evaluator, verb: str, args: Sequence[Any], keywords: Mapping[str, Any]
    ) -> tuple[Call, dict[Slot, Any]]:
        record, options = model.record, {}
        found: dict[Slot, tuple[InputRecord, Any]] = {}
        unknown = record.inputs.get(args[0]) if verb == "solve" and args and isinstance(args[0], str) else None
        for name, value in keywords.items():
            if name in record.inputs and value is not None:
                found[name,] = record.inputs[name], members_last(record.inputs[name], value)
            elif unknown and name == "between" and isinstance(value, list | tuple):
                found |= {(name, end): (unknown, item) for end, item in enumerate(value)}
            elif unknown and name in record.outputs:
                target = record.outputs[name].as_input()
                members = isinstance(value, Mapping) and not library_of(value)
                found |= {(name, k): (target, v) for k, v in value.items()} if members else {(name,): (target, value)}
            else:
                options[name] = computed(name, value)
        arrays = {
            slot: (checked if library_of(value) else computed)(slot[0], value) for slot, (_, value) in found.items()
        }
        return Call(model, verb, args, options, {slot: entry for slot, (entry, _) in found.items()}), arrays

    def run(self, arrays: Mapping[Slot, Any]) -> Any:
        keywords: dict[str, Any] = {}
        for (name, *place), array in arrays.items():
            keywords[name] = {**keywords.get(name, {}), place[0]: array} if place else array
        if "between" in keywords:
            keywords["between"] = tuple(keywords["between"].values())
        return getattr(self.model, self.verb)(*self.args, **keywords, **self.options)

    def case_shape(self, slot: Slot, array: Any) -> tuple[int, ...]:
        shape = array.shape if library_of(array) else as_array(self.entries[slot], array).shape
        return tuple(shape[:-1] if self.entries[slot].axis else shape)


def pieces_of(outcome: Any) -> dict[Any, Any]:
    """Every array of a Result, a Solution or a Jacobian."""
    if isinstance(outcome, Jacobian):
        return {**outcome, **pieces_of(outcome.result)}
    state = {"status": outcome._codes} if isinstance(outcome, Solution) else {"invalid": outcome.invalid}
    return {**outcome, "outside_range": outcome.outside_range, **state}


def rebuilt(sample: Any, pieces: Mapping[Any, Any], keywords: Mapping[str, Any]) -> Any:
    if isinstance(sample, Jacobian):
        return Jacobian({key: pieces[key] for key in sample}, sample.method, rebuilt(sample.result, pieces, keywords))
    values, inputs = {name: pieces[name] for name in sample}, {n: keywords[n] for n in sample.inputs if n in keywords}
    if isinstance(sample, Solution):
        return _WrappedSolution(sample.model, inputs, values, pieces["outside_range"], pieces["status"])
    return Result(sample.model, inputs, values, pieces["outside_range"], pieces["invalid"])


def _status_words(codes: Any) -> Any:
    if is_lazy(codes):
        return codes.map_blocks(_status_words, dtype=object)
    return np.asarray(np.array(STATUSES, dtype=object)[codes], dtype=object)


class _WrappedSolution(Solution):
    """A Solution whose `status` is as labelled and as lazy as its values."""

    __slots__ = ()

    @property
    def status(self) -> Any:
        codes = self._codes
        return codes.copy(data=_status_words(codes.data)) if isinstance(codes, xr.DataArray) else _status_words(codes)

    def with_values(self, values: Mapping[str, Any]) -> Solution:
        return _WrappedSolution(self.model, self.inputs, values, self.outside_range, self._codes)

    def __reduce__(self) -> tuple[Any, ...]:
        return _WrappedSolution, super().__reduce__()[1]
