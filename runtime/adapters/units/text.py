"""Units as engineers write them. pint's own parser evaluates arithmetic, so it is only asked about single words."""

from __future__ import annotations

import functools
import re
import unicodedata
from collections import Counter
from collections.abc import Callable
from typing import Any

from ...errors import InputError, require

_LONGEST = 64
_HIGHEST_POWER = 12
_FORCES = ("N", "daN", "kN", "MN", "GN", "kgf", "tf", "lbf", "kip", "kips")
_LENGTHS = ("mm", "cm", "m", "km", "in", "ft")
_OTHERS = ("Pa", "kPa", "MPa", "GPa", "psi", "ksi", "deg", "rad", "mrad", "degC", "degF", "K", "percent")
# Words that pint lacks, or reads in a way that no structural engineer means: "Nm" is its measure of yarn.
_SPELLINGS: dict[str, dict[str, int]] = {
    **{name: {name: 1} for name in (*_FORCES, *_LENGTHS, *_OTHERS)},
    **{force + length: {force: 1, length: 1} for force in _FORCES for length in _LENGTHS},
    **{word: {force: 1, "ft": power} for force, first in (("lbf", "p"), ("kip", "k")) for word, power in
       ((f"{first}lf", -1), (f"{first}sf", -2), (f"{first}cf", -3))},
    "k": {"kip": 1}, "C": {"degC": 1}, "F": {"degF": 1}, "%": {"percent": 1}, "°": {"deg": 1}, "度": {"deg": 1},
    "Mm": {"Mm": 1}, "mN": {"mN": 1}, "mPa": {"mPa": 1},
}  # fmt: skip
_ANY_CASE = {word.casefold(): _SPELLINGS[word] for word in reversed(_SPELLINGS) if word != "Mm"}
_TOKEN = re.compile(
    r"(?:(?P<word>[^\W\d]+|[%°])|(?P<close>\)))(?: ?(?:\^|\*\*) ?)?"
    r"(?:(?P<power>-?[0-9]+)|(?<=[\^*])\((?P<held>-?[0-9]+)\))?"
    r"|(?P<open>\()|(?P<divide>/)|[-*·⋅・•×. ]|1(?= ?/)"
)
_NUMBER = re.compile(r"[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|inf(?:inity)?)")
_SYMBOLS = {"delta_degree_Celsius": "delta_degC", "delta_degree_Fahrenheit": "delta_degF"}


def default_registry() -> Any:
    return require("pint", "units").get_application_registry().get()


def per_registry(function: Callable[..., Any]) -> Callable[..., Any]:
    """Cache a function of a unit. pint refuses to compare units of two registries, so the registry leads the key."""
    cached = functools.lru_cache(maxsize=1024)(lambda registry, *args: function(*args))
    return functools.wraps(function)(lambda unit, *args: cached(unit._REGISTRY, unit, *args))


@per_registry
def factors(unit: Any) -> list[tuple[Any, Any]]:
    """The single units that `unit` is made of, with their powers."""
    registry = unit._REGISTRY
    return [(_named(registry, name), power) for name, power in registry.Quantity(1, unit).unit_items()]


def _named(registry: Any, name: str) -> Any:
    return registry.Unit(registry.UnitsContainer({name: 1} if name else {}))


@per_registry
def as_difference(unit: Any) -> Any:
    """Models take changes of temperature, so 20 degC is a rise of 20 K."""
    registry = unit._REGISTRY
    result = _named(registry, "")
    for name, power in registry.Quantity(1, unit).unit_items():
        offset = name.startswith("degree_") and f"delta_{name}" in registry
        result *= _named(registry, f"delta_{name}" if offset else name) ** power
    return result


def normalized(text: str) -> str:
    """Full-width characters, superscripts and typographic signs as plain ones."""
    return unicodedata.normalize("NFKC", text.replace("º", "°").replace("˚", "°")).replace("−", "-").strip()


def _powers(text: str) -> Counter[str]:
    """The power of each word. Raises ValueError if the text is not a product of words."""
    groups: list[Counter[str]] = [Counter()]
    signs: list[int] = []
    sign, position, complete = 1, 0, False
    while position < len(text):
        token = _TOKEN.match(text, position)
        if not token or (token["close"] and not (signs and complete)) or token[0].rstrip().endswith(("^", "**")):
            raise ValueError(text)
        position = token.end()
        if token["open"]:
            groups.append(Counter())
            signs.append(sign)
            sign = 1
        elif token["word"] or token["close"]:
            part, sign = (groups.pop(), signs.pop()) if token["close"] else ({token["word"]: 1}, sign)
            groups[-1].update({word: n * sign * int(token["power"] or token["held"] or 1) for word, n in part.items()})
            sign = 1
        elif token["divide"]:
            if sign < 0:
                raise ValueError(text)
            sign = -1
        complete = bool(token["word"] or token["close"] or (complete and token[0] == " "))
    if signs or not complete or any(abs(power) > _HIGHEST_POWER for power in groups[0].values()):
        raise ValueError(text)
    return groups[0]


@functools.lru_cache(maxsize=1024)
def _parsed(text: str, registry: Any) -> Any:
    written = re.sub(r"(?:Δ ?)?(?:deg|°) ?([CF])\b", r"deg\1", normalized(text[: _LONGEST + 1]))
    try:
        if len(text) > _LONGEST:
            raise ValueError(text)
        powers = {} if written in ("", "1", "-", "–", "—") else _powers(written)
    except ValueError:
        raise InputError(f"cannot read {text[:_LONGEST]!r} as a unit; write units like m, kN*m^2 or kip/ft") from None
    unit = _named(registry, "")
    for word, power in powers.items():
        parts = _SPELLINGS.get(word) or _ANY_CASE.get(word.casefold()) or {word: 1}
        glued = len(parts) > 1 and min(parts.values()) > 0
        for place, (name, own) in enumerate(parts.items()):
            try:
                single = _named(registry, registry.get_name(name))
            except (AttributeError, TypeError, ValueError):  # the bases of pint's errors
                raise InputError(f"{word!r} is not a unit that Springline knows") from None
            # The 2 of kNm2 belongs to the metre alone.
            unit *= single ** ((1 if power > 0 else -1) if glued and not place else own * power)
    return as_difference(unit)


def parse_unit(text: str, registry: Any = None) -> Any:
    """The pint unit that `text` names, such as "kN*m^2", "kN·m²", "kNm2", "kip-ft" or "1/°C"."""
    return _parsed(text, default_registry() if registry is None else registry)


def number_and_unit(text: str) -> tuple[float, str] | None:
    """The two parts of "30 m", or None if the text does not start with a number."""
    written = normalized(text)
    number = _NUMBER.match(written)
    return number and (float(number[0]), written[number.end() :].strip())


@per_registry
def unit_text(unit: Any) -> str:
    """A unit as text that both `parse_unit` and pint read, with the force first; empty for no unit."""
    above: list[str] = []
    below: list[str] = []
    for single, power in sorted(factors(unit), key=lambda factor: "[mass]" not in factor[0].dimensionality):
        symbol = _SYMBOLS.get(format(single, "D")) or format(single, "~D")
        (above if power > 0 else below).append(symbol + (f"^{abs(power):g}" if abs(power) != 1 else ""))
    return "/".join(["*".join(above) or ("1" if below else ""), *below])
