"""`summarize`: extremes, means and shares of a grid that is never stored."""

from __future__ import annotations

import math
import numbers
from collections.abc import Mapping, Sequence
from typing import Any

from ..core.evaluator import Evaluator
from ..core.folding import Folded, Folding
from ..core.grid import Grid
from ..core.inputs import name_list, select_outputs
from ..core.summary import to_summary
from ..engine import layout
from ..engine.threads import share
from ..errors import InputError
from ..memory import check_fits
from ..progress import progress_bar


def summarize(
    model: Evaluator,
    /,
    *,
    outputs: Sequence[str] | None = None,
    keep: Sequence[str] = (),
    limits: Mapping[str, tuple[Any, Any]] | None = None,
    progress: bool | None = None,
    scheduler: Any = None,
    lazy: bool = False,
    **inputs: Any,
) -> Any:
    """Statistics of the grid that `sweep` would make, without storing it: `s[output].min`, `.max`, `.argmax`, ...

    `keep` names axes to keep, which gives envelopes along them. `limits={output: (low, high)}`, with None for an open
    end, adds the share of points within them. A true-or-false output counts as 1 or 0. `scheduler` is the address of a
    Dask cluster, or a client; `lazy` returns a Dask object to compute later. The result is the same either way.
    """
    record = model.record
    grid = Grid.of(record, inputs)
    kept = name_list(keep or (), "keep", grid.axes, "an axis of this grid")
    arrays, bounds = grid.arrays(), _bounds(limits)
    numeric = [output.name for output in record.outputs.values() if not output.labels]
    names = select_outputs(record, outputs, arrays)
    names = (
        [name for name in names if name in numeric]
        if outputs is None
        else name_list(names, "outputs", numeric, "a number")
    )
    names = select_outputs(record, [*names, *name_list(bounds, "limits", numeric, "a numeric output")], arrays)
    folding = Folding(model, grid.with_axes_first(kept), len(kept), names, bounds, model.member_axes(arrays))
    cells = grid.size // folding.cell_size
    check_fits(cells, folding.channels * (2 * layout.STATISTICS + 2 * len(grid.axes)))
    if lazy or scheduler is not None:
        from ..workers.cluster import summarize_on_dask

        return summarize_on_dask(folding, scheduler, lazy, progress)
    total = folding.empty(cells)
    with progress_bar(grid.size, progress, record.name) as advance:

        def collect(part: Folded) -> None:
            total.merge(part)
            advance(part.tally.points)

        share(folding.fold, folding.tiles(), folding.grid.tile_count(folding.tile_shape), collect)
    total.tally.report(record)
    return to_summary(folding, total)


def _bounds(limits: Any) -> dict[str, tuple[float, float]]:
    if not isinstance(limits, Mapping | None):
        raise InputError(f"limits = {limits!r} is not allowed; it must be like {{output: (low, high)}}")
    bounds = {}
    for name, pair in (limits or {}).items():
        well_formed = isinstance(pair, tuple | list) and len(pair) == 2
        if well_formed and all(isinstance(end, numbers.Real | None) for end in pair):
            bounds[name] = (
                -math.inf if pair[0] is None else float(pair[0]),
                math.inf if pair[1] is None else float(pair[1]),
            )
        if name not in bounds or not bounds[name][0] <= bounds[name][1]:
            raise InputError(
                f"the limits of {name}, {pair!r}, are not allowed; give (low, high), with None for an open end"
            )
    return bounds
