import numpy as np
import pytest
from matplotlib.contour import ContourSet

import springline as sl
from springline.core.sweep import Sweep
from springline.pages.plots import Picture
from springline.stores import open_sweep
from springline.workers.streaming import Run


def drawn(model, outputs, chunks=None, **inputs):
    plan = Sweep.of(model, inputs, outputs)
    picture = Picture(plan)
    Run(chunks=chunks or plan.grid.size, watch=picture.take).whole(plan)
    return picture.figure()


def panels(figure):
    return [frame for frame in figure.axes if frame.get_label() != "<colorbar>"]


def test_a_short_axis_gives_lines_in_ascending_order():
    rises = np.linspace(1, 0.1, 5000)
    figure = drawn(sl.arch_end_forces, "spread_thrust", 777, depth_ratio=[0.3, 0], rise_ratio=rises, section_ratio=5.7)
    [frame] = panels(figure)
    assert (frame.get_xlabel(), frame.get_ylabel()) == ("rise_ratio", "spread_thrust")
    assert [text.get_text() for text in frame.get_legend().get_texts()] == ["0", "0.3"]
    x, y = frame.lines[0].get_data()
    assert (x[0], x[-1], len(x)) == (0.1, 1, 2000)
    np.testing.assert_allclose(y, 45 / (4 * x**2), rtol=1e-13)


def test_contours_lie_where_the_model_has_their_level():
    inputs = {"rise_ratio": np.linspace(0.1, 1, 700), "depth_ratio": np.linspace(0, 0.5, 400), "section_ratio": 5.7}
    [frame] = panels(drawn(sl.arch_end_forces, "spread_thrust", 50_000, **inputs))
    [lines] = [artist for artist in frame.collections if isinstance(artist, ContourSet) and not artist.filled]
    x, y = lines.get_paths()[list(lines.levels).index(100)].vertices.T
    assert len(x) > 100
    np.testing.assert_allclose(
        sl.arch_end_forces(rise_ratio=x, depth_ratio=y, section_ratio=5.7).spread_thrust, 100, 1e-3
    )


def test_further_axes_give_panels_that_say_what_is_held():
    rises, forms = np.linspace(0.1, 1, 40), ["derived", "printed"]
    figure = drawn(
        sl.arch_end_forces, "near_moment", form=forms, rise_ratio=rises, depth_ratio=[0.1, 0.2, 0.3], section_ratio=5.7
    )
    assert [frame.get_title() for frame in panels(figure)] == ["form=derived", "form=printed"]
    assert panels(figure)[0].get_ylim() == panels(figure)[1].get_ylim()
    expected = sl.arch_end_forces(rise_ratio=rises, depth_ratio=0.3, section_ratio=5.7, form="printed").near_moment
    np.testing.assert_allclose(panels(figure)[1].lines[2].get_ydata(), expected, rtol=1e-14)


def test_members_alone_are_an_axis(truss):
    inputs = {"panels": 6, "rise": 10, "load_node": 2, **truss}
    [frame] = panels(drawn(sl.trussed_arch, ["tie_force", "load_deflection"], **inputs))
    np.testing.assert_array_equal(frame.lines[0].get_xydata().T, [range(1, 7), sl.trussed_arch(**inputs).tie_force])


def test_the_title_lists_an_input_with_members(truss):
    figure = drawn(sl.trussed_arch, "tie_force", panels=4, rise=10, node_loads=[1, 2.5, 0], **truss)
    assert "node_loads=[1 2.5 0]" in " ".join(figure.get_suptitle().split())


def test_every_kind_of_output_is_drawn(grid):
    model, inputs, expected = grid
    if not expected.dims:
        with pytest.raises(sl.InputError, match="several values"):
            drawn(model, None, **inputs)
        return
    figure = drawn(model, None, **inputs)
    assert set(expected) <= {frame.get_ylabel() for frame in figure.axes}


@pytest.mark.filterwarnings("ignore::springline.SpringlineWarning")
def test_a_store_gives_the_same_picture(tmp_path):
    inputs = {"span": np.linspace(60, 5, 30), "radius": 15, "EI": 4.2e7, "GK": 1e7, "EIw": 2e8}
    outputs = ["section_class", "warping_negligible"]
    picture = Picture(Sweep.of(sl.girder_screening, inputs, outputs))
    picture.read(open_sweep(sl.girder_screening.sweep(**inputs, outputs=outputs, store=tmp_path / "a.zarr")))
    for ours, theirs in zip(picture.figure().axes, drawn(sl.girder_screening, outputs, **inputs).axes, strict=True):
        assert np.isnan(ours.lines[0].get_xydata()[-1, 1])
        np.testing.assert_equal(*([line.get_xydata() for line in frame.lines] for frame in (ours, theirs)))
