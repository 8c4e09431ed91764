"""Folds every tile of a grid into one small result, on threads or on a cluster."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..core.folding import Reduction
from ..engine.threads import share
from ..progress import progress_bar


def reduce_grid(job: Reduction, finish: Callable[..., Any], scheduler: Any, lazy: bool, progress: bool | None) -> Any:
    """`finish(job, total)`, where the total has taken in each tile in order; with `lazy`, a `dask.delayed` of it."""
    if lazy or scheduler is not None:
        from .cluster import reduce_on_dask

        return reduce_on_dask(job, finish, scheduler, lazy, progress)
    total, shape = job.nothing(), job.tile_shape
    with progress_bar(job.grid.size, progress, job.model.name) as advance:

        def collect(part: Any) -> None:
            total.merge(part)
            advance(part.tally.points)

        share(job.fold, job.grid.tiles(shape), job.grid.tile_count(shape), collect)
    return finish(job, total)
