"""The models that give section constants from the plate sizes on a drawing."""

from __future__ import annotations

import sympy as sp

from ... import Condition, Input, Model, Output, step
from ..solution import stresses, walls
from ..solution.distribution import E, a
from ..solution.stresses import A_d, G, panel
from ..solution.walls import A_f, Section, h, t_w
from ..symbols import B, paper
from .grillage import girders

top_width = paper.symbol("b_t", "length", "width of the top flange", positive=True)
top = paper.symbol("t_t", "length", "thickness of the top flange", positive=True)
bottom_width = paper.symbol("b_b", "length", "width of the bottom flange", positive=True)
bottom = paper.symbol("t_b", "length", "thickness of the bottom flange", positive=True)
overhang = paper.symbol("b_o", "length", "reach of the top flange beyond each web", nonnegative=True)
spacing = paper.symbol("a_g", "length", "spacing of the girders; 0 for a single one", nonnegative=True)
modulus_ratio = paper.symbol("n_G", "1", "Young's modulus over the shear modulus", positive=True)


def _flanges_apart() -> Condition:
    return Condition((top + bottom) / 2 < h, "the flanges overlap: depth must exceed their mean thickness")


def _constants(section: Section, count: sp.Expr, warping: sp.Expr, ordinate: sp.Expr, width: sp.Expr) -> list[Output]:
    """The outputs that both sections share. The stress point is where the outer web meets the bottom flange."""
    inertia, depth = count * section.inertia, h - section.centroid
    shape = sp.Piecewise((inertia * abs(ordinate) / (warping * depth) * width / 2, warping > 0), (0, True))
    return [
        Output("area", count * section.area, "area", "length^2"),
        Output("inertia", inertia, "I: second moment of area about the horizontal axis", "length^4"),
        Output("torsion_constant", count * section.torsion_constant, "K: pure torsion constant", "length^4"),
        Output("warping_constant", warping, "Iw: warping constant", "length^6"),
        Output("centroid_depth", section.centroid, "depth of the centroid below the top flange's mid-plane", "length"),
        Output("shear_centre_depth", section.shear_centre, "depth of the shear centre below that plane", "length"),
        Output("point_depth", depth, "depth of the bottom flange's mid-plane below the centroid", "length"),
        Output("warping_ordinate", ordinate, "omega at the foot of the outer web", "length^2"),
        Output("psi", shape, "size of the shape factor at the foot of the outer web (eq. 20)"),
    ]


@paper.model
def i_girder_section() -> Model:
    """Section constants of one I-girder, or of a deck of equal parallel I-girders, from plate sizes.

    The plates are thin, and are measured along their mid-planes. Cross frames keep the deck's shape; no slab or
    lateral bracing acts with the girders. Each girder's own warping constant is included, which eq. 17 leaves out.
    """
    girder = walls.i_girder(top_width, top, bottom_width, bottom)
    width = step("B", (girders - 1) * spacing, "distance between the outermost webs")
    warping = step("I_deck", walls.deck_warping_constant(girder, girders, spacing), "warping constant of all girders")
    ordinate = walls.ordinate_in_deck(girder, walls.offset_of(sp.S.One, girders, spacing), (sp.S.Zero, h))
    tip = walls.ordinate_in_deck(girder, walls.offset_of(sp.S.One, girders, spacing), (bottom_width / 2, h))
    return Model(
        [
            Input("depth", h),
            Input("web_thickness", t_w),
            Input("top_width", top_width),
            Input("top_thickness", top),
            Input("bottom_width", bottom_width),
            Input("bottom_thickness", bottom),
            Input("girders", girders, "[1, inf)", default=1, integer=True),
            Input("spacing", spacing, default=0),
        ],
        [
            *_constants(girder, girders, warping, ordinate, width),
            Output("tip_ordinate", tip, "greatest omega of the bottom flanges: outer girder, inner tip", "length^2"),
            Output("width", width, "B: distance between the outermost webs", "length"),
        ],
        example={
            **{"depth": 1.5, "web_thickness": 0.01, "top_width": 0.4, "top_thickness": 0.02},
            **{"bottom_width": 0.5, "bottom_thickness": 0.028, "girders": 3, "spacing": 2.7},
        },
        equations=[f"eq. {number}" for number in (15, 16, 17, 18, 20, 61)],
        requires=[
            _flanges_apart(),
            Condition(t_w < sp.Min(top_width, bottom_width), "web_thickness must be less than each flange's width"),
            Condition(
                sp.Or(girders < 2, spacing >= sp.Max(top_width, bottom_width)),
                "the girders overlap: spacing must be at least the width of the wider flange",
            ),
        ],
    )


@paper.model
def box_section() -> Model:
    """Section constants of a single rectangular box, with or without deck overhangs, from plate sizes.

    The plates are thin, and are measured along their mid-planes; diaphragms keep the box's shape. For a pair of
    I-girders closed by bracing, `bracing_plate` gives the thickness that stands for the bracing in shear.
    """
    box = walls.box(B, top, bottom, overhang)
    return Model(
        [
            Input("width", B),
            Input("depth", h),
            Input("web_thickness", t_w),
            Input("top_thickness", top),
            Input("bottom_thickness", bottom),
            Input("overhang", overhang, default=0),
        ],
        [
            *_constants(box, sp.S.One, box.warping_constant, box.ordinate((-B / 2, h)), B),
            Output("lateral_inertia", box.lateral_inertia, "second moment of area about the vertical axis", "length^4"),
            Output("torsion_flow", box.flow, "q_s: shear flow round the cell per unit of T_s/K (eq. 69)", "length^2"),
        ],
        example={
            **{"width": 2.4, "depth": 1.6, "web_thickness": 0.01},
            **{"top_thickness": 0.016, "bottom_thickness": 0.02, "overhang": 0.6},
        },
        equations=["eq. 20", "eq. 69"],
        requires=[_flanges_apart(), Condition(t_w < B, "the webs overlap: web_thickness must be less than width")],
    )


@paper.model
def bracing_plate() -> Model:
    """The thickness of a plate that is as stiff in shear as the lateral bracing between two girders.

    The bracing is a Warren truss, with one diagonal in each panel, and the girders' flanges are its chords. The
    plate closes the section for torsion; it carries no normal stress.
    """
    diagonal = step("d", sp.sqrt(a**2 + panel**2), "length of a diagonal", positive=True)
    plate = stresses.equivalent_thickness(diagonal).subs(E, modulus_ratio * G)
    return Model(
        [
            Input("spacing", a),
            Input("panel_length", panel, meaning="length along the girder that one diagonal covers"),
            Input("diagonal_area", A_d),
            Input("flange_area", A_f),
            Input("modulus_ratio", modulus_ratio, default=2.6),
        ],
        [
            Output("thickness", plate, "thickness of the equivalent plate (eq. 64)", "length"),
            Output(
                "diagonal_length", diagonal, "length of a diagonal; its force is the shear flow times this", "length"
            ),
        ],
        example={"spacing": 2.7, "panel_length": 3.0, "diagonal_area": 0.002, "flange_area": 0.014},
        equations=["eq. 64"],
    )
