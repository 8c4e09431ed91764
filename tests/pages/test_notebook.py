import subprocess
import sys

import numpy as np
import pytest

import springline as sl

RATIOS = {"rise_ratio": 0.15, "depth_ratio": 0.3, "section_ratio": 5.7}
WITHOUT_EXTRAS = f"""
import sys
sys.modules.update(dict.fromkeys(["latex2mathml", "jinja2", "matplotlib", "pint"]))
import springline as sl
result, model = sl.arch_end_forces(**{RATIOS})._repr_html_(), sl.arch_end_forces._repr_html_()
assert "427.935" in result and "rise_ratio" in model and "<math" not in result + model
del sys.modules["latex2mathml"]
assert "<math" in sl.arch_end_forces(**{RATIOS})._repr_html_()
assert "sympy" not in sys.modules
"""


def test_display_needs_no_extra_and_a_result_no_sympy():
    subprocess.run([sys.executable, "-c", WITHOUT_EXTRAS], check=True)


def test_an_array_shows_its_ends_and_its_marked_points():
    with pytest.warns(sl.RangeWarning):
        result = sl.arch_end_forces(**{**RATIOS, "depth_ratio": np.linspace(0, 1, 1001)})
    shown = result._repr_html_()
    assert "<td>500, " in shown
    assert "(shape (1001,))" in shown
    assert "500 of 1,001 points: outside the model's range" in shown
    assert len(shown) < 5000


def test_members_are_shown_with_their_labels_and_units():
    unit = pytest.importorskip("pint").get_application_registry()
    inputs = {"span": 4 * unit.m, "rise": 0, "EI": 8 * unit("kN*m^2"), "EA": 100 * unit.kN}
    shown = sl.arch_member(**inputs)._repr_html_()
    # EA/l and 4 EI/l of a straight member.
    assert "<td>Fx_i</td><td>25 kN/m</td>" in shown
    assert "<td>8 kN·m</td>" in shown


def test_a_lazy_result_is_not_computed():
    dask = pytest.importorskip("dask")
    rises = pytest.importorskip("dask.array").linspace(0.1, 1, 10, chunks=5)
    result = sl.arch_end_forces(**{**RATIOS, "rise_ratio": rises})
    with dask.config.set(scheduler=lambda *_, **__: pytest.fail("computed")):
        assert "not computed yet; shape (10,)" in result._repr_html_()


def test_a_model_shows_its_formulas_and_source():
    shown = sl.arch_end_forces._repr_html_()
    for needed in ("<mfrac>", "asinh", "the paper covers (0, 1]", "Hiraoka", "erratum"):
        assert needed in shown
