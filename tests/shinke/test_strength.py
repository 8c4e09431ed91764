import numpy as np
import pytest
from mutation import mutated_paper
from references.arch_cases import random_cases

import springline as sl
from springline.derive.checker import check_claim
from springline.derive.shinke import refit
from springline.derive.shinke.premises.printed import TABLE_1
from springline.derive.shinke.solution import fits

ARCH = {"slenderness": 160, "rise_ratio": 0.15, "modulus_ratio": 456}


def test_the_formula_column_of_table_1():
    span, live, slenderness, expected = np.array([(r.span, r.live_ratio, r.slenderness, r.formula) for r in TABLE_1]).T
    found = sl.arch_strength(**ARCH | {"slenderness": slenderness}, live_ratio=live, line_ratio=live * 50 / 3 / span)
    np.testing.assert_allclose(found.load_factor, expected, atol=0.01)
    assert set(found.phi_source) == {"table 1"}


@pytest.mark.parametrize("slenderness", [90, 300])
def test_a_case_worked_by_hand(slenderness):
    span, modulus, stress, area = 120, 2.1e8, 3.5e5, 0.2
    stiffness, gamma, live = modulus * area * (span / slenderness) ** 2, 1.16**0.5, 1.1 * (0.3 + 2 * 0.8 * 0.05)
    reduced = slenderness / (gamma * 28 * modulus / stress) ** 0.5
    force = 0.7 * area * stress * (1 - 0.136 * reduced - 0.3 * reduced**2 if reduced <= 1 else 1 / (0.773 + reduced**2))
    capacity = force / gamma * 8 * 0.2 / span / (1 + live / 2)
    found = sl.arch_strength(
        slenderness=slenderness, rise_ratio=0.2, modulus_ratio=modulus / stress, live_ratio=0.3, line_ratio=0.05,
        beta=0.8, impact=0.1, phi=0.7, alpha=28, span=span, EI=stiffness, dead_load=100,
    )  # fmt: skip
    assert (found.axial_capacity, found.capacity, found.safety_factor) == pytest.approx(
        (force, capacity, capacity / 100)
    )
    assert found.phi_source == "given"


@pytest.mark.parametrize(
    "change",
    [{"support": "fixed"}, {"rise_ratio": 0.16}, {"modulus_ratio": 500}, {"slenderness": 159}, {"slenderness": 251},
     {"live_ratio": 0.2}, {"live_ratio": 0.6}, {"phi_from": "fit"}],
    ids=str,
)  # fmt: skip
def test_table_1_is_not_stretched_beyond_its_arches(change):
    assert sl.arch_strength(**ARCH | {"live_ratio": 0.3} | change).phi_source == "fit"


def test_the_stored_fit_still_matches_the_analysis_within_its_stated_error():
    cases = random_cases(400, seed=10) | {"line_ratio": 0}
    found = sl.arch_strength(**cases, phi_from="fit")
    errors = found.load_factor / sl.arch_collapse(**cases).load_factor - 1
    for support in fits.SUPPORTS:
        stated = fits.stored()[support]["phi"]["left_out"]["below_cap"]
        part = errors[(cases["support"] == support) & (found.phi_used < 1)]
        assert stated["lowest"] <= part.min() and part.max() <= stated["highest"]
        assert np.sqrt(np.mean(part**2)) < 0.01
    assert found.phi_used.max() <= 1


def test_the_stored_constants_are_what_refit_finds():
    assert refit.recover_from_table() == fits.stored()["table_1"]


@pytest.mark.filterwarnings("ignore::springline.RangeWarning")
def test_the_fitted_alpha_is_that_of_the_eigenvalue_analysis():
    arches = {"rise_ratio": np.geomspace(1e-3, 100, 30)[:, None], "support": list(fits.SUPPORTS)}
    fitted = sl.arch_strength(**ARCH | arches, live_ratio=0).alpha_used
    np.testing.assert_allclose(fitted, sl.arch_buckling(**arches).alpha, rtol=2e-6)


@pytest.mark.parametrize(
    ("reference", "filename", "old", "new"),
    [
        ("eq. 6", "premises/statics.py", "4 * rise_ratio * x", "3 * rise_ratio * x"),
        ("eq. 6", "premises/statics.py", "-(w + p), x, x", "-(w - p), x, x"),
        ("eq. 3", "premises/statics.py", "(x, 0, L / 2)) - P", "(x, 0, L)) - P"),
        ("element", "solution/element.py", "stored - section_force()", "stored + section_force()"),
        ("element", "solution/element.py", "(1 + strain) * direction(angle)", "(1 + 2 * strain) * direction(angle)"),
        ("fibre", "solution/section.py", "(trial - flow) ** 2 / 2", "(trial - flow) ** 2"),
        ("section", "solution/section.py", "integrate(height**2,", "integrate(2 * height**2,"),
    ],
)
def test_a_changed_premise_changes_the_verdict(reference, filename, old, new):
    assert check_claim(mutated_paper("shinke", filename, old, new), reference).verdict == "erratum"
