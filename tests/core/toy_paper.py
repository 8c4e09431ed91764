"""A paper whose models are simple enough for NumPy to be the reference."""

import sympy as sp

from springline.derive import Choice, Condition, Equal, Input, Model, Output, Paper, given, near_zero, root

paper = Paper("toy", "A test of the engine", equations=[1])
x, y, z, w = (paper.symbol(name, "1", name) for name in "xyzw")
t = sp.Symbol("t", real=True)
AREA = sp.integrate(3 * t**2, (t, 0, x))


@paper.claim("eq. 1", "Area under a parabola", "proved")
def area():
    return Equal(AREA, x**3)


@paper.model
def mix():
    """Every kind of input and output."""
    shape = Choice("shape", ["plus", "minus"], "the sign of z")
    total = sp.exp(x * y) + shape.pick(plus=z, minus=-z)
    return Model(
        [
            Input("x", x, covers="[-5, 5]"),
            Input("y", y),
            Input("z", z, "[0, inf)", default=0),
            shape,
            Input("w", w, optional=True),
        ],
        [
            Output("total", total, "depends on every input"),
            Output("wave", sp.sin(x), "depends on one"),
            Output("same", y, "is an input"),
            Output("seven", 7, "is a constant"),
            Output("pair", [sp.sin(x), x * z], "has members", axes=["side"]),
            Output("positive", total > 0, "is a flag"),
            Output("size", sp.Piecewise((0, x < 1), (1, True)), "is a label", labels=["small", "large"]),
            Output("cube", AREA, "is derived", on_request=True),
            Output("shifted", x + w, "needs w"),
            Output("either", sp.Piecewise((w, given(w) > 0), (y, True)), "may use w", on_request=True),
            Output("branch", sp.Piecewise((sp.sin(x * y), z < 1), (sp.cos(x * y), True)), "switches", on_request=True),
            Output("pole", 1 / (x - y), "has a pole", on_request=True),
        ],
        axes={"side": ["left", "right"]},
        requires=[Condition(x + z < 100, "x + z reaches 100")],
        covers=[Condition(y * z < 50, "y z reaches 50")],
        example={"x": 1, "y": 2},
        equations=["eq. 1"],
    )


@paper.model
def implicit():
    """A root within a root, and a series."""
    lambert = root("u", lambda u: u * sp.exp(u) - x, between=(0, x + 1))
    nested = root("v", lambda v: root("s", lambda s: s**3 + s - v, between=(0, 50)) + v - x, between=(0, 50))
    outputs = {"lambert": lambert, "nested": nested, "smooth": near_zero((x - sp.sin(x)) / x**3, x)}
    outputs["lost"] = root("r", lambda r: r + x + 1, between=(0, 1))
    return Model(
        [Input("x", x, "[0, 50]")],
        [Output(name, value, name, on_request=name == "lost") for name, value in outputs.items()],
        example={"x": 1},
    )
