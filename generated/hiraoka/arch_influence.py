# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Influence lines of the arch of `arch_forces`: its results per unit of a downward load at `load_position`.

hiraoka: eq. 3, any arch, any axis, classical arches, semicircle.
K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at supporting edges,
Report of the Research Center for Urban Safety and Security, Kobe University 7, 163-170, doi:10.24546/00406482
"""

from typing import Any
from numpy import nan
from ..calling import model_kernel, option


@model_kernel
def arch_influence_conditions(
    span: Any, rise: Any, EI: Any, EA: Any, axis: Any = "parabola", support: Any = "fixed",
    section_law: Any = "constant", load_ratio: Any = nan, tie_EA: Any = nan, crown_load: Any = nan,
    springing_load: Any = nan, unit_weight: Any = nan, load_position: Any = None, position: Any = 0.5,
) -> Any:
    """Whether each condition holds. springline.solvers.arch.influence computes the outputs.
    """
    axis = option(axis, ("parabola", "circle", "catenary", "takeda"))
    support = option(support, ("fixed", "hinged", "three_hinged"))
    section_law = option(section_law, ("constant", "secant"))
    return ()
