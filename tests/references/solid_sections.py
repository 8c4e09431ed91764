"""Sections as solid plates, by the finite elements of the sectionproperties package."""

import numpy as np
from sectionproperties.analysis import Section
from sectionproperties.pre import CompoundGeometry, Geometry, Material
from shapely import box, set_precision, unary_union


def _plate(y, z, width, height):
    return set_precision(box(y - width / 2, z - height / 2, y + width / 2, z + height / 2), 1e-9)


def steel(sizes):
    """The outline for the inputs of any of the three section models; z is down from the top flange's mid-plane."""
    depth, web = sizes["depth"], sizes["web_thickness"]
    if "top_width" in sizes:
        count, webs, top, bottom = sizes.get("girders", 1), [0], sizes["top_width"], sizes["bottom_width"]
    else:
        count, width = (2, sizes["box_width"]) if "box_width" in sizes else (1, sizes["width"])
        webs, bottom = [-width / 2, width / 2], width + web
        top = max(bottom, width + 2 * sizes.get("overhang", 0))
    plates = []
    for y in (np.arange(count) - (count - 1) / 2) * sizes.get("spacing", 0):
        plates += [_plate(y, 0, top, sizes["top_thickness"]), _plate(y, depth, bottom, sizes["bottom_thickness"])]
        plates += [_plate(y + side, depth / 2, web, depth) for side in webs]
    outline = unary_union(plates)
    return list(getattr(outline, "geoms", [outline]))


def constants(sizes, angle=10, elements=60):
    """The outputs of a section model. The mesh has at least so many `elements`, and no angle below `angle`."""
    parts = [(outline, 1.0) for outline in steel(sizes)]
    if thickness := sizes.get("slab_thickness"):
        level = -(sizes["top_thickness"] + thickness) / 2
        parts.append((_plate(0, level, sizes["slab_width"], thickness), 1 / sizes["modular_ratio"]))
    pieces = [Geometry(outline, Material(str(E), E, 0, 1, 1, "grey")) for outline, E in parts]
    geometry = CompoundGeometry(pieces) if len(pieces) > 1 else pieces[0]
    geometry.create_mesh(mesh_sizes=geometry.calculate_area() / elements, min_angle=angle)
    section = Section(geometry)
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    inertia, lateral_inertia, _ = section.get_eic()
    return {
        "area": section.get_ea(),
        "inertia": inertia,
        "lateral_inertia": lateral_inertia,
        "torsion_constant": section.get_ej(),
        "warping_constant": section.get_egamma(),
        "centroid_depth": section.get_c()[1],
        "shear_centre_depth": section.get_sc_t()[1],
    }
