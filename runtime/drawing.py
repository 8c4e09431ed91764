"""The house style of every figure."""

from __future__ import annotations

import io
import os
from pathlib import Path
from typing import Any

from .errors import InputError, require
from .files import writing

# Okabe and Ito's palette, which colour-blind readers can tell apart.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#555555")


def new_figure(
    width: float = 6.4, height: float = 4.0, rows: int = 1, columns: int = 1, **options: Any
) -> tuple[Any, Any]:
    """A matplotlib figure (in inches) and its axes, as `subplots` returns them, without pyplot's global state."""
    figure = require("matplotlib.figure", "plot").Figure(figsize=(width, height), dpi=120, layout="constrained")
    axes = figure.subplots(rows, columns, **options)
    for panel in figure.axes:
        panel.set_prop_cycle(color=COLOURS)
        panel.spines[["top", "right"]].set_visible(False)
        panel.grid(color="#e6e6e6", linewidth=0.6)
        panel.set_axisbelow(True)
    return figure, axes


def picture_format(path: str | os.PathLike[str]) -> str:
    kind = Path(path).suffix.lower().removeprefix(".")
    if kind not in ("png", "svg", "pdf", "jpg", "jpeg"):
        raise InputError(f"cannot tell what kind of picture {path} is; end its name in .png, .svg, .pdf or .jpg")
    return kind


def save_figure(figure: Any, path: str | os.PathLike[str], overwrite: bool = False) -> None:
    content = io.BytesIO()  # matplotlib's PDF writer breaks on a full disk
    figure.savefig(content, format=picture_format(path))
    with writing(path, overwrite) as partial:
        partial.write_bytes(content.getvalue())
