"""What a user's file can get wrong is named, with no traceback and nothing written."""

import errno
import shutil
from pathlib import Path

import pytest

import springline as sl

PAPER = '''import sympy as sp
from springline.derive import Equal, Input, Model, Output, Paper, Show, near_zero
paper = Paper("mine", "A <note>")
x = paper.symbol("x", "1", "a ratio", positive=True)
L = paper.symbol("L", "length", "a length", positive=True)
t = sp.Symbol("t", positive=True)
@paper.claim("eq. 1", "A claim", "proved")
def claim():
    return [Show("Anything may be shown.", {{x: 1, "text": None}}), Equal(x, {printed})]
@paper.model
def shape():
    """A shape."""
    output = Output("value", {formula}, "the value")
    return Model([Input("ratio", x), Input("span", L)], [output], example=dict(ratio=1, span=2), equations=["eq. 1"])
'''


@pytest.fixture
def write(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def write_paper(formula="2 * x", printed="x", more=""):
        (tmp_path / "mine.py").write_text(PAPER.format(formula=formula, printed=printed) + more)
        return "mine.py"

    return write_paper


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("sp.airyai(x)", "model shape: cannot emit airyai"),
        ("sp.LambertW(x, 2)", "only the branches 0 and -1"),
        ("sp.Function('f')(x)", "cannot emit f in f(x)"),
        ("sp.Integral(sp.exp(-t**3), t)", "it needs two limits"),
        ("sp.Sum(x**t, (t, 1, sp.oo))", "cannot emit Sum"),
        ("sp.I * x", "complex number"),
        ("x + t", "t is not an input"),
        ("x + L", "L has dimension length"),
        ("x * L", "the output value is declared as 1, but its formula gives length"),
        ("near_zero(sp.log(x), x)", "log has no Taylor series"),
        ("y", "mine.py, line 13: NameError"),
        (")", "SyntaxError"),
    ],
)
def test_what_cannot_be_emitted_is_refused_by_name(cli, write, tmp_path, formula, message):
    outcome = cli("generate", write(formula))
    assert outcome.status == 2
    assert message in outcome.err
    assert len(outcome.err.splitlines()) == 1
    assert not (tmp_path / "mine_generated").exists()


def test_a_model_that_was_never_generated_says_what_to_run(cli, write):
    assert "run: springline generate mine.py" in cli("run", write(), "ratio=1", "span=1").err


def test_a_false_claim_is_flagged_by_check_book_and_sheet(cli, write, tmp_path):
    file = write(printed="2 * x")
    assert [cli(*command, file).status for command in (["check"], ["book", "-o", "book"], ["generate"])] == [1, 1, 0]
    assert cli("report", file, "ratio=1", "span=1", "-o", "sheet.html").status == 0
    for page in ("sheet.html", "book/paper-mine.html", "book/errata.html"):
        assert "eq. 1 was declared proved, but the check finds: erratum" in (tmp_path / page).read_text("utf-8")
    assert "A &lt;note&gt;" in (tmp_path / "sheet.html").read_text("utf-8")


def test_a_sheet_marks_a_kernel_that_does_not_compute_its_formula(cli, write, tmp_path):
    assert cli("generate", write("1.25 * x")).status == 0
    kernel = tmp_path / "mine_generated" / "shape.py"
    kernel.write_text(kernel.read_text().replace("1.25", "1.2501"))
    assert cli("report", "mine.py", "ratio=2", "span=1", "-o", "sheet.html").status == 0
    assert "The kernel gives 2.5002." in (tmp_path / "sheet.html").read_text("utf-8")


def test_a_failing_figure_is_blamed_on_its_line(cli, write, tmp_path):
    file = write(more='paper.figure("sketch", "A sketch")(lambda: 1 / 0)\n')
    assert cli("generate", file).status == 0
    for command in (["book", file, "-o", "out"], ["report", file, "ratio=1", "span=1", "-o", "out.html"]):
        outcome = cli(*command)
        assert outcome.status == 2
        assert "mine.py, line 15: ZeroDivisionError" in outcome.err
    assert not list(tmp_path.glob("out*"))


def test_writing_the_book_again_keeps_other_files(cli, write, tmp_path):
    assert cli("book", write(), "-o", "book").status == 0
    (tmp_path / "book" / "notes.txt").write_text("mine")
    assert cli("book", write(printed="x + 0"), "-o", "book", "--overwrite").status == 0
    assert (tmp_path / "book" / "notes.txt").read_text() == "mine"


def test_a_sheet_tells_rounding_at_an_exact_zero_from_a_wrong_kernel(cli, write, tmp_path):
    assert cli("generate", write("1.25 * sp.sin(sp.pi * x)")).status == 0
    command = ["report", "mine.py", "ratio=1", "span=1", "-o", "-"]
    assert 0 < abs(sl.load("mine.py").shape(ratio=1, span=1).value) < 1e-15
    sheet = cli(*command).out
    assert "</html>" in sheet
    assert "The kernel gives" not in sheet
    wrong = shutil.copytree(tmp_path, tmp_path / "wrong")
    kernel = wrong / "mine_generated" / "shape.py"
    kernel.write_text(kernel.read_text().replace("3.141592653589793", "3.14159265359"))
    assert "The kernel gives" in cli(command[0], wrong / "mine.py", *command[2:]).out


def test_a_book_that_cannot_be_finished_changes_nothing(cli, write, tmp_path, monkeypatch):
    def fill_up(path, content):
        if "paper-mine" in path.name:
            raise OSError(errno.ENOSPC, "No space left on device")
        path.write_text("new")

    assert cli("book", write(), "-o", "book").status == 0
    before = {path: path.read_bytes() for path in (tmp_path / "book").iterdir()}
    monkeypatch.setattr(Path, "write_bytes", fill_up)
    for folder in ("book", "new"):
        outcome = cli("book", "mine.py", "-o", folder, "--overwrite")
        assert outcome.err == f"springline: error: {Path(folder, 'paper-mine.html')}: No space left on device\n"
    assert {path: path.read_bytes() for path in (tmp_path / "book").iterdir()} == before
    assert not (tmp_path / "new").exists()
