"""Text, numbers and LaTeX as HTML. Whatever comes from a user or a paper's file stays text. SymPy is not imported."""

from __future__ import annotations

import functools
import html
import itertools
import math
import re
from typing import Any
from xml.etree.ElementTree import Element, tostring

from ..errors import require

DIGITS = 6
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
# psi is left out, since it is a unit too.
_LETTERS = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ", "eta": "η", "theta": "θ",
    "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ",
    "phi": "φ", "omega": "ω", "Gamma": "Γ", "Delta": "Δ", "Omega": "Ω", "ell": "ℓ",
}  # fmt: skip
_SYMBOL = "|".join([*_LETTERS, "[A-Za-z0-9]{1,2}"])
_SUBSCRIPTED = re.compile(rf"\b({_SYMBOL})_({_SYMBOL})\b")
# LaTeX can also ask for links, styles and classes; those are dropped.
_ATTRIBUTES = {
    "accent", "columnalign", "displaystyle", "fence", "form", "linethickness", "lspace", "mathvariant", "maxsize",
    "minsize", "movablelimits", "rspace", "scriptlevel", "stretchy", "width",
}  # fmt: skip


class Html(str):
    """Markup that is ready for a page. Templates escape every other string."""

    def __html__(self) -> str:
        return self


def _rounded(value: float, digits: int) -> tuple[str, int]:
    """The digits to print, and the power of ten that follows them."""
    text = f"{value + 0.0:.{digits}g}"
    if 1 <= abs(float(text)) < 1e6:
        return f"{float(text):.15g}", 0
    mantissa, _, power = (f"{value:.{digits - 1}e}" if abs(value) >= 1e6 else text).partition("e")
    return mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa, int(power or 0)


def number(value: Any, digits: int = DIGITS) -> str:
    """One value for a person to read: a number, a word, or yes or no."""
    value = value.item() if hasattr(value, "item") else value
    if isinstance(value, bool | str):
        return value if isinstance(value, str) else "yes" if value else "no"
    if not math.isfinite(value):
        return "no value" if math.isnan(value) else "∞" if value > 0 else "−∞"
    mantissa, power = _rounded(float(value), digits)
    return mantissa.replace("-", "−") + (f"×10{str(power).translate(_SUPERSCRIPTS)}" if power else "")


def number_latex(value: float, digits: int = DIGITS) -> str:
    if not math.isfinite(value):
        return r"\text{none}" if math.isnan(value) else r"\infty" if value > 0 else r"-\infty"
    mantissa, power = _rounded(value, digits)
    return mantissa + (rf"{{\times}}10^{{{power}}}" if power else "")


def pretty_unit(text: str) -> str:
    """A unit or dimension such as "force*length^2", with a dot and superscripts; nothing for a pure number."""
    raised = re.sub(r"(?:\^|\*\*)(-?\d+)", lambda match: match[1].translate(_SUPERSCRIPTS), text)
    return "" if text == "1" else raised.replace("*", "·").replace("delta_deg", "Δ°")


def inline_text(text: str) -> Html:
    """A paper's plain text, with `backticks` as code and with phi, M_i and f^2 typeset."""
    parts = re.split(r"`([^`]+)`", html.escape(text, quote=False))
    return Html("".join(f"<code>{part}</code>" if odd % 2 else _typeset(part) for odd, part in enumerate(parts)))


def _typeset(text: str) -> str:
    text = _SUBSCRIPTED.sub(r"\1<sub>\2</sub>", text)
    text = re.sub(r"(?:\^|\*\*)(-?\d+(?:\.\d+)?)", r"<sup>\1</sup>", text)
    return re.sub(rf"\b({'|'.join(_LETTERS)})\b", lambda name: _LETTERS[name[0]], text, flags=re.ASCII)


def paragraphs(text: str) -> Html:
    return Html("".join(f"<p>{inline_text(part)}</p>" for part in re.split(r"\n\s*\n", text) if part.strip()))


@functools.lru_cache(maxsize=4096)
def _converted(latex: str) -> Element:
    converter = require("latex2mathml.converter", "pages")
    try:
        tree = converter.convert_to_element(latex)
    except Exception:  # a symbol's name may be any text, and the converter's errors share no base class
        tree = Element("math")
        tree.append(Element("mtext"))
        tree[0].text = latex
    for node in tree.iter():
        # The converter leaves its own entities and the author's "<" alike unescaped, so we serialise the tree.
        node.text = node.text and html.unescape(node.text).replace(r"\_", "_")
        node.attrib = {key: value for key, value in node.attrib.items() if key in _ATTRIBUTES}
        if node.tag in ("mi", "mo") and node.text and len(node.text) > 1 and node.text.isalpha():
            node.tag, node.attrib = "mo", {"lspace": "0.1em", "rspace": "0"}  # sin, asinh, min
        elif node.tag == "mtd":
            node.set("displaystyle", "true")
    for node in tree.iter():
        for before, sign in itertools.pairwise(node):
            if before.text in ("(", "[") and sign.text == "−":
                sign.set("form", "prefix")
    tree.attrib = {"displaystyle": "true"}
    return tree


def mathml(latex: str) -> Html:
    return Html(tostring(_converted(latex), encoding="unicode", short_empty_elements=False) if latex else "")


def width(latex: str) -> float:
    """About how many em the formula takes in the widest common maths font."""
    return _width(_converted(latex))


def _width(node: Element) -> float:
    parts = [_width(child) for child in node]
    if node.tag == "mtable":
        rows = [[_width(cell) + 0.8 for cell in row] for row in node]
        return sum(max(row[column] for row in rows if column < len(row)) for column in range(max(map(len, rows))))
    if node.tag in ("mfrac", "mover", "munder", "munderover"):
        return max(parts) + 0.2
    if node.tag in ("msub", "msup", "msubsup"):
        return parts[0] + 0.75 * max(parts[1:], default=0)
    if node.tag == "mspace":
        return 0.2
    text = node.text or ""
    spacing = 1.0 if node.tag in ("msqrt", "mroot") else 0.6 if text and text in "+−=<>≤≥≠·" else 0.0
    return sum(parts) + 0.68 * len(text) + spacing
