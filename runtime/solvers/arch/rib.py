"""Walks along the rib from the left, and sums its loads and its flexibility."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...generated.hiraoka import kernels as generated
from ..jit import inlined, inner
from ..loads import Numbers
from ..rates import kernels_of
from . import layout as d
from .nodes import COUNT, LAST, PLACES, RULE, WEIGHTS, put, stride, take, total

kernels = kernels_of(generated)

# Rows of a panel's table. The last two hold the rates of the loads at first, and later the moment and its rate.
X, Y, DX, DY, LOAD, FIRST_MOMENT, DS, PER_DS, RATE_0, RATE_1, ROWS = range(11)
# So many panels are kept. Any further ones are laid again when they are needed.
KEPT = 24
# A stretch reaches from one event to the next. Its row starts with the state at its end, up to `FIRST_MOMENT` as
# above; then come the nine integrals and the arc up to there, and what is needed to walk it again.
INTEGRALS, ARC, START, WIDTH, PANELS, START_LOAD, START_MOMENT, AT_LEFT, GRADIENT, COLUMNS = 6, *range(15, 24)
# The start and end of each patch follow these events, then the point loads, and last the right support.
STATION, CROWN, FIRST_LOAD = range(3)
_DENSEST = 240
# A division would hold up every panel.
_SHARES = 1 / np.arange(1, _DENSEST + 2)


@inner
def prepare(design: Numbers, filled: bool) -> int:
    """Check a design, and work out the constants of its fill, its circle and its panels. Returns a status."""
    span, rise, axis, support = design[d.SPAN], design[d.RISE], design[d.AXIS].real, design[d.SUPPORT].real
    if design[d.TIE_EA].real >= 0.0 and support == d.FIXED:
        return d.TIE_WITHOUT_HINGES
    if design[d.TIE_EA].real == 0.0 and support == d.THREE_HINGED:
        return d.MECHANISM
    if design[d.TEMPERATURE].real != 0.0 and design[d.EXPANSION].real == 0.0:
        return d.NO_EXPANSION
    load = weight = drop = 0.0 * span
    if filled and design[d.CROWN_LOAD].real > 0.0:
        load = design[d.CROWN_LOAD]
        weight, drop, _, _ = kernels.arch_fill(rise, load, design[d.SPRINGING_LOAD], design[d.UNIT_WEIGHT])
    design[d.FILL_LOAD], design[d.FILL_WEIGHT], design[d.FILL_DROP] = load, weight, drop

    # Panels are as short as the distance to the poles of ds/du, where the slope is imaginary, asks.
    density = 2.0 * rise.real / span.real
    if axis == d.CIRCLE:
        if density > 1.0 + 1e-12:
            return d.BEYOND_SEMICIRCLE
        design[d.SHAPE_0], design[d.SHAPE_1] = kernels.arch_circle_constants(span, rise)
    elif axis != d.PARABOLA:
        density = max(density * design[d.SHAPE_1].real, 0.4 * math.sqrt(design[d.SHAPE_0].real))
    design[d.PANEL_DENSITY] = density
    return 0 if density <= _DENSEST else d.TOO_SHARP


@inner
def lay_panel(
    design: Numbers, stretch: Numbers, start: Any, end: Any, load: Any, first_moment: Any, panel: Numbers
) -> None:
    """Fill in the axis and the loads passed so far, at the nodes between two values of u within a `stretch`."""
    span, rise, axis, width = design[d.SPAN], design[d.RISE], design[d.AXIS].real, end - start
    for node in range(0, COUNT, stride(panel)):
        u = start + width * take(RULE, PLACES, node, panel)
        if axis == d.PARABOLA:
            x, y, dx, dy = _wide(kernels.arch_parabola(span, rise, u), u)
        elif axis == d.CIRCLE:
            x, y, dx, dy = kernels.arch_circle(span, rise, design[d.SHAPE_0], design[d.SHAPE_1], u)
        else:
            x, y, dx, dy = _wide(
                kernels.arch_catenary(span, rise, design[d.SHAPE_0], design[d.SHAPE_1], design[d.SHAPE_2], u), u
            )
        ds, per_ds = kernels.arch_speed(dx, dy)
        put(panel, X, node, x)
        put(panel, Y, node, y)
        put(panel, DX, node, dx)
        put(panel, DY, node, dy)
        put(panel, DS, node, ds)
        put(panel, PER_DS, node, per_ds)
        gained = kernels.arch_line_load(stretch[AT_LEFT], stretch[GRADIENT], panel[X, 0], x)
        put(panel, LOAD, node, load + gained[0])
        put(panel, FIRST_MOMENT, node, first_moment + gained[1])
    if design[d.SELF_WEIGHT] != 0.0 or design[d.FILL_LOAD] != 0.0:
        _add_weight(design, width, panel)


@inlined
def _add_weight(design: Numbers, width: Any, panel: Numbers) -> None:
    """Of the fill and the rib. Partial sums are less exact than the whole, but their errors cancel in an integral."""
    for node in range(0, COUNT, stride(panel)):
        rates = kernels.arch_weight_rates(
            design[d.SPAN], design[d.RISE], design[d.FILL_LOAD], design[d.FILL_WEIGHT], design[d.FILL_DROP],
            design[d.SELF_WEIGHT], *read_nodes(panel, node)[:3], take(panel, DS, node, panel),
        )  # fmt: skip
        put(panel, RATE_0, node, width * rates[0])
        put(panel, RATE_1, node, width * rates[1])
    for node in range(0, COUNT, stride(panel)):
        load, first_moment = read_nodes(panel, node)[LOAD:]
        for other in range(COUNT):
            share = take(RULE, other, node, panel)
            load, first_moment = load + share * panel[RATE_0, other], first_moment + share * panel[RATE_1, other]
        put(panel, LOAD, node, load)
        put(panel, FIRST_MOMENT, node, first_moment)


@inlined
def _wide(point: Any, u: Any) -> Any:
    """dx/du of these axes is a single number."""
    return point[0], point[1], point[2] + 0.0 * u, point[3]


@inlined
def read_nodes(panel: Numbers, node: int) -> Any:
    return (
        take(panel, X, node, panel), take(panel, Y, node, panel), take(panel, DX, node, panel),
        take(panel, DY, node, panel), take(panel, LOAD, node, panel), take(panel, FIRST_MOMENT, node, panel),
    )  # fmt: skip


@inlined
def revisit(design: Numbers, stretch: Numbers, index: int, laid: int, tables: Numbers) -> int:
    """Which of the `tables` holds the panel `index` of a stretch, which `laid` others came before."""
    if laid >= KEPT:
        before, start = tables[min(laid - 1, KEPT)], stretch[START] + index * stretch[WIDTH]
        load = before[LOAD, LAST] if index else stretch[START_LOAD]
        first_moment = before[FIRST_MOMENT, LAST] if index else stretch[START_MOMENT]
        lay_panel(design, stretch, start, start + stretch[WIDTH], load, first_moment, tables[KEPT])
    return min(laid, KEPT)


@inlined
def _sort_key(places: Numbers, event: int) -> float:
    """A load on the left support passes before a station there."""
    return places[event].real + 1e-300 * (event == STATION)


@inner
def _sort_events(design: Numbers, points: Numbers, patches: Numbers, places: Numbers, order: Numbers) -> None:
    """`order[0]` lists the events from left to right, and `order[1]` holds the rank of each. Ties keep their order."""
    places[STATION], places[CROWN], places[len(places) - 1] = design[d.POSITION], 0.5, 1.0
    for edge in range(2 * patches.shape[1]):
        places[FIRST_LOAD + edge] = patches[2 + edge % 2, edge // 2]
    for point in range(points.shape[1]):
        places[FIRST_LOAD + 2 * patches.shape[1] + point] = points[1, point]
    for event in range(len(places)):
        rank = event
        while rank and _sort_key(places, order[0, rank - 1]) > places[event].real:
            order[0, rank] = order[0, rank - 1]
            rank -= 1
        order[0, rank] = event
    for rank in range(len(places)):
        order[1, order[0, rank]] = rank


@inner
def walk(
    design: Numbers, points: Numbers, patches: Numbers, places: Numbers, order: Numbers, stretches: Numbers,
    tables: Numbers,
) -> None:  # fmt: skip
    """Lay the panels from left to right, and fill one row of `stretches` for each event, but for its integrals."""
    _sort_events(design, points, patches, places, order)
    span, first_point = design[d.SPAN], FIRST_LOAD + 2 * patches.shape[1]
    load = first_moment = 0.0 * span
    u, laid, panel = load - 1.0, 0, tables[0]
    for rank in range(len(places)):
        event, stretch = order[0, rank], stretches[rank]
        stretch[START], stretch[START_LOAD], stretch[START_MOMENT] = u, load, first_moment
        if design[d.AXIS].real == d.CIRCLE and event != CROWN and event != len(places) - 1:
            u = kernels.arch_circle_parameter(span, design[d.RISE], design[d.SHAPE_1], places[event])
        else:
            u = 2.0 * places[event] - 1.0
        stretch[AT_LEFT], stretch[GRADIENT] = design[d.UNIFORM_LOAD], 0.0
        for k in range(patches.shape[1]):
            if order[1, FIRST_LOAD + 2 * k] < rank <= order[1, FIRST_LOAD + 2 * k + 1]:
                line = kernels.arch_patch(span, patches[0, k], patches[1, k], patches[2, k], patches[3, k])
                stretch[AT_LEFT] += line[0]
                stretch[GRADIENT] += line[1]
        width, panels = u - stretch[START], 1
        wanted = 0.999 * width.real * design[d.PANEL_DENSITY].real
        if 1.0 <= wanted < _DENSEST:
            panels += int(wanted)
            width *= _SHARES[panels - 1]
        elif width == 0.0 and rank:
            panels = 0
        stretch[WIDTH], stretch[PANELS] = width, panels
        for index in range(panels):
            start, panel, laid = stretch[START] + index * width, tables[min(laid, KEPT)], laid + 1
            lay_panel(design, stretch, start, start + width, load, first_moment, panel)
            load, first_moment = panel[LOAD, LAST], panel[FIRST_MOMENT, LAST]
        for column in range(LOAD):
            stretch[column] = panel[column, LAST]
        stretch[LOAD], stretch[FIRST_MOMENT] = load, first_moment
        if first_point <= event < len(places) - 1:
            point = points[0, event - first_point]
            load, first_moment = load + point, first_moment + kernels.arch_point_load(span, point, places[event])


@inner
def integrate(design: Numbers, stretches: Numbers, tables: Numbers) -> None:
    """Add the integrals to the `stretches`. Done apart from the walk, this need not wait for its square roots."""
    laid = 0
    for rank in range(len(stretches)):
        stretch = stretches[rank]
        for column in range(INTEGRALS, ARC + 1):
            stretch[column] = stretches[rank - 1, column] if rank else 0.0
        for index in range(int(stretch[PANELS].real)):
            panel, laid = tables[revisit(design, stretch, index, laid, tables)], laid + 1
            for node in range(0, COUNT, stride(panel)):
                weight = stretch[WIDTH] * take(RULE, WEIGHTS, node, panel)
                integrands = kernels.arch_integrands(
                    design[d.EI], design[d.EA], design[d.SECTION_LAW], design[d.TEMPERATURE], design[d.EXPANSION],
                    *read_nodes(panel, node), take(panel, DS, node, panel), take(panel, PER_DS, node, panel),
                )  # fmt: skip
                for column in range(ARC + 1 - INTEGRALS):
                    stretch[INTEGRALS + column] += total(weight * integrands[column])
