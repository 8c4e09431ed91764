import math
import pickle
import subprocess
import sys

import numpy as np
import pandas as pd
import pint
import pytest
import sympy as sp

import springline as sl
from springline.derive import root, step

w, L, H = sp.symbols("w L H", positive=True)
x = sp.Symbol("x")
CASE = {"H": 50.0, "L": 100.0, "w": 0.2}
SAG = 250 * (math.cosh(0.2) - 1)


@pytest.fixture(scope="module")
def cable():
    parameter = step("c", H / w, "parameter of the catenary")
    return sl.from_sympy(
        {"sag": parameter * (sp.cosh(L / (2 * parameter)) - 1), "taut": w * L < H},
        name="cable",
        dimensions={w: "force/length", "L": "length", H: "force"},
        example=CASE,
    )


def test_it_has_every_verb(cable):
    assert cable(**CASE).sag == pytest.approx(SAG, rel=1e-13) and cable(**CASE).taut
    assert cable.kernel(50.0, 100.0, 0.2).sag == pytest.approx(SAG, rel=1e-13)
    assert cable.jacobian(**CASE)["sag", "L"] == pytest.approx(math.sinh(0.2) / 2, rel=1e-13)
    assert cable.solve("H", between=(10, 500), sag=SAG, L=100, w=0.2).root == pytest.approx(50)
    grid = {"H": [50, 60], "L": [80, 100], "w": 0.2}
    assert float(cable.sweep(**grid).sag.max()) == pytest.approx(SAG)
    assert cable.summarize(**grid).points == 4
    assert cable.best(maximize="sag", **grid).sag.iloc[0] == pytest.approx(SAG)
    assert cable.cases(pd.DataFrame([CASE])).sag[0] == pytest.approx(SAG)
    assert "parameter of the catenary" in cable.report(**CASE).lower() and "cosh" in cable._repr_html_()
    quantity = pint.get_application_registry().Quantity
    sag = cable(H=quantity(50, "kN"), L=quantity(0.1, "km"), w=quantity(200, "N/m")).sag
    assert sag.to("m").magnitude == pytest.approx(SAG)


def test_it_travels_to_another_process_that_needs_no_sympy(cable):
    program = f"""import pickle, sys
model = pickle.load(sys.stdin.buffer)
print(model(**{CASE}).sag, model.kernel_hash, "sympy" in sys.modules, list(model.paper.models))"""
    done = subprocess.run([sys.executable, "-c", program], input=pickle.dumps(cable), capture_output=True, check=True)
    assert done.stdout.decode().split() == [repr(cable(**CASE).sag), cable.kernel_hash, "False", "['cable']"]
    assert pickle.loads(pickle.dumps(cable)) is cable


def test_domains_come_from_assumptions_or_are_given():
    n, odd = sp.Symbol("n", integer=True, positive=True), sp.Symbol("m", odd=True)
    down, other = sp.Symbol("d", negative=True), sp.Symbol("e", nonzero=True)
    model = sl.from_sympy(
        {"out": n * odd * down * other * x}, domains={x: (0, 1)}, defaults={"x": 0.5}, requires=n * down > -100
    )
    case = {"n": 2, "m": -3, "d": -1, "e": 4}
    assert model(**case).out == 12
    for name, value in {"n": 1.5, "m": 2, "d": 0, "e": 0, "x": 1.01}.items():
        with pytest.raises(sl.InputError, match=f"{name} (must|= .* is not allowed)"):
            model(**case | {name: value})
    with pytest.raises(sl.InputError, match="must hold"):
        model(**case | {"n": 100})


def test_awkward_names_become_keywords():
    symbols = [sp.Symbol(name) for name in ("lambda", r"\sigma_{max}", "f'_c", "ϕ", "2a", "outputs", "exp", "lambda_")]
    model = sl.from_sympy({"stress ratio": sum(n * s for n, s in enumerate(symbols, 1))}, inputs=symbols)
    names = ["lambda__", "sigma_max", "f_prime_c", "φ", "x_2a", "outputs_", "exp", "lambda_"]
    assert list(model.record.inputs) == names
    assert model(**dict.fromkeys(names, 1)).stress_ratio == 36


def test_matrices_roots_and_a_narrow_domain_need_no_hints():
    cube = root("r", lambda r: r**3 + r - x, between=(-10, 10))
    model = sl.from_sympy({"turn": sp.Matrix([[x, 1], [0, w]]), "pair": [cube, sp.sqrt(-x - 20)]})
    result = pickle.loads(pickle.dumps(model))(x=-30, w=2)
    assert np.array_equal(result.turn, [[-30, 1], [0, 2]]) and result.pair == pytest.approx([-3, 10**0.5])


@pytest.mark.parametrize(
    ("outputs", "options", "words"),
    [
        ({"y": "x + 1"}, {}, "must be a SymPy expression"),
        ({"y": 3}, {}, "at least one input"),
        ({"y": w + sp.Symbol("w")}, {}, "two different symbols are called w"),
        ({"y": x}, {"domains": {"z": (0, 1)}}, "domains names 'z'"),
        ({"y": w}, {"domains": {w: (-1, 1)}}, "positive"),
        ({"y": w + L}, {"dimensions": {w: "force", L: "length"}}, "dimension"),
        ({"y": sp.sqrt(-1 - x**2)}, {}, "no real value"),
        ({"y": sp.Function("f")(x)}, {}, "cannot emit f"),
        ({"y": x}, {"name": "../y"}, "plain Python name"),
        ({"x": x}, {}, "used twice"),
    ],
)
def test_mistakes_are_named(outputs, options, words):
    with pytest.raises(sl.DeclarationError, match=words):
        sl.from_sympy(outputs, **options)
