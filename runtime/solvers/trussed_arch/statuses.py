"""Why a case has no result, or a warning. The limits of first-order theory are ours."""

from __future__ import annotations

from typing import Any

from ..jit import compact, inner
from . import kernels

# In the order of the failures that the models declare. Of two causes, the lower is the one reported.
UNRESOLVED, BOTH_LOADS, NO_LOAD, NO_SUCH_NODE, LOAD_COUNT, UPLIFT, ZERO_LOAD = range(1, 8)
UNIT_LOAD, FAR_MOVED, NEAR_BUCKLING = range(8, 11)

# A deflection of this share of the rise changes the thrust's lever by as much.
RISE_SHARE, SPAN_SHARE = 1 / 20, 1 / 50
BUCKLING_SHARE = 1 / 10


@inner
def beyond_first_order(span: Any, rise: Any, panels: int, bending: Any, deflections: Any, tie_forces: Any) -> int:
    """The warning that these deflections and tie forces call for, or 0."""
    compact()
    allowed = min(RISE_SHARE * rise.real, SPAN_SHARE * span.real)
    for k in range(len(deflections)):
        if abs(deflections[k].real) > allowed:
            return FAR_MOVED
    allowed = BUCKLING_SHARE * kernels.panel_buckling(span.real, float(panels), bending.real)
    for k in range(len(tie_forces)):
        if tie_forces[k].real > allowed:
            return NEAR_BUCKLING
    return 0
