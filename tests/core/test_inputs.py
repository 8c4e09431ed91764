"""Bad input is named; points without a result or outside the paper are counted and marked."""

import datetime
import decimal
import fractions
import pickle
import re

import numpy as np
import pandas as pd
import pytest

import springline as sl

CASE = {"rise_ratio": 0.15, "depth_ratio": 0.3, "section_ratio": 5.7}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"rise_ratio": -1}, "rise_ratio = -1.0 is not allowed; it must be a number in (0, inf)"),
        ({"rise_ratio": 0}, "rise_ratio = 0.0 is not"),
        ({"rise_ratio": np.nan}, "rise_ratio = nan is not"),
        ({"rise_ratio": np.inf}, "rise_ratio = inf is not"),
        ({"rise_ratio": "0.15"}, "rise_ratio = '0.15' is not"),
        ({"rise_ratio": None}, "rise_ratio = None is not"),
        ({"rise_ratio": True}, "rise_ratio = True is not"),
        ({"rise_ratio": 1j}, "rise_ratio = 1j is not"),
        ({"rise_ratio": 10**400}, "rise_ratio = 1000"),
        ({"rise_ratio": datetime.date(2003, 3, 1)}, "rise_ratio = datetime.date"),
        ({"rise_ratio": np.array([3], "m8[s]")}, "rise_ratio"),
        ({"rise_ratio": [0.1, "x"]}, "rise_ratio[1] = 'x' is not"),
        ({"rise_ratio": [[0.1], [0.1, 0.2]]}, "rise_ratio = [[0.1], [0.1, 0.2]] is not"),
        ({"rise_ratio": {"a": 1}}, "rise_ratio = {'a': 1} is not"),
        ({"rise_ratio": np.ma.masked_less([0.1, 0.2], 0.15)}, "masked entries"),
        ({"rise_ratio": pd.Series([0.1, None], dtype="Float64")}, "rise_ratio[1]"),
        ({"rise_ratio": np.r_[np.full(600_000, 0.1), -2]}, "rise_ratio[600000] = -2.0 is not"),
        ({"rise_ratio": np.full(20_000, 0.1), "depth_ratio": -1, "outputs": "sway_moment"}, "depth_ratio = -1.0"),
        ({"rise_ratio": [0.1, 0.2], "depth_ratio": [0, 0.1, 0.2]}, "rise_ratio (2,), depth_ratio (3,)"),
        ({"form": "exact"}, "form = 'exact' is not allowed; it must be one of 'derived', "),
        ({"form": 1}, "form = 1 is not"),
        ({"rise": 1}, "no input 'rise'; "),
        ({"rise_ration": 1}, "did you mean 'rise_ratio'?"),
        ({"outputs": ["thrust"]}, "did you mean 'spread_thrust'?"),
        ({"outputs": [["spread_thrust"]]}, "outputs names ['spread_thrust']"),
        ({"outputs": []}, "outputs is empty"),
    ],
)
def test_an_impossible_input_is_named(change, message):
    sl.arch_end_forces(**CASE)  # the short road must refuse too, once it is open
    with pytest.raises(sl.InputError, match=re.escape(message)):
        sl.arch_end_forces(**CASE | change)


def test_missing_and_positional_inputs():
    with pytest.raises(ValueError, match="needs depth_ratio .* and section_ratio"):
        sl.arch_end_forces(rise_ratio=0.1)
    with pytest.raises(sl.InputError, match="by name"):
        sl.arch_end_forces(0.15, 0.3, 5.7)


@pytest.mark.parametrize("one", [1, np.int8(1), np.float32(1), np.array(1), fractions.Fraction(1), decimal.Decimal(1)])
def test_any_real_number_counts_as_float64(one):
    result = sl.arch_end_forces(rise_ratio=one, depth_ratio=0, section_ratio=np.uint8(200))
    assert type(result.spread_thrust) is float
    assert result.spread_thrust == pytest.approx(45 / 4, rel=1e-15)


def test_one_case_that_is_impossible_as_a_whole_raises(toy):
    with pytest.raises(sl.InputError, match=r"mix\(x=1, y=0, z=99\): x \+ z reaches 100"):
        toy.mix(x=1, y=0, z=99)
    with pytest.raises(sl.InputError, match="too large for float64"):
        toy.mix(x=1, y=1000)


@pytest.mark.parametrize("size", [5, 3000])
def test_arrays_get_nan_and_one_warning_of_each_kind(toy, size):
    x, y, z = np.ix_(np.linspace(-6, 6, size), [0.0, 1.0, 200.0], np.linspace(0, 99, 50))
    with pytest.warns(sl.SpringlineWarning) as caught:
        result = toy.mix(x=x, y=y, z=z)
    with np.errstate(over="ignore"):
        impossible, overflow = np.broadcast_arrays(x + z >= 100, np.isinf(np.exp(x * y)))
    invalid, outside = impossible | overflow, (abs(x) > 5) | (y * z >= 50)
    assert [warning.category for warning in caught] == [sl.InvalidWarning, sl.RangeWarning]
    assert {warning.filename for warning in caught} == {__file__}
    assert f"{invalid.sum():,} of {invalid.size:,} points" in str(caught[0].message)
    assert f"x + z reaches 100 ({impossible.sum():,})" in str(caught[0].message)
    assert f"{outside.sum():,} of" in str(caught[1].message)
    assert np.array_equal(result.invalid, invalid) and np.array_equal(result.outside_range, outside)
    for values in (result.total, result.seven, result.same, result.pair[..., 0]):
        assert np.array_equal(np.isnan(values), invalid)
    assert not result.positive[invalid].any() and set(result.size[invalid]) == {""}


def test_one_case_outside_the_paper_is_computed_and_says_so(toy):
    for _ in range(2):
        with pytest.warns(sl.RangeWarning, match=r"x is outside \[-5, 5\].*y z reaches 50"):
            result = toy.mix(x=6, y=1, z=60)
        assert result.outside_range is True and result.wave == pytest.approx(np.sin(6))
    assert toy.mix(x=5, y=1, z=6).outside_range is False


def test_a_grid_too_large_is_refused_with_its_size():
    axis = np.linspace(0.1, 0.5, 100_000)
    with pytest.raises(sl.TooLargeError, match="1,000,000,000,000,000 points .* 40 PB"):
        sl.arch_end_forces.sweep(rise_ratio=axis, depth_ratio=axis, section_ratio=5.2 + axis)
    with pytest.raises(sl.InputError, match="400 GB"):
        sl.arch_end_forces(rise_ratio=axis, depth_ratio=axis[:, None], section_ratio=5.7)


def test_a_result_is_a_mapping_that_explains_what_it_lacks():
    result = sl.arch_end_forces(**CASE, outputs=["near_moment"])
    assert dict(pickle.loads(pickle.dumps(result))) == {"near_moment": result.near_moment}
    with pytest.raises(AttributeError, match="name it in outputs="):
        _ = result.far_moment
    with pytest.raises(KeyError, match="did you mean 'near_moment'"):
        result["near_momnet"]
