"""Lets the verbs take xarray and Dask arrays: labelled inputs broadcast by name, and lazy ones stay lazy."""

from __future__ import annotations

import math
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
import xarray as xr

from .cluster import member_array, on_worker
from .errors import InputError, SpringlineWarning, require
from .inputs import as_array, check_domain, prepare
from .jacobian import Jacobian
from .records import InputRecord
from .result import Result
from .solve import STATUSES, Solution
from .sweep import padded

if TYPE_CHECKING:
    from .model import Model

# Where an array sits among the keywords: the keyword, then its place in `between` or its member in a target.
Slot = tuple[Any, ...]
_BROADCASTING = ("__call__", "jacobian", "solve")


def adapt(model: Model, verb: str, args: Sequence[Any], keywords: Mapping[str, Any]) -> Any:
    """What `model.verb(*args, **keywords)` returns, for keywords that hold xarray or Dask arrays."""
    if verb not in _BROADCASTING:
        return getattr(model, verb)(*args, **unwrapped(model, keywords))
    if any(isinstance(value, xr.DataArray) and _is_quantity(value.data) for value in keywords.values()):
        from . import units

        return units.adapt(model, verb, args, keywords)
    call, arrays = _Call.of(model, verb, args, keywords)
    arrays, dims, coordinates = _by_name(call, arrays)
    if any(map(_is_lazy, arrays.values())):
        pieces, sample = _lazily(call, arrays)
    else:
        sample = call.run(arrays)
        pieces = _pieces(sample)
    if dims is not None:
        pieces = _labelled(call, pieces, sample, dims, coordinates)
    return _rebuilt(sample, pieces, keywords)


def unwrapped(model: Model, keywords: Mapping[str, Any]) -> dict[str, Any]:
    """The keywords with plain arrays, for the verbs that do not broadcast."""
    entries = model.record.inputs
    return {name: _computed(name, _members_last(entries.get(name), value)) for name, value in keywords.items()}


def _library(value: Any) -> str:
    libraries = [kind.__module__.partition(".")[0] for kind in type(value).__mro__]
    return next((library for library in libraries if library in ("xarray", "dask")), "")


def _is_lazy(value: Any) -> bool:
    return _library(value) == "dask"


def _is_quantity(value: Any) -> bool:
    return hasattr(type(value), "magnitude")


def _members_last(entry: InputRecord | None, value: Any) -> Any:
    """The members of a labelled input lie along the dimension named for them, or else along the last."""
    if not (entry and entry.axis and isinstance(value, xr.DataArray) and value.ndim):
        return value
    dim = ([dim for dim in value.dims if dim in (entry.axis, f"{entry.name}_{entry.axis}")] or value.dims)[-1]
    if value[dim].dtype.kind in "if" and not value[dim].to_index().is_monotonic_increasing:
        raise InputError(f"the values of {entry.name} are taken in order, so its labels along {dim!r} must ascend")
    return value.transpose(..., dim)


def _checked(name: str, value: Any) -> Any:
    """A DataArray or a Dask array; any other object of those libraries is refused."""
    if isinstance(value, xr.Variable):
        return xr.DataArray(value)
    if hasattr(type(value), "to_dask_array"):
        return value.to_dask_array(lengths=True)
    if not (isinstance(value, xr.DataArray) or (_is_lazy(value) and hasattr(type(value), "chunks"))):
        raise InputError(f"{name} is a {type(value).__name__}; it must be a number, an array or a DataArray")
    if _is_quantity(getattr(value.data if isinstance(value, xr.DataArray) else value, "_meta", None)):
        raise InputError(
            f"{name} has its unit inside the Dask chunks, where it is lost; wrap it as Quantity(array, unit)"
        )
    return value


def _computed(name: str, value: Any) -> Any:
    """A value with plain arrays in place of labelled and lazy ones."""
    if _library(value):
        value = _checked(name, value)
        value = value.compute().data if isinstance(value, xr.DataArray) else value.compute()
        return value[()] if isinstance(value, np.ndarray) else value
    if isinstance(value, Mapping):
        return {key: _computed(name, item) for key, item in value.items()}
    if isinstance(value, list | tuple) and not set(map(type, value)) <= {int, float}:
        return (tuple if isinstance(value, tuple) else list)(_computed(name, item) for item in value)
    return value


@dataclass(frozen=True)
class _Call:
    """A call with its arrays taken out. `entries` tells what belongs in each slot."""

    model: Model
    verb: str
    args: Sequence[Any]
    options: Mapping[str, Any]
    entries: Mapping[Slot, InputRecord]

    @staticmethod
    def of(model: Model, verb: str, args: Sequence[Any], keywords: Mapping[str, Any]) -> tuple[_Call, dict[Slot, Any]]:
        record, options = model.record, {}
        found: dict[Slot, tuple[InputRecord, Any]] = {}
        unknown = record.inputs.get(args[0]) if verb == "solve" and args and isinstance(args[0], str) else None
        for name, value in keywords.items():
            if name in record.inputs and value is not None:
                found[name,] = record.inputs[name], _members_last(record.inputs[name], value)
            elif unknown and name == "between" and isinstance(value, list | tuple):
                found |= {(name, end): (unknown, item) for end, item in enumerate(value)}
            elif unknown and name in record.outputs:
                target = record.outputs[name].as_input()
                members = isinstance(value, Mapping) and not _library(value)
                found |= {(name, k): (target, v) for k, v in value.items()} if members else {(name,): (target, value)}
            else:
                options[name] = _computed(name, value)
        arrays = {
            slot: (_checked if _library(value) else _computed)(slot[0], value) for slot, (_, value) in found.items()
        }
        return _Call(model, verb, args, options, {slot: entry for slot, (entry, _) in found.items()}), arrays

    def run(self, arrays: Mapping[Slot, Any]) -> Any:
        keywords: dict[str, Any] = {}
        for (name, *place), array in arrays.items():
            keywords[name] = {**keywords.get(name, {}), place[0]: array} if place else array
        if "between" in keywords:
            keywords["between"] = tuple(keywords["between"].values())
        return getattr(self.model, self.verb)(*self.args, **keywords, **self.options)

    def case_shape(self, slot: Slot, array: Any) -> tuple[int, ...]:
        shape = array.shape if _library(array) else as_array(self.entries[slot], array).shape
        return tuple(shape[:-1] if self.entries[slot].axis else shape)


def _by_name(call: _Call, arrays: dict[Slot, Any]) -> tuple[dict[Slot, Any], tuple[Any, ...] | None, Any]:
    """Unlabelled arrays that broadcast as the labelled ones do by name, and the result's dimensions and coordinates."""
    labelled, members = {s: a for s, a in arrays.items() if isinstance(a, xr.DataArray)}, {}
    if not labelled:
        return arrays, None, None
    for slot, array in labelled.items():
        if call.entries[slot].axis and array.ndim:
            members[slot] = array.dims[-1]
    cases = [a.isel({members[s]: 0}, drop=True) if s in members else a for s, a in labelled.items()]
    try:
        xr.align(*cases, join="exact", copy=False)
    except ValueError as error:
        names = ", ".join(dict.fromkeys(slot[0] for slot in labelled))
        raise InputError(f"the labels of {names} do not agree; align them first ({error})") from None
    sizes = {dim: extent for array in cases for dim, extent in array.sizes.items()}
    coordinates = xr.merge([array.coords.to_dataset() for array in cases], compat="minimal", join="exact").coords
    plain = dict(arrays)
    for slot, array in arrays.items():
        if slot in labelled:
            data = array.transpose(*(dim for dim in sizes if dim in array.dims and dim != members.get(slot)), ...).data
            own = [dim in array.dims and dim != members.get(slot) for dim in sizes]
            plain[slot] = data[(*(slice(None) if has else None for has in own), ...)]
        elif (shape := call.case_shape(slot, array)) and (
            len(shape) != len(sizes) or any(n not in (1, m) for n, m in zip(shape, sizes.values(), strict=True))
        ):
            raise InputError(
                f"{slot[0]} has shape {shape} and no labels, so it cannot be matched with the dimensions {sizes}; "
                "make it a DataArray too"
            )
    return plain, tuple(sizes), coordinates


def _pieces(outcome: Any) -> dict[Any, Any]:
    """Every array of a Result, a Solution or a Jacobian."""
    if isinstance(outcome, Jacobian):
        return {**outcome, **_pieces(outcome.result)}
    state = {"status": outcome._codes} if isinstance(outcome, Solution) else {"invalid": outcome.invalid}
    return {**outcome, "outside_range": outcome.outside_range, **state}


def _rebuilt(sample: Any, pieces: Mapping[Any, Any], keywords: Mapping[str, Any]) -> Any:
    if isinstance(sample, Jacobian):
        return Jacobian({key: pieces[key] for key in sample}, sample.method, _rebuilt(sample.result, pieces, keywords))
    values, inputs = {name: pieces[name] for name in sample}, {n: keywords[n] for n in sample.inputs if n in keywords}
    if isinstance(sample, Solution):
        return _WrappedSolution(sample.model, inputs, values, pieces["outside_range"], pieces["status"])
    return Result(sample.model, inputs, values, pieces["outside_range"], pieces["invalid"])


def _status_words(codes: Any) -> Any:
    if _is_lazy(codes):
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


def _labelled(
    call: _Call, pieces: Mapping[Any, Any], sample: Any, dims: tuple[Any, ...], coordinates: Any
) -> dict[Any, xr.DataArray]:
    record, result = call.model.record, getattr(sample, "result", sample)
    has_members = call.verb != "solve" and any(record.outputs[name].axes for name in result)
    labels = call.model.member_axes(prepare(record, result.inputs)) if has_members else {}
    arrays = {}
    for key, values in pieces.items():
        name, variable = key if isinstance(key, tuple) else (key, None)
        entry = record.outputs.get(name) or record.inputs.get(name)
        members = list(getattr(entry, "axes", ())) if has_members else []
        own = {axis: np.asarray(labels[axis]) for axis in members}
        if variable and record.inputs[variable].axis:
            members.append(f"{variable}_{record.inputs[variable].axis}")
        if clash := set(members) & {*dims, *coordinates}:
            raise InputError(f"{name} has its own axis {clash.pop()!r}, which an input uses too; rename the input's")
        arrays[key] = xr.DataArray(
            values, coordinates, [*dims, *members], f"d {name}/d {variable}" if variable else name,
            {"long_name": entry.meaning} if entry and not variable else None,
        ).assign_coords(own)  # fmt: skip
    return arrays


def _stand_in(call: _Call, slot: Slot, array: Any) -> Any:
    """One case in place of an input, to learn the outputs' names and shapes. A solver's counts set those shapes."""
    entry, record = call.entries[slot], call.model.record
    shapes_members = entry.integer and record.solver and any(output.axes for output in record.outputs.values())
    if not _is_lazy(array) or shapes_members:
        if not _is_lazy(array):
            check_domain(entry, as_array(entry, array))
            array = np.asarray(array)
        if entry.axis or not array.size:
            return array.reshape(-1, array.shape[-1])[:1] if entry.axis else array.reshape(-1)
        return np.reshape(np.asarray(array.max()) if entry.integer else array.flat[0], 1)
    usual = record.example.get(entry.name, entry.default)
    if entry.options:
        return np.array([usual or entry.options[0]])
    value = 1.0 if usual is None or np.ndim(usual) or not math.isfinite(usual) else usual
    return np.full((1, *array.shape[-1:]) if entry.axis else 1, np.clip(value, entry.domain.low, entry.domain.high))


def _lazily(call: _Call, arrays: Mapping[Slot, Any]) -> tuple[dict[Any, Any], Any]:
    """Dask arrays for every piece of the outcome, all from one call for each block; and a sample outcome."""
    dask_array = require("dask.array", "dask")
    shapes = {slot: call.case_shape(slot, array) for slot, array in arrays.items()}
    try:
        rank = len(np.broadcast_shapes(*shapes.values()))
    except (ValueError, TypeError):
        listed = ", ".join(f"{slot[0]} {shape}" for slot, shape in shapes.items() if shape)
        raise InputError(f"these shapes do not broadcast together, or are not known yet: {listed}") from None
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", SpringlineWarning)
        sample = call.run({slot: _stand_in(call, slot, array) for slot, array in arrays.items()})
    members = {key: np.shape(piece)[1:] for key, piece in _pieces(sample).items()}
    blocked, operands = [slot for slot in arrays if shapes[slot] or _is_lazy(arrays[slot])], []
    for joined, slot in enumerate(blocked, rank):
        array = arrays[slot] if _is_lazy(arrays[slot]) else dask_array.from_array(np.asarray(arrays[slot]), chunks=-1)
        # An index that the result lacks is joined into one block.
        operands += [array, (*range(rank - len(shapes[slot]), rank), *[joined] * bool(call.entries[slot].axis))]
    fixed = {slot: array for slot, array in arrays.items() if slot not in blocked}
    work = _BlockWork(call, fixed, blocked, members, rank, call.model.kernel_hash)
    bundles = dask_array.blockwise(
        work, tuple(range(rank)), *operands, concatenate=True,
        meta=np.empty((0,) * rank, object), token=call.model.name,
    )  # fmt: skip
    pieces = {
        key: member_array(bundles, key, bundles.chunks, members[key], piece.dtype)
        for key, piece in _pieces(sample).items()
    }
    return pieces, sample


@dataclass(frozen=True)
class _BlockWork:
    """The call for one block of each of the arrays in `slots`. Its pieces get the full number of `members`."""

    call: _Call
    fixed: Mapping[Slot, Any]
    slots: Sequence[Slot]
    members: Mapping[Any, tuple[int, ...]]
    rank: int
    kernel_hash: str

    def __call__(self, *blocks: np.ndarray) -> dict[Any, np.ndarray]:
        # A lone case is still part of an array, so it gets NaN and not an error.
        blocks = blocks if self.rank else tuple(np.asarray(block)[None] for block in blocks)
        given = {**self.fixed, **dict(zip(self.slots, blocks, strict=True))}
        try:
            with on_worker(self.call.model, self.kernel_hash):
                pieces = _pieces(self.call.run({slot: given[slot] for slot in self.call.entries}))
        except InputError as error:
            raise InputError(f"{error} (in one chunk of the Dask inputs; an index counts from its start)") from None
        return {key: padded(piece if self.rank else piece[0, ...], self.members[key]) for key, piece in pieces.items()}
