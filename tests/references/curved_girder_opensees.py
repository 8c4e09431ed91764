"""A curved girder without warping stiffness in OpenSees: a polygon of straight beams on pairs of bearings."""

import numpy as np


def solve(ops, elements, position, *, span, load_position=0.5, point_load=0, point_torque=0, **girder):
    """One span: deflection and rotation at `position`, and the four bearing reactions."""
    found = solve_continuous(
        ops, elements, position, spans=[span], point=(load_position, point_load, point_torque), **girder
    )
    ends = {
        f"{end}_{side}": found[f"{side}_reaction"][k]
        for k, end in enumerate(("start", "end"))
        for side in ("inner", "outer")
    }
    return {"deflection": found["deflection"], "rotation": found["rotation"], **ends}


def solve_continuous(
    ops,
    elements,
    position,
    *,
    spans,
    radius,
    EI,
    GK,
    bearing_spacing,
    uniform_load=0,
    uniform_torque=0,
    point=(0, 0, 0),
):
    """Results at `position` and at the bearings, with `elements` in each span. Places must fall on nodes.

    z is up and the girder runs clockwise, so the centre lies to its right and a positive torque turns about its axis.
    """
    lengths = np.repeat(np.divide(spans, elements), elements)
    arc = np.r_[0, np.cumsum(lengths)]
    outward = np.c_[np.cos(arc / radius), -np.sin(arc / radius)]
    tangents = np.c_[outward[:, 1], -outward[:, 0]]
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.geomTransf("Linear", 1, 0, 0, 1)
    for node, place in enumerate((radius * outward).tolist()):
        ops.node(node, *place, 0.0)
    for element in range(len(lengths)):
        ops.element("elasticBeamColumn", element, element, element + 1, EI, 1.0, 1.0, GK, EI, EI, 1)
    arms = [(node, side) for node in range(0, len(arc), elements) for side in (-1, 1)]
    for tag, (node, side) in enumerate(arms, len(arc)):
        ops.node(tag, *((radius + side * bearing_spacing / 2) * outward[node]), 0.0)
        ops.fix(tag, 1, 1, 1, 0, 0, 1)
        ops.element("elasticBeamColumn", tag, node, tag, EI, 1.0, 1.0, EI, 1e6 * EI, EI, 1)

    station, loaded = (int(np.argmin(np.abs(arc / arc[-1] - place))) for place in (position, point[0]))
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    ops.eleLoad("-range", 0, len(lengths) - 1, "-type", "-beamUniform", 0.0, -float(uniform_load))
    ops.load(loaded, 0.0, 0.0, -float(point[1]), *(point[2] * tangents[loaded]), 0.0)
    for node, share in enumerate(np.convolve(lengths, [0.5, 0.5]) if uniform_torque else ()):
        ops.load(node, 0.0, 0.0, 0.0, *(uniform_torque * share * tangents[node]), 0.0)
    ops.system("BandSPD")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    ops.reactions()
    moved = np.array(ops.nodeDisp(station))
    bearings = np.array([ops.nodeReaction(tag, 3) for tag in range(len(arc), len(arc) + len(arms))])
    return {
        "deflection": -moved[2],
        "rotation": moved[3:5] @ tangents[station],
        "moment": -np.dot(ops.eleForce(station - 1)[9:11], outward[station]),
        **{"inner_reaction": bearings[::2], "outer_reaction": bearings[1::2]},
    }
