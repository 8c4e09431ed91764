"""Rebuilds fits.json: `python -m springline.derive.shinke.refit`, then `springline generate shinke`."""

from __future__ import annotations

import json
import warnings
from typing import Any

import numpy as np
import sympy as sp
from scipy.optimize import least_squares

import springline as sl

from .premises import printed
from .solution import fits, formula

FITTED_CASES, LEFT_OUT_CASES = 6000, 2000
_DIGITS = 10


def _rounded(values: Any, digits: int = _DIGITS) -> list[float]:
    return [float(f"{value:.{digits}g}") for value in values]


def _terms(variables: Any, degree: int) -> np.ndarray:
    exponents = np.array(fits.powers(len(variables), degree))
    return np.prod(np.transpose(variables)[:, None, :] ** exponents, axis=2)


def recover_from_table() -> dict[str, Any]:
    """alpha, and K in phi = 1 - K sqrt(p/w) at each slenderness, from the 16 values of the formula in Table 1."""
    rows = printed.TABLE_1
    slendernesses = sorted({row.slenderness for row in rows})
    slenderness, live, values = np.array([(row.slenderness, row.smeared_ratio, row.formula) for row in rows]).T

    def misfit(alpha: float, constants: Any) -> np.ndarray:
        full = formula.numeric("load_factor")(slenderness, printed.RISE_RATIO, printed.MODULUS_RATIO, live, alpha)
        return full * (1 - np.interp(slenderness, slendernesses, constants) * np.sqrt(live)) - values

    free = least_squares(lambda unknowns: misfit(unknowns[0], unknowns[1:]), [30, 0.5, 0.5]).x
    # The table's four digits fix alpha to about 0.1, so we take the whole number.
    alpha = round(free[0])
    constants = least_squares(lambda unknowns: misfit(alpha, unknowns), free[1:]).x
    return {
        "alpha": alpha,
        "free_alpha": round(float(free[0]), 2),
        "slenderness": slendernesses,
        "K": _rounded(constants, 4),
    }


def fit_alpha(support: str) -> dict[str, Any]:
    rise = sp.Symbol("rise", positive=True)
    form = sp.lambdify(rise, fits.alpha_form(rise))

    def sample(count: int) -> tuple[np.ndarray, np.ndarray]:
        cosines = (1 + np.cos(np.pi * (np.arange(count) + 0.5) / count)) / 2
        rises = np.tan(np.arccos(cosines)) / 4
        variable, decay = form(rises)
        alpha = sl.arch_buckling(rise_ratio=rises, support=support, outputs=["alpha"]).alpha
        return _terms([variable], fits.ALPHA_DEGREE), alpha / decay

    coefficients = _rounded(np.linalg.lstsq(*sample(64))[0])
    terms, values = sample(200)
    return {"largest_error": _rounded([np.abs(terms @ coefficients / values - 1).max()], 2)[0], "terms": coefficients}


def _phi_sample(support: str, count: int, seed: int, left_out: bool) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The polynomial's terms, phi by analysis, and the live ratio, for seeded cases."""
    draws = np.random.default_rng(seed).random((4, count))
    if not left_out:
        draws = (1 - np.cos(np.pi * draws)) / 2  # denser at the edges, where a polynomial strays most
    cases = {name: low * (high / low) ** u for (name, (low, high)), u in zip(fits.RANGES.items(), draws, strict=False)}
    small, large = fits.LIVE_SCALES
    quotient = (small / large) ** (1 - 0.999 * draws[3])
    cases["live_ratio"] = np.maximum((large * quotient - small) / (1 - quotient), 0)
    alpha = sl.arch_buckling(rise_ratio=cases["rise_ratio"], support=support, outputs=["alpha"]).alpha
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", sl.RangeWarning)
        warnings.simplefilter("error", sl.InvalidWarning)
        limit = sl.arch_collapse(**cases, support=support, outputs=["load_factor"]).load_factor
    symbols = sp.symbols("a n e rho", positive=True)
    variables = sp.lambdify(symbols, fits.phi_variables(*symbols))(*cases.values())
    phi = limit / formula.numeric("load_factor")(*cases.values(), alpha)
    return _terms(variables, fits.PHI_DEGREE), phi, cases["live_ratio"]


def _spread(errors: np.ndarray) -> dict[str, float]:
    figures = {"lowest": errors.min(), "highest": errors.max(), "rms": np.sqrt(np.mean(errors**2))}
    return {"cases": len(errors)} | {name: round(float(value), 4) for name, value in figures.items()}


def fit_phi(support: str) -> dict[str, Any]:
    terms, phi, _ = _phi_sample(support, FITTED_CASES, seed=1977, left_out=False)
    coefficients = _rounded(np.linalg.lstsq(terms, np.log(phi))[0], 6)
    terms, phi, _ = _phi_sample(support, LEFT_OUT_CASES, seed=1978, left_out=True)
    fitted = np.exp(terms @ coefficients)
    errors, capped = np.minimum(fitted, 1) / phi - 1, fitted > 1
    left_out = {"below_cap": _spread(errors[~capped]), "at_cap": _spread(errors[capped])}
    return {"left_out": left_out, "terms": coefficients}


def main() -> None:
    found: dict[str, Any] = {"table_1": recover_from_table()}
    print("from Table 1:", found["table_1"])
    for support in fits.SUPPORTS:
        found[support] = {"alpha": fit_alpha(support), "phi": fit_phi(support)}
        print(f"{support}: alpha within {found[support]['alpha']['largest_error']}")
        print(f"{support}: relative error of phi on cases left out:", found[support]["phi"]["left_out"])
    fits.FILE.write_text(json.dumps(found, indent=1) + "\n", encoding="utf-8")
    print(f"wrote {fits.FILE.name}; now run: springline generate shinke")


if __name__ == "__main__":
    main()
