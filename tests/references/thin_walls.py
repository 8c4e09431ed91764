"""Section constants of any network of thin walls, by finite elements for the warping displacement."""

import numpy as np


def constants(walls):
    """`walls` lists ((y, z), (y, z), thickness); the section is symmetric about y = 0, and z is down."""
    points = sorted({point for start, end, _ in walls for point in (start, end)})
    y, z = np.transpose(points)
    mass, stiffness, drive, polar = np.zeros((len(y), len(y))), np.zeros((len(y), len(y))), np.zeros(len(y)), 0.0
    for start, end, thickness in walls:
        nodes, length = [points.index(start), points.index(end)], np.hypot(*np.subtract(end, start))
        lever = (start[0] * end[1] - start[1] * end[0]) / length
        mass[np.ix_(nodes, nodes)] += thickness * length / 6 * np.array([[2, 1], [1, 2]])
        stiffness[np.ix_(nodes, nodes)] += thickness / length * np.array([[1, -1], [-1, 1]])
        drive[nodes] += thickness * lever * np.array([1, -1])
        polar += thickness * length * lever**2
    # The warping that makes the shear strain energy least; what is left of that energy is the torsion constant.
    warping = np.linalg.lstsq(stiffness, drive, rcond=None)[0]
    cell_constant = polar - drive @ warping
    area, weights = mass.sum(), mass.sum(axis=0)
    depth, shear_centre = z - weights @ z / area, warping @ mass @ y / (y @ mass @ y)
    warping = warping - shear_centre * y - weights @ warping / area
    return {
        "area": area,
        "inertia": depth @ mass @ depth,
        "lateral_inertia": y @ mass @ y,
        "centroid_depth": weights @ z / area,
        "shear_centre_depth": shear_centre,
        "warping_constant": warping @ mass @ warping,
        "cell_constant": cell_constant,
        "ordinates": dict(zip(points, warping, strict=True)),
    }
