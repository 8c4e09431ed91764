import csv
import json
import os
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import xarray as xr

import springline as sl
from springline.stores import open_sweep
from springline.stores.csv_cells import text_cells

ARCH = {"rise_ratio": np.linspace(0.1, 1, 5), "depth_ratio": [0, 0.3], "section_ratio": 5.7}
SUFFIXES = ["zarr", "nc", "parquet", "csv"]
POSIX_ONLY = pytest.mark.skipif(os.name != "posix", reason="Windows has no such names or modes")
VERSION_1 = Path(__file__).parent / "format_1"


@pytest.mark.parametrize("suffix", ["zarr", "nc"])
def test_plain_xarray_reads_the_sweep_in_memory(grid, suffix, tmp_path):
    model, inputs, expected = grid
    path = model.sweep(**inputs, store=tmp_path / f"grid.{suffix}", chunks=12)
    with xr.open_dataset(path) as stored:
        xr.testing.assert_equal(stored, expected)
        for name, variable in expected.variables.items():
            assert stored[name].attrs == variable.attrs
            assert stored[name].dtype == variable.dtype or variable.dtype.kind in "UO"
        assert stored.attrs["springline_format"] == 1
        assert (stored.attrs["model"], stored.attrs["kernel_hash"]) == (model.name, model.kernel_hash)
        assert set(inputs) <= set(json.loads(stored.attrs["inputs"]))


@pytest.mark.parametrize("suffix", ["parquet", "csv"])
def test_plain_pandas_reads_a_row_for_each_point(grid, suffix, tmp_path):
    model, inputs, expected = grid
    path = model.sweep(**inputs, store=tmp_path / f"grid.{suffix}", chunks=5)
    table = pd.read_parquet(path) if suffix == "parquet" else pd.read_csv(path)
    axes = [name for name in inputs if name in expected.dims]
    everywhere = xr.DataArray(np.zeros([expected.sizes[axis] for axis in axes], bool), dims=axes)
    invalid = (everywhere | expected.coords.get("invalid", False)).values.ravel()
    assert table["invalid"].tolist() == invalid.tolist()
    assert table["outside_range"].sum() == np.sum(expected.coords.get("outside_range", 0))
    for name in (name for name in inputs if name != "node_loads"):
        assert table[name].tolist() == expected[name].broadcast_like(everywhere).values.ravel().tolist()
    for name, variable in expected.data_vars.items():
        members = variable.dims[len(axes) :]
        for index in np.ndindex(variable.shape[len(axes) :]):
            label = ",".join(str(expected[axis].values[i]) for axis, i in zip(members, index, strict=True))
            column, values = table[f"{name}[{label}]" if members else name], variable.values[(..., *index)].ravel()
            assert column[invalid].isna().all()
            column = column.fillna(False) if values.dtype == bool else column  # a member that this case lacks
            np.testing.assert_array_equal(column[~invalid].to_numpy(values.dtype), values[~invalid])
    if suffix == "parquet":
        assert table.attrs["kernel_hash"] == model.kernel_hash


def test_rows_of_loads_are_recorded(truss, tmp_path):
    inputs = {"node_loads": [[1, 0, 0], [1, 2, 3]], "panels": 4, "rise": 10, **truss}
    assert sl.trussed_arch.sweep(**inputs).node_loads_values.values.tolist() == inputs["node_loads"]
    table = pd.read_csv(sl.trussed_arch.sweep(**inputs, store=tmp_path / "a.csv"))
    assert table[[f"node_loads[{n}]" for n in (1, 2, 3)]].values.tolist() == inputs["node_loads"]


def test_chunks_by_axis(tmp_path):
    path = sl.arch_end_forces.sweep(**ARCH, store=tmp_path / "a.zarr", chunks={"depth_ratio": 1, "rise_ratio": 3})
    assert open_sweep(path).spread_thrust.encoding["chunks"] == (3, 1)
    xr.testing.assert_equal(open_sweep(path), sl.arch_end_forces.sweep(**ARCH))


@pytest.mark.parametrize("suffix", SUFFIXES)
@pytest.mark.filterwarnings("ignore::springline.RangeWarning")
def test_one_warning_for_all_tiles(suffix, tmp_path):
    inputs = {"span": np.linspace(20, 60, 9), "radius": 10, "EI": 1, "GK": 1, "EIw": 1}
    with pytest.warns(sl.InvalidWarning, match="6 of 9 points") as caught:
        sl.curved_girder.sweep(**inputs, store=tmp_path / f"a.{suffix}", chunks=3)
    assert sum(warning.category is sl.InvalidWarning for warning in caught) == 1


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_nothing_is_replaced_unasked_or_by_half(suffix, tmp_path, after_tiles):
    def contents():
        return {file: file.read_bytes() for file in (path, *path.rglob("*")) if file.is_file()}

    def interrupt():
        raise KeyboardInterrupt

    path = sl.arch_end_forces.sweep(**ARCH, store=tmp_path / f"a.{suffix}")
    before, other = contents(), {**ARCH, "section_ratio": 4, "store": path, "chunks": 2}
    with pytest.raises(sl.InputError, match="exists"):
        sl.arch_end_forces.sweep(**other)
    after_tiles(2, interrupt)
    with pytest.raises(KeyboardInterrupt):
        sl.arch_end_forces.sweep(**other, overwrite=True)
    assert contents() == before
    sl.arch_end_forces.sweep(**other, overwrite=True)
    assert contents() != before
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_a_grid_beyond_the_disk_is_refused_at_once(suffix, tmp_path):
    axis = np.linspace(0.1, 0.5, 10**6)
    with pytest.raises(sl.TooLargeError, match="1,000,000,000,000,000,000 points"):
        sl.arch_end_forces.sweep(
            rise_ratio=axis, depth_ratio=axis, section_ratio=axis + 4, store=tmp_path / f"a.{suffix}"
        )
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"store": "a.txt"}, "end its name in"),
        ({"store": 3}, "must be a path"),
        ({"store": "missing/a.zarr"}, "does not exist"),
        ({"store": "missing/a.nc"}, "does not exist"),
        ({"store": "a.parquet", "resume": True}, "only a Zarr store"),
        ({"store": "a.zarr", "resume": True, "overwrite": True}, "choose one"),
        ({"store": "a.zarr", "lazy": True}, "computes nothing"),
        ({"store": "a.zarr", "chunks": 0}, "chunks = 0"),
        ({"store": "a.zarr", "chunks": {"rise": 2}}, "not an axis"),
        ({"store": "a.csv", "chunks": {"rise_ratio": 2}}, "row by row"),
        ({"store": "a.zarr", "scheduler": 8786}, "give an address"),
        ({"store": "a.zarr", "section_ratio": -1}, "section_ratio = -1"),
        ({"resume": True}, "needs a store"),
    ],
)
def test_refusals_leave_nothing(options, message, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(sl.InputError, match=message):
        sl.arch_end_forces.sweep(**ARCH | options)
    assert not list(tmp_path.iterdir())


@POSIX_ONLY
@pytest.mark.parametrize("suffix", ["zarr", "nc", "parquet"])
def test_any_name_is_a_plain_file_name(suffix, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    inputs = {**ARCH, "outputs": ["near_moment"]}
    expected = sl.arch_end_forces.sweep(**inputs).near_moment.values.ravel()
    for name in ("file:a::b ?#%20", "橋" * 82):
        stored = open_sweep(sl.arch_end_forces.sweep(**inputs, store=f"{name}.{suffix}"))
        np.testing.assert_array_equal(np.ravel(stored["near_moment"]), expected)
    for name in ("a\\b", "not UTF-8 \udce9"):
        assert sl.arch_end_forces.sweep(**inputs, store=f"{name}.{suffix}").exists()


@POSIX_ONLY
def test_a_replaced_file_stays_private(tmp_path):
    (tmp_path / "a.csv").touch(0o600)
    assert sl.arch_end_forces.sweep(**ARCH, store=tmp_path / "a.csv", overwrite=True).stat().st_mode & 0o777 == 0o600


def test_progress_bar(tmp_path, capsys):
    sl.arch_end_forces.sweep(**ARCH, store=tmp_path / "a.parquet", progress=True)
    assert "100%" in capsys.readouterr().err


def test_text_stays_text():
    assert next(csv.reader([",".join(text_cells(["=1+1", 'a,"b"', "plain"]))])) == ["'=1+1", 'a,"b"', "plain"]


@pytest.mark.parametrize("suffix", ["zarr", "nc", "parquet"])
def test_format_1_still_opens(suffix):
    """These files were written once, by the first release. Never write them again."""
    stored = open_sweep(VERSION_1 / f"screening.{suffix}")
    assert stored.attrs["springline_format"] == 1
    assert json.loads(stored.attrs["inputs"])["radius"] == 10
    assert np.asarray(stored["span"]).tolist() == [20, 40]
    assert np.asarray(stored["invalid"]).tolist() == [False, True]
    np.testing.assert_allclose(stored["kappa"], [20 * np.sqrt(1e5 / 2e8), np.nan], rtol=1e-14)
    assert np.asarray(stored["section_class"])[0] == "parallel I-girders"


def test_summary_format_1_still_opens():
    """As above. The thrust of a rib that only bends is 45 / (4 rise_ratio^2)."""
    stored = open_sweep(VERSION_1 / "summary.nc")
    assert (stored.attrs["springline_summary_format"], stored.attrs["points"]) == (1, 6)
    assert stored["rise_ratio"].values.tolist() == [0.1, 0.2]
    np.testing.assert_allclose(stored["spread_thrust_max"], [1125, 281.25], rtol=1e-14)
    table = pd.read_csv(VERSION_1 / "summary.csv")
    pd.testing.assert_frame_equal(table, stored.to_dataframe().reset_index(), check_dtype=False)


def test_a_summary_is_still_written_as_format_1_is(cli, tmp_path):
    grid = ["rise_ratio=0.1,0.2", "depth_ratio=0,0.1,0.3", "section_ratio=5.7", "form=bending_only"]
    cli(
        "summarize",
        "arch_end_forces",
        *grid,
        "--outputs",
        "spread_thrust",
        "--keep",
        "rise_ratio",
        "-o",
        tmp_path / "a.nc",
    )
    new, old = open_sweep(tmp_path / "a.nc"), open_sweep(VERSION_1 / "summary.nc")
    xr.testing.assert_allclose(new[list(old.data_vars)], old)
    assert set(old.attrs) <= set(new.attrs)


def test_a_sweep_that_the_first_release_left_unfinished_is_explained(tmp_path):
    path = shutil.copytree(VERSION_1 / "unfinished.zarr", tmp_path / "a.zarr")
    inputs = {"rise_ratio": [0.1, 0.2], "depth_ratio": 0, "section_ratio": 5.7, "outputs": ["spread_thrust"]}
    before = sorted(path.rglob("*"))
    with pytest.raises(sl.InputError, match="unfinished; run its sweep of arch_end_forces again"):
        open_sweep(path)
    with pytest.raises(sl.InputError, match="other kernels.*that began it can finish it; to start again, overwrite"):
        sl.arch_end_forces.sweep(**inputs, store=path, resume=True)
    assert sorted(path.rglob("*")) == before
    assert open_sweep(sl.arch_end_forces.sweep(**inputs, store=path, overwrite=True)).spread_thrust.size == 2


def test_later_formats_and_foreign_files_are_refused(tmp_path):
    root = shutil.copytree(VERSION_1 / "screening.zarr", tmp_path / "a.zarr") / "zarr.json"
    root.write_text(root.read_text().replace('"springline_format": 1', '"springline_format": 2'))
    with pytest.raises(sl.InputError, match="format 2.*upgrade"):
        open_sweep(root.parent)
    pd.DataFrame({"a": [1]}).to_parquet(tmp_path / "a.parquet")
    for suffix in ("nc", "parquet"):
        (tmp_path / f"text.{suffix}").write_text("span,radius")
    for name in ("a.parquet", "text.nc", "text.parquet"):
        with pytest.raises(sl.InputError, match="not a store"):
            open_sweep(tmp_path / name)
