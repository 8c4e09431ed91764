"""Every claim of every shipped paper gets the verdict that it declares, and could have got another."""

import dataclasses
import functools

import pytest
import sympy as sp

from springline.derive import Equal, Table
from springline.derive.catalog import load_paper, shipped_keys
from springline.derive.checker import check

# Counted in the papers themselves: the last equation number, and the number of tables.
PRINTED = {
    "hiraoka": (range(1, 14), 1),
    "takeda": (range(1, 14), 2),
    "komatsu": (range(1, 76), 1),
    "okamoto": (range(1, 3), 2),
    "shinke": ([*range(1, 7), 9, 10, 11], 2),
}
papers = pytest.mark.parametrize("key", [pytest.param(key, marks=pytest.mark.xdist_group(key)) for key in PRINTED])


@functools.cache
def findings(key):
    return list(check(load_paper(key)))


def test_these_are_all_the_papers():
    assert shipped_keys() == sorted(PRINTED)


@papers
def test_no_equation_or_table_is_skipped(key):
    equations, tables = PRINTED[key]
    expected = {f"eq. {number}" for number in equations} | {f"table {number + 1}" for number in range(tables)}
    paper = load_paper(key)
    assert expected <= set(paper.numbered())
    assert paper.skipped() == []


@papers
def test_every_verdict_is_the_declared_one(key):
    assert {f.claim.reference: (f.verdict, f.detail) for f in findings(key) if not f.as_declared} == {}


@papers
def test_every_erratum_has_a_counterexample_and_an_effect(key):
    errata = [finding for finding in findings(key) if finding.verdict == "erratum"]
    assert errata
    assert [f.claim.reference for f in errata if not (f.counterexamples and f.effect.text)] == []


def mutations(expression):
    """The expression with a sign, a coefficient or an exponent changed."""
    first = sp.Add.make_args(expression)[0]
    yield expression - 2 * first
    yield expression + first / 1000
    powers = sorted((p for p in expression.atoms(sp.Pow) if p.base.is_Symbol), key=sp.default_sort_key)
    if powers and not expression.has(sp.Derivative, sp.Integral, sp.Sum, sp.Piecewise):
        yield expression.xreplace({powers[0]: powers[0].base ** (powers[0].exp + 1)})


@papers
def test_a_changed_printed_form_turns_agreement_into_an_erratum(key):
    dimensions, tried = load_paper(key).dimensions(), 0
    for finding in findings(key):
        for line, judged in finding.lines:
            if not judged or judged.verdict not in ("proved", "confirmed"):
                continue
            if (
                isinstance(line, Equal)
                and isinstance(line.printed, sp.Expr)
                and line.printed.is_commutative
                and line.printed != 0
            ):
                changed = [dataclasses.replace(line, printed=wrong) for wrong in mutations(line.printed)]
            elif isinstance(line, Table):
                cell = max((c for c in line.cells if c.printed is not None), key=lambda c: abs(c.printed) - c.tolerance)
                changed = [dataclasses.replace(line, cells=[dataclasses.replace(cell, printed=-cell.printed - 1e-3)])]
            else:
                continue
            for evidence in changed:
                assert evidence.judge(dimensions).verdict == "erratum", (finding.claim.reference, evidence)
                tried += 1
    assert tried >= 3
