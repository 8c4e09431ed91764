"""The trussed arch as an OpenSees frame: straight beams for the rib, bars for the hangers, and either for the tie."""

import math
from itertools import pairwise
from types import SimpleNamespace

import numpy as np


def _head(span, rise, node, drift):
    """Where the line x = node + drift · y meets the rib."""
    if drift == 0:
        return node
    bend = 4 * rise / span**2 * drift
    linear = 1 - bend * span
    return (-linear + math.sqrt(linear**2 + 4 * bend * node)) / (2 * bend)


def solve(
    ops, span, rise, panels, angle, rib_EI, rib_EA, tie_EA, hanger_EA, node_loads,
    position=0.5, elements=200, split=1, tension_only=False, iterate=False,
    tie_EI=None, end_joints="rigid", rib_weight=0.0, tie_weight=0.0,
):  # fmt: skip
    """Outputs of `trussed_arch` by name. `ops` is OpenSeesPy; the rib gets about `elements` × `split` elements.

    `iterate` removes the rounding that short elements cause, and tension-only hangers need it.
    """
    nodes = [span * node / panels for node in range(1, panels)]
    heads = [_head(span, rise, node, side * math.tan(angle)) for node in nodes for side in (-1, 1)]
    # Points closer than this share a node, since a tiny beam element would ruin the stiffness matrix.
    marks = [0.0]
    for x in sorted([*heads, position * span, span]):
        if x - marks[-1] > 1e-6 * span:
            marks.append(x)
    places, tags = [0.0], [1]
    for start, end in pairwise(marks):
        count = split * math.ceil(elements * (end - start) / span)
        places += [start + (end - start) * k / count for k in range(1, count + 1)]
        tags.append(len(places))

    def tag_at(x):
        return tags[int(np.searchsorted(marks, x - 1e-6 * span))]

    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for tag, x in enumerate(places, 1):
        ops.node(tag, x, 4 * rise * x * (span - x) / span**2)
    last = len(places)
    ops.fix(1, 1, 1, 0)
    ops.fix(last, 0, 1, 0)
    deck = [last + node for node in range(1, panels)]
    for tag, x in zip(deck, nodes, strict=True):
        ops.node(tag, x, 0.0)
        if not tie_EI:
            ops.fix(tag, 0, 0, 1)
    ops.geomTransf("Linear", 1)
    for tag in range(1, last):
        ops.element("elasticBeamColumn", tag, tag, tag + 1, rib_EA, 1.0, rib_EI, 1)
    ops.uniaxialMaterial("Elastic", 1, tie_EA)
    ops.uniaxialMaterial("Elastic", 2, hanger_EA, 0.0, hanger_EA * (1e-10 if tension_only else 1))
    bars = [(a, b, 1) for a, b in pairwise([1, *deck, last])]
    bars += [(deck[index // 2], tag_at(head), 2) for index, head in enumerate(heads)]
    for tag, (first, second, material) in enumerate(bars, last):
        if tie_EI and material == 1:
            hinges = (end_joints == "pinned") * ((first == 1) + 2 * (second == last))
            ops.element("elasticBeamColumn", tag, first, second, tie_EA, 1.0, tie_EI, 1, "-release", hinges)
        else:
            ops.element("Truss", tag, first, second, 1.0, material)

    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for tag, load in zip(deck, node_loads, strict=True):
        if load:
            ops.load(tag, 0.0, -float(load), 0.0)
    for tag in range(1, last if rib_weight else 0):
        run, climb = np.subtract(ops.nodeCoord(tag + 1), ops.nodeCoord(tag))
        load = -rib_weight / math.hypot(run, climb)
        ops.eleLoad("-ele", tag, "-type", "-beamUniform", load * run, load * climb)
    if tie_weight:
        ops.eleLoad("-ele", *range(last, last + panels), "-type", "-beamUniform", -tie_weight)
    ops.system("BandSPD")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 1.0)
    if iterate:
        ops.test("RelativeNormDispIncr", 1e-9, 100)
    ops.algorithm("Newton" if iterate else "Linear")
    ops.analysis("Static")
    if ops.analyze(1):
        raise RuntimeError("OpenSees did not converge")

    forces = np.array([ops.basicForce(tag)[0] for tag in range(last, last + len(bars))])
    station = tag_at(position * span)
    across, up, moment = ops.eleForce(station - 1)[3:]
    tilt = math.atan(4 * rise * (1 - 2 * position) / span)
    more = {}
    if tie_EI or rib_weight:
        ops.reactions()
        more = {"left_reaction": ops.nodeReaction(1, 2), "right_reaction": ops.nodeReaction(last, 2)}
    if tie_EI:
        ends = np.array([ops.eleForce(tag) for tag in range(last, last + panels)])
        panel, z = int(position * panels), position * panels % 1 * span / panels
        more["tie_node_moment"] = np.append(-ends[:, 2], ends[-1, 5])
        more["tie_moment"] = -ends[panel, 2] + ends[panel, 1] * z - tie_weight * z**2 / 2
    return SimpleNamespace(
        **more,
        tie_force=forces[:panels],
        hanger_force=forces[panels:],
        node_deflection=np.array([-ops.nodeDisp(tag, 2) for tag in deck]),
        rib_deflection=-ops.nodeDisp(station, 2),
        rib_moment=moment,
        rib_axial_force=across * math.cos(tilt) + up * math.sin(tilt),
        rib_shear=across * math.sin(tilt) - up * math.cos(tilt),
    )


def extrapolated(ops, **arch):
    """Two meshes, extrapolated to a smooth rib: the error of straight elements falls with their length squared."""
    coarse, fine = (vars(solve(ops, **arch, split=split, iterate=True)) for split in (1, 2))
    return SimpleNamespace(**{name: (4 * fine[name] - coarse[name]) / 3 for name in fine})
