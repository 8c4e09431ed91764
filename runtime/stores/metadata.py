"""What every store records about its sweep."""

from __future__ import annotations

import hashlib
import json
import math
import os
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..core.sweep import Sweep
from ..errors import InputError
from ..version import __version__

FORMAT = 1
FORMAT_KEY = "springline_format"
SUMMARY_FORMAT = 1
SUMMARY_KEY = "springline_summary_format"
PARQUET_KEY = "springline"


def _listed(values: Any) -> Any:
    """Values for JSON, which has no infinity."""
    if isinstance(values, list):
        return [_listed(value) for value in values]
    return str(values) if isinstance(values, float) and math.isinf(values) else values


def _described(plan: Sweep, name: str) -> Any:
    values = plan.given(name)
    if name not in plan.grid.axes:
        return _listed(values.tolist())
    # The store holds the axis itself, which may be millions long.
    digest = hashlib.sha256(np.ascontiguousarray(plan.grid.axes[name], "<f8").data).hexdigest()
    first, last = _listed(values[[0, -1]].tolist())
    return {"count": len(values), "first": first, "last": last, "sha256": digest}


def metadata(plan: Sweep) -> dict[str, Any]:
    """Numbers and text only, because a NetCDF attribute can hold nothing nested."""
    record, grid = plan.model.record, plan.grid
    inputs = {name: _described(plan, name) for name in (*grid.axes, *sorted(grid.fixed))}
    units = {name: plan.units.texts[name] for name in (*inputs, *plan.names) if plan.units.texts.get(name)}
    return {
        FORMAT_KEY: FORMAT,
        "springline_version": __version__,
        "model": record.name,
        "source": record.citation,
        "kernel_hash": plan.model.kernel_hash,
        "axes": json.dumps(list(grid.axes)),
        "inputs": json.dumps(inputs),
        "outputs": json.dumps(list(plan.names)),
        "unit_names": json.dumps(units),
    }


def check_format(
    recorded: Mapping[str, Any], path: str | os.PathLike[str], key: str = FORMAT_KEY, latest: int = FORMAT
) -> None:
    if key not in recorded:
        raise InputError(f"{path} is not a store of a Springline sweep")
    if recorded[key] not in range(1, latest + 1):
        raise InputError(
            f"{path} has format {recorded[key]}, and this Springline reads formats up to {latest}; upgrade Springline"
        )


def difference(recorded: Mapping[str, Any], wanted: Mapping[str, Any]) -> str | None:
    """How a store's sweep differs from the one wanted, in words."""
    if recorded["model"] != wanted["model"]:
        return f"it is a sweep of {recorded['model']}, not of {wanted['model']}"
    if recorded["kernel_hash"] != wanted["kernel_hash"]:
        return (
            f"it was computed with other kernels ({recorded['kernel_hash'][:12]}, not {wanted['kernel_hash'][:12]}), "
            f"and only the installation of Springline {recorded['springline_version']} that began it can finish it"
        )
    old, new = json.loads(recorded["inputs"]), json.loads(wanted["inputs"])
    for name in {**old, **new}:
        if old.get(name) != new.get(name):
            before, now = _in_words(old.get(name)), _in_words(new.get(name))
            return f"its input {name} " + ("has other values" if before == now else f"is {before}, not {now}")
    for key, what, order in (("axes", "axes", list), ("outputs", "outputs", sorted), ("unit_names", "units", dict)):
        if order(json.loads(recorded[key])) != order(json.loads(wanted[key])):
            return f"its {what} are {recorded[key]}, not {wanted[key]}"
    return None


def _in_words(value: Any) -> str:
    if isinstance(value, dict):
        return f"{value['count']:,} values from {value['first']} to {value['last']}"
    return "left out" if value is None else str(value)
