import io
import json
import os
import signal
import sys

import numpy as np
import pandas as pd
import pytest
import xarray as xr

import springline as sl

ARCH = ["arch_end_forces", "rise_ratio=0.1:1:10", "depth_ratio=0,0.3", "section_ratio=5.7"]
GIRDER = ["curved_girder", "span=20m:40m:3", "radius=60m", "EI=4.2e7kN*m^2", "GK=1e5kN*m^2", "EIw=2e8kN*m^4"]
GIRDER += ["point_load=100kN", "--outputs", "deflection"]


@pytest.fixture(scope="module")
def expected():
    return sl.arch_end_forces.sweep(rise_ratio=np.linspace(0.1, 1, 10), depth_ratio=[0, 0.3], section_ratio=5.7)


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_csv_on_standard_output(cli):
    outcome = cli("sweep", *ARCH, "--outputs", "spread_thrust")
    assert (outcome.status, outcome.err) == (0, "")
    table = pd.read_csv(io.StringIO(outcome.out))
    assert list(table) == [
        "rise_ratio", "depth_ratio", "section_ratio", "form", "spread_thrust", "outside_range", "invalid",
    ]  # fmt: skip
    thin = table[table.depth_ratio == 0]
    np.testing.assert_allclose(thin.spread_thrust, 45 / (4 * np.linspace(0.1, 1, 10) ** 2), rtol=1e-13)


@pytest.mark.parametrize("name", ["-", "/dev/stdout"])
def test_standard_output_by_name(cli, tmp_path, name):
    for command in (["sweep", *ARCH], ["summarize", *ARCH, "--keep", "rise_ratio"]):
        assert cli(*command, "-o", "a.csv", "--overwrite").status == 0
        assert cli(*command, "-o", name).out == (tmp_path / "a.csv").read_text()


def test_sigterm_leaves_no_file(cli, tmp_path, after_tiles):
    def terminate():
        assert callable(signal.getsignal(signal.SIGTERM))
        signal.raise_signal(signal.SIGTERM)

    after_tiles(1, terminate)
    assert cli("sweep", *ARCH, "-o", "a.csv").status == 143
    assert not list(tmp_path.iterdir())
    assert signal.getsignal(signal.SIGTERM) == signal.SIG_DFL


@pytest.mark.parametrize(("stream", "message"), [("stdout", "output is closed"), ("stdin", "input is empty")])
def test_a_closed_stream(cli, monkeypatch, stream, message):
    with monkeypatch.context() as patch:
        patch.setattr(sys, stream, None)
        outcome = cli("run", ARCH[0], "--cases", "-")
    assert outcome.status == 2
    assert message in outcome.err


def test_a_folder_that_cannot_be_written_is_refused_before_the_work(cli, monkeypatch):
    monkeypatch.setattr(os, "access", lambda *_: False)  # permissions would not stop root
    for command in (["sweep", *ARCH, "-o", "a.zarr"], ["sweep", *ARCH, "--plot", "a.png"], ["book", "-o", "a"]):
        outcome = cli(*command)
        assert (outcome.status, outcome.out) == (2, "")
        assert "is not writable" in outcome.err


def test_file_and_plot(cli, expected, tmp_path):
    command = ["sweep", *ARCH, "--outputs", "near_moment", "-o", "a.nc", "--plot", "a.svg"]
    outcome = cli(*command)
    assert outcome.out.startswith("Computed 20 points of arch_end_forces in ")
    assert outcome.out.endswith("the grid is in a.nc and the plot is in a.svg\n")
    xr.testing.assert_equal(xr.load_dataset("a.nc"), expected[["near_moment"]])
    assert "near_moment" in (tmp_path / "a.svg").read_text()
    assert cli(*command).status == 2
    assert cli(*command, "--overwrite").status == 0


def test_the_same_command_with_resume_keeps_the_store(cli, tmp_path):
    command = ["sweep", *ARCH, "--outputs", "near_moment", "-o", "a.zarr", "--plot", "a.png", "--overwrite"]
    assert cli(*command).status == 0
    written = (tmp_path / "a.zarr" / "zarr.json").stat().st_mtime_ns
    assert cli(*command, "--resume").out.startswith("Finished 20 points")
    assert (tmp_path / "a.zarr" / "zarr.json").stat().st_mtime_ns == written


def test_units_reach_the_files(cli):
    metres = sl.curved_girder(span=[20, 30, 40], radius=60, EI=4.2e7, GK=1e5, EIw=2e8, point_load=100).deflection
    table = pd.read_csv(io.StringIO(cli("sweep", *GIRDER, "--units", "deflection=mm").out))
    assert table["span [m]"].tolist() == [20, 30, 40]
    np.testing.assert_allclose(table["deflection [mm]"], 1000 * metres, rtol=1e-14)
    assert cli("sweep", *GIRDER, "-o", "a.zarr").status == 0
    assert xr.open_zarr("a.zarr").deflection.attrs["units"] == "m"
    assert "its units" in cli("sweep", *GIRDER, "--units", "deflection=mm", "-o", "a.zarr", "--resume").err
    summary = json.loads(cli("summarize", *GIRDER, "--units", "deflection=mm", "--json").out)
    assert summary["units"] == {"deflection": "mm", "span": "m"}
    assert summary["outputs"]["deflection"]["max"] == pytest.approx(1000 * metres[-1], rel=1e-14)


def test_summary_as_json(cli, expected):
    summary = json.loads(
        cli("summarize", *ARCH, "--limit", "spread_thrust=:300", "--limit", "far_moment=-2.9:", "--json").out
    )
    thrust = summary["outputs"]["spread_thrust"]
    assert (summary["points"], thrust["max"]) == (20, expected.spread_thrust.max())
    assert thrust["argmax"] == {"rise_ratio": 0.1, "depth_ratio": 0}
    assert thrust["share"] == (expected.spread_thrust <= 300).mean()
    assert summary["share"] == ((expected.spread_thrust <= 300) & (expected.far_moment >= -2.9)).mean()


def test_summary_as_text(cli):
    lines = cli("summarize", *ARCH, "--outputs", "spread_thrust").out.splitlines()
    assert lines[0].startswith("20 points, 0 with no result")
    assert lines[-1].split()[4:7] == ["1125", "rise_ratio=0.1", "depth_ratio=0"]
    kept = cli("summarize", *ARCH, "--keep", "depth_ratio", "--limit", "spread_thrust=:300").out.splitlines()
    assert kept[-2].split() == ["0", "90.00%"]


@pytest.mark.parametrize("file", ["a.csv", "a.nc"])
def test_envelopes(cli, expected, file):
    assert cli("summarize", *ARCH, "--keep", "rise_ratio", "-o", file).status == 0
    stored = xr.load_dataset(file) if file == "a.nc" else pd.read_csv(file)
    np.testing.assert_array_equal(stored["rise_ratio"], expected.rise_ratio)
    np.testing.assert_array_equal(stored["near_moment_min"], expected.near_moment.min("depth_ratio"))
    np.testing.assert_array_equal(stored["near_moment_argmin_depth_ratio"], expected.near_moment.idxmin("depth_ratio"))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["sweep", *ARCH, "-o", "a.xyz"], "end its name in"),
        (["sweep", *ARCH, "-o", "a.csv", "--plot", "a.xyz"], "kind of picture"),
        (["sweep", *ARCH, "-o", "a.csv", "--plot", "missing/a.png"], "does not exist"),
        (["sweep", *ARCH, "--resume"], "--resume needs"),
        (["sweep", *ARCH, "--outputs", "thrust"], "not an output"),
        (["sweep", ARCH[0], "rise_ratio=1", "depth_ratio=0", ARCH[3], "--plot", "a.png"], "several values"),
        (["sweep", ARCH[0], "rise_ratio=0.1:1:1e5", "depth_ratio=0:0.5:1e5", "section_ratio=2:8:1e5"], "40 PB"),
        (["sweep", *ARCH, "-o", "a.zarr", "--scheduler", "tcp://127.0.0.1:port"], "cannot reach"),
        (["sweep", *ARCH, "-o", "-", "--resume"], "--resume needs"),
        (["sweep", *ARCH[:3], "section_ratio=2:8:1"], "not a step"),
        (["sweep", *GIRDER[:2], "radius=-100ft", *GIRDER[3:]], "(numbers are in kN, m"),
        (["run", "trussed_arch", "--plot", ""], "kind of picture"),
        (["run", ARCH[0], "--cases", ""], "name of the table"),
        (["solve", "trussed_arch", "rise", "tie_force[1]=1", "tie_force[2]=2", "--between", "5:9"], "two targets"),
        (["solve", "trussed_arch", "rise", "tie_force=1", "--between", "5:9"], "'tie_force[label]=1'"),
        (["summarize", *ARCH, "-o", "-", "--json"], "choose one"),
        (["summarize", *ARCH, "--keep", "section_ratio"], "not an axis"),
        (["summarize", *ARCH, "--limit", "spread_thrust=300"], "LOW:HIGH"),
        (["summarize", *ARCH, "--limit", "spread_thrust=3:1"], "not allowed"),
        (["summarize", *ARCH, "--limit", "thrust=1:3"], "not an output"),
        (["summarize", *ARCH, "-o", "a.zarr"], ".csv or .nc"),
    ],
)
def test_mistakes(cli, tmp_path, arguments, message):
    outcome = cli(*arguments)
    assert (outcome.status, outcome.out, outcome.err.count("\n")) == (2, "", 1)
    assert message in outcome.err
    assert not list(tmp_path.iterdir())
