"""The section ratio of an H shape, from its plates and fillets."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from typing import Any

import sympy as sp

from .. import Condition, Equal, Input, Model, Output, Show, Unverifiable, precise, step
from .sketches import draw_section
from .symbols import paper, section_ratio

depth = paper.symbol("h", "length", "overall depth", positive=True)
flange_width = paper.symbol("B", "length", "width of the flanges", positive=True)
web_thickness = paper.symbol("t_w", "length", "thickness of the web", positive=True)
flange_thickness = paper.symbol("t_f", "length", "thickness of each flange", positive=True)
fillet_radius = paper.symbol("r", "length", "radius of the four fillets between web and flanges", nonnegative=True)
_SIZES = (depth, flange_width, web_thickness, flange_thickness, fillet_radius)


@functools.cache
def _moment_of_area(order: int) -> sp.Expr:
    """The integral of z**order over the section, with z from the strong axis and `order` even."""
    z, angle = sp.symbols("z t", real=True)
    inner = depth / 2 - flange_thickness
    web = sp.integrate(web_thickness * z**order, (z, 0, inner))
    flange = sp.integrate(flange_width * z**order, (z, inner, depth / 2))
    level, width = inner - fillet_radius * (1 - sp.sin(angle)), fillet_radius * (1 - sp.cos(angle))
    fillet = sp.integrate(sp.expand(width * level**order * level.diff(angle)), (angle, 0, sp.pi / 2))
    # Factored part by part, so that a thin flange is not the difference of two large rectangles.
    return sp.factor(2 * web) + sp.factor(2 * flange) + sp.factor(4 * fillet)


@paper.model
def h_section() -> Model:
    """Area, second moment and section ratio A h^2/I of an H or I shape, bent about its strong axis.

    The flanges are equal and of constant thickness. Leave `fillet_radius` at 0 for a welded section. The section ratio
    is the input of that name in `arch_end_forces`.
    """
    area = step("A", _moment_of_area(0), "area of web, flanges and fillets")
    second_moment = step("I_0", _moment_of_area(2), "second moment about the strong axis")
    return Model(
        [
            Input("depth", depth),
            Input("flange_width", flange_width),
            Input("web_thickness", web_thickness),
            Input("flange_thickness", flange_thickness),
            Input("fillet_radius", fillet_radius, default=0),
        ],
        [
            Output("area", area, "area", "length^2"),
            Output("second_moment", second_moment, "second moment about the strong axis", "length^4"),
            Output("section_ratio", area * depth**2 / second_moment, "A h^2/I", symbol=section_ratio),
        ],
        example={"depth": 400, "flange_width": 200, "web_thickness": 8, "flange_thickness": 13, "fillet_radius": 13},
        equations=["eq. 9", "section ratio"],
        requires=[
            Condition(2 * (flange_thickness + fillet_radius) <= depth, "the flanges and fillets exceed the depth"),
            Condition(
                web_thickness + 2 * fillet_radius <= flange_width, "the web and fillets are wider than the flanges"
            ),
        ],
        methods={"plot": draw_section},
    )


@paper.claim("section ratio", "Rolled H shapes have a section ratio of 5.2 to 6.2, and 5.7 on average", "unverifiable")
def rolled_shapes() -> Iterator[Any]:
    ratio = _moment_of_area(0) * depth**2 / _moment_of_area(2)
    yield Show("Integrating over the web, the flanges and the fillets gives the area", _moment_of_area(0))
    yield Show("and the second moment.", _moment_of_area(2))
    yield Equal(ratio.subs({web_thickness: flange_width, fillet_radius: 0}), 12, name="the ratio of a rectangle")
    shapes = [(400, 200, 8, 13, 13), (600, 200, 11, 17, 13), (588, 300, 12, 20, 13), (300, 300, 10, 15, 13)]
    values = [
        f"{float(precise(ratio, dict(zip(_SIZES, shape, strict=True)))):.2f} (H-{'x'.join(map(str, shape[:4]))})"
        for shape in shapes
    ]
    yield Show(f"With 13 mm fillets, four common shapes give {', '.join(values)}.")
    yield Unverifiable("the paper does not list its 86 shapes, so their mean and extremes cannot be recomputed")
