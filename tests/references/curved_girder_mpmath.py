"""The curved girder in mpmath, by undetermined coefficients: four second-order equations solved one after another.

A straight girder, GK = 0 and EIw = 0 are approached so closely that the difference is far below float64's.
"""

from collections import defaultdict

import mpmath as mp

DIGITS = 300
OUTPUTS = (
    "deflection", "rotation", "twist", "moment", "bimoment", "shear", "torque", "pure_torsion", "warping_torsion",
)  # fmt: skip
DEFAULTS = {
    "point_load": 0, "point_torque": 0, "uniform_load": 0, "uniform_torque": 0, "load_position": 0.5, "position": 0.5,
}  # fmt: skip


# A curve is a pair of dicts, before and beyond the load, that map (rate, power) to the factor of x**power e**(rate x).
def _combine(*parts):
    sides = (defaultdict(int), defaultdict(int))
    for factor, curve in parts:
        for side, terms in zip(sides, curve, strict=True):
            for key, value in terms.items():
                side[key] += factor * value
    return sides


def _slope(curve):
    sides = (defaultdict(int), defaultdict(int))
    for side, terms in zip(sides, curve, strict=True):
        for (rate, power), value in terms.items():
            side[rate, power] += rate * value
            if power:
                side[rate, power - 1] += power * value
    return sides


class Girder:
    def __init__(
        self, span, radius, EI, GK, EIw, point_load, point_torque, uniform_load, uniform_torque, load_position
    ):
        self.place, self.exponentials = load_position, {}
        angle, kappa, one = span / radius, span * mp.sqrt(GK / EIw), ({(0, 0): 1}, {(0, 0): 1})
        spread = _combine((span * (angle * uniform_torque - span * uniform_load), one))
        moment = self._solve(1j * angle, spread, angle * point_torque - span * point_load)
        twisting = _combine((span**2 * uniform_torque, one), (-angle * span, moment))
        bimoment = self._solve(kappa, twisting, span * point_torque)
        twist = self._solve(0, _combine((span**2 / EIw, bimoment)), 0)
        deflection = self._solve(1j * angle, _combine((angle * span, twist), (-(span**2) / EI, moment)), 0)
        pure, warping = _combine((GK / span, _slope(twist))), _combine((-1 / span, _slope(bimoment)))
        torque = _combine((1, pure), (1, warping))
        shear = _combine((1 / span, _slope(moment)), (1 / radius, torque))
        rotation = _combine((1, twist), (-1 / radius, deflection))
        curves = (deflection, rotation, twist, moment, bimoment, shear, torque, pure, warping)
        self.curves = dict(zip(OUTPUTS, curves, strict=True))

    def _exp(self, exponent):
        if exponent not in self.exponentials:
            self.exponentials[exponent] = mp.exp(exponent)
        return self.exponentials[exponent]

    def _value(self, terms, x):
        return mp.fsum(value * x**power * self._exp(rate * x) for (rate, power), value in terms.items())

    def _solve(self, root, right, kink):
        """y'' - root² y = right, with y = 0 at both ends and a jump `kink` of the slope at the load."""
        curve = tuple(_particular(root, terms) for terms in right)
        c = self.place
        step, bend = (self._value(one[1], c) - self._value(one[0], c) for one in (curve, _slope(curve)))
        bend -= kink
        if root == 0:
            curve = _combine((1, curve), (-1, ({}, {(0, 0): step - bend * c, (0, 1): bend})))
            start, end = self._value(curve[0], 0), self._value(curve[1], 1)
            ends = {(0, 0): start, (0, 1): end - start}
        else:
            # Each correction decays away from its cause, so nothing large is subtracted.
            before = {(root, 0): (step + bend / root) / 2 * self._exp(-root * c)}
            beyond = {(-root, 0): (bend / root - step) / 2 * self._exp(root * c)}
            curve = _combine((1, curve), (1, (before, beyond)))
            start, end, decay = self._value(curve[0], 0), self._value(curve[1], 1), self._exp(-root)
            ends = {(-root, 0): start - end * decay, (root, 0): (end - start * decay) * decay}
            ends = {key: value / (1 - decay**2) for key, value in ends.items()}
        return _combine((1, curve), (-1, (ends, ends)))

    def at(self, position):
        with mp.workdps(DIGITS):
            x = mp.mpf(position)
            return {name: mp.re(self._value(curve[x > self.place], x)) for name, curve in self.curves.items()}


def _particular(root, right):
    solution, left = defaultdict(int), defaultdict(int, right)
    while left:
        rate, power = max(left, key=lambda key: key[1])
        # What y'' - root² y makes of x**n e**(rate x), in falling powers; the first that is not zero sets n.
        raised = 0 if rate not in (root, -root) else 1 if rate != 0 else 2
        n = power + raised
        image = (rate**2 - root**2, 2 * rate * n, n * (n - 1))
        factor = left.pop((rate, power)) / image[raised]
        solution[rate, n] += factor
        for drop in range(raised + 1, min(n, 2) + 1):
            left[rate, n - drop] -= factor * image[drop]
    return solution


def _regular(inputs):
    case = {name: mp.mpf(value) for name, value in {**DEFAULTS, **inputs}.items()}
    case["radius"] = min(case["radius"], case["span"] * mp.mpf("1e30"))
    case["EIw"] = case["EIw"] or case["GK"] * case["span"] ** 2 * mp.mpf("1e-80")
    case["GK"] = case["GK"] or case["EIw"] / case["span"] ** 2 * mp.mpf("1e-50")
    return case


def _girder(case):
    return Girder(**{name: value for name, value in case.items() if name != "position"})


def solve(inputs, positions):
    """One dict of outputs for each position."""
    with mp.workdps(DIGITS):
        girder = _girder(_regular(inputs))
        found = [{name: float(value) for name, value in girder.at(x).items()} for x in positions]
    if inputs["EIw"] == 0:
        # However small EIw is, warping takes half a point torque at the very load. Without any, it takes nothing.
        return [{**values, "pure_torsion": values["torque"], "warping_torsion": 0.0} for values in found]
    return found


def natural_size(inputs, name):
    """A change of this input that matters: kappa changes the answer on a scale of 1, however small it is."""
    case = _regular(inputs)
    if name == "GK":
        return case["GK"] + case["EIw"] / case["span"] ** 2
    if name == "EIw":
        return case["EIw"] if inputs["EIw"] else case["GK"] * case["span"] ** 2
    return case[name] if name in ("span", "radius", "EI") else mp.mpf(1)


def derivatives(inputs, name, positions):
    """The same for the derivatives by one input, on the side of the load that `solve` takes."""
    with mp.workdps(DIGITS):
        case, step = _regular(inputs), natural_size(inputs, name) * mp.mpf("1e-25")
        here = _girder(case)
        if name == "load_position" and case[name] == 1 and inputs["EIw"] == 0:
            step = -step  # Beyond the support, the warping layer of no width would grow without bound.
        if name == "position":
            pairs = [(here.at(mp.mpf(x) - step), here.at(x)) for x in positions]
        else:
            there = _girder({**case, name: case[name] + step})
            pairs = [(here.at(x), there.at(x)) for x in positions]
        return [{key: float((after[key] - before[key]) / step) for key in OUTPUTS} for before, after in pairs]
