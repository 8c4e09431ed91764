import contextlib
import shutil
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest
import xarray as xr

import springline as sl
from springline.stores import open_sweep

MODEL = sl.arch_end_forces
ARCH = {"rise_ratio": np.linspace(0.1, 1, 6), "depth_ratio": np.linspace(0, 0.5, 500), "section_ratio": 5.7}
SMALL = {**ARCH, "outputs": ["spread_thrust"], "chunks": 500}


def assert_unfinished(path):
    for opener in (xr.open_zarr, xr.open_dataset):
        with pytest.raises((FileNotFoundError, ValueError)):
            opener(path)
    with pytest.raises(sl.InputError, match="unfinished"):
        open_sweep(path)


def assert_complete(path, **changes):
    xr.testing.assert_equal(xr.open_zarr(path), MODEL.sweep(**ARCH | changes, outputs=["spread_thrust"]))
    assert not [file for file in path.parent.rglob("*") if "partial" in file.name or "unfinished" in file.name.lower()]


def interrupt():
    raise KeyboardInterrupt


@pytest.fixture
def interrupted(tmp_path, after_tiles):
    """A store with three of its six tiles, and the list of tiles computed since."""
    sl.set_threads(1)
    finished = after_tiles(3, interrupt)
    with pytest.raises(KeyboardInterrupt):
        MODEL.sweep(**SMALL, store=tmp_path / "a.zarr")
    sl.set_threads(None)
    return tmp_path / "a.zarr", finished


def test_killed_sweep_resumes_to_the_same_values(tmp_path, cli):
    path, journal = tmp_path / "a.zarr", tmp_path / "a.zarr" / "UNFINISHED.jsonl"
    command = ["sweep", "arch_end_forces", "rise_ratio=0.1:1:4000", "depth_ratio=0:0.5:5000", "section_ratio=5.7"]
    command += ["--outputs", "spread_thrust", "-o", str(path)]
    with subprocess.Popen([sys.executable, "-m", "springline", *command]) as process:
        while process.poll() is None and not (journal.exists() and journal.read_text().count("\n") > 2):
            time.sleep(0.002)
        process.kill()
    assert process.returncode != 0
    assert_unfinished(path)
    assert "--resume" in cli(*command).err
    first = path / "spread_thrust" / "c" / "0" / "0"
    written = first.stat().st_mtime_ns
    assert cli(*command, "--resume", "--plot", tmp_path / "a.png").status == 0
    assert first.stat().st_mtime_ns == written
    assert_complete(path, rise_ratio=np.linspace(0.1, 1, 4000), depth_ratio=np.linspace(0, 0.5, 5000))


@contextlib.contextmanager
def filling_disk(after_tiles):
    """After two tiles the system lets no file grow past 1 kB."""
    resource = pytest.importorskip("resource")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    after_tiles(2, lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, limits[1])))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


def test_full_disk_resumes_to_the_same_values(tmp_path, after_tiles):
    with pytest.raises(OSError, match="resume"), filling_disk(after_tiles):
        MODEL.sweep(**SMALL, store=tmp_path / "a.zarr")
    assert_unfinished(tmp_path / "a.zarr")
    assert_complete(MODEL.sweep(**SMALL, store=tmp_path / "a.zarr", resume=True))


@pytest.mark.parametrize("suffix", ["csv", "nc", "parquet"])
def test_full_disk_leaves_no_file(suffix, tmp_path, after_tiles):
    with pytest.raises(OSError, match=f"too large.*a.{suffix}"), filling_disk(after_tiles):
        MODEL.sweep(**SMALL, store=tmp_path / f"a.{suffix}")
    assert not list(tmp_path.iterdir())


@pytest.mark.filterwarnings("error::pytest.PytestUnraisableExceptionWarning")
@pytest.mark.parametrize("name", ["a.xlsx", "a.pdf"])
def test_a_full_disk_gives_one_message(name, cli, tmp_path, monkeypatch):
    resource = pytest.importorskip("resource")
    monkeypatch.chdir(tmp_path)
    Path("cases.csv").write_text("rise_ratio\n0.1\n")
    inputs = ["arch_end_forces", "depth_ratio=0.3", "section_ratio=5.7", "--outputs", "near_moment"]
    command = ["run", "--cases", "cases.csv", "-o"] if name == "a.xlsx" else ["sweep", "rise_ratio=0.1,1", "--plot"]
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    assert cli(command[0], *inputs, *command[1:], name).status == 0
    Path(name).unlink()
    resource.setrlimit(resource.RLIMIT_FSIZE, (3000, limits[1]))
    try:
        outcome = cli(command[0], *inputs, *command[1:], name)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert (outcome.status, outcome.err) == (2, f"springline: error: {name}: File too large\n")
    assert [path.name for path in tmp_path.iterdir()] == ["cases.csv"]


def test_only_the_missing_tiles_are_computed(interrupted):
    path, finished = interrupted
    for chunks in (77, None):  # the store keeps its own, and the second time nothing is left to do
        assert_complete(MODEL.sweep(**SMALL | {"chunks": chunks}, store=path, resume=True))
        assert finished == [500] * 6


def test_a_torn_journal_and_a_lost_chunk_are_made_good(interrupted):
    path, finished = interrupted
    with (path / "UNFINISHED.jsonl").open("a") as journal:
        journal.write("[500, 0")
    (path / "spread_thrust" / "c" / "1" / "0").unlink()
    assert_complete(MODEL.sweep(**SMALL, store=path, resume=True))
    assert len(finished) == 3 + 5


@pytest.mark.filterwarnings("ignore::springline.RangeWarning")
def test_marks_and_counts_survive_an_interruption(tmp_path, after_tiles):
    inputs = {"span": np.linspace(60, 20, 9), "radius": 10, "EI": 1, "GK": 1, "EIw": 1, "outputs": ["moment"]}
    after_tiles(2, interrupt)
    with pytest.raises(KeyboardInterrupt):
        sl.curved_girder.sweep(**inputs, store=tmp_path / "a.zarr", chunks=3)
    with pytest.warns(sl.InvalidWarning, match="6 of 9"):
        sl.curved_girder.sweep(**inputs, store=tmp_path / "a.zarr", resume=True)
    assert open_sweep(tmp_path / "a.zarr").invalid.values.tolist() == [True] * 6 + [False] * 3


def test_another_sweep_is_refused(interrupted, monkeypatch):
    path, _ = interrupted
    nudged = ARCH["depth_ratio"].copy()
    nudged[250] = np.nextafter(nudged[250], 1)
    for inputs, message in [
        (SMALL | {"section_ratio": 6}, "section_ratio is 5.7, not 6.0"),
        (SMALL | {"form": "printed"}, "form is derived, not printed"),
        (SMALL | {"depth_ratio": nudged}, "depth_ratio has other values"),
        (SMALL | {"outputs": ["near_moment"]}, "its outputs"),
        ({"depth_ratio": None} | SMALL, "its axes"),
    ]:
        with pytest.raises(sl.InputError, match=message):
            MODEL.sweep(**inputs, store=path, resume=True)
    with pytest.raises(sl.InputError, match="sweep of arch_end_forces"):
        sl.catenary_axis.sweep(**sl.catenary_axis.record.example, store=path, resume=True)
    with monkeypatch.context() as patch, pytest.raises(sl.InputError, match="other kernels"):
        patch.setattr(MODEL, "kernel_hash", "0" * 64)
        MODEL.sweep(**SMALL, store=path, resume=True)
    assert_complete(MODEL.sweep(**SMALL, store=path, resume=True))


def test_an_interrupted_replacement_resumes(tmp_path, after_tiles):
    path = MODEL.sweep(**SMALL, store=tmp_path / "a.zarr")
    after_tiles(2, interrupt)
    with pytest.raises(KeyboardInterrupt):
        MODEL.sweep(**SMALL | {"section_ratio": 4}, store=path, overwrite=True)
    assert open_sweep(path).section_ratio == 5.7
    assert_complete(MODEL.sweep(**SMALL | {"section_ratio": 4}, store=path, resume=True), section_ratio=4)


def test_a_store_being_written_is_left_alone(tmp_path, after_tiles):
    def intrude():
        for option in ("resume", "overwrite"):
            with pytest.raises(sl.InputError, match="another sweep"):
                MODEL.sweep(**SMALL, store=tmp_path / "a.zarr", **{option: True})

    finished = after_tiles(2, intrude)
    assert_complete(MODEL.sweep(**SMALL, store=tmp_path / "a.zarr"))
    assert len(finished) == 6


@pytest.mark.parametrize("kind", ["folder", "file", "someone's Zarr", "ours with an addition"])
def test_overwrite_deletes_only_our_stores(kind, tmp_path):
    path = tmp_path / "a.zarr"
    if kind == "someone's Zarr":
        xr.Dataset({"a": ("x", [1])}).to_zarr(path, consolidated=False)
    elif kind == "ours with an addition":
        shutil.copytree(Path(__file__).parent / "format_1" / "screening.zarr", path)
    elif kind == "folder":
        path.mkdir()
    if kind != "someone's Zarr":
        (path if kind == "file" else path / "notes.txt").write_text("a year of work")
    before = sorted(tmp_path.rglob("*"))
    with pytest.raises(sl.InputError, match="left alone"):
        MODEL.sweep(**SMALL, store=path, overwrite=True)
    assert sorted(tmp_path.rglob("*")) == before
