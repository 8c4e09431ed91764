"""Builds a Dataset whose parts are known to fit together, without xarray's merging and aligning."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    import xarray as xr

# A variable as xarray takes it: dimensions, values and attributes.
Variable = tuple[tuple[str, ...], Any, dict[str, Any]]


def dataset(
    variables: Mapping[str, Variable], coordinates: Mapping[str, Variable], attrs: dict[str, Any]
) -> xr.Dataset:
    """The same as `xarray.Dataset(variables, coordinates, attrs)`, which takes as long as 200,000 points do."""
    import pandas as pd
    import xarray as xr

    # The direct constructor is not public, so its loss must cost only time.
    construct = getattr(xr.Dataset, "_construct_direct", None)
    if not construct or not all(type(values) is np.ndarray for _, values, _ in variables.values()):
        return xr.Dataset(variables, coordinates, attrs)
    built: dict[Any, xr.Variable] = {}
    indexes, sizes = dict[str, Any](), dict[str, int]()
    for name, (dims, values, own) in {**variables, **coordinates}.items():
        sizes.update(zip(dims, values.shape, strict=True))
        if dims != (name,):
            built[name] = xr.Variable(dims, values, own, fastpath=values.dtype.kind != "O")
        elif values.dtype.kind in "fi":
            labels = pd.Index(values.copy(), name=name, copy=False)
            indexes[name] = xr.indexes.PandasIndex(labels, name, values.dtype, fastpath=True)
            built[name] = indexes[name].create_variables()[name]
            built[name].attrs = own
        else:
            axis = xr.Coordinates({name: (dims, values, own)})
            indexes[name], built[name] = axis.xindexes[name], axis.variables[name]
    return construct(built, set(coordinates), sizes, attrs, indexes)
