import pickle

import dask
import dask.array as da
import numpy as np
import pint
import pytest
import xarray as xr

import springline as sl

RISE = xr.DataArray([0.1, 0.2, 0.4], {"design": ["flat", "usual", "tall"], "cost": ("design", [3, 2, 4])}, "design")
DEPTH = xr.DataArray([0, 0.1, 0.3], {"rib": [1, 2, 3]})
PLAIN = {"rise_ratio": RISE.values[:, None], "depth_ratio": DEPTH.values, "section_ratio": 5.7}
GIRDER = {"radius": 10, "EI": 4.2e7, "GK": 3e7, "EIw": 2e8}


@pytest.fixture(params=["labelled", "labelled and lazy"])
def wrap(request):
    return (lambda array: array.chunk(2)) if "lazy" in request.param else (lambda array: array)


def never_computing():
    return dask.config.set(scheduler=lambda *_, **__: pytest.fail("computed too early"))


def test_calls_broadcast_by_name(wrap):
    with never_computing():
        result = sl.arch_end_forces(rise_ratio=wrap(RISE), depth_ratio=wrap(DEPTH), section_ratio=5.7)
    assert result.spread_thrust.dims == result.invalid.dims == ("design", "rib")
    assert result.spread_thrust.sel(design="tall").cost == 4
    np.testing.assert_array_equal(result.spread_thrust, sl.arch_end_forces(**PLAIN).spread_thrust)


def test_the_order_of_dimensions_does_not_matter(wrap):
    rise, depth = xr.broadcast(RISE, DEPTH)
    result = sl.arch_end_forces(rise_ratio=wrap(rise), depth_ratio=depth.transpose("rib", "design"), section_ratio=5.7)
    np.testing.assert_allclose(result.near_moment, sl.arch_end_forces(**PLAIN).near_moment, rtol=1e-14)


def test_choices_and_single_cases(wrap):
    forms = xr.DataArray(["derived", "printed"], dims="form")
    result = sl.arch_end_forces(rise_ratio=wrap(RISE)[1], depth_ratio=0.3, section_ratio=5.7, form=wrap(forms))
    expected = sl.arch_end_forces(rise_ratio=0.2, depth_ratio=0.3, section_ratio=5.7, form=forms.values)
    np.testing.assert_array_equal(result.spread_thrust, expected.spread_thrust)
    single = sl.arch_end_forces(rise_ratio=wrap(RISE)[1], depth_ratio=0.3, section_ratio=5.7)
    assert float(single.spread_thrust) == pytest.approx(expected.spread_thrust[0], rel=1e-14)


def test_jacobian(wrap):
    with never_computing():
        found = sl.arch_end_forces.jacobian(rise_ratio=wrap(RISE), depth_ratio=wrap(DEPTH), section_ratio=5.7)
    expected = sl.arch_end_forces.jacobian(**PLAIN)
    assert found.method == expected.method
    for key, values in expected.items():
        np.testing.assert_array_equal(found[key].transpose("design", "rib"), values)
    np.testing.assert_array_equal(found.result.far_moment, expected.result.far_moment)


@pytest.mark.filterwarnings("ignore::springline.InvalidWarning")
def test_solve(wrap):
    target, high = xr.DataArray([300, 1e9], {"aim": ["fair", "absurd"]}), xr.full_like(DEPTH, 1)
    with never_computing():
        found = sl.arch_end_forces.solve(
            "rise_ratio", between=(0.05, wrap(high)), spread_thrust=wrap(target), depth_ratio=DEPTH, section_ratio=5.7
        )
        status = found.status
    assert status.sel(rib=1).values.tolist() == ["solved", "no root in the bracket"]
    assert float(found.root.sel(rib=1, aim="fair")) == pytest.approx(np.sqrt(45 / 4 / 300), rel=1e-12)
    assert pickle.loads(pickle.dumps(found)).status.dims == ("rib", "aim")


def test_members_of_a_solver(wrap, truss):
    panels, inputs = xr.DataArray([3, 4, 6], dims="design"), {"rise": 10, "load_node": 1, **truss}
    found = sl.trussed_arch(panels=wrap(panels), **inputs)
    assert found.tie_force.panel.values.tolist() == [1, 2, 3, 4, 5, 6]
    for name, values in sl.trussed_arch(panels=panels.values, **inputs).items():
        np.testing.assert_array_equal(found[name], values)
    target = float(found.tie_force.sel(panel=2)[2])
    solved = sl.trussed_arch.solve(
        "rise", between=(5, 20), tie_force={2: wrap(xr.DataArray([target], dims="aim"))}, panels=6, load_node=1, **truss
    )
    np.testing.assert_allclose(solved.rise, [10], rtol=1e-9)


def test_an_input_with_members(wrap, truss):
    loads, inputs = xr.DataArray([[1.0, 1], [0, 2], [0, 3]], dims=["node", "case"]), {"panels": 4, "rise": 10, **truss}
    found = sl.trussed_arch.jacobian(node_loads=wrap(loads), wrt="node_loads", outputs="tie_force", **inputs)
    expected = sl.trussed_arch.jacobian(node_loads=loads.values.T, wrt="node_loads", outputs="tie_force", **inputs)
    assert found["tie_force", "node_loads"].dims == ("case", "panel", "node_loads_node")
    np.testing.assert_array_equal(found["tie_force", "node_loads"], expected["tie_force", "node_loads"])
    np.testing.assert_array_equal(
        sl.trussed_arch.sweep(node_loads=wrap(loads), **inputs).tie_force, found.result.tie_force
    )
    with pytest.raises(sl.InputError, match="must ascend"):
        sl.trussed_arch(node_loads=wrap(loads).assign_coords(node=[3, 2, 1]), **inputs)


def test_bare_dask_arrays_keep_flags_labels_and_marks():
    spans = np.array([10.0, 20, 40])
    with never_computing():
        lazy = sl.girder_screening(span=da.from_array(spans, 1), **GIRDER)
    with pytest.warns(sl.SpringlineWarning):
        values, invalid = dask.compute(dict(lazy), lazy.invalid)
    with pytest.warns(sl.SpringlineWarning):
        np.testing.assert_equal(values, dict(sl.girder_screening(span=spans, **GIRDER)))
    assert invalid.tolist() == [False, False, True]


def test_labelled_axes_of_a_grid(wrap):
    expected = sl.arch_end_forces.sweep(rise_ratio=RISE.values, depth_ratio=0.3, section_ratio=5.7)
    inputs = {"rise_ratio": wrap(RISE), "depth_ratio": wrap(DEPTH)[2], "section_ratio": 5.7}
    xr.testing.assert_identical(sl.arch_end_forces.sweep(**inputs), expected)
    assert sl.arch_end_forces.summarize(**inputs)["spread_thrust"].max == expected.spread_thrust.max()


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"depth_ratio": RISE[::-1]}, "labels of rise_ratio, depth_ratio do not agree"),
        ({"depth_ratio": DEPTH, "section_ratio": [4, 5, 6]}, "section_ratio has shape .3,. and no labels"),
        ({"depth_ratio": DEPTH.to_dataset(name="depth")}, "depth_ratio is a Dataset"),
        ({"depth_ratio": dask.delayed(0.3)}, "depth_ratio is a Delayed"),
        ({"depth_ratio": -1}, "depth_ratio = -1"),
        ({"depth": DEPTH}, "no input 'depth'"),
        ({"depth_ratio": 0.3, "outputs": ["thrust"]}, "not an output"),
    ],
)
def test_refusals(wrap, inputs, message):
    with pytest.raises(sl.InputError, match=message):
        sl.arch_end_forces(**{"rise_ratio": wrap(RISE), "section_ratio": 5.7} | inputs)


def test_quantities_inside_labelled_and_lazy_arrays(truss, tmp_path):
    quantity, inputs = pint.get_application_registry().Quantity, {**truss, "rise": 10, "panels": 4, "load_node": 1}
    expected = sl.trussed_arch(**inputs | {"angle": np.radians([10, 15])}).tie_force
    for degrees in (np.array([10.0, 15]), da.from_array([10.0, 15], 1)):
        inputs["angle"] = xr.DataArray(quantity(degrees, "deg"), dims="design")
        np.testing.assert_allclose(sl.trussed_arch(**inputs).tie_force, expected, rtol=1e-12)
        stored = xr.open_dataset(sl.trussed_arch.sweep(**inputs, store=tmp_path / "a.zarr", overwrite=True))
        assert (stored.angle.values.tolist(), stored.angle.attrs["units"]) == ([10, 15], "deg")
        np.testing.assert_allclose(stored.tie_force, expected, rtol=1e-12)


def test_an_impossible_lazy_value_is_named_when_computed():
    lazy = sl.arch_end_forces(rise_ratio=da.from_array([0.1, -2], 1), depth_ratio=0.3, section_ratio=5.7)
    with pytest.raises(sl.InputError, match="rise_ratio.0. = -2.0.*chunk"):
        lazy.spread_thrust.compute()
