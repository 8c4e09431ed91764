"""The solvers' compiler: that it computes what Python does, and that its cache heals."""

import importlib.util
import sys

import numba
import numpy as np
import pytest

import springline as sl
from springline.solvers import jit, pipeline

SOURCE = """
import numpy as np
from springline.solvers.jit import inner, outer

@inner
def corner(cube, row, step=1):
    return cube[row, -step, 0] ** 2

@outer
def fill(cube, whole, strided):
    for row in range(-2, 2):
        whole[row] += corner(cube, row) + corner(cube, row, step=2) + cube[np.uint64(1), 2, row] / 2
        strided[row] = cube[row][1:, 2][-1]
"""


@pytest.fixture
def load(tmp_path, monkeypatch):
    """Imports the solver above anew, as a new process would."""
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path / "cache"))
    (tmp_path / "small_solver.py").write_text(SOURCE)

    def fresh():
        spec = importlib.util.spec_from_file_location("small_solver", tmp_path / "small_solver.py")
        monkeypatch.setitem(sys.modules, "small_solver", module := importlib.util.module_from_spec(spec))
        spec.loader.exec_module(module)
        return module.fill

    return fresh


def run(fill):
    whole, strided = np.arange(5, dtype=np.int32), np.zeros(10)
    fill(np.arange(60.0).reshape(3, 4, 5) * 2, whole, strided[::2])
    return whole.tolist(), strided.tolist()


def test_a_damaged_cache_heals_and_only_a_real_compilation_is_announced(load, tmp_path, monkeypatch):
    announced, compiling = [], pipeline.compiling
    monkeypatch.setattr(pipeline, "compiling", lambda: announced.append(1) or compiling())
    expected = run(load().py_func)
    assert run(load()) == run(load()) == expected and len(announced) == 1
    for count, ending in enumerate(["nbi", "nbc"], 2):
        (file,) = tmp_path.rglob(f"*.{ending}")
        file.write_bytes(file.read_bytes()[:100])
        assert run(load()) == run(load()) == expected and len(announced) == count


def test_a_disabled_compiler_is_named(monkeypatch):
    monkeypatch.setattr(numba.config, "DISABLE_JIT", True)
    with pytest.raises(sl.SpringlineError, match="NUMBA_DISABLE_JIT"):
        jit.outer(run)
