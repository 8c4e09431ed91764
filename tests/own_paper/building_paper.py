"""Models that are built on shipped ones and on each other."""

import sympy as sp

from springline.derive import Choice, Condition, Input, Model, Output, Paper, given, root, use

paper = Paper("building", "A note on models within models")
x, y, w = (paper.symbol(name, "1", name) for name in "xyw")
# The same name and assumptions as a symbol of the used paper, with another meaning.
L = paper.symbol("L", "length", "depth of the girder", positive=True)
span = paper.symbol("l", "length", "span", positive=True)
E = paper.symbol("E", "force/length^2", "Young's modulus", positive=True)
q = paper.symbol("q", "force/length", "load")
SIDE = Choice("side", ["plus", "minus"], "the sign of y")


@paper.model
def inner():
    """Every kind of input and output."""
    total = sp.sqrt(x) + SIDE.pick(plus=y, minus=-y)
    return Model(
        [Input("x", x, "[0, inf)", covers="(-inf, 9]"), Input("y", y, default=2), SIDE, Input("w", w, optional=True)],
        [
            Output("total", total + sp.Piecewise((w, given(w) > 0), (0, True)), "a sum"),
            Output("pair", [x * y, x**2], "has members", axes=["end"]),
            Output("large", total > 3, "is a flag"),
            Output("shifted", x + w, "needs w"),
        ],
        axes={"end": ["left", "right"]},
        requires=[Condition(x + y < 100, "x + y reaches 100")],
        assumptions=["Roots are positive."],
        example={"x": 1},
    )


@paper.model
def outer():
    """Uses `inner` with its inputs swapped, on a branch, and for an optional input."""
    side = Choice("side", ["minus", "plus"], "the sign")
    first = use("inner", "first", x=y, y=x, side=side, w=w)
    second, third = use(inner, "second", x=x - 1), use(inner, "third", x=w)
    return Model(
        [Input("x", x), Input("y", y), side, Input("w", w, optional=True)],
        [
            Output("total", first.total, "of the first"),
            Output("pair", first.pair, "all members", axes=["end"]),
            Output("large", first.large, "a flag"),
            Output("branch", sp.Piecewise((second.pair["right"], x > 0), (-1, True)), "of the second"),
            Output("optional", third.total, "of the third"),
        ],
        axes={"end": ["left", "right"]},
        example={"x": 1, "y": 1},
    )


@paper.model
def inverse():
    """A use within a root, two models deep."""
    found = root("r", lambda r: use("outer", x=0, y=r).total - x, between=(0, 50))
    return Model([Input("x", x)], [Output("square", found, "the square of x")], example={"x": 2})


@paper.model
def beam():
    """A straight I-girder from its depth, by two shipped models."""
    flanges = {"top_width": L / 4, "bottom_width": L / 4, "top_thickness": L / 50, "bottom_thickness": L / 50}
    section = use("i_girder_section", depth=L, web_thickness=L / 100, **flanges)
    stiffness = {"EI": E * section.inertia, "GK": E * section.torsion_constant / 2.6, "EIw": 0}
    girder = use("curved_girder", span=span, radius=sp.oo, uniform_load=q, **stiffness)
    return Model(
        [Input("depth", L), Input("span", span), Input("E", E), Input("load", q)],
        [Output("deflection", girder.deflection, "deflection at midspan", "length")],
        example={"depth": 1.5, "span": 30, "E": 2e8, "load": 20},
    )
