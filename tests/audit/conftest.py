import textwrap

import pytest

HEAD = """import sympy as sp
from springline.derive import Choice, Condition, Input, Model, Output, Paper, given, root, step
paper = Paper("note", "A test note")
x, k = (paper.symbol(name, "1", name, positive=True) for name in "xk")
"""


@pytest.fixture
def own_paper(tmp_path):
    """Writes a paper whose model `m` has these outputs, of the inputs x and k."""

    def write(**outputs):
        listed = ", ".join(f"Output({name!r}, {formula}, 'a result')" for name, formula in outputs.items())
        model = f"""
            @paper.model
            def m():
                "A test model."
                return Model([Input("x", x), Input("k", k)], [{listed}], example={{"x": 3, "k": 0.5}})
        """
        path = tmp_path / "note.py"
        path.write_text(HEAD + textwrap.dedent(model))
        return path

    return write
