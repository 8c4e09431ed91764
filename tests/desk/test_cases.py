"""What a table's rows and columns mean, through DataFrames."""

import math
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import springline as sl

GIRDER = {"span": 30, "radius": 60, "EI": 4.2e7, "GK": 1e5, "EIw": 2e8}
ARCH = {name: value for name, value in sl.trussed_arch.record.example.items() if name not in ("panels", "load_node")}
pytestmark = pytest.mark.filterwarnings("ignore::springline.SpringlineWarning")


def table(*changes, **shared):
    return pd.DataFrame([{**shared, **change} for change in changes])


@pytest.mark.parametrize("name", sl.models())
def test_every_model_gives_what_a_call_gives(name):
    model = sl.find_model(name)
    result = model(**model.record.example)
    [row] = model(pd.DataFrame([model.record.example])).to_dict("records")
    assert row["status"] == ("outside_range" if result.outside_range else "ok")
    for output, value in result.items():
        found = [cell for column, cell in row.items() if column.partition("[")[0] == output]
        expected = np.ravel(value).tolist()
        assert found == (pytest.approx(expected, abs=1e-9) if model.record.outputs[output].continuous else expected)


def test_none_leaves_an_option_out():
    results = sl.girder_screening(table(GIRDER), units=None, keep=None)
    pd.testing.assert_frame_equal(results, sl.girder_screening(table(GIRDER)))


def test_the_users_columns_and_index_come_back_untouched():
    frame = pd.DataFrame(
        {"id": ["007", "=1+1"], "built": pd.to_datetime(["2020-01-02", None]), 5: [1, 2], "status": ["old", "new"],
         "Span": [30, 32]},
        index=["a", "a"],
    )  # fmt: skip
    before = frame.copy()
    results = sl.girder_screening(frame, **{name: GIRDER[name] for name in list(GIRDER)[1:]}, outputs=["kappa"])
    pd.testing.assert_frame_equal(frame, before)
    pd.testing.assert_frame_equal(results.iloc[:, :5], before)
    assert list(results.columns[5:]) == ["kappa", "status_computed", "cause"]
    assert results["kappa"].tolist() == pytest.approx([span * math.sqrt(1e5 / 2e8) for span in (30, 32)])


def test_an_index_may_hold_an_input():
    frame = table({"span": 30}, {"span": 15}, radius=60).set_index("span")
    assert sl.girder_screening(frame, EI=4.2e7, GK=1e5, EIw=2e8)["central_angle"].to_dict() == {30: 0.5, 15: 0.25}


def test_each_row_has_its_own_status_and_cause():
    changes = [{}, {"span": -1, "EI": "soft"}, {"radius": 5}, {"GK": 0, "EIw": 0}, {"GK": 1e9}, {"span": None}]
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        results = sl.girder_screening(table(*changes, {"span": True}, **GIRDER))
    assert [warning.category for warning in caught] == [sl.InvalidWarning, sl.RangeWarning]
    assert "5 of 7" in str(caught[0].message)
    assert results["status"].tolist() == ["ok", "invalid", "invalid", "invalid", "outside_range", "invalid", "invalid"]
    causes = ["^$", "span: -1 is not.*EI: 'soft' is not", "below pi", "both 0", "rigidity ratio", "empty", "'TRUE'"]
    for cause, pattern in zip(results["cause"], causes, strict=True):
        assert pd.Series([cause]).str.contains(pattern).all(), cause
    assert results["kappa"][0] == pytest.approx(sl.girder_screening(**GIRDER).kappa)
    for output in ("kappa", "warping_negligible", "section_class"):
        assert results[output].isna().tolist() == (results["status"] == "invalid").tolist()


def test_each_range_that_a_row_leaves_is_named():
    example = sl.arch_strength.record.example
    results = sl.arch_strength(table({}, {"slenderness": 400}, {"rise_ratio": 0.35}, **example))
    assert [cause.partition(" is outside")[0] for cause in results["cause"]] == ["", "slenderness", "rise_ratio"]


def test_choices_vary_by_row_in_any_case_and_an_empty_one_is_the_default():
    shape = {"rise_ratio": 0.15, "depth_ratio": 0.3, "section_ratio": 5.7}
    results = sl.arch_end_forces(pd.DataFrame({"Form": ["Bending only", " FULL", None, "exact"]}), **shape)
    expected = [45 / 4 / 0.15**2, *(sl.arch_end_forces(**shape, form=f).spread_thrust for f in ("full", "derived"))]
    assert results["spread_thrust"][:3].tolist() == pytest.approx(expected)
    assert "has its default, derived" in results["cause"][2]
    assert "'exact' is not allowed; it must be one of" in results["cause"][3]
    same = sl.arch_end_forces(pd.DataFrame({"form": ["full"] * 3}), **shape)
    assert same["spread_thrust"].tolist() == pytest.approx([expected[1]] * 3)


def test_an_optional_input_may_be_left_out_row_by_row():
    arch = {"span": 30, "rise": 6, "crown_load": 24, "springing_load": 120}
    results = sl.catenary_arch(pd.DataFrame({"unit_weight": [24, None, 18]}), **arch)
    expected = [sl.catenary_arch(**arch, unit_weight=weight).thrust for weight in (24, None, 18)]
    assert results["thrust"].tolist() == pytest.approx(expected)
    assert len(set(expected)) == 3


def test_a_solver_has_a_column_per_member_and_a_cause_per_row():
    changes = [{"panels": 4, "load_node": 1}, {"panels": 6, "load_node": 2}, {"panels": 4, "load_node": 7}]
    spoilt = [{"load_node": None}, {"panels": 4.5}, {"angle": 2}, {"point_load": -1, "hangers": "tension_only"}]
    frame = table(*changes, *({**changes[0], **change} for change in spoilt), **ARCH)
    results = sl.trussed_arch(frame, outputs=["tie_force"])
    forces = results[[f"tie_force[{panel}]" for panel in range(1, 7)]].to_numpy()
    assert forces[0] == pytest.approx([*sl.trussed_arch(**ARCH, **changes[0]).tie_force, np.nan, np.nan], nan_ok=True)
    assert forces[1] == pytest.approx(sl.trussed_arch(**ARCH, **changes[1]).tie_force)
    assert np.isnan(forces[2:]).all()
    for row, words in enumerate(["an inner node", "no load", "whole number", "below pi/2", "points upward"], 2):
        assert words in results["cause"][row]


@pytest.mark.parametrize(
    "loads",
    [
        {"node_loads": [[1, 2.5, 3], np.array([4, 5])]},
        {"node_loads": ["1 2.5 3", "[4, 5]"]},
        {"node_loads": ["1; 2,5; 3", "4; 5"]},
        {"node_loads[1]": [1, 4], "node_loads_3": [3, None], "Node loads 2": [2.5, 5]},
    ],
)
def test_an_input_with_members_is_a_list_or_several_columns(loads):
    results = sl.trussed_arch(pd.DataFrame({"panels": [4, 3], **loads}), **ARCH)
    expected = [sl.trussed_arch(**ARCH, panels=len(p) + 1, node_loads=p).rib_moment for p in ([1, 2.5, 3], [4, 5])]
    assert results["rib_moment"].tolist() == pytest.approx(expected)


@pytest.mark.parametrize(
    ("column", "meant"),
    [
        *((slip, "point_load") for slip in ("pont_load", "piont load", "Point loads", "point_load_kN", "pt load")),
        ("unifrom_load [kN/m]", "uniform_load"), ("load_pos", "load_position"), ("postion", "position"),
        ("pos", "position"), ("load", "_load"), ("torque", "_torque"),
    ],
)  # fmt: skip
def test_a_misspelt_column_never_falls_back_to_a_default(column, meant):
    frame = table({column: 0.25}, **GIRDER)
    with pytest.raises(sl.InputError, match=f"did you mean '[a-z]*{meant}'"):
        sl.curved_girder(frame)
    assert sl.curved_girder(frame, keep=[column])["deflection"][0] == 0


def test_a_column_of_options_under_another_name_is_refused():
    with pytest.raises(sl.InputError, match="did you mean 'form'"):
        sl.arch_end_forces(table({"method": "full"}, **sl.arch_end_forces.record.example))


def test_ordinary_columns_of_the_users_own_are_not_taken_for_slips():
    own = {"No.": 1, "ID": 4, "width": 9.5, "span no": 2, "year": 1970, "load case": 3, "location": "km 3", "from": "A"}
    for model in (sl.girder_screening, sl.curved_girder, sl.arch_end_forces):
        results = model(table(own, **model.record.example))
        assert results["status"][0] == "ok"
        assert "copied but not read: No., ID" in results.attrs["notes"][0]


@pytest.mark.parametrize(
    ("columns", "fixed", "message"),
    [
        ({"SPAN": 30}, {}, "'span' and 'SPAN' both give span"),
        ({}, {"span": 30}, "span is both a column and"),
        ({}, {"point_load": [1, 2]}, "takes one value"),
        ({}, {"position": 2}, "position = 2.0 is not allowed"),
        ({}, {"pont_load": 2}, "did you mean 'point_load'"),
        ({"point_load [m]": 1}, {}, r"column 'point_load \[m\]': point_load is given in m"),
        ({"point_load [kN]": 1}, {}, "span, radius, EI, GK, EIw have no unit"),
        ({"point_load [9**9**9]": 1}, {}, "cannot read"),
    ],
)
def test_a_mistake_in_the_whole_table_is_refused(columns, fixed, message):
    with pytest.raises(sl.InputError, match=message):
        sl.curved_girder(table(columns, **GIRDER), **fixed)


def test_a_missing_column_is_named():
    with pytest.raises(sl.InputError, match="no column for EIw"):
        sl.curved_girder(table({}, **GIRDER).drop(columns="EIw"))


def test_units_come_from_headers_cells_and_fixed_values():
    u = pytest.importorskip("pint").UnitRegistry()
    frame = pd.DataFrame(
        {"span [m]": [30, "3000 cm", 30 / 0.3048 * u.ft], "Radius": ["60 m", "60000mm", "∞"], "EI (MN·m²)": 4.2e4,
         "GK [kN*m^2]": 1e5, "EIw": 0, "position %": [25, "25%", 25]}
    )  # fmt: skip
    results = sl.curved_girder(frame, point_load=100 * u.kN, units={"deflection": "mm"})
    bare = sl.curved_girder(**{**GIRDER, "radius": [60, 60, math.inf], "EIw": 0}, point_load=100, position=0.25)
    assert results["deflection [mm]"].tolist() == pytest.approx(bare.deflection * 1e3)
    assert results["moment [kN*m]"].tolist() == pytest.approx(bare.moment)


def test_one_cell_with_a_unit_among_bare_ones_loses_only_its_row():
    results = sl.girder_screening(table({}, {"span": "100 ft"}, {}, **GIRDER))
    assert results["status"].tolist() == ["ok", "invalid", "ok"]
    assert "'100 ft' has a unit" in results["cause"][1]


def test_an_empty_table_gives_an_empty_one():
    results = sl.girder_screening(table({}, **GIRDER).iloc[:0])
    assert (len(results), list(results.columns)) == (0, list(sl.girder_screening(table(GIRDER)).columns))


def test_the_example_spreadsheet_holds_the_21_bridges():
    pytest.importorskip("pint")
    results = sl.girder_screening.cases(Path(__file__).parents[2] / "examples" / "curved_bridges.csv")
    expected = sl.girder_screening(**sl.datasets.curved_bridges())
    assert results["kappa"].tolist() == pytest.approx(list(expected.kappa), rel=1e-6)
    assert results["exact_deflection_ratio"].tolist() == pytest.approx(list(expected.exact_deflection_ratio), rel=1e-6)
