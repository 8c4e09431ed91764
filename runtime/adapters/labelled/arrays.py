"""Recognises xarray and Dask arrays, and turns them into plain ones."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import xarray as xr

from ...core.evaluator import Evaluator
from ...core.records import InputRecord
from ...errors import InputError


def unwrapped(model: Evaluator, keywords: Mapping[str, Any]) -> dict[str, Any]:
    """The keywords with plain arrays, for the verbs that do not broadcast."""
    entries = model.record.inputs
    return {name: computed(name, members_last(entries.get(name), value)) for name, value in keywords.items()}


def library_of(value: Any) -> str:
    libraries = [kind.__module__.partition(".")[0] for kind in type(value).__mro__]
    return next((library for library in libraries if library in ("xarray", "dask")), "")


def is_lazy(value: Any) -> bool:
    return library_of(value) == "dask"


def has_unit(value: Any) -> bool:
    return hasattr(type(value), "magnitude")


def members_last(entry: InputRecord | None, value: Any) -> Any:
    """The members of a labelled input lie along the dimension named for them, or else along the last."""
    if not (entry and entry.axis and isinstance(value, xr.DataArray) and value.ndim):
        return value
    dim = ([dim for dim in value.dims if dim in (entry.axis, f"{entry.name}_{entry.axis}")] or value.dims)[-1]
    if value[dim].dtype.kind in "if" and not value[dim].to_index().is_monotonic_increasing:
        raise InputError(f"the values of {entry.name} are taken in order, so its labels along {dim!r} must ascend")
    return value.transpose(..., dim)


def checked(name: str, value: Any) -> Any:
    """A DataArray or a Dask array; any other object of those libraries is refused."""
    if isinstance(value, xr.Variable):
        return xr.DataArray(value)
    if hasattr(type(value), "to_dask_array"):
        return value.to_dask_array(lengths=True)
    if not (isinstance(value, xr.DataArray) or (is_lazy(value) and hasattr(type(value), "chunks"))):
        raise InputError(f"{name} is a {type(value).__name__}; it must be a number, an array or a DataArray")
    if has_unit(getattr(value.data if isinstance(value, xr.DataArray) else value, "_meta", None)):
        raise InputError(
            f"{name} has its unit inside the Dask chunks, where it is lost; wrap it as Quantity(array, unit)"
        )
    return value


def computed(name: str, value: Any) -> Any:
    """A value with plain arrays in place of labelled and lazy ones."""
    if library_of(value):
        value = checked(name, value)
        value = value.compute().data if isinstance(value, xr.DataArray) else value.compute()
        return value[()] if isinstance(value, np.ndarray) else value
    if isinstance(value, Mapping):
        return {key: computed(name, item) for key, item in value.items()}
    if isinstance(value, list | tuple) and not set(map(type, value)) <= {int, float}:
        return (tuple if isinstance(value, tuple) else list)(computed(name, item) for item in value)
    return value
