"""A curved girder without warping stiffness in OpenSees: a polygon of straight beams on four bearings."""

import numpy as np

_BEARINGS = ("start_inner", "start_outer", "end_inner", "end_outer")


def solve(ops, elements, position, *, span, radius, EI, GK, bearing_spacing, load_position=0.5, **loads):
    """Deflection and rotation at `position`, and the bearing reactions. Both fractions must fall on nodes.

    z is up and the girder runs clockwise, so the centre lies to its right and a positive torque turns about its axis.
    """
    angles = -np.linspace(0, span / radius, elements + 1)
    outward = np.c_[np.cos(angles), np.sin(angles)]
    tangents = np.c_[outward[:, 1], -outward[:, 0]]
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.geomTransf("Linear", 1, 0, 0, 1)
    for node, direction in enumerate(outward):
        ops.node(node, *(radius * direction), 0.0)
        ops.fix(node, 1, 1, 0, 0, 0, 1)
    for element in range(elements):
        ops.element("elasticBeamColumn", element, element, element + 1, 1.0, 1.0, 1.0, GK, EI, 1.0, 1)
    arms = [(node, side) for node in (0, elements) for side in (-1, 1)]
    for tag, (node, side) in enumerate(arms, elements + 1):
        ops.node(tag, *((radius + side * bearing_spacing / 2) * outward[node]), 0.0)
        ops.fix(tag, 1, 1, 1, 0, 0, 1)
        ops.element("elasticBeamColumn", tag, node, tag, 1.0, 1.0, 1.0, EI, 1e6 * EI, 1.0, 1)

    shares = np.r_[0.5, np.ones(elements - 1), 0.5] * span / elements
    at_load = np.arange(elements + 1) == round(load_position * elements)
    forces = loads.get("uniform_load", 0) * shares + loads.get("point_load", 0) * at_load
    torques = loads.get("uniform_torque", 0) * shares + loads.get("point_torque", 0) * at_load
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for node in range(elements + 1):
        ops.load(node, 0.0, 0.0, -float(forces[node]), *(torques[node] * tangents[node]), 0.0)
    ops.system("BandGeneral")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    ops.reactions()
    station = round(position * elements)
    moved = np.array(ops.nodeDisp(station))
    reactions = {name: ops.nodeReaction(tag, 3) for tag, name in enumerate(_BEARINGS, elements + 1)}
    return {"deflection": -moved[2], "rotation": moved[3:5] @ tangents[station], **reactions}
