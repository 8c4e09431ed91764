"""A root lies in its bracket and is a root, or the case fails with its cause."""

import mpmath as mp
import numpy as np
import pytest
import sympy as sp

import springline as sl
from springline.derive import root

c, d = sp.symbols("c d", real=True)


@pytest.fixture(scope="module")
def roots(model_of):
    def between(residual, low, high, **options):
        return root("r", residual, between=(low, high), **options)

    lost = between(lambda r: r - c, 0, 1)
    return model_of(
        column=between(lambda u: sp.tan(u) - c * u, sp.pi, 2 * sp.pi),
        steep_start=between(lambda r: r + sp.sqrt(r) - c, 0, 100, start=0),
        steep_root=between(lambda r: sp.sign(r - c) * sp.sqrt(abs(r - c)), -10, 10),
        flat_root=between(lambda r: (r - c) ** 3, -10, 7),
        saturating=between(lambda r: sp.atan(r - c), -1e6, 3e6),
        undefined_end=between(lambda r: sp.log(r) + c, -3, 1),
        kinked=between(lambda r: sp.Min(sp.Max(r, 0), 1) - c, -5, 50),
        swapped=between(lambda r: c - r**3, 4, 0, start=9),
        underflowing=between(lambda r: (r - c) * sp.exp(-r), -1, 2000),
        pole=between(lambda r: 1 / (r - c), 0, 2),
        jump=between(lambda r: r - c + sp.Piecewise((1, r > c), (-1, True)), 0, 2),
        gap=between(lambda r: r * sp.sqrt(r**2 - c) / abs(r) + r, -3, 4),
        lost=lost,
        avoided=sp.Piecewise((lost, c < 1), (sp.sqrt(2 - c), True)),
        compared=lost > 0.5,
    )


@pytest.mark.parametrize(
    ("name", "value", "expected"),
    [
        ("column", 1, 4.4934094579090642),
        ("steep_start", 6, 4),
        ("steep_start", 0, 0),
        ("steep_root", 0.3, 0.3),
        ("flat_root", 0.7, 0.7),
        ("saturating", 0.1, 0.1),
        ("undefined_end", 50, np.exp(-50)),
        ("kinked", 0.25, 0.25),
        ("swapped", 8, 2),
        ("underflowing", 0.5, 0.5),
        ("lost", 0, 0),
        ("lost", 1, 1),
        ("avoided", 2, 0),
    ],
)
def test_a_root_is_found(roots, name, value, expected):
    assert roots(c=value, outputs=[name])[name] == pytest.approx(expected, rel=1e-14, abs=0)


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("pole", 1, "at a pole or a jump"),
        ("pole", 1 + 2e-10, "at a pole or a jump"),
        ("pole", 0.3, "at a pole or a jump"),
        ("jump", 0.3, "at a pole or a jump"),
        ("gap", 1, "has no value in a part of its bracket"),
        ("lost", 1 + 1e-10, "does not change sign"),
        ("avoided", -1, "does not change sign"),
        ("avoided", 3, "too large for float64, or not defined"),
        ("compared", 2, "the root r was not found: its residual does not change sign"),
    ],
)
def test_a_failure_names_its_cause(roots, name, value, cause):
    with pytest.raises(sl.InputError, match=cause):
        roots(c=value, outputs=[name])


def test_a_root_does_not_depend_on_its_neighbours(roots):
    values = np.random.default_rng(3).uniform(0.3, 3, 50)
    together = roots(c=values, outputs=["column"]).column
    assert list(together) == [roots(c=value, outputs=["column"]).column for value in values]
    np.testing.assert_allclose(np.tan(together), values * together, rtol=1e-12)


def test_nested_roots_of_an_elastic_cable(model_of):
    h, length, weight = sp.symbols("h length weight", real=True)

    def misfits(H, V, h, length, weight, functions):
        ends = V / H, (V - weight) / H
        across = H / 1e5 + H / weight * (functions.asinh(ends[0]) - functions.asinh(ends[1]))
        sag = functions.sqrt(1 + ends[0] ** 2) - functions.sqrt(1 + ends[1] ** 2)
        return length * across - 100, length * ((V - weight / 2) / 1e5 + H / weight * sag) - h

    def reaction(H):
        return root("V", lambda V: misfits(H, V, h, length, weight, sp)[1], between=(-1e6, 1e6))

    pull = root("H", lambda H: misfits(H, reaction(H), h, length, weight, sp)[0], between=(weight / 10**6, 1e6))
    cable = model_of(pull=pull, lift=reaction(pull))
    assert cable(h=10, length=130, weight=0.1).pull == pytest.approx(0.030056526604408778, rel=1e-12)
    grid = np.meshgrid([0, 10, 40], [99.9, 102, 130, 300], [0.1, 10, 1000])
    found = cable(h=grid[0], length=grid[1], weight=grid[2])
    assert np.abs(misfits(found.pull, found.lift, *grid, np)).max() < 1e-6

    def exact(length):
        return mp.findroot(lambda H, V: misfits(H, V, 10, length, mp.mpf(0.1), mp), (0.03, 0.055))[0]

    with mp.workdps(40):
        slope = float(mp.diff(exact, 130, h=1e-10))
    assert cable.jacobian(h=10, length=130, weight=0.1)["pull", "length"] == pytest.approx(slope, rel=1e-10)
