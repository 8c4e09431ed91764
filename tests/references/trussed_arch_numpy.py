"""The trussed arch's force method in batched NumPy, as the peer to beat. All designs have the same panels and load."""

import numpy as np

# Four points are the fewest that give 1e-8 on ordinary arches.
POINTS, WEIGHTS = np.polynomial.legendre.leggauss(4)
BATCH = 128  # keeps the temporaries in the cache


def solve(panels, load_node, **designs):
    """Tie forces, hanger forces and the deflection under a unit load, for 1-D arrays of designs."""
    count = len(designs["span"])
    parts = [
        _batch(panels, load_node, **{name: values[start : start + BATCH, None] for name, values in designs.items()})
        for start in range(0, count, BATCH)
    ]
    return tuple(np.concatenate(part) for part in zip(*parts, strict=True))


def _batch(panels, load_node, span, rise, angle, rib_EI, rib_EA, tie_EA, hanger_EA):
    node, lean = np.repeat(np.arange(1, panels), 2), np.tile([-1.0, 1.0], panels - 1)
    foot, bend, sin, cos = span * (node / panels), 4 * rise / span**2, np.sin(angle), np.cos(angle)
    height, linear = bend * foot * (span - foot), cos - lean * sin * bend * (span - 2 * foot)
    length = 2 * height / (linear + np.sqrt(linear**2 + 4 * bend * sin**2 * height))
    head = foot + lean * sin * length

    # Flexibility of the rib from each head, and from the left springing, to the right springing.
    order = np.argsort(head, axis=1)
    ends = np.concatenate([0 * span, np.take_along_axis(head, order, 1), span], axis=1)
    half = np.diff(ends) / 2
    x = ends[:, :-1] + half * (POINTS[:, None, None] + 1)
    y, slope = bend * x * (span - x), bend * (span - 2 * x)
    arc, weight = np.sqrt(1 + slope**2), half * WEIGHTS[:, None, None]
    bending, axial = weight * arc / rib_EI, weight / (arc * rib_EA)
    by, bx, at = bending * y, bending * x, axial * slope
    terms = [by * y + axial, at - by * x, -by, bx * x + at * slope, bx, bending]
    tails = np.cumsum(np.stack([term.sum(axis=0) for term in terms])[..., ::-1], axis=-1)[..., ::-1]
    rank = np.concatenate([np.zeros((len(span), 2), int), np.argsort(order, axis=1) + 1], axis=1)
    g = np.take_along_axis(tails, rank[None], 2)

    # Flexibility between the actions on the rib: the first tie force, the reaction and the hangers.
    v = np.zeros((3, len(span), 2 * panels))
    v[0, :, 0] = v[1, :, 1] = 1
    v[0, :, 2:], v[1, :, 2:], v[2, :, 2:] = -lean * sin, -cos, cos * foot
    moved = np.stack([g[a] * v[0] + g[b] * v[1] + g[c] * v[2] for a, b, c in ((0, 1, 2), (1, 3, 4), (2, 4, 5))], axis=1)
    pairs = v.transpose(1, 2, 0) @ moved
    actions = np.where(rank[:, :, None] <= rank[:, None, :], pairs, pairs.transpose(0, 2, 1))
    actions.reshape(len(span), -1)[:, 2 * (2 * panels + 1) :: 2 * panels + 1] += length / hanger_EA

    # Unit tie forces and the load, in terms of the actions.
    states = np.zeros((len(span), 2 * panels, panels + 1))
    hangers = np.arange(2, 2 * panels)
    states[:, 0, 0], states[:, 1, -1] = 1, 1 - load_node / panels
    states[:, hangers, node - 1], states[:, hangers, node] = lean / (2 * sin), -lean / (2 * sin)
    states[:, 2 * load_node : 2 * load_node + 2, -1] = 1 / (2 * cos)
    matrix = states.transpose(0, 2, 1) @ actions @ states
    matrix[:, range(panels), range(panels)] += span / panels / tie_EA
    ties = np.linalg.solve(matrix[:, :-1, :-1], -matrix[:, :-1, -1:])
    forces = (states[:, 2:, :-1] @ ties)[..., 0] + states[:, 2:, -1]
    return ties[..., 0], forces, matrix[:, -1, -1] + (matrix[:, -1:, :-1] @ ties)[:, 0, 0]
