# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of cubic.

Derived from the premises of sample.
A stored note

cubic_derivatives.stages.json chains the stages.
"""

from typing import Any
from numpy import nan
from springline.generated.elementary import NEWTON_LIMIT, newton_start, newton_step, exp
from springline.generated.lanes import any_lane, stage, where


@stage
def stage_1(x: Any) -> Any:
    """Varies with x. Gives d value/d x.

    20 operations.
    """
    r_trial, lower, upper, searching = newton_start(25.0, 0.0, 50.0, x)
    for _ in range(NEWTON_LIMIT):
        t1 = r_trial * r_trial
        t2 = (-x + (r_trial + r_trial * t1)) / (1.0 + (t1 + r_trial * (r_trial + r_trial)))
        r_trial, lower, upper, searching = newton_step(r_trial, lower, upper, searching, t2)
        if not any_lane(searching):
            break
    r = where(searching, nan, r_trial)
    d_value_d_x = exp(r) * -(-1.0 / (1.0 + (r * r + r * (r + r))))
    return (d_value_d_x,)


@stage
def stage_2(x: Any) -> Any:
    """Varies with x. Gives d value/d x.

    21 operations.
    """
    r_trial_2, lower_2, upper_2, searching_2 = newton_start(25.0, 0.0, 50.0, x)
    for _ in range(NEWTON_LIMIT):
        t3 = r_trial_2 * r_trial_2
        t4 = (-x + (r_trial_2 + r_trial_2 * t3)) / (1.0 + (t3 + r_trial_2 * (r_trial_2 + r_trial_2)))
        r_trial_2, lower_2, upper_2, searching_2 = newton_step(r_trial_2, lower_2, upper_2, searching_2, t4)
        if not any_lane(searching_2):
            break
    r_2 = where(searching_2, nan, r_trial_2)
    t5 = -(-1.0 / (1.0 + (r_2 * r_2 + r_2 * (r_2 + r_2))))
    d_value_d_x_2 = -(exp(r_2) * t5)
    return (d_value_d_x_2,)


@stage
def stage_3(x: Any, side: Any) -> Any:
    """Varies with x, side. Gives d value/d x.

    23 operations.
    """
    r_trial_3, lower_3, upper_3, searching_3 = newton_start(25.0, 0.0, 50.0, x)
    for _ in range(NEWTON_LIMIT):
        t6 = r_trial_3 * r_trial_3
        t7 = (-x + (r_trial_3 + r_trial_3 * t6)) / (1.0 + (t6 + r_trial_3 * (r_trial_3 + r_trial_3)))
        r_trial_3, lower_3, upper_3, searching_3 = newton_step(r_trial_3, lower_3, upper_3, searching_3, t7)
        if not any_lane(searching_3):
            break
    r_3 = where(searching_3, nan, r_trial_3)
    t8 = -(-1.0 / (1.0 + (r_3 * r_3 + r_3 * (r_3 + r_3))))
    d_value_d_x_3 = where(side == 0.0, 1.0, -1.0) * (exp(r_3) * t8)
    return (d_value_d_x_3,)
