import random
import re

import pytest
import sympy as sp

from springline.pages import markup, typeset

SYMBOLS = sp.symbols("a b c d", positive=True)


def random_formula(generator, depth):
    if not depth:
        return generator.choice(SYMBOLS) * sp.Rational(generator.choice([-7, -1, 1, 2]), generator.choice([1, 1, 3]))
    a, b, c = (random_formula(generator, depth - 1) for _ in range(3))
    return generator.choice(
        [a - b + c, a * b - c, -(a + 1) / (b**2 + 3) / (c**2 + 1), sp.atan(a - b) * c, (a + b) ** 2]
    )


@pytest.mark.parametrize("seed", range(12))
def test_a_formula_cut_into_pieces_keeps_its_value_and_fits(seed, calculator, monkeypatch):
    monkeypatch.setattr(typeset, "WIDEST_PIECE", 12)
    formula = random_formula(random.Random(seed), 3)
    numbers = dict(zip(SYMBOLS, ["0.7", "1.3", "2.1", "0.4"], strict=True))
    pieces = typeset.latex_pieces(formula, numbers, numeric=True)
    assert len(pieces) > 1
    assert max(map(markup.width, pieces)) < 24
    expected = float(formula.subs({symbol: sp.Rational(text) for symbol, text in numbers.items()}))
    assert calculator(typeset.maths(formula, numbers, numeric=True)) == pytest.approx(expected, rel=1e-12)


def test_a_wide_matrix_is_listed_by_entry():
    a, b, *_ = SYMBOLS
    matrix = sp.Matrix(2, 3, lambda i, j: sp.expand((a + b) ** (3 + i + j)))
    assert typeset.maths(matrix).count('class="entry"') == 6
    assert "<mtable>" in typeset.maths(sp.eye(2))


@pytest.mark.parametrize(
    "name",
    ["<script>x</script>", r"\text{<img src=x>}", r"\href{//example.org}{x}", r"\style{color:red}{x}", r"\frac{"],
)
def test_the_name_of_a_symbol_cannot_carry_markup(name):
    tags = re.findall(r"<(\w+)([^>]*)>", typeset.maths(sp.Symbol(name) + 1))
    assert all(tag.startswith("m") or tag == "wbr" for tag, _ in tags)
    assert not [attributes for _, attributes in tags if re.search(r"\b(href|style|src)=", attributes)]


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (427.93512, "427.935"), (-0.0, "0"), (100000.0, "100000"), (999999.7, "1×10⁶"), (-4.2e7, "−4.2×10⁷"),
        (0.00012345678, "0.000123457"), (1.2e-5, "1.2×10⁻⁵"), (1e100, "1×10¹⁰⁰"), (float("inf"), "∞"), (True, "yes"),
    ],
)  # fmt: skip
def test_numbers(value, text):
    assert markup.number(value) == text


def test_prose_is_typeset_but_names_and_markup_stay_text():
    assert markup.inline_text("M_i cos(phi) < f^2, `kappa`, kappa_critical, load_node, 5 psi") == (
        "M<sub>i</sub> cos(φ) &lt; f<sup>2</sup>, <code>kappa</code>, kappa_critical, load_node, 5 psi"
    )
