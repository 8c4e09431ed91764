"""Any arch by the unit-load theorem on a simply supported rib, with plain nested Gauss quadrature."""

import itertools

import numpy as np
from scipy import optimize

NODES, WEIGHTS = np.polynomial.legendre.leggauss(24)
NODES, WEIGHTS = (NODES + 1) / 2, WEIGHTS / 2
# Forces, moments and movements.
KINDS = (
    ("thrust", "left_reaction", "right_reaction", "axial_force", "shear"),
    ("left_moment", "right_moment", "moment"),
    ("deflection", "horizontal_displacement"),
)


class Arch:
    """Takes the keywords of `arch_forces`. The parameter t is the angle of a circle, and x/span otherwise."""

    def __init__(self, **case):
        self.case, self.span, self.rise = case, case["span"], case["rise"]
        self.get = lambda name, default=0.0: case.get(name, default)
        self.axis, self.support = self.get("axis", "parabola"), self.get("support", "fixed")
        self.radius = self.span**2 / (8 * self.rise) + self.rise / 2
        crown, springing = self.get("crown_load"), self.get("springing_load")
        self.gain = self.get("unit_weight", (springing - crown) / self.rise) * self.rise
        if self.axis == "catenary":
            self.k, self.share = np.arccosh(self.get("load_ratio", springing / (crown or 1))), 1.0
        if self.axis == "takeda":
            m, r = springing / crown, self.gain / crown
            self.k = optimize.brentq(
                lambda k: k**2 / 2 + (m - 1) * (1 - k**2 / (2 * np.cosh(k) - 2)) - r, 0.05, 60, xtol=1e-15
            )
            self.share = (m - 1) / r
        places = [0, 0.5, 1, *self.get("point_positions", ()), *self.get("patch_from", ()), *self.get("patch_to", ())]
        self.edges = np.unique(self.parameter(np.array([*places, *np.linspace(0, 1, 9)])))

    def parameter(self, place):
        if self.axis != "circle":
            return place
        return np.arctan2(
            self.span * (place - 0.5), np.sqrt((self.radius - self.rise) ** 2 + self.span**2 * place * (1 - place))
        )

    def point(self, t):
        """x, y and their derivatives in t."""
        span, rise, radius = self.span, self.rise, self.radius
        if self.axis == "circle":
            x, y = span / 2 + radius * np.sin(t), rise - 2 * radius * np.sin(t / 2) ** 2
            return x, y, radius * np.cos(t), -radius * np.sin(t)
        z = 2 * t - 1
        fall, slope = z**2, 2 * z
        if self.axis != "parabola" and self.k:
            scale = self.share / (2 * np.sinh(self.k / 2) ** 2)
            fall = (1 - self.share) * fall + 2 * scale * np.sinh(self.k * z / 2) ** 2
            slope = (1 - self.share) * slope + scale * self.k * np.sinh(self.k * z)
        return span * t, rise * (1 - fall), span + 0 * t, -2 * rise * slope

    def per_span(self, x, y):
        place, crown = x / self.span, self.get("crown_load")
        load = self.get("uniform_load") + crown + self.gain * (1 - y / self.rise)
        load = load + (self.get("springing_load") - crown - self.gain) * (2 * place - 1) ** 2
        first = self.get("patch_loads", ())
        patches = self.get("patch_from", ()), self.get("patch_to", ()), first, self.get("patch_end_loads", first)
        for start, end, *loads in zip(*patches, strict=True):
            load = load + np.interp(place, [start, end], loads, 0, 0)
        return load

    def passed(self, t):
        """The sum of the loads left of t, and their moment about the left support."""
        ends = np.minimum(self.edges, np.asarray(t)[..., None])
        widths = np.diff(ends)[..., None]
        x, y, dx, dy = self.point(ends[..., :-1, None] + widths * NODES)
        loads = (self.per_span(x, y) * dx + self.get("self_weight") * np.hypot(dx, dy)) * widths * WEIGHTS
        total, moment = loads.sum(axis=(-1, -2)), (loads * x).sum(axis=(-1, -2))
        for load, place in zip(self.get("point_loads", ()), self.get("point_positions", ()), strict=True):
            total, moment = (
                a + b * (self.parameter(place) < t) for a, b in ((total, load), (moment, load * place * self.span))
            )
        return total, moment

    def states(self, t):
        """M, N and dM/ds (rows) under the loads, a unit thrust, and unit moments at both ends (columns)."""
        x, y, dx, dy = self.point(t)
        total, moment = self.passed(t)
        whole, whole_moment = self.passed(self.edges[-1] + 1)
        left, one = whole - whole_moment / self.span, np.ones_like(x)
        moments = np.array([(left - total) * x + moment, -y, 1 - x / self.span, x / self.span])
        shears = np.array([left - total, 0 * one, -one / self.span, one / self.span])
        thrusts, ds = np.array([0 * one, one, 0 * one, 0 * one]), np.hypot(dx, dy)
        return moments, -(thrusts * dx + shears * dy) / ds, (shears * dx - thrusts * dy) / ds

    def solve(self):
        span, get, station = self.span, self.get, self.parameter(self.get("position", 0.5))
        edges = np.unique([*self.edges, station])
        t = np.concatenate([a + (b - a) * NODES for a, b in itertools.pairwise(edges)])
        x, y, dx, dy = self.point(t)
        speed = np.hypot(dx, dy)
        ds = speed * np.outer(np.diff(edges), WEIGHTS).ravel()
        moments, tensions, _ = self.states(t)
        curvatures = moments * ds / self.case["EI"] * (dx / speed if get("section_law") == "secant" else 1)
        strains = tensions * ds / self.case["EA"]
        strains[0] += get("temperature_change") * get("thermal_expansion") * ds
        crown, chord = self.states(self.parameter(0.5))[0], get("settlement") / span
        # Rows: the span, both end rotations and the crown. Columns: 1, thrust, both end moments and the kink.
        rows = np.zeros((4, 5))
        rows[:3, :4], rows[:3, 4] = moments[1:] @ curvatures.T + tensions[1:] @ strains.T, crown[1:]
        rows[1:3, 0] += chord - get("left_rotation"), get("right_rotation") - chord
        if "tie_EA" not in self.case:
            rows[0, 0] += get("spread")
        elif get("tie_EA"):
            rows[0, 1] += span / get("tie_EA")
        else:
            rows[0] = np.eye(5)[1]
        if self.support != "fixed":
            rows[1:3] = np.eye(5)[2:4]
        rows[3] = [*crown, 0] if self.support == "three_hinged" else np.eye(5)[4]
        rows /= np.abs(rows[:, 1:]).max(axis=1, keepdims=True)
        *unknowns, kink = np.linalg.solve(rows[:, 1:], -rows[:, 0])
        self.amounts = np.array([1, *unknowns])

        def work(across, up):
            """The station's movement along a unit force."""
            xs, ys = self.point(station)[:2]
            left = (-across * ys - up * (span - xs)) / span

            def forces(x, y, passed):
                shear, pull = left + up * passed, across * (1 - passed)
                return left * x + across * y + passed * (up * (x - xs) - across * (y - ys)), shear, pull

            moment, shear, pull = forces(x, y, t > station)
            inner = moment @ (self.amounts @ curvatures) + (pull * dx - shear * dy) / speed @ (self.amounts @ strains)
            return inner + forces(span / 2, self.rise, xs < span / 2)[0] * kink + chord * (across * ys - up * xs)

        whole, whole_moment = self.passed(self.edges[-1] + 1)
        right = (whole_moment + unknowns[1] - unknowns[2]) / span
        return {
            **dict(zip(("thrust", "left_moment", "right_moment"), unknowns, strict=True)),
            **{"left_reaction": whole - right, "right_reaction": right},
            **dict(zip(("moment", "axial_force", "shear"), np.array(self.states(station)) @ self.amounts, strict=True)),
            **{"deflection": work(0, -1), "horizontal_displacement": work(1, 0)},
        }

    def moment(self, place):
        """After `solve`."""
        return self.amounts @ self.states(self.parameter(place))[0]
