"""A continuous curved girder in 100 digits, by integrating the paper's eq. 4 to 6 one after another.

    M'' + c² M = c t - q,    EIw θ'''' - GK θ'' = t - c M,    w'' + c² w = c θ - M/EI,    with c = 1/R

A function is a mapping {(rate, power): coefficient} of terms x^power exp(rate x). Nothing is shared with the kernels.
"""

from collections import defaultdict
from itertools import accumulate, pairwise

import mpmath as mp
import numpy as np

HELD = {
    "pinned": {"deflection", "rotation"},
    "point": {"deflection"},
    "fixed": {"deflection", "slope", "rotation", "twist_rate"},
    "free": set(),
}
FORCE_ON = {"deflection": "shear", "slope": "moment", "rotation": "torque", "twist_rate": "bimoment"}
STATION = (
    "deflection",
    "rotation",
    "twist",
    "moment",
    "bimoment",
    "shear",
    "torque",
    "pure_torsion",
    "warping_torsion",
)


def combined(*parts):
    total = defaultdict(int)
    for factor, function in parts:
        for term, coefficient in function.items() if factor else ():
            total[term] += factor * coefficient
    return total


def derivative(function):
    grown = {(rate, power): rate * value for (rate, power), value in function.items() if rate}
    lowered = {(rate, power - 1): power * value for (rate, power), value in function.items() if power}
    return combined((1, grown), (1, lowered))


def integrated(function, root):
    """One y with y' - root y = function."""
    y = defaultdict(int)
    for (rate, power), value in function.items():
        if rate == root:
            y[rate, power + 1] += value / (power + 1)
        for lower in range(power, -1, -1) if rate != root else ():
            y[rate, lower] += value / (rate - root)
            value *= -lower / (rate - root)
    return y


def solutions(length, c, EI, GK, EIw, q, t):
    """Every quantity of the solution under the loads, then of one solution for each constant of integration."""
    decay = mp.sqrt(GK / EIw) if EIw else None
    roots = [1j * c, -1j * c, 0, 0, *([decay, -decay] if EIw else []), 1j * c, -1j * c]
    for constant in range(-1, len(roots)):
        loaded = int(constant < 0)
        y = combined((loaded * c, t), (-loaded, q))
        for index, root in enumerate(roots):
            if index == 2:
                M, y = y, combined((loaded / (EIw or -GK), t), (-c / (EIw or -GK), y))
            if index == len(roots) - 2:
                theta, y = y, combined((c, y), (-1 / EI, M))
            y = integrated(y, root)
            if index == constant:
                y[root, 0] += mp.exp(-max(mp.re(root), 0) * length)
        rate = derivative(theta)
        bimoment = combined((EIw, derivative(rate)))
        warping = combined((-1, derivative(bimoment)))
        torque = combined((GK, rate), (1, warping))
        yield {
            **{"deflection": y, "slope": derivative(y), "rotation": combined((1, theta), (-c, y)), "twist": theta},
            **{"twist_rate": rate, "moment": M, "bimoment": bimoment, "torque": torque, "warping_torsion": warping},
            **{"pure_torsion": combined((GK, rate)), "shear": combined((1, derivative(M)), (c, torque))},
        }


def values(functions, x):
    powers = {term: x ** term[1] * mp.exp(term[0] * x) for term in {term for f in functions.values() for term in f}}
    return {name: mp.fdot((value, powers[term]) for term, value in f.items()) for name, f in functions.items()}


def eliminate(rows):
    """Rows are {unknown: coefficient}, with the constant term under None; each adds up to zero."""
    done = []
    for unknown in sorted({key for row in rows for key in row} - {None}):
        having = [row for row in rows if row.get(unknown)]
        pivot = max(having, key=lambda row: abs(row[unknown]))
        rows = [row for row in rows if row is not pivot]
        size = pivot.pop(unknown)
        for row in having:
            factor = row is not pivot and row.pop(unknown) / size
            for key, value in pivot.items() if factor else ():
                row[key] = row.get(key, 0) - factor * value
        done.append((unknown, size, pivot))
    known = {None: 1}
    for unknown, size, row in reversed(done):
        known[unknown] = -mp.fsum(value * known[key] for key, value in row.items() if value) / size
    return known


def pieces_of(inputs, supports, points):
    """(start, end, EIw, solutions) between all the places where anything changes."""
    length, spans = mp.fsum(inputs["spans"]), inputs["spans"]
    ends = list(accumulate(inputs.get("segment_lengths", spans)))
    ends = [mp.mpf(end / ends[-1]) for end in ends]
    loads, offset = inputs.get("patch_loads", []), inputs.get("eccentricity", 0)
    uniform = inputs.get("uniform_load", 0)
    patches = [
        (0, 1, uniform, uniform, offset, inputs.get("uniform_torque", 0)),
        *zip(
            *(inputs.get("patch_from", []), inputs.get("patch_to", []), loads, inputs.get("patch_end_loads", loads)),
            *(inputs.get("patch_offsets", [offset] * len(loads)), inputs.get("patch_torques", [0] * len(loads))),
            strict=True,
        ),
    ]
    cuts = sorted({*supports, *ends, *points, *(mp.mpf(place) for patch in patches for place in patch[:2])})
    for start, end in pairwise(cuts):
        segment = sum(other <= start for other in ends)
        radius, *stiffnesses = (
            mp.mpf(inputs[name] if name in inputs else inputs[f"segment_{name}"][segment])
            for name in ("radius", "EI", "GK", "EIw")
        )
        q, t = {}, {}
        for low, high, first, last, outward, torque in ([*map(mp.mpf, patch)] for patch in patches):
            if low <= start < high:
                slope = (last - first) / (high - low)
                own = {(0, 0): first + slope * (start - low), (0, 1): slope / length}
                q, t = combined((1, q), (1, own)), combined((1, t), (-outward, own), (torque, {(0, 0): 1}))
        yield start, end, stiffnesses[2], list(solutions((end - start) * length, 1 / radius, *stiffnesses, q, t))


@mp.workdps(100)
def solve(positions, **inputs):
    """The outputs of `continuous_girder`, by name, for its inputs. No point load may stand at the very start."""
    along = list(accumulate(inputs["spans"]))
    length, supports = mp.fsum(inputs["spans"]), [mp.mpf(place / along[-1]) for place in (0, *along)]
    piers = inputs.get("piers_hold_twist", [inputs.get("piers", "pinned") == "pinned"] * (len(along) - 1))
    kinds = [inputs.get("start", "pinned"), *(["point", "pinned"][int(p)] for p in piers), inputs.get("end", "pinned")]
    held = {place: HELD[kind] for place, kind in zip(supports, kinds, strict=True)}
    moved = dict(zip(supports, inputs.get("settlements", []), strict=False))
    points, forces = defaultdict(lambda: defaultdict(mp.mpf)), inputs.get("point_loads", [])
    offsets = inputs.get("point_offsets", [inputs.get("eccentricity", 0)] * len(forces))
    for place, force, outward in zip(inputs.get("point_positions", []), forces, offsets, strict=True):
        points[mp.mpf(place)]["shear"] += force
        points[mp.mpf(place)]["torque"] -= force * mp.mpf(outward)
    for place, torque in zip(inputs.get("torque_positions", []), inputs.get("point_torques", []), strict=True):
        points[mp.mpf(place)]["torque"] += torque
    pieces = list(pieces_of(inputs, supports, points))

    def forms(index, place):
        """Each quantity as {unknown: coefficient}."""
        start, _, _, functions = pieces[index]
        found = [values(own, (place - start) * length) for own in functions]
        return {name: {(index, k) if k else None: own[name] for k, own in enumerate(found)} for name in found[0]}

    rows, steps = [], {}
    for joint, place in enumerate([0, *(piece[1] for piece in pieces)]):
        sides = [(sign, index) for sign, index in ((-1, joint - 1), (1, joint)) if 0 <= index < len(pieces)]
        sides = [(sign, pieces[index][2], forms(index, place)) for sign, index in sides]
        for movement, force in FORCE_ON.items():
            own = [(sign, form) for sign, EIw, form in sides if EIw or movement != "twist_rate"]
            step = combined(*((sign, form[force]) for sign, form in own), (points[place][force], {None: 1}))
            if movement in held.get(place, ()):
                imposed = moved.get(place, 0) * (movement == "deflection")
                rows += [combined((1, form[movement]), (-imposed, {None: 1})) for _, form in own]
                steps[place, force] = step
            elif own:
                rows += [step, combined(*((sign, form[movement]) for sign, form in own))][: len(own)]
    known = eliminate(rows)

    def worked(form):
        return float(mp.re(mp.fsum(value * known[key] for key, value in form.items())))

    whole = [
        {name: combined(*((known[(index, k) if k else None], f[name]) for k, f in enumerate(own))) for name in STATION}
        for index, (*_, own) in enumerate(pieces)
    ]
    homes = [sum(piece[1] < place for piece in pieces) for place in positions]
    found = [values(whole[k], (place - pieces[k][0]) * length) for k, place in zip(homes, positions, strict=True)]
    return {
        **{name: np.array([float(mp.re(own[name])) for own in found]) for name in STATION},
        "reaction": np.array([worked(steps.get((place, "shear"), {})) for place in supports]),
        "support_torque": np.array([worked(steps.get((place, "torque"), {})) for place in supports]),
    }
