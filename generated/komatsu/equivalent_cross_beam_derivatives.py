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
    """Varies with clear_span, model_span.

    5 operations.
    """
    t1 = clear_span * clear_span
    t2 = clear_span * t1
    t3 = model_span * model_span
    t4 = model_span * t3
    t5 = 1.0 / t2
    return t1, t2, t3, t4, t5


@stage
def stage_2(t4: Any, t5: Any) -> Any:
    """Varies with clear_span, model_span. Gives d model_inertia/d inertia.

    1 operation.
    """
    d_model_inertia_d_inertia = t4 * t5
    return (d_model_inertia_d_inertia,)


@stage
def stage_3(inertia: Any, clear_span: Any, t1: Any, t2: Any, t4: Any, t5: Any) -> Any:
    """Varies with inertia, clear_span, model_span. Gives d model_inertia/d clear_span.

    8 operations.
    """
    t6 = (t1 + clear_span * (clear_span + clear_span)) * (-t5 / t2)
    d_model_inertia_d_clear_span = t4 * (inertia * t6)
    return (d_model_inertia_d_clear_span,)


@stage
def stage_4(inertia: Any, model_span: Any, t3: Any, t5: Any) -> Any:
    """Varies with inertia, clear_span, model_span. Gives d model_inertia/d model_span.

    5 operations.
    """
    d_model_inertia_d_model_span = inertia * t5 * (t3 + model_span * (model_span + model_span))
    return (d_model_inertia_d_model_span,)
