"""`summarize` against NumPy on the stored grid."""

import numpy as np
import pytest

import springline as sl
from springline.core import folding

pytestmark = pytest.mark.filterwarnings("ignore::springline.SpringlineWarning")
AXES = {"x": np.linspace(-6, 6, 41), "y": np.linspace(1, -1, 37), "z": np.linspace(0, 99, 23)}
LIMITS = {"total": (None, 60), "wave": (-0.5, 0.9)}


@pytest.mark.parametrize("tile", [1 << 22, 9000, 300, 10])
@pytest.mark.parametrize("keep", [[], ["x"], ["z"], ["z", "x"], ["x", "y", "z"]])
def test_statistics_match_the_stored_grid(toy, monkeypatch, keep, tile):
    monkeypatch.setattr(folding, "_TILE_POINTS", tile)
    axes = {name: values[:: 1 if tile > 10 else 4] for name, values in AXES.items()} | {"z": AXES["z"]}
    summary = toy.mix.summarize(**axes, keep=keep, limits=LIMITS, outputs=["pair", "seven"])
    stored = toy.mix.sweep(**axes)
    over = [name for name in axes if name not in keep]
    assert (summary.points, summary.invalid) == (stored.total.size, stored.invalid.sum())
    assert summary.causes == {"x + z reaches 100": summary.invalid}
    assert summary.outside_range == stored.outside_range.sum()

    def same(ours, theirs):
        np.testing.assert_allclose(ours, theirs.transpose(*keep, ...), rtol=1e-12, atol=1e-13)

    for name in ("total", "wave", "pair", "seven"):
        values, statistics = stored[name], summary[name]
        same(statistics.min, values.min(over))
        same(statistics.max, values.max(over))
        same(statistics.mean, values.mean(over))
        same(statistics.invalid, values.isnull().sum(over))
        for places, extreme in ((statistics.argmin, values), (statistics.argmax, -values)) if over else ():
            for axis, index in extreme.fillna(np.inf).argmin(over).items():
                same(places[axis], index.copy(data=axes[axis][index.values]).where(values.count(over) > 0))
    within = (stored.total <= 60), (stored.wave >= -0.5) & (stored.wave <= 0.9)
    same(summary["total"].share, within[0].mean(over))
    same(summary.share, (within[0] & within[1]).mean(over))
    assert summary["pair"].share is None


def test_the_number_of_threads_does_not_change_a_bit(threads, monkeypatch):
    monkeypatch.setattr(folding, "_TILE_POINTS", 20_000)
    axes = {"rise_ratio": np.linspace(0.05, 1, 700), "depth_ratio": np.linspace(0, 0.5, 900), "section_ratio": 5.7}
    summaries = []
    for count in (1, 2, 5):
        threads(count)
        summaries.append(sl.arch_end_forces.summarize(**axes))
    assert summaries[0] == summaries[1] == summaries[2]
    assert summaries[0]["spread_thrust"].argmax == {"rise_ratio": 0.05, "depth_ratio": 0}


def test_a_flag_counts_as_one_and_a_choice_is_named(toy):
    summary = toy.mix.summarize(x=0, y=0, z=[0, 2], shape=["plus", "minus"])
    assert summary["positive"].mean == 0.75
    assert summary["total"].argmin == {"z": 2, "shape": "minus"}
    assert "size" not in summary and "min -1 at z=2, shape=minus" in repr(summary)


def test_invalid_points_warn(toy):
    with pytest.warns(sl.InvalidWarning, match="2 of 2 points"):
        assert np.isnan(toy.mix.summarize(x=[1, 2], y=0, z=100)["total"].min)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"keep": ["y"]}, "not an axis"),
        ({"limits": {"totl": (0, 1)}}, "did you mean 'total'"),
        ({"limits": {"total": 3}}, r"give \(low, high\)"),
        ({"limits": {"total": (2, 1)}}, r"give \(low, high\)"),
        ({"limits": {"total": (np.nan, 1)}}, r"give \(low, high\)"),
        ({"outputs": ["size"]}, "not a number"),
    ],
)
def test_bad_options_are_named(toy, options, message):
    with pytest.raises(sl.InputError, match=message):
        toy.mix.summarize(x=[1, 2], y=0, **options)
