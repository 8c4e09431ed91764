# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""A root, a choice and a constant.

Derived from the premises of sample.
A stored note

cubic.stages.json chains the stages.
"""

from typing import Any
from numpy import nan
from springline.generated.elementary import NEWTON_LIMIT, newton_start, newton_step, exp
from springline.generated.lanes import any_lane, stage, where


@stage
def stage_1(x: Any) -> Any:
    """Varies with x. Gives value.

    12 operations.
    """
    r_trial, lower, upper, searching = newton_start(25.0, 0.0, 50.0, x)
    for _ in range(NEWTON_LIMIT):
        t1 = r_trial * r_trial
        t2 = (-x + (r_trial + r_trial * t1)) / (1.0 + (t1 + r_trial * (r_trial + r_trial)))
        r_trial, lower, upper, searching = newton_step(r_trial, lower, upper, searching, t2)
        if not any_lane(searching):
            break
    r = where(searching, nan, r_trial)
    value = exp(r)
    return (value,)


@stage
def stage_2(x: Any) -> Any:
    """Varies with x. Gives requires 1.

    2 operations.
    """
    requires_1 = where(x < 1000.0, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_3(x: Any) -> Any:
    """Varies with x. Gives value.

    13 operations.
    """
    r_trial_2, lower_2, upper_2, searching_2 = newton_start(25.0, 0.0, 50.0, x)
    for _ in range(NEWTON_LIMIT):
        t3 = r_trial_2 * r_trial_2
        t4 = (-x + (r_trial_2 + r_trial_2 * t3)) / (1.0 + (t3 + r_trial_2 * (r_trial_2 + r_trial_2)))
        r_trial_2, lower_2, upper_2, searching_2 = newton_step(r_trial_2, lower_2, upper_2, searching_2, t4)
        if not any_lane(searching_2):
            break
    r_2 = where(searching_2, nan, r_trial_2)
    value_2 = -exp(r_2)
    return (value_2,)


@stage
def stage_4(x: Any) -> Any:
    """Varies with x.

    12 operations.
    """
    r_trial_3, lower_3, upper_3, searching_3 = newton_start(25.0, 0.0, 50.0, x)
    for _ in range(NEWTON_LIMIT):
        t5 = r_trial_3 * r_trial_3
        t6 = (-x + (r_trial_3 + r_trial_3 * t5)) / (1.0 + (t5 + r_trial_3 * (r_trial_3 + r_trial_3)))
        r_trial_3, lower_3, upper_3, searching_3 = newton_step(r_trial_3, lower_3, upper_3, searching_3, t6)
        if not any_lane(searching_3):
            break
    r_3 = where(searching_3, nan, r_trial_3)
    t7 = exp(r_3)
    return (t7,)


@stage
def stage_5(side: Any, t7: Any) -> Any:
    """Varies with x, side. Gives value.

    3 operations.
    """
    value_3 = where(side == 0.0, 1.0, -1.0) * t7
    return (value_3,)
