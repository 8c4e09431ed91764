# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of equivalent_cross_beam.

komatsu: eq. 42.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

equivalent_cross_beam_derivatives.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage


@stage
def stage_1(clear_span: Any, model_span: Any) -> Any:
    """Varies with clear_span, model_span. Gives d model_inertia/d inertia.

    6 operations.
    """
    d_model_inertia_d_inertia = model_span * (model_span * model_span) * (1.0 / (clear_span * (clear_span * clear_span)))
    return (d_model_inertia_d_inertia,)


@stage
def stage_2(inertia: Any, clear_span: Any, model_span: Any) -> Any:
    """Varies with inertia, clear_span, model_span. Gives d model_inertia/d clear_span.

    13 operations.
    """
    t1 = clear_span * clear_span
    t2 = clear_span * t1
    t3 = inertia * (model_span * (model_span * model_span))
    d_model_inertia_d_clear_span = (t1 + clear_span * (clear_span + clear_span)) * (t3 / t2 * -(1.0 / t2))
    return (d_model_inertia_d_clear_span,)


@stage
def stage_3(inertia: Any, clear_span: Any, model_span: Any) -> Any:
    """Varies with inertia, clear_span, model_span. Gives d model_inertia/d model_span.

    9 operations.
    """
    t4 = model_span * model_span + model_span * (model_span + model_span)
    d_model_inertia_d_model_span = 1.0 / (clear_span * (clear_span * clear_span)) * (inertia * t4)
    return (d_model_inertia_d_model_span,)
