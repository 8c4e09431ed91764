"""The greatest and least moment anywhere in the rib: at an event, or where dM/du changes sign between two nodes."""

from __future__ import annotations

from typing import Any

from ..jit import inner
from ..loads import Numbers
from . import layout as d
from .nodes import COUNT, LAST, PLACES, RULE, put, stride
from .rib import FIRST_MOMENT, KEPT, LOAD, PANELS, START, WIDTH, X, kernels, lay_panel, read_nodes, revisit
from .rib import RATE_0 as MOMENT
from .rib import RATE_1 as RATE


@inner
def rounding(design: Numbers) -> float:
    """A moment this small is the rounding of the terms that it is summed from."""
    size = abs(design[d.END_MOMENT].real) + abs(design[d.END_SHEAR].real) * design[d.SPAN].real
    return 1e-14 * (size + abs(design[d.PULL].real) * design[d.RISE].real)


@inner
def _bend(design: Numbers, panel: Numbers) -> None:
    for node in range(0, COUNT, stride(panel)):
        bending = kernels.arch_bending(
            design[d.END_MOMENT], design[d.END_SHEAR], design[d.PULL], *read_nodes(panel, node)
        )
        put(panel, MOMENT, node, bending[0])
        put(panel, RATE, node, bending[1])


@inner
def _reach(design: Numbers, stretch: Numbers, start: Any, end: Any, panel: Numbers, trial: Numbers) -> None:
    """Lay a `trial` panel from the `start` of a `panel` to `end`, where it then holds the moment and its rate."""
    lay_panel(design, stretch, start, end, panel[LOAD, 0], panel[FIRST_MOMENT, 0], trial)
    _bend(design, trial)


@inner
def _settle(
    design: Numbers, stretch: Numbers, start: Any, width: Any, node: int, panel: Numbers, trial: Numbers
) -> Any:
    """Where dM/du vanishes just before a `node`, by secants within that bracket. `trial` then ends there."""
    low, high = start.real + width.real * RULE[PLACES, node - 1], start.real + width.real * RULE[PLACES, node]
    old, old_rate, u, rate = low, panel[RATE, node - 1].real, high, panel[RATE, node].real
    for attempt in range(40):
        new = u - rate * (u - old) / (rate - old_rate)
        if attempt and (rate == 0.0 or abs(new - u) < 1e-11):
            break
        old, old_rate, u = u, rate, (new if low <= new <= high else 0.5 * (low + high))
        _reach(design, stretch, start, u + 0.0 * start, panel, trial)
        rate = trial[RATE, LAST].real
        low, high = (u, high) if rate * panel[RATE, node - 1].real > 0.0 else (low, u)
    return u + 0.0 * start


@inner
def find_peaks(
    design: Numbers, stretches: Numbers, station: int, tables: Numbers, nudge: Any, results: Numbers
) -> None:
    """Each peak and its place. `station` is the rank of that event.

    `nudge` is a change of u that is all rate, or zero for numbers without rates.
    """
    span, laid, trial = design[d.SPAN], 0, tables[KEPT + 1]
    noise = 10.0 * rounding(design)
    for rank in range(len(stretches)):
        stretch = stretches[rank]
        for index in range(int(stretch[PANELS].real)):
            start, width = stretch[START] + index * stretch[WIDTH], stretch[WIDTH]
            panel, laid = tables[revisit(design, stretch, index, laid, tables)], laid + 1
            _bend(design, panel)
            if not (rank or index):
                results[d.PEAKS] = results[d.PEAKS + 2] = panel[MOMENT, 0]
                results[d.PEAKS + 1] = results[d.PEAKS + 3] = 0.0
            for node in range(1, COUNT + 2):
                if node < COUNT:
                    before, after = panel[RATE, node - 1].real, panel[RATE, node].real
                    if not (before > 0.0 >= after or before < 0.0 <= after):
                        continue
                    sign, reach = (1.0 if before > 0.0 else -1.0), 0.1 * width.real * abs(before - after)
                    peak = d.PEAKS + 2 * (sign < 0.0)
                    if reach < noise or sign * (panel[MOMENT, node] - results[peak]).real + 2.0 * reach < 0.0:
                        continue
                    u, found = _settle(design, stretch, start, width, node, panel, trial), trial
                else:  # the panel's end, once for each peak
                    sign, peak = 1.0 - 2.0 * (node - COUNT), d.PEAKS + 2 * (node - COUNT)
                    u, found = start + width, panel
                gain, place = sign * (found[MOMENT, LAST] - results[peak]).real, found[X, LAST] / span
                # Of several events in one place, it is the last, a load or a support, that the peak moves with.
                if gain > noise or (rank != station and abs((place - results[peak + 1]).real) < 1e-15):
                    results[peak], results[peak + 1] = found[MOMENT, LAST], place
                    rate = found[RATE, LAST]
                    if nudge != 0.0 and abs(rate.real) < 1e4 * noise:
                        # A smooth peak moves so that dM/du stays zero.
                        _reach(design, stretch, start, u + nudge, panel, trial)
                        curving = trial[RATE, LAST].imag - rate.imag
                        if abs(curving) > 1e4 * noise * nudge.imag:
                            _reach(design, stretch, start, u - nudge * (rate.imag / curving), panel, trial)
                            results[peak + 1] = trial[X, LAST] / span
