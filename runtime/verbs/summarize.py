"""`summarize`: extremes, means and shares of a grid that is never stored."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..core.evaluator import Evaluator
from ..core.folding import Folding
from ..core.grid import Grid
from ..core.inputs import name_list, read_limits, select_outputs
from ..core.summary import to_summary
from ..engine import layout
from ..memory import check_fits
from ..workers.reducing import reduce_grid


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
    arrays, bounds = grid.arrays(), read_limits(record, limits)
    numeric = [output.name for output in record.outputs.values() if not output.labels]
    names = select_outputs(record, outputs, arrays)
    names = (
        [name for name in names if name in numeric]
        if outputs is None
        else name_list(names, "outputs", numeric, "a number")
    )
    names = select_outputs(record, [*names, *bounds], arrays)
    folding = Folding(model, grid.with_axes_first(kept), len(kept), names, bounds, model.member_axes(arrays))
    cells = grid.size // folding.cell_size
    check_fits(cells, folding.channels * (2 * layout.STATISTICS + 2 * len(grid.axes)))
    return reduce_grid(folding, to_summary, scheduler, lazy, progress)
