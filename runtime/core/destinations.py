"""Checks the arrays that a caller gives as `out=`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..errors import InputError
from .inputs import Arrays, name_list, select_outputs
from .records import ModelRecord


def destinations(record: ModelRecord, out: Any, outputs: Any, arrays: Arrays) -> tuple[list[str], Arrays]:
    """The outputs to compute, by default those of `out`, and the array for each of those. Shapes are checked later."""
    if out is None:
        return select_outputs(record, outputs, arrays), {}
    if not isinstance(out, Mapping) or not out:
        raise InputError(f"out must give arrays by name, such as out={{{next(iter(record.outputs))!r}: array}}")
    named = name_list(out, "out", record.outputs, f"an output of {record.name}")
    names = select_outputs(record, named if outputs is None else outputs, arrays)
    name_list(named, "out", names, "among outputs")
    taken = {f"the input {name}": array for name, array in arrays.items()}
    for name, array in out.items():
        if fault := _fault(record, name, array, taken):
            raise InputError(f"out[{name!r}] {fault}")
        taken[f"out[{name!r}]"] = array
    return names, dict(out)


def _fault(record: ModelRecord, name: str, array: Any, taken: Arrays) -> str | None:
    if not record.outputs[name].continuous:
        return f"cannot be filled, since {name} is not a number; name it in outputs only"
    if not isinstance(array, np.ndarray) or isinstance(array, np.ma.MaskedArray):
        return f"is a {type(array).__name__}; it must be a NumPy array of float64"
    if array.dtype != np.float64:
        return f"holds {array.dtype}; it must be a NumPy array of float64"
    if _overlaps_itself(array):
        return "has elements that share memory"
    if not array.flags.writeable:
        return "is read-only"
    shared = (what for what, other in taken.items() if np.shares_memory(array, other))
    return next((f"overlaps {what}; give it memory of its own" for what in shared), None)


def _overlaps_itself(array: np.ndarray) -> bool:
    reach = array.itemsize
    for stride, extent in sorted(zip(map(abs, array.strides), array.shape, strict=True)) if array.size else ():
        if extent > 1 and stride < reach:
            return True
        reach += stride * (extent - 1)
    return False
