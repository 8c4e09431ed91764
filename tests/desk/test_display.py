"""What is done for the reader alone, a choice of units or a 0 for rounding noise, never changes an answer."""

import csv
import io
import json
import math
import re

import pytest

import springline as sl
from springline.adapters.units import split
from springline.core.records import InputRecord, Interval, ModelRecord, OutputRecord
from springline.pages.noise import without_noise

u = pytest.importorskip("pint").get_application_registry()
FT, KIP = 0.3048, 4.4482216152605  # in m and kN
BARE = {"span": 30, "radius": 60, "EI": 4.2e7, "GK": 1e5, "EIw": 2e8, "point_load": 100}
GIRDER = ["span=30m", "radius=60m", "EI=4.2e7kNm2", "GK=1e5kNm2", "EIw=2e8kNm4", "point_load=100kN"]
# With no point_load, the load at load_node is one unit of force.
ARCH = [
    "span=80m", "rise=12m", "panels=8", "angle=0.3", "rib_EI=3e6kNm2", "rib_EA=2e7kN", "tie_EA=1e7kN",
    "hanger_EA=8e5kN", "dead_load=90kN/m", "load_node=2",
]  # fmt: skip


@pytest.mark.filterwarnings("ignore::springline.SpringlineWarning")
def test_a_unit_load_is_the_same_whatever_units_are_shown(cli, tmp_path):
    def deflections(*units):
        def out(verb, *more, inputs=ARCH):
            return cli(verb, "trussed_arch", *inputs, *more, "--outputs", "rib_deflection", *units).out

        (tmp_path / "arch.csv").write_text("span [m]\n80\n")
        tables = (out("sweep"), out("run", "--cases", tmp_path / "arch.csv", inputs=ARCH[1:]))
        sheet = re.search(r'id="rib_deflection".*?"value">(.*?)<', out("report", "-o", "-"), re.DOTALL)[1]
        return [
            json.loads(out("run", "--json"))["rib_deflection"]["value"],
            json.loads(out("summarize", "--json"))["outputs"]["rib_deflection"]["max"],
            json.loads(out("jacobian", "--wrt", "rise", "--json"))["rib_deflection"]["rise"]["value"],
            *(float(next(csv.DictReader(io.StringIO(text)))["rib_deflection [m]"]) for text in tables),
            sheet,
        ]

    assert deflections("--units", "MN,m") == deflections()


def test_solve_and_jacobian_answer_in_the_units_asked_for(cli):
    bare = sl.curved_girder.jacobian(**BARE)
    slopes = json.loads(cli("jacobian", "curved_girder", *GIRDER, "--units", "kip,ft", "--json").out)
    assert slopes["moment"]["span"] == {"value": pytest.approx(bare["moment", "span"] / KIP), "unit": "kip"}
    assert slopes["moment"]["point_load"] == {"value": pytest.approx(bare["moment", "point_load"] / FT), "unit": "ft"}
    question = ["point_load", *GIRDER[:-1], "deflection=10mm", "--between", "0:900kN", "--json", "--units"]
    for units in ("kip", "point_load=kip"):
        found = json.loads(cli("solve", "curved_girder", *question, units).out)["point_load"]
        assert found == {"value": pytest.approx(1 / bare.result.deflection / KIP), "unit": "kip"}


def test_each_member_of_a_matrix_is_converted(cli):
    member = [
        "arch_member",
        "span=30m",
        "rise=6m",
        "EI=2e5kNm2",
        "EA=4e6kN",
        "--outputs",
        "stiffness",
        "--units",
        "kip,ft",
    ]
    bare = sl.arch_member(span=30, rise=6, EI=2e5, EA=4e6).stiffness
    expected = pytest.approx([bare[0, 0] * FT / KIP, bare[2, 2] / FT / KIP])
    matrix = json.loads(cli("run", *member, "--json").out)["stiffness"]
    assert [matrix["value"][0][0], matrix["value"][2][2]] == expected
    [row] = csv.DictReader(io.StringIO(cli("sweep", *member).out))
    assert [float(row["stiffness[Fx_i,u_i] [kip/ft]"]), float(row["stiffness[M_i,theta_i] [kip*ft]"])] == expected


def vibrating():
    inputs = {"span": "length", "EI": "force*length^2", "mass": "mass/length"}
    outputs = {"frequency": "1/time", "omega": "angle/time", "total": "mass"}
    return ModelRecord(
        "beam", "", "", "",
        {name: InputRecord(name, "", dimension, "", Interval.parse("(0, inf)")) for name, dimension in inputs.items()},
        {name: OutputRecord(name, "", dimension, "") for name, dimension in outputs.items()}, {},
    )  # fmt: skip


@pytest.mark.parametrize(("length", "force", "mass"), [("m", "kN", "kg"), ("mm", "N", "t"), ("ft", "kip", "lb")])
def test_mass_and_time_make_one_system_with_force(length, force, mass):
    inputs = {
        "span": (20 * u.m).to(length),
        "EI": u.Quantity(8e9, "N*m^2").to(f"{force}*{length}^2"),
        "mass": u.Quantity(5000, "kg/m").to(f"{mass}/{length}"),
    }
    bare, system = split(vibrating(), inputs, wanted=["Hz"])
    omega = (math.pi / bare["span"]) ** 2 * math.sqrt(bare["EI"] / bare["mass"])
    assert system.attach("omega", omega).m_as("rad/s") == pytest.approx((math.pi / 20) ** 2 * math.sqrt(8e9 / 5000))
    assert system.attach("total", bare["mass"] * bare["span"]).m_as("kg") == pytest.approx(1e5)
    assert [system.text(name) for name in ("frequency", "omega", "total")] == ["Hz", "rad/s", mass]
    with pytest.raises(sl.InputError, match="omega is given in Hz"):
        split(vibrating(), inputs, wanted=["omega=Hz"])


@pytest.mark.parametrize(("force", "length"), [(1, 1), (1e3, 1e3), (1e-12, 1e-3), (1e9, 1)])
def test_noise_is_zero_and_a_small_value_stays_in_any_system(force, length):
    sizes = [length, length, force * length**2, force * length**2, force * length**4, force]
    girder = {name: value * size for (name, value), size in zip(BARE.items(), sizes, strict=True)}
    midspan = sl.curved_girder(**girder)
    zero = ("torque", "pure_torsion", "warping_torsion")
    assert without_noise(midspan) == {**midspan, **dict.fromkeys(zero, 0)}
    for change in ({"radius": 1e18 * length, "position": 0.25}, {"position": 0.5 - 1e-11}):
        small = sl.curved_girder(**girder | change)
        assert 0 < abs(small.torque) < 1e-10 * abs(small.moment)
        assert without_noise(small)["torque"] == small.torque


def test_noise_is_zero_wherever_a_person_reads_it(cli):
    def line(text, name):
        return next(line for line in text.splitlines() if line.startswith(f"{name} ")).removeprefix(name).split()[0]

    raw = json.loads(cli("run", "curved_girder", *GIRDER, "--json").out)
    noisy = [name for name, value in raw.items() if 0 < abs(value["value"]) < 1e-12]
    assert noisy, "this case has no noise any more"
    screen = cli("run", "curved_girder", *GIRDER, "--units", "N,mm", "--outputs", ",".join(noisy)).out
    slopes = cli("jacobian", "curved_girder", *GIRDER, "--wrt", "point_load").out
    sheet = sl.curved_girder.report(**BARE)
    notebooks = [sl.curved_girder(**BARE | {"point_load": loads})._repr_html_() for loads in (100, [100, 200])]
    for name in noisy:
        assert line(screen, name) == line(slopes, f"d {name} / d point_load") == "0"
        assert re.search(rf'id="{name}".*?"value">(.*?)<', sheet, re.DOTALL)[1] == "0"
    assert not any("×10⁻¹" in page for page in notebooks)


def test_noise_is_zero_in_a_summary(cli):
    def figures(*more):
        row = cli(
            "summarize", "curved_girder", *GIRDER[1:], "--outputs", "pure_torsion", "--units", "kip,ft", *more
        ).out
        return [float(cell) for cell in row.splitlines()[-1].split()[1:] if re.fullmatch(r"[-+\d.e]+", cell)]

    assert figures("span=20m:40m:7") == [0, 0, 0]
    best = cli("best", "curved_girder", *GIRDER[1:], "span=20m:40m:3", "--minimize", "moment").out
    assert re.search(r"\npure_torsion \S+ +0 +0 +0\n", best)
    least, greatest, mean = figures("span=30m,31m", "position=0:1:6")
    assert (least, mean) == (pytest.approx(-greatest), 0) and greatest > 0.1
