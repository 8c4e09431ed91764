"""`sweep`: a model over a grid, as an xarray Dataset or streamed to a file."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..core.destinations import destinations
from ..core.evaluator import Evaluator
from ..core.inputs import prepare, take_option
from ..core.sweep import Display, Sweep
from ..errors import InputError
from ..workers.streaming import Run


def sweep(
    model: Evaluator,
    /,
    *,
    outputs: Sequence[str] | None = None,
    progress: bool | None = None,
    store: Any = None,
    resume: bool = False,
    overwrite: bool = False,
    scheduler: Any = None,
    lazy: bool = False,
    chunks: int | Mapping[str, int] | None = None,
    **inputs: Any,
) -> Any:
    """Evaluate every combination of the inputs. Each 1-D input is an axis, in the order given.

    Returns an `xarray.Dataset` of the `outputs`. If any point is outside the model's range or has no result, the
    coordinate `outside_range` or `invalid` marks it. `out={output: array}` writes into your own float64 arrays.

    With `store`, a path ending in .zarr, .parquet, .nc or .csv, the grid is streamed there in bounded memory and the
    path is returned. `overwrite` replaces what is there, and `resume` finishes an interrupted Zarr store. `scheduler`
    is the address of a Dask cluster, or a client, to compute on; `lazy` returns a Dataset of Dask arrays instead.
    `chunks` is the most points computed at a time, or {axis: length}.
    """
    return sweep_grid(
        model, None, outputs=outputs, progress=progress, store=store, resume=resume, overwrite=overwrite,
        scheduler=scheduler, lazy=lazy, chunks=chunks, **inputs,
    )  # fmt: skip


def sweep_grid(
    model: Evaluator, system: Display | None, /, *, outputs: Sequence[str] | None = None,
    progress: bool | None = None, store: Any = None, resume: bool = False, overwrite: bool = False,
    scheduler: Any = None, lazy: bool = False, chunks: int | Mapping[str, int] | None = None, **inputs: Any,
) -> Any:  # fmt: skip
    """`sweep` of bare numbers in `system`, shown in the user's units."""
    out = take_option(model.record, inputs, "out")
    if out is not None:
        if lazy or store is not None:
            raise InputError("out takes the whole sweep now and in memory, so it goes with neither store nor lazy")
        outputs, out = destinations(model.record, out, outputs, prepare(model.record, inputs))
    plan = Sweep.of(model, inputs, outputs, system)
    if lazy and (store is not None or scheduler is not None):
        raise InputError("a lazy sweep computes nothing yet, so it takes neither a store nor a scheduler")
    if store is not None:
        from ..stores import write

        return write(plan, store, Run(progress, scheduler, chunks), resume=resume, overwrite=overwrite)
    if resume or overwrite:
        raise InputError(f"{'resume' if resume else 'overwrite'} needs a store, such as store='sweep.zarr'")
    if lazy:
        from ..workers.cluster import lazy_sweep

        return lazy_sweep(plan, plan.tile_shape(chunks))
    return plan.dataset(Run(progress, scheduler, chunks).whole(plan, out))
