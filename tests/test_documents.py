"""The README, the docs and the examples run as written, and their links lead somewhere."""

import os
import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
PRINTED_VALUE = re.compile(r"^(?P<code>[a-z_][^#=]*?(?:\(.*\))?[^#=]*?)\s+# (?P<value>-?\d+\.\d+)\b")


def each(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda path: path.relative_to(ROOT).as_posix())


def blocks(path, language):
    return re.findall(rf"^```{language}\n(.*?)^```", path.read_text(encoding="utf-8"), re.S | re.M)


@pytest.fixture
def clone(tmp_path, monkeypatch):
    """An empty folder but for the examples, which the pages refer to."""
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@each([path for path in PAGES if blocks(path, "python")])
def test_python_blocks_run_and_give_the_values_in_their_comments(path, clone):
    namespace = {"__name__": "page"}
    for block in blocks(path, "python"):
        exec(compile(block, path, "exec"), namespace)
        for line in block.splitlines():
            if (shown := PRINTED_VALUE.match(line)) and not line.startswith("print"):
                digits = len(shown["value"].partition(".")[2])
                assert f"{float(eval(shown['code'], namespace)):.{digits}f}" == shown["value"], line


def test_the_commands_of_the_readme_work(clone, cli):
    lines = [line for block in blocks(ROOT / "README.md", "sh") for line in block.replace("\\\n", " ").splitlines()]
    commands = [shlex.split(line, comments=True)[1:] for line in lines if line.startswith("springline ")]
    assert len(commands) > 3
    for command in commands:
        outcome = cli(*command)
        assert outcome.status == 0, (command, outcome.err)


@each([path for path in sorted((ROOT / "examples").glob("*.py")) if "Paper(" not in path.read_text(encoding="utf-8")])
def test_an_example_runs_and_reports(path, clone, capsys):
    runpy.run_path(os.path.join("examples", path.name), run_name="__main__")
    assert re.search(r"\d", capsys.readouterr().out)


@each(PAGES)
def test_links_lead_to_files(path):
    prose = re.sub(r"(?s)```.*?```|`[^`]*`|\$\$.*?\$\$", "", path.read_text(encoding="utf-8"))
    targets = re.findall(r"\]\((?!https?:)([^)#]+)[^)]*\)", prose)
    assert [target for target in targets if not (path.parent / target).exists()] == []
