"""The fixed parabolic arch, solved without Springline: by quadrature in mpmath, and as an OpenSees frame."""

import functools
import itertools

import mpmath as mp
import numpy as np

DIGITS = 80


@functools.cache
def _gauss_points():
    with mp.workdps(DIGITS):
        return mp.calculus.quadrature.GaussLegendre(mp.mp).calc_nodes(6, mp.mp.prec)


def _stations(span, rise, breaks):
    """Gauss points (x, slope, dx). They are spaced in asinh(slope), in which every integrand is entire."""
    end_slope = 4 * rise / span
    warp, unwarp = (mp.asinh, mp.sinh) if rise else (mp.mpf, mp.mpf)
    stretch = end_slope if rise else 1
    for start, end in itertools.pairwise(warp(stretch * (2 * mp.mpf(cut) - 1)) for cut in sorted({0, 0.5, 1, *breaks})):
        for node, weight in _gauss_points():
            v = (start + end + node * (end - start)) / 2
            s = unwarp(v) / stretch
            yield (
                span * (1 + s) / 2,
                -end_slope * s,
                span * weight * (end - start) / 4 * (mp.cosh(v) if rise else 1) / stretch,
            )


@functools.cache
def _work(span, rise, share, w, p, point, at):
    """Unit-load integrals of M M, N N and N. The states: a pull, anticlockwise moments at i and k, and the loads."""
    left = w * span / 2 + 3 * p * span / 8 + point * (1 - at)
    moments, tensions, widths, lengths = [], [], [], []
    for x, slope, dx in _stations(span, rise, [at]):
        secant, covered, past = mp.sqrt(1 + slope**2), min(x, span / 2), x > at * span
        shear = left - w * x - p * covered - point * past
        sagging = left * x - w * x**2 / 2 - p * covered * (x - covered / 2) - point * past * (x - at * span)
        moments.append([4 * rise * x * (span - x) / span**2, x / span - 1, x / span, sagging])
        tensions.append([1 / secant] + [-share * force * slope / secant for force in (1 / span, 1 / span, shear)])
        widths.append(dx)
        lengths.append(dx * secant)

    def products(states, weights):
        columns = list(zip(*states, strict=True))
        weighted = [[value * weight for value, weight in zip(column, weights, strict=True)] for column in columns[:3]]
        return mp.matrix([[mp.fdot(row, column) for column in columns] for row in weighted])

    warming = products([[*state[:3], 1] for state in tensions], lengths)[:, 3]
    return left, products(moments, widths), products(tensions, lengths), warming


def member(
    span, rise, EI, EA, form="full", uniform_load=0, half_span_load=0, point_load=0, load_position=0.5,
    temperature_change=0, thermal_expansion=0,
):  # fmt: skip
    """The stiffness matrix and the fixed-end forces, by unit loads on the simply supported arch."""
    with mp.workdps(DIGITS):
        span, rise, EI, EA, w, p, point, at = map(
            mp.mpf, (span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position)
        )
        left, bending, axial, warming = _work(span, rise, form == "full", w, p, point, at)
        work = bending / EI + axial * {"bending_only": 0, "printed": -1 / EA}.get(form, 1 / EA)
        movements = work[:, 3] + warming * mp.mpf(temperature_change) * thermal_expansion
        statics = mp.matrix([[-1, 0, 0, 1, 0, 0], [0, 1 / span, 1, 0, -1 / span, 0], [0, 1 / span, 0, 0, -1 / span, 1]])
        per_movement = statics.T * mp.inverse(work[:, :3])
        simple = mp.matrix([0, left, 0, 0, (w + p / 2) * span + point - left, 0])
        return per_movement * statics, simple - per_movement * movements


def end_forces(rise_ratio, depth_ratio, section_ratio, form="derived"):
    """The outputs of `arch_end_forces`."""
    with mp.workdps(DIGITS):
        depth = mp.mpf(depth_ratio) * rise_ratio
        matrix, _ = member(1, rise_ratio, 1, section_ratio / depth**2 if depth else mp.inf, form)
        return coefficients(matrix)


def coefficients(matrix):
    """The paper's coefficients, read from the stiffness matrix of a unit span."""
    places = {
        "spread_thrust": (3, 3), "spread_moment": (2, 3), "near_moment": (2, 2), "far_moment": (5, 2),
        "sway_moment": (2, 4), "rotation_thrust": (0, 2), "sway_shear": (1, 1),
    }  # fmt: skip
    return {name: matrix[row, column] for name, (row, column) in places.items()}


def opensees_forces(span, rise, EI, EA, displacements=(0,) * 6, **loads):
    """The six end forces of a frame of straight elements, extrapolated from 100 and 200 of them."""
    coarse, fine = (_frame(count, span, rise, EI, EA, displacements, **loads) for count in (100, 200))
    return (4 * fine - coarse) / 3


def _frame(
    count, span, rise, EI, EA, displacements, uniform_load=0, half_span_load=0, point_load=0, load_position=0.5,
    temperature_change=0, thermal_expansion=0,
):  # fmt: skip
    import openseespy.opensees as ops

    x = np.linspace(0, span, count + 1)
    points = np.column_stack([x, 4 * rise * x * (span - x) / span**2])
    nodal = np.zeros((count + 1, 3))
    nodal[round(load_position * count), 1] -= point_load
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    for node, point in enumerate(points):
        ops.node(node, *point)
    for element, chord in enumerate(np.diff(points, axis=0)):
        direction = chord / np.hypot(*chord)
        ops.element("elasticBeamColumn", element + 1, element, element + 1, EA, 1.0, EI / direction[0], 1)
        nodal[element : element + 2, 1] -= (uniform_load + half_span_load * (element < count / 2)) * chord[0] / 2
        nodal[element : element + 2, :2] += np.outer([-1, 1], direction) * EA * thermal_expansion * temperature_change
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for node, force in enumerate(nodal):
        ops.load(node, *force)
    ends = list(itertools.product((0, count), (1, 2, 3)))
    for (node, freedom), displacement in zip(ends, displacements, strict=True):
        ops.sp(node, freedom, float(displacement))
    ops.constraints("Transformation")
    ops.numberer("Plain")
    ops.system("BandGeneral")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    ops.reactions()
    return np.array([ops.nodeReaction(node, freedom) for node, freedom in ends])
