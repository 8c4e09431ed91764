"""Blocks, staging and threads must not show in the results."""

import math
import tracemalloc

import mpmath as mp
import numpy as np
import pytest

import springline as sl
from springline.engine import plans


def expected(x, y, z, sign=1):
    x, y, z, sign = np.broadcast_arrays(x, y, z, sign)
    total = np.exp(x * y) + sign * z
    return {"total": total, "wave": np.sin(x), "same": y, "seven": 7 + 0 * x, "pair": np.stack([np.sin(x), x * z], -1)}


def assert_matches(result, reference):
    for name, values in reference.items():
        assert np.shape(result[name]) == values.shape
        np.testing.assert_allclose(result[name], values, rtol=1e-14, atol=1e-14)


def awkward(rng, shape):
    """Values of this shape in one of the ways that memory can hold them."""
    values = rng.uniform(0, 2, shape)
    style = rng.integers(5) if shape else 0
    if style == 1:
        return np.asfortranarray(values)
    if style == 2:
        return np.repeat(values, 2, axis=-1)[..., ::-2]
    if style == 3:
        packed = np.zeros(shape, [("tag", "u1"), ("value", "f8")])
        packed["value"] = values
        return packed["value"]
    return values


@pytest.mark.parametrize("seed", range(120))
def test_any_broadcast_and_layout_matches_numpy(toy, seed):
    rng = np.random.default_rng(seed)
    while math.prod(shape := rng.choice([1, 2, 3, 7, 15, 16, 17, 40, 200, 513, 1100], rng.integers(1, 5))) > 400_000:
        pass
    x, y, z = (
        awkward(rng, tuple(np.where(rng.random(len(shape)) < 0.6, shape, 1))[rng.integers(2) :]) for _ in range(3)
    )
    assert_matches(toy.mix(x=x, y=y, z=z), expected(x, y, z))


def test_a_grid_a_scatter_and_single_calls_agree_bit_for_bit(threads):
    axes = {
        "position": np.linspace(0, 1, 4),
        "load_ratio": np.linspace(0, 9, 500),
        "rise_to_load": np.geomspace(0.01, 50, 400),
    }
    grid = sl.catenary_axis.sweep(**axes)
    threads(1)
    scattered = sl.catenary_axis(**dict(zip(axes, np.meshgrid(*axes.values(), indexing="ij"), strict=True)))
    single = sl.catenary_axis(**{name: values[2] for name, values in axes.items()})
    for name in scattered:
        assert np.array_equal(grid[name], scattered[name])
        assert single[name] == scattered[name][2, 2, 2]


def test_staged_tables_stay_small_beside_the_output():
    axes = {"position": [0.2, 0.4, 0.6], "load_ratio": np.linspace(0, 9, 1500), "rise_to_load": np.linspace(1, 9, 1000)}
    sl.catenary_axis.sweep(load_ratio=[1, 2], rise_to_load=1, position=0.5)
    tracemalloc.start()
    ordinate = sl.catenary_axis.sweep(**axes, outputs=["ordinate"]).ordinate
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 1.2 * ordinate.nbytes


def test_choices_broadcast_and_sweep(toy):
    x = np.linspace(0, 1, 40)
    assert_matches(toy.mix(x=x, y=1, z=2, shape=[["plus"], ["minus"]]), expected(x, 1, 2, np.array([[1], [-1]])))
    swept = toy.mix.sweep(shape=["minus", "plus"], x=x, y=1, z=2)
    assert_matches(swept.sel(shape="minus"), expected(x, 1, 2, -1))


def test_flags_labels_and_optional_inputs(toy):
    one, many = toy.mix(x=2, y=0, z=5, shape="minus"), toy.mix(x=[0, 2], y=0)
    assert (one.positive, one.size) == (False, "large")
    assert (many.positive.tolist(), many.size.tolist()) == ([True, True], ["small", "large"])
    assert "shifted" not in one
    assert toy.mix(x=2, y=0, w=3).shifted == 5
    assert [toy.mix(x=2, y=4, w=w, outputs="either").either for w in (None, 3)] == [4, 3]
    with pytest.raises(sl.InputError, match="shifted needs the input w"):
        toy.mix(x=2, y=0, outputs=["shifted"])


def test_only_the_stages_that_an_output_needs_run(toy):
    program = toy.mix.program
    written = [stage.writes for stage in program.chain("plus", program.values("plus", "wave")).values()]
    assert written == [tuple(program.values("plus", "wave"))]


def test_results_are_the_users_own_arrays(toy):
    y = np.linspace(0, 1, 100)
    result = toy.mix(x=1, y=y)
    result.same[:], result.seven[0] = 9, 0
    assert y[-1] == 1 and result.seven[1] == 7


def test_empty_arrays(toy):
    assert toy.mix(x=np.empty((0, 3)), y=1).pair.shape == (0, 3, 2)
    with pytest.raises(sl.InputError, match="z = -1"):
        toy.mix(x=[], y=1, z=-1)


def test_roots_and_series_with_their_derivatives(toy):
    def inner(v):
        return mp.findroot(lambda s: s**3 + s - v, 1)

    references = {
        "lambert": mp.lambertw,
        "nested": lambda x: mp.findroot(lambda v: inner(v) + v - x, x / 2),
        "smooth": lambda x: (x - mp.sin(x)) / x**3,
    }
    x = [1e-9, 0.3, 0.999, 1.001, 40.0]
    j = toy.implicit.jacobian(x=x)
    with mp.workdps(60):
        for name, reference in references.items():
            np.testing.assert_allclose(j.result[name], [float(reference(mp.mpf(at))) for at in x], rtol=1e-14)
            np.testing.assert_allclose(
                j[name, "x"], [float(mp.diff(reference, at, h=mp.mpf(1e-15))) for at in x], rtol=1e-11
            )
    assert toy.implicit(x=0).lambert == 0


def test_a_root_outside_its_bracket_is_no_result(toy):
    with pytest.raises(sl.InputError, match="the root r was not found"):
        toy.implicit(x=1, outputs=["lost"])


@pytest.mark.filterwarnings("ignore::springline.SpringlineWarning")
@pytest.mark.parametrize("name", ["mix", "catenary_axis", "arch_end_forces"])
def test_a_fused_loop_gives_the_same_bits_and_marks(toy, monkeypatch, name):
    model, rng = getattr(toy, name, None) or getattr(sl, name), np.random.default_rng(5)
    inputs = {key: np.sort(rng.uniform(0, 2, 3000) ** 7) * value for key, value in model.record.example.items()}
    inputs |= {"position": rng.uniform(0, 1, 3000)} if name == "catenary_axis" else {}
    separate = model(**inputs)
    monkeypatch.setattr(plans, "_FUSED_POINTS", 1)
    fused = model(**inputs)
    np.testing.assert_equal(dict(fused), dict(separate))
    np.testing.assert_equal([fused.invalid, fused.outside_range], [separate.invalid, separate.outside_range])
    next(iter(inputs.values()))[1234] = np.nan
    with pytest.raises(sl.InputError, match=r"\[1234\] = nan"):
        model(**inputs)


@pytest.mark.parametrize("z", [0.5, 2, [0, 0.5], [0.5, 2]])
def test_a_branch_is_compiled_away_only_where_no_point_takes_it(toy, monkeypatch, z):
    monkeypatch.setattr(plans, "_FUSED_POINTS", 10_000)
    x, y, z = np.linspace(0, 1, 100)[:, None], np.linspace(0, 2, 600), np.reshape(z, (-1, 1, 1))
    assert toy.mix.program.switches
    branch = toy.mix(x=x, y=y, z=z, outputs="branch").branch
    np.testing.assert_allclose(branch, np.where(z < 1, np.sin(x * y), np.cos(x * y)), rtol=0, atol=1e-15)
