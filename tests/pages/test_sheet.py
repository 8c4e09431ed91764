import re
import sys

import pytest

import springline as sl
from springline.adapters.units import parse_unit
from springline.pages import rendering

RATIOS = {"rise_ratio": 0.15, "depth_ratio": 0.3, "section_ratio": 5.7}
ARGUMENTS = [f"{name}={value}" for name, value in RATIOS.items()]
HOSTILE = '<script>alert(1)</script><img src="x.png"> {{ 7 * 7 }} phi_0'


def value_of(page, name):
    return page.locator(f"tr#{name} .value").inner_text()


def test_a_sheet_has_all_that_a_checker_needs(cli, tmp_path, visit, calculator):
    path = tmp_path / "sheet.html"
    heading = [word for field in ("title", "project", "author", "notes") for word in (f"--{field}", HOSTILE)]
    assert cli("report", "arch_end_forces", *ARGUMENTS, "-o", path, *heading).status == 0
    page = visit(path)
    text = page.locator("body").inner_text()
    assert page.requested == [path.as_uri()]
    assert text.count(HOSTILE) == 4
    shown = [value_of(page, name) for name in ("rise_ratio", "form", "spread_thrust")]
    assert shown == ["0.15", "derived", "427.935"]
    thrust = page.locator(".line.result", has_text="spread_thrust")
    assert calculator(thrust.locator(".numbers").inner_html()) == pytest.approx(427.935, rel=2e-5)
    fraction = thrust.locator(".symbols mfrac").first
    numerator, denominator = (fraction.locator("xpath=*").nth(n).bounding_box() for n in (0, 1))
    assert numerator["y"] + numerator["height"] <= denominator["y"]
    verdicts = page.locator("#source-verdicts .verdict").all_inner_texts()
    assert verdicts == [equation["verdict"] for equation in sl.arch_end_forces.record.equations]
    for needed in ("Hiraoka", "Errata that apply", "wrong sign", "Checked by", sl.__version__):
        assert needed in text
    assert sl.arch_end_forces.kernel_hash in text
    assert "The kernel gives" not in text
    assert page.locator("figure img").count() == 2
    assert page.locator("#range-warning").count() == 0
    assert 2 <= len(re.findall(rb"/Type\s*/Page\b", page.pdf(format="A4"))) <= 6


def test_a_case_outside_the_range_is_warned_of_and_marked():
    with pytest.warns(sl.RangeWarning) as caught:
        sheet = sl.arch_end_forces.report(**{**RATIOS, "depth_ratio": 0.8}, outputs=["sway_moment"])
    assert len(caught) == 1
    assert "<li>depth_ratio is outside [0, 0.5]</li>" in sheet
    assert "lies within" not in sheet
    assert 'id="spread_thrust"' not in sheet
    assert sheet._repr_html_().startswith("<iframe sandbox")


def test_units_are_shown_as_given_and_worked_in_one_system(cli, tmp_path, visit):
    path = tmp_path / "sheet.html"
    inputs = ["span=40m", "rise=600cm", "EI=4.2e5kN*m^2", "EA=inf", "uniform_load=30kN/m"]
    assert cli("report", "arch_member", *inputs, "--units", "thrust=MN", "-o", path).status == 0
    page = visit(path)
    assert page.locator("tr#rise").inner_text().split()[2:7] == ["600", "=", "6", "m", "cm"]
    # A parabola that cannot shorten carries w l^2/(8 f).
    assert (value_of(page, "thrust"), page.locator("tr#thrust .tight").inner_text()) == ("1", "MN")
    assert page.locator(".line.result", has=page.locator("code", has_text="thrust")).locator(".value").inner_text() == (
        "1000 kN"
    )
    assert "kN/m" in page.locator(".members").first.inner_text()
    assert "The kernel gives" not in page.content()


def test_a_solver_model_lists_every_member(tmp_path, visit):
    inputs = {**sl.trussed_arch.record.example, "load_node": None, "panels": 4, "node_loads": [1, 2.5, 0]}
    sl.trussed_arch.report(tmp_path / "sheet.html", **inputs)
    page = visit(tmp_path / "sheet.html")

    def members(name):
        texts = page.locator(f"tr#{name} + tr .members td + td").all_inner_texts()
        return [float(text.replace("−", "-")) for text in texts if text]

    assert members("node_loads") == [1, 2.5, 0]
    assert members("hanger_force") == pytest.approx(sl.trussed_arch(**inputs).hanger_force, rel=1e-5)
    assert page.locator("h2", has_text="Method").count() == 1


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["rise_ratio=-1", *ARGUMENTS[1:], "-o", "new.html"], "rise_ratio = -1.0 is not allowed"),
        (["rise_ratio=0.1,0.2", *ARGUMENTS[1:], "-o", "new.html"], "takes one case"),
        ([*ARGUMENTS[1:], "-o", "new.html"], "needs rise_ratio"),
        ([*ARGUMENTS, "-o", "signed.html"], "--overwrite"),
        ([*ARGUMENTS, "-o", "missing/new.html"], "does not exist"),
        ([*ARGUMENTS, "-o", "new.pdf"], "print it to PDF"),
        (ARGUMENTS, "-o"),
    ],
)
def test_a_mistake_writes_nothing(cli, tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "signed.html").write_text("signed")
    outcome = cli("report", "arch_end_forces", *arguments)
    assert outcome.status == 2
    assert message in outcome.err
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("signed.html", "signed")]


def test_python_chooses_units_as_the_command_does(cli):
    mm = parse_unit("mm")
    sizes = {"depth": 600, "flange_width": 200, "web_thickness": 10, "flange_thickness": 20}
    sheet = sl.h_section.report(**{name: size * mm for name, size in sizes.items()}, units="cm", outputs=["area"])
    typed = [f"{name}={size}mm" for name, size in sizes.items()]
    printed = cli("report", "h_section", *typed, "--units", "cm", "--outputs", "area", "-o", "-").out
    assert all('<span class="value">136 cm²</span>' in page for page in (sheet, printed))


def test_arrays_are_refused():
    with pytest.raises(sl.InputError, match="takes one case, but rise_ratio has 2 values"):
        sl.arch_end_forces.report(**{**RATIOS, "rise_ratio": [0.1, 0.2]})


def test_the_missing_extra_is_named(monkeypatch):
    rendering._environment.cache_clear()
    monkeypatch.setitem(sys.modules, "jinja2", None)
    with pytest.raises(sl.MissingExtraError, match="'pages' extra"):
        sl.arch_end_forces.report(**RATIOS)
