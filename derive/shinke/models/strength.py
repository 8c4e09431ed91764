"""`arch_strength`: the design formula as a model."""

from __future__ import annotations

from typing import Any

import sympy as sp

from ... import Choice, Input, Model, Output, given, step
from ..premises import printed
from ..solution import element, fits, formula
from ..symbols import (
    EI,
    L,
    alpha,
    beta,
    impact,
    line_ratio,
    live_ratio,
    modulus_ratio,
    paper,
    phi,
    rise_ratio,
    slenderness,
    w,
)
from .analyses import EXAMPLE, SUPPORT

PHI_FROM = Choice("phi_from", ("auto", "fit"), 'where phi comes from if it is not given; "fit" never uses Table 1')
SOURCES = ("given", "table 1", "fit")


def _fitted(quantity: str, variables: list[Any], degree: int) -> Any:
    terms = {support: fits.stored()[support][quantity]["terms"] for support in fits.SUPPORTS}
    return SUPPORT.pick(**{support: fits.polynomial(terms[support], variables, degree) for support in terms})


def _elastic_alpha() -> Any:
    variable, decay = fits.alpha_form(rise_ratio)
    return step("alpha_fit", decay * _fitted("alpha", [step("t", variable)], fits.ALPHA_DEGREE))


def _fitted_phi(half_span: Any) -> Any:
    variables = [step("u", u) for u in fits.phi_variables(slenderness, rise_ratio, modulus_ratio, half_span)]
    return sp.Min(sp.exp(step("log_phi", _fitted("phi", variables, fits.PHI_DEGREE))), 1)


def _in_table(half_span: Any) -> Any:
    """The arches of Table 1 to its printed digits, and the slendernesses and live ratios between them."""
    ratios, slendernesses = [row.smeared_ratio for row in printed.TABLE_1], fits.stored()["table_1"]["slenderness"]
    return sp.And(
        sp.Eq(PHI_FROM.symbol, 0),
        sp.Eq(SUPPORT.symbol, 0),
        abs(rise_ratio - printed.RISE_RATIO) < 5e-4,
        abs(modulus_ratio - printed.MODULUS_RATIO) < 1,
        slenderness >= slendernesses[0],
        slenderness <= slendernesses[-1],
        half_span > min(ratios) - 1e-4,
        half_span < max(ratios) + 1e-4,
    )


def _table_phi(half_span: Any) -> Any:
    (stocky, slender), (first, last) = (fits.stored()["table_1"][name] for name in ("slenderness", "K"))
    return 1 - (first + (last - first) * (slenderness - stocky) / (slender - stocky)) * sp.sqrt(half_span)


@paper.model
def arch_strength() -> Model:
    """Limit load of a parabolic steel arch by Shinke's design formula, with the line load smeared over half the span.

    The reduction `phi` may be given. Otherwise it is 1 - K sqrt(p/w) for the arches that Table 1 covers, with K and
    alpha recovered from that table, not derived. Elsewhere it is a fit to `arch_collapse` with its default section,
    capped at 1. `phi_source` says which. The two differ by up to 9%, so set `phi_from="fit"` for a smooth sweep.
    With `span` and `EI` the result has the capacity too, and with `dead_load` the safety factor. Smearing serves the
    stability check only: for stresses, use `arch_allowable_load`.
    """
    smeared = formula.in_line_ratio(formula.half_span_load(beta) / w, live_ratio, line_ratio)
    half_span = step("rho_s", (1 + impact) * smeared, "live load ratio p/w, with the smeared line load and impact")
    source = step("source", sp.Piecewise((0, given(phi) > 0), (1, _in_table(half_span)), (2, True)))
    from_table, elastic = sp.Eq(source, 1), _elastic_alpha()
    alphas = (alpha, given(alpha) > 0), (fits.stored()["table_1"]["alpha"], from_table), (elastic, True)
    alpha_used = step("alpha_e", sp.Piecewise(*alphas), "elastic buckling coefficient")
    phis = (phi, given(phi) > 0), (_table_phi(half_span), from_table), (_fitted_phi(half_span), True)
    phi_used = step("phi_r", sp.Piecewise(*phis), "reduction for load on half of the span")

    gamma = step("gamma", formula.gamma(), "axial force at the quarter point over the thrust")
    reduced = formula.reduced_slenderness().subs(formula.gamma(), gamma).subs(alpha, alpha_used)
    reduced = step("abar", reduced, "reduced slenderness (eq. 11)")
    strength = step("s_0", formula.strength_curve(reduced), "strength under a uniform load (eq. 9 and 10)")
    chosen = {live_ratio: half_span, phi: phi_used, formula.strength_ratio: strength}
    limit = formula.limit_load_factor().subs(formula.gamma(), gamma).xreplace(chosen)
    load_factor = step("lambda_cr", limit, "limit load (eq. 6)")
    capacity = step("w_cr", load_factor * EI / L**3, "dead load at the limit")
    axial = phi_used * strength * formula.squash_load()
    return Model(
        [
            Input("slenderness", slenderness, covers="[80, 350]"),
            Input("rise_ratio", rise_ratio, covers="[0.1, 0.3]"),
            Input("modulus_ratio", modulus_ratio, "(1, inf)", covers="[300, 1100]"),
            Input("live_ratio", live_ratio, covers="[0, 1]"),
            Input("line_ratio", line_ratio, default=0),
            SUPPORT,
            Input("beta", beta, default=1),
            Input("impact", impact, default=0),
            Input("phi", phi, "(0, 1]", optional=True),
            Input("alpha", alpha, optional=True),
            PHI_FROM,
            Input("span", L, optional=True),
            Input("EI", EI, optional=True),
            Input("dead_load", w, optional=True),
        ],
        [
            Output("load_factor", load_factor, "w L^3/EI at the limit", symbol=element.load_factor),
            Output("capacity", capacity, "dead load at the limit, with the live loads in proportion", "force/length"),
            Output("axial_capacity", axial, "axial force at the quarter point at the limit", "force"),
            Output("safety_factor", capacity / w, "capacity over the dead load"),
            Output("smeared_live_ratio", half_span, "p/w with the smeared line load and impact"),
            Output("reduced_slenderness", reduced, "slenderness over that at which buckling and yielding coincide"),
            Output("strength_ratio", strength, "strength under a uniform load, N_cr0/(A sigma_y)"),
            Output("gamma", gamma, "axial force at the quarter point over the thrust"),
            Output("alpha_used", alpha_used, "the elastic buckling coefficient that was used"),
            Output("phi_used", phi_used, "the reduction that was used"),
            Output("phi_source", source, "where the reduction came from", labels=SOURCES),
        ],
        example=EXAMPLE | {"slenderness": 200, "rise_ratio": 0.18, "span": 100, "EI": 4.2e7, "dead_load": 400},
        equations=["eq. 3", "eq. 4", "eq. 6", "eq. 9", "eq. 10", "eq. 11"],
    )
