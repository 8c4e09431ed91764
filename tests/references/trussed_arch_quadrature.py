"""The trussed arch by brute force, in float64 or mpmath, sharing no formula with the package.

The redundants are the tie forces, as in the paper. Heads are found by iteration, and M and N are summed force by force
at every point of a fine quadrature.
"""

from itertools import pairwise
from types import SimpleNamespace

import mpmath as mp
import numpy as np


def _head(height, slope, span, node, across, up):
    """Newton's method from beyond the rib, where concavity makes it converge from one side."""
    length = height(span / 2) / up + 0 * node
    for _ in range(60):
        x = node + length * across
        length -= (height(x) - length * up) / (slope(x) * across - up)
    return node + length * across, length


def solve(span, rise, panels, angle, rib_EI, rib_EA, tie_EA, hanger_EA, node_loads, position=0.5, points=24):
    """Outputs of `trussed_arch` by name, for an angle above 0. Any mpmath input makes the whole run precise."""
    precise = any(isinstance(v, mp.mpf) for v in (span, rise, angle, rib_EI, rib_EA, tie_EA, hanger_EA, position))
    maths, kind = (mp, object) if precise else (np, float)
    sin, cos = maths.sin(angle), maths.cos(angle)

    def height(x):
        return x * (span - x) * (4 * rise / span**2)

    def slope(x):
        return (x * -2 + span) * (4 * rise / span**2)

    # Columns: a unit tension in each tie panel, a unit load at each node, a unit load on the rib at the station.
    states, station = 2 * panels, position * span
    basis = np.eye(states).astype(kind)
    ties, loads = basis[:panels], basis[panels:-1]
    nodes = [span * node / panels for node in range(1, panels)]
    reaction = sum(load * (1 - x / span) for load, x in zip([*loads, basis[-1]], [*nodes, station], strict=True))
    forces = [(0 * span, 0 * span, ties[0], reaction), (station, height(station), 0 * reaction, -basis[-1])]
    hangers, lengths = [], []
    for index, node in enumerate(nodes):
        for side in (-1, 1):
            tension = loads[index] / (2 * cos) + (ties[index] - ties[index + 1]) * (side / (2 * sin))
            x, length = _head(height, slope, span, node, side * sin, cos)
            forces.append((x, length * cos, tension * (-side * sin), tension * -cos))
            hangers.append(tension)
            lengths.append(length)
    places, heights, horizontal, vertical = (np.array(part, kind) for part in zip(*forces, strict=True))

    def section(x, left_of):
        on = np.array([place < left_of for place in places])
        moment = (x[:, None] - places[on]) @ vertical[on] - (height(x)[:, None] - heights[on]) @ horizontal[on]
        along, across = horizontal[on].sum(axis=0), vertical[on].sum(axis=0)
        tilt = slope(x)[:, None]
        arc = (1 + tilt**2) ** 0.5
        return moment, -(along + tilt * across) / arc, (across - tilt * along) / arc, arc

    # Rows whose squares sum to twice the energy.
    abscissae, weights = (part.astype(kind) for part in np.polynomial.legendre.leggauss(points))
    bending, axial = [], []
    for start, end in pairwise(sorted([*places, span])):
        if end > start:
            moment, normal, _, arc = section((abscissae + 1) * ((end - start) / 2) + start, (start + end) / 2)
            root = (arc * weights[:, None] * ((end - start) / 2)) ** 0.5
            bending.append(moment * root / rib_EI**0.5)
            axial.append(normal * root / rib_EA**0.5)
    hangers, lengths, bending = np.array(hangers), np.array(lengths, kind), np.concatenate(bending)
    bars = [hangers * (lengths[:, None] / hanger_EA) ** 0.5, ties * (span / panels / tie_EA) ** 0.5]
    rows = np.concatenate([bending, *axial, *bars])

    state = np.array([0] * panels + list(node_loads) + [0], kind)
    unit, loaded = rows[:, :panels], rows @ state
    if precise:
        state[:panels] = list(mp.lu_solve(mp.matrix((unit.T @ unit).tolist()), list(-unit.T @ loaded)))
    else:
        state[:panels] = np.linalg.lstsq(unit, -loaded, rcond=0)[0]
    strain = rows @ state
    deflection = strain @ rows[:, panels:]

    def rib_forces(x):
        return [(force @ state)[0] for force in section(np.array([x], kind), x)[:3]]

    moment, normal, shear = rib_forces(station)
    return SimpleNamespace(
        tie_force=state[:panels],
        hanger_force=hangers @ state,
        node_deflection=deflection[:-1],
        rib_deflection=deflection[-1],
        rib_moment=moment,
        rib_axial_force=normal,
        rib_shear=shear,
        bending_share=((bending @ state) ** 2).sum() / (strain[: 2 * len(bending)] ** 2).sum(),
        hanger_head=places[2:],
        hanger_length=lengths,
    )
