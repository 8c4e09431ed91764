"""Remembered plans, shortcuts and `out=` must not show in the results."""

import concurrent.futures

import numpy as np
import pytest

import springline as sl
from springline.core import stages

MODEL, OTHERS = sl.arch_end_forces, {"depth_ratio": 0.3, "section_ratio": 5.7}
RISES = np.random.default_rng(3).uniform(0.05, 1, 70_000)


def test_a_point_is_the_same_at_every_size_and_on_every_repeat():
    whole = MODEL(rise_ratio=RISES, **OTHERS).spread_moment
    for size in (1, 2, 15, 16, 17, 513, 9000, 40_000):
        for start in range(0, 20_000, 1000):
            part = MODEL(rise_ratio=RISES[start : start + size], **OTHERS).spread_moment
            assert np.array_equal(part, whole[start : start + size])
    assert MODEL(rise_ratio=float(RISES[7]), **OTHERS).spread_moment == whole[7]


@pytest.mark.parametrize("size", [3, 30_000])
def test_a_remembered_plan_still_checks_everything(size):
    rises, depths = RISES[:size].copy(), np.full((2, 1), 0.3)
    assert not MODEL(rise_ratio=rises, depth_ratio=depths, section_ratio=5.7).outside_range.any()
    rises[2] = 1.5
    with pytest.warns(sl.RangeWarning, match=f"2 of {2 * size:,} points"):
        marked = MODEL(rise_ratio=rises, depth_ratio=depths, section_ratio=5.7).outside_range
    assert np.argwhere(marked).tolist() == [[0, 2], [1, 2]]
    with pytest.raises(sl.InputError, match="section_ratio = -1"):
        MODEL(rise_ratio=rises, depth_ratio=depths, section_ratio=-1)
    rises[2] = 0.5
    assert not MODEL(rise_ratio=rises, depth_ratio=depths, section_ratio=5.7).outside_range.any()


def test_arrays_of_one_shape_and_another_layout_or_type_get_their_own_plan():
    table = RISES[:24].reshape(4, 6)
    expected = MODEL(rise_ratio=table, **OTHERS).spread_thrust
    for same in (np.asfortranarray(table), table.astype(">f8"), table.astype(object), table.repeat(2, 1)[:, ::2]):
        assert np.array_equal(MODEL(rise_ratio=same, **OTHERS).spread_thrust, expected)
    assert np.array_equal(MODEL(rise_ratio=table[0].tolist(), **OTHERS).spread_thrust, expected[0])


def test_the_memory_for_plans_is_bounded_and_threads_share_it():
    whole = MODEL(rise_ratio=RISES[:400], **OTHERS).spread_thrust

    def agrees(size):
        return np.array_equal(MODEL(rise_ratio=RISES[:size], **OTHERS).spread_thrust, whole[:size])

    with concurrent.futures.ThreadPoolExecutor(4) as pool:
        assert all(pool.map(agrees, [size for size in range(1, 400) for _ in range(2)]))
    assert len(MODEL.shortcuts) < 70 and len(stages._PLANS) < 135


@pytest.mark.filterwarnings("ignore::springline.RangeWarning")
def test_one_case_of_solve_and_jacobian_is_that_of_an_array():
    targets = np.geomspace(12, 1500, 25)
    many = MODEL.solve("rise_ratio", between=(0.05, 1), spread_thrust=targets, **OTHERS)
    slopes = MODEL.jacobian(rise_ratio=many.root, **OTHERS)
    for k, target in enumerate(targets.tolist()):
        one = MODEL.solve("rise_ratio", between=(0.05, 1), spread_thrust=target, **OTHERS)
        assert (one.root, one.spread_thrust, one.status) == (many.root[k], many.spread_thrust[k], "solved")
        assert dict(MODEL.jacobian(rise_ratio=one.root, **OTHERS)) == {key: slopes[key][k] for key in slopes}
    with pytest.raises(sl.InputError, match="no root in the bracket"):
        MODEL.solve("rise_ratio", between=(0.05, 1), spread_thrust=1e9, **OTHERS)


def test_out_is_filled_in_place():
    expected, table = MODEL(rise_ratio=RISES, **OTHERS), np.zeros((len(RISES), 2))
    out = {"spread_thrust": table[:, 0], "far_moment": table[::-1, 1]}
    result = MODEL(rise_ratio=RISES, **OTHERS, out=out)
    assert list(result) == list(out) and all(result[name] is out[name] for name in out)
    assert all(np.array_equal(out[name], expected[name]) for name in out)

    axes, cube = {"rise_ratio": RISES[:300], "depth_ratio": RISES[:70] / 2}, np.empty((300, 70), order="F")
    for chunks in (None, 999):
        cube[:] = 0
        both = ["spread_thrust", "far_moment"]
        swept = MODEL.sweep(**axes, section_ratio=5.7, out={"far_moment": cube}, outputs=both, chunks=chunks)
        assert np.shares_memory(swept.far_moment.values, cube)
        assert swept.identical(MODEL.sweep(**axes, section_ratio=5.7, outputs=both))


def test_out_of_a_solver():
    arch, forces = sl.trussed_arch.record.example | {"rise": np.array([8.0, 10, 12])}, np.empty((12, 3)).T
    sl.trussed_arch(**arch, out={"tie_force": forces})
    assert np.array_equal(forces, sl.trussed_arch(**arch).tie_force)


def test_a_wrong_out_is_refused_and_left_as_it_was():
    rises, room = RISES[:4].copy(), np.zeros(8)
    frozen = np.zeros(4)
    frozen.flags.writeable = False
    for out, message in [
        ({"spread_thrust": room}, r"shape \(8,\), but spread_thrust has \(4,\)"),
        ({"spread_thrust": np.zeros(4, np.float32)}, "float32"),
        ({"spread_thrust": [0.0] * 4}, "is a list"),
        ({"spread_thrust": frozen}, "read-only"),
        ({"spread_thrust": rises[::-1]}, "overlaps the input rise_ratio"),
        ({"spread_thrust": room[:4], "far_moment": room[3:7]}, "overlaps out"),
        ({"spread_thrust": np.lib.stride_tricks.as_strided(room, (4,), (0,))}, "share memory"),
        ({"thrust": room[:4]}, "not an output"),
        (room[:4], "by name"),
    ]:
        for verb in (MODEL, MODEL.sweep):
            with pytest.raises(sl.InputError, match=message):
                verb(rise_ratio=rises, **OTHERS, out=out)
    with pytest.raises(sl.InputError, match=r"rise_ratio\[3\]"):
        MODEL(rise_ratio=[0.1, 0.2, 0.3, -1], **OTHERS, out={"spread_thrust": room[:4]})
    assert not room.any() and np.array_equal(rises, RISES[:4])


def test_a_sweep_is_the_dataset_that_xarray_would_build(toy):
    import xarray as xr

    swept = toy.mix.sweep(x=[0, 1.5], shape=["plus", "minus"], y=np.arange(3), z=2)
    rebuilt = xr.Dataset(
        {name: (v.dims, v.values, v.attrs) for name, v in swept.data_vars.items()},
        {name: (v.dims, v.values, v.attrs) for name, v in swept.coords.items()},
        swept.attrs,
    )
    xr.testing.assert_identical(swept, rebuilt)
    xr.testing.assertions._assert_internal_invariants(swept, check_default_indexes=True)
    assert swept.sel(x=1.5, shape="minus", y=2).same == 2


def test_an_input_may_have_the_name_of_a_new_option(tmp_path):
    from springline.derive.emit.files import generate

    (file := tmp_path / "named.py").write_text(
        "from springline.derive import *\n"
        "paper = Paper('named', 'A note')\n"
        "a, b = (paper.symbol(name, '1', name) for name in 'ab')\n"
        "@paper.model\n"
        "def named():\n"
        "    outputs = [Output('governs', a * b, 'product'), Output('best', a + b, 'sum')]\n"
        "    return Model([Input('out', a), Input('count', b)], outputs, example={'out': 1, 'count': 2})\n"
    )
    generate(file)
    model, room = sl.load(file).named, np.empty(2)
    assert model(out=2, count=3).governs == 6 and model.sweep(out=[1, 2], count=3).best.values.tolist() == [4, 5]
    assert model(out=np.array([1.0, 2]), count=3, out_={"best": room}).best is room
    found = model.best(maximize="governs", out=[1, 2], count=[3, 4], count_=1)
    assert found.values.tolist() == [[2, 4, 8, 6, "", False]]
