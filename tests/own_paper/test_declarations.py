"""The declarations that the tutorial only lists work in a user's file too."""

import math

import pytest

import springline as sl

CABLE = '''
import sympy as sp
from springline.derive import *
from springline.drawing import new_figure

paper = Paper("cable", "A note on cables")
L = paper.symbol("L", "length", "half span", positive=True)
f = paper.symbol("f", "length", "sag", positive=True)
w = paper.symbol("w", "force/length", "weight per length", positive=True)
limit = paper.symbol("H_u", "force", "strength", positive=True)

@paper.claim("eq. 1", "The parabola's pull", "erratum")
def parabola():
    return [Equal(w * L**2 / (2 * f), w * L**2 / (8 * f)), Effect("It takes the whole span for L.", 0.75, "paper")]

def draw(half_span, sag, **others):
    """The hanging cable."""
    figure, axes = new_figure()
    axes.plot([-half_span, 0, half_span], [0, -sag, 0])
    return figure

@paper.model
def cable():
    """The pull of a cable."""
    shape = Choice("shape", ["catenary", "parabola"], "the curve")
    u = root("u", lambda u: (sp.cosh(u) - 1) / u - f / L, between=(1e-3, 10), meaning="half span over parameter")
    pull = step("H", shape.pick(catenary=w * L / u, parabola=w * L**2 / (2 * f)), "horizontal pull")
    return Model(
        [Input("half_span", L), Input("sag", f), Input("weight", w), Input("strength", limit, optional=True), shape],
        [
            Output("pull", [pull, -pull], "pull on each end", "force", axes=["end"]),
            Output("holds", pull < limit, "the cable is strong enough"),
            Output("kind", sp.Piecewise((0, f < L / 4), (1, True)), "how it hangs", labels=["taut", "slack"]),
        ],
        example={"half_span": 1, "sag": 0.1, "weight": 1},
        equations=["eq. 1"],
        axes={"end": ["left", "right"]},
        covers=[Condition(f < L / 2, "the sag is deep")],
        methods={"plot": draw},
    )
'''


def test_choices_roots_members_ranges_errata_and_plots(cli, tmp_path):
    file = tmp_path / "cable.py"
    file.write_text(CABLE)
    assert [cli(command, file).status for command in ("check", "generate")] == [0, 0]
    cable, case = sl.load(file).cable, {"half_span": 2, "sag": 2 * (math.cosh(1) - 1), "weight": 3, "strength": 5}
    with pytest.warns(sl.RangeWarning, match="the sag is deep"):
        result, sheet = cable(**case), cable.report(**case)
    assert (list(result.pull), result.holds, result.kind) == (pytest.approx([6, -6]), False, "slack")
    for needed in ("solves", "−[right]", "slack", "<li>the sag is deep</li>", "The hanging cable.", "the whole span"):
        assert needed in sheet
    assert "The kernel gives" not in sheet
    assert "solves" not in cable.report(**cable.record.example, shape="parabola")
    assert "It takes the whole span for L." in cli("errata", file, "--markdown").out
