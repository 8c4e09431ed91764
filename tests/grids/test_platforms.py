"""Files on Windows and on a full disk, with mocks of what those do."""

import errno
import os
import sys
import tempfile
import types
from pathlib import Path

import numpy as np
import pytest
import xarray as xr

import springline as sl
from springline import files
from springline.stores import open_sweep, zarr_store

netCDF4 = pytest.importorskip("netCDF4")
MODEL = sl.arch_end_forces
GRID = {"rise_ratio": np.linspace(0.1, 1, 6), "depth_ratio": [0, 0.3], "section_ratio": 5.7, "outputs": ["near_moment"]}
SUMMARY = ["summarize", "arch_end_forces", "rise_ratio=0.1,0.2", "depth_ratio=0", "section_ratio=5.7", "-o"]


@pytest.fixture(autouse=True)
def no_waiting(monkeypatch):
    monkeypatch.setattr(files, "_WAITS", (0, 0))


def netcdf_refusing(monkeypatch, refuses):
    real = netCDF4.Dataset

    class Kind(type):
        def __instancecheck__(cls, instance):
            return isinstance(instance, real)

        def __call__(cls, path, *args, **keywords):
            if "memory" not in keywords and refuses(os.path.abspath(path)):
                raise PermissionError(errno.EACCES, "Permission denied", str(path))
            return real(path, *args, **keywords)

    monkeypatch.setattr(netCDF4, "Dataset", Kind("Dataset", (), {}))


def test_netcdf_under_a_path_that_is_not_ascii(cli, tmp_path, monkeypatch, after_tiles):
    home = tmp_path / "Müller 山田"
    (home / "Temp").mkdir(parents=True)
    monkeypatch.chdir(home)
    monkeypatch.setattr(tempfile, "tempdir", str(home / "Temp"))
    netcdf_refusing(monkeypatch, lambda path: not path.isascii())
    growing = []
    after_tiles(2, lambda: growing.extend(tmp_path.rglob("partial.nc")))
    with open_sweep(MODEL.sweep(**GRID, store="橋.nc", chunks=2)) as stored:
        assert not stored.near_moment.variable._in_memory
        xr.testing.assert_equal(stored, MODEL.sweep(**GRID))
    assert growing, "the tiles are streamed to the disk"
    assert cli(*SUMMARY, "概要.nc").status == 0
    assert open_sweep("概要.nc").attrs["points"] == 2
    assert {path.name for path in tmp_path.rglob("*")} == {home.name, "Temp", "橋.nc", "概要.nc"}


def test_a_full_disk_under_netcdf_is_named(cli, tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    netcdf_refusing(monkeypatch, lambda path: True)
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(OSError, match="No space left on device.*a.nc"):
        MODEL.sweep(**GRID, store=tmp_path / "a.nc")
    assert "a.nc: No space left on device" in cli(*SUMMARY, tmp_path / "a.nc").err
    assert not list(tmp_path.iterdir())


@pytest.fixture
def held(monkeypatch):
    """Paths that another program has open, and how many more times each refuses to be moved or replaced."""
    refusals = {}

    def guarded(real):
        def move(*paths, **keywords):
            for path in set(map(Path, paths)):
                if refusals.get(path):
                    refusals[path] -= 1
                    raise PermissionError(errno.EACCES, "The process cannot access the file", str(path))
            return real(*paths, **keywords)

        return move

    for name in ("rename", "replace"):
        monkeypatch.setattr(os, name, guarded(getattr(os, name)))
    return refusals


@pytest.mark.parametrize("suffix", ["csv", "nc", "parquet", "zarr"])
def test_an_open_target_is_found_before_the_work(suffix, tmp_path, held, after_tiles):
    path = MODEL.sweep(**GRID, store=tmp_path / f"a.{suffix}")
    held[path], finished = np.inf, after_tiles(0, None)
    with pytest.raises(sl.InputError, match="open in another program"):
        MODEL.sweep(**GRID, store=path, overwrite=True)
    assert (finished, list(tmp_path.iterdir())) == ([], [path])
    held[path] = 2  # a virus scanner
    MODEL.sweep(**GRID, store=path, overwrite=True)


def test_a_target_that_is_opened_or_taken_meanwhile_loses_no_work(tmp_path, held, after_tiles):
    expected, path = MODEL.sweep(**GRID, store=tmp_path / "expected.csv").read_bytes(), tmp_path / "a.csv"
    after_tiles(1, lambda: path.write_bytes(b"theirs"))
    with pytest.raises(sl.InputError, match=r"written meanwhile; the results are in .*a \(2\).csv"):
        MODEL.sweep(**GRID, store=path)
    after_tiles(1, lambda: held.update({path: np.inf}))
    with pytest.raises(PermissionError, match=r"open in another program; the results are in .*a \(3\).csv"):
        MODEL.sweep(**GRID, store=path, overwrite=True)
    assert [(tmp_path / f"a{end}.csv").read_bytes() for end in ("", " (2)", " (3)")] == [b"theirs", expected, expected]


def test_a_zarr_store_that_is_opened_meanwhile_is_replaced_by_resuming(tmp_path, held, after_tiles):
    path, other = MODEL.sweep(**GRID, store=tmp_path / "a.zarr"), GRID | {"section_ratio": 4}
    finished = after_tiles(1, lambda: held.update({path: np.inf}))
    with pytest.raises(PermissionError, match="what is done is kept"):
        MODEL.sweep(**other, store=path, overwrite=True)
    held.clear()
    assert open_sweep(MODEL.sweep(**other, store=path, resume=True)).section_ratio == 4
    assert len(finished) == 1


@pytest.mark.parametrize("name", ["aux.csv", "a:b.csv", "why?.zarr"])
def test_a_name_that_windows_refuses_is_found_before_the_work(name, tmp_path, monkeypatch):
    monkeypatch.setattr(files, "_on_windows", lambda: True)
    with pytest.raises(sl.InputError, match="Windows allows no"):
        MODEL.sweep(**GRID, store=f"{tmp_path}/{name}")


@pytest.mark.parametrize("moment", ["before", "after"])
def test_of_two_zarr_sweeps_that_start_together_one_says_so(moment, tmp_path, monkeypatch):
    path, create = tmp_path / "a.zarr", zarr_store._create

    def race(*arguments):
        monkeypatch.setattr(zarr_store, "_create", create)
        if moment == "after":
            create(*arguments)
        MODEL.sweep(**GRID | {"section_ratio": 4}, store=path, overwrite=True)
        if moment == "before":
            create(*arguments)

    monkeypatch.setattr(zarr_store, "_create", race)
    with pytest.raises(sl.InputError, match="being written by another sweep"):
        MODEL.sweep(**GRID, store=path)
    xr.testing.assert_equal(open_sweep(path), MODEL.sweep(**GRID | {"section_ratio": 4}))
    assert list(tmp_path.iterdir()) == [path]


def test_a_zarr_store_is_locked_without_fcntl(tmp_path, monkeypatch, after_tiles):
    taken = []

    def locking(descriptor, mode, count):
        assert os.lseek(descriptor, 0, os.SEEK_CUR) > os.fstat(descriptor).st_size, "the journal must stay readable"
        if taken:
            raise PermissionError(errno.EACCES, "Permission denied")
        taken.append(descriptor)

    def intrude():
        with pytest.raises(sl.InputError, match="another sweep"):
            MODEL.sweep(**GRID, store=tmp_path / "a.zarr", resume=True)

    expected = MODEL.sweep(**GRID)
    pytest.importorskip("zarr")
    monkeypatch.setitem(sys.modules, "fcntl", None)
    monkeypatch.setitem(sys.modules, "msvcrt", types.SimpleNamespace(LK_NBLCK=2, locking=locking))
    finished = after_tiles(2, intrude)
    xr.testing.assert_equal(open_sweep(MODEL.sweep(**GRID, store=tmp_path / "a.zarr", chunks=4)), expected)
    assert len(finished) == 3
