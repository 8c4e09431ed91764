"""The elasto-plastic parabolic arch in OpenSees: corotational fibre beams under displacement control.

It shares no code with Springline. The span and EI are 1, so the load factor is w L^3/EI.
"""

import os

import numpy as np
import openseespy.opensees as ops

DEFAULTS = {"line_ratio": 0.0, "support": "hinged", "flange_share": 0.5, "residual": 0.2, "imperfection": 0.001}
DEFAULTS |= {"line_position": 0.25, "live_length": 0.5}


def half_depth(slenderness, flange_share):
    return 1 / (slenderness * np.sqrt(flange_share + (1 - flange_share) / 3))


def _box(slenderness, modulus_ratio, flange_share, residual, layers):
    """A section of unit area with E = slenderness^2, so that EI = 1."""
    modulus, depth = slenderness**2, half_depth(slenderness, flange_share)
    yield_stress, strips = modulus / modulus_ratio, residual / (1 + residual)
    core, strip = 1, 2
    for tag, stress in ((core, -residual * yield_stress), (strip, yield_stress * (1 - 1e-9))):
        ops.uniaxialMaterial("Steel01", tag + 2, yield_stress, modulus, 1e-7)
        ops.uniaxialMaterial("InitStrainMaterial", tag, tag + 2, stress / modulus)
    ops.section("Fiber", 1)
    fibres = [(1.0, flange_share * (1 - strips), core), (1.0, flange_share * strips, strip)]
    for start, end, count, tag in ((0, 1 - strips, layers // 2, core), (1 - strips, 1, max(layers // 8, 1), strip)):
        thickness = (end - start) / count
        fibres += [(start + (k + 0.5) * thickness, (1 - flange_share) * thickness, tag) for k in range(count)]
    for height, share, tag in fibres:
        for side in (1, -1) if share > 0 else ():
            ops.fiber(side * height * depth, 0.0, share / 2, tag)


def _arch(case, elements, graded):
    """Nodes, supports and loads. `graded` crowds the nodes towards the springings and the quarter points."""
    ops.wipe()
    ops.logFile(os.devnull, "-noEcho")
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    x = np.linspace(0, 1, elements + 1)
    x -= graded * np.sin(8 * np.pi * x) / (8 * np.pi)
    x[np.argmin(np.abs(x - case["line_position"]))] = case["line_position"]
    y = 4 * case["rise_ratio"] * x * (1 - x) - case["imperfection"] * np.sin(2 * np.pi * x)
    for node in range(elements + 1):
        ops.node(node, x[node], y[node])
    for node in (0, elements):
        ops.fix(node, 1, 1, int(case["support"] == "fixed"))
    on_element = np.diff(x) * (1 + case["live_ratio"] * np.clip((case["live_length"] - x[:-1]) / np.diff(x), 0, 1))
    loads = np.convolve(on_element, [0.5, 0.5])
    loads[np.argmin(np.abs(x - case["line_position"]))] += case["line_ratio"]
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for node in range(1, elements):
        ops.load(node, 0.0, -loads[node], 0.0)
    ops.geomTransf("Corotational", 1)
    ops.system("BandGeneral")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.test("NormDispIncr", 1e-8, 25)
    ops.algorithm("Newton")


def _push(node, step):
    """Lower `node` by `step`, or by less where Newton's method fails."""
    for fraction in (1, 1 / 4, 1 / 16, 1 / 64, 1 / 256):
        ops.integrator("DisplacementControl", node, 2, -step * fraction)
        if ops.analyze(1) == 0:
            return
    ops.algorithm("KrylovNewton")
    ops.test("NormDispIncr", 1e-8, 400)
    ops.integrator("DisplacementControl", node, 2, -step / 16)
    if ops.analyze(1) != 0:
        raise RuntimeError("OpenSees did not converge")
    ops.algorithm("Newton")


def limit_load(case, elements=160, layers=24, steps=40, element="dispBeamColumn", graded=0.8, node=0.3):
    """The first maximum of the load factor. `steps` is about the number of steps up to the first yield in bending."""
    case = DEFAULTS | case
    _arch(case, elements, graded)
    _box(case["slenderness"], case["modulus_ratio"], case["flange_share"], case["residual"], layers)
    ops.beamIntegration(*(("Lobatto", 1, 1, 3) if element == "forceBeamColumn" else ("Legendre", 1, 1, 2)))
    for tag in range(elements):
        ops.element(element, tag, tag, tag + 1, 1, 1)
    curvature = 1 / (case["modulus_ratio"] * half_depth(case["slenderness"], case["flange_share"]))
    step = (curvature / (2 * np.pi) ** 2 + 0.1 / (case["modulus_ratio"] * case["rise_ratio"])) / steps
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    highest = 0.0
    for _ in range(200 * steps):
        _push(round(node * elements), step)
        if ops.getLoadFactor(1) < highest:
            return highest
        highest = ops.getLoadFactor(1)
    raise RuntimeError("OpenSees found no limit point")


def allowable_load(case, allowable_ratio, elements=160, steps=100):
    """The load factor at which the edge stress of the perfect elastic arch reaches `allowable_ratio` of yield."""
    case = DEFAULTS | case | {"imperfection": 0.0}
    _arch(case, elements, graded=0)
    modulus, depth = case["slenderness"] ** 2, half_depth(case["slenderness"], case["flange_share"])
    for tag in range(elements):
        ops.element("elasticBeamColumn", tag, tag, tag + 1, 1.0, modulus, 1 / modulus, 1)
    allowed = allowable_ratio / case["modulus_ratio"]
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    loads, strains = [0.0], [0.0]
    while strains[-1] < allowed:
        _push(elements // 4, allowed / depth / (2 * np.pi) ** 2 / steps)
        axial, *moments = np.abs([ops.basicForce(tag) for tag in range(elements)]).T
        loads.append(ops.getLoadFactor(1))
        strains.append(np.max(axial / modulus + np.maximum(*moments) * depth))
    return float(np.interp(allowed, strains, loads))
