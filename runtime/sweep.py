"""`sweep`: a model over a grid, as an xarray Dataset."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from .evaluation import Evaluation
from .grid import Grid
from .inputs import as_given, select_outputs
from .records import InputRecord, OutputRecord
from .result import decode

if TYPE_CHECKING:
    import xarray as xr

    from .model import Model


def sweep(
    model: Model, /, *, outputs: Sequence[str] | None = None, progress: bool | None = None, **inputs: Any
) -> xr.Dataset:
    """Evaluate every combination of the inputs. Each 1-D input is an axis, in the order given.

    Returns an `xarray.Dataset` of the `outputs`. If any point is outside the paper's range or has no result, the
    coordinate `outside_range` or `invalid` marks it.
    """
    grid = Grid.of(model.record, inputs)
    arrays = grid.arrays()
    evaluation = model.evaluate(arrays, select_outputs(model.record, outputs, arrays), progress)
    evaluation.tally.report(model.record)
    return to_dataset(model, grid, evaluation)


def attributes(entry: InputRecord | OutputRecord) -> dict[str, str]:
    return {"long_name": entry.meaning, "dimension": entry.dimension}


def to_dataset(model: Model, grid: Grid, evaluation: Evaluation) -> xr.Dataset:
    import xarray as xr

    record, dims = model.record, tuple(grid.axes)
    coordinates: dict[str, Any] = {name: (name, grid.labels(name), attributes(record.inputs[name])) for name in dims}
    for name, array in grid.fixed.items():
        entry = record.inputs[name]
        coordinates[name] = (f"{name}_{entry.axis}",) if entry.axis else (), as_given(entry, array), attributes(entry)
    variables = {}
    for name, values in evaluation.values.items():
        output = record.outputs[name]
        variables[name] = (*dims, *output.axes), decode(output, values), attributes(output)
        coordinates |= {axis: np.asarray(evaluation.axes[axis]) for axis in output.axes}
    if evaluation.tally.outside:
        coordinates["outside_range"] = dims, evaluation.outside
    if evaluation.tally.invalid:
        coordinates["invalid"] = dims, evaluation.invalid
    return xr.Dataset(variables, coordinates, {"model": record.name, "source": record.citation})
