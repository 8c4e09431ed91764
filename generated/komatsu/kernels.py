# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Kernels of S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in
connection with ratio between torsional and flexural rigidities" (in Japanese; received 1973)
"""

from typing import Any
from ..lanes import kernel, sqrt, where
from ..elementary import exp


@kernel
def layer_width(GK: Any, EIw: Any) -> Any:
    """The length over which a disturbance of the warping falls by the factor e.

    komatsu: eq. 10. Returns width.
    """
    width = sqrt(EIw) / sqrt(GK)
    return width


@kernel
def member_from_start(
    x: Any, curvature: Any, EI: Any, GK: Any, EIw: Any, deflection: Any, slope: Any, twist: Any, twist_rate: Any,
    shear: Any, moment: Any, torque: Any, bimoment: Any, load: Any, load_slope: Any, line_torque: Any,
    torque_slope: Any,
) -> Any:
    """The readings at x along a member of small kappa, from its state and its loads at the start.

    komatsu: continuous member. Returns deflection_at, slope_at, twist_at, twist_rate_at, shear_at, moment_at,
    torque_at, bimoment_at, rotation_at, pure_torsion_at, warping_torsion_at.
    """
    t1 = x * x
    t2 = curvature * curvature
    z = t1 * t2
    series = 3.288254098649732e-18 + z * (-8.007112253205516e-21 + 1.6117375710961184e-23 * z)
    series_2 = 2.867686399432431e-13 + z * (-1.093344487801036e-15 + z * series)
    series_3 = 8.35070279514724e-09 + z * (-5.735372798864862e-11 + z * series_2)
    series_4 = 4.96031746031746e-05 + z * (-8.267195767195768e-07 + z * series_3)
    series_5 = -0.001388888888888889 + z * series_4
    t3 = 1.6117375710961184e-24 * z
    series_6 = -8.896791392450574e-22 + t3
    series_7 = 4.110317623312165e-19 + z * series_6
    series_8 = -1.5619206968586225e-16 + z * series_7
    series_9 = 4.779477332387385e-14 + z * series_8
    series_10 = -1.1470745597729725e-11 + z * series_9
    series_11 = 2.08767569878681e-09 + z * series_10
    series_12 = -2.755731922398589e-07 + z * series_11
    series_13 = 2.48015873015873e-05 + z * series_12
    series_14 = 0.041666666666666664 + z * (-0.001388888888888889 + z * series_13)
    difference = z * series_5 + series_14
    difference_2 = -0.5 + z * series_14
    t4 = -t1
    wave = (z * difference + difference_2) * t4
    t5 = 1.0 / EI
    t6 = x * t1
    t7 = t6 * t6
    t8 = 1.0 / EIw
    z_2 = GK * t4 * t8
    series_15 = t3 + series_6
    series_16 = series_7 + z * series_15
    t9 = z_2 * (z_2 * (1.6117375710961184e-24 * z_2 + series_15) + series_16)
    series_17 = series_8 + z * series_16
    series_18 = series_9 + z * series_17
    series_19 = series_10 + z * series_18
    t10 = z_2 * (z_2 * (z_2 * (t9 + series_17) + series_18) + series_19)
    series_20 = series_11 + z * series_19
    series_21 = series_12 + z * series_20
    series_22 = z_2 * (z_2 * (t10 + series_20) + series_21) + (series_13 + z * series_21)
    difference_3 = series_5 + z_2 * series_22
    t11 = -t7
    wave_2 = difference_3 * t11
    t12 = t2 * t8
    t13 = -(wave * t5) - wave_2 * t12
    series_23 = -5.75444467263703e-17 + z * (1.565835285071301e-19 + -3.4813531535676156e-22 * z)
    series_24 = -3.823581865909908e-12 + z * (1.6868743526073125e-14 + z * series_23)
    series_25 = -7.515632515632516e-08 + z * (6.423617534728645e-10 + z * series_24)
    series_26 = -0.0001984126984126984 + z * (5.5114638447971785e-06 + z * series_25)
    t14 = -3.868170170630684e-23 * z
    series_27 = 1.9572941063391263e-20 + t14
    series_28 = -8.22063524662433e-18 + z * series_27
    series_29 = 2.8114572543455206e-15 + z * series_28
    series_30 = -7.647163731819816e-13 + z * series_29
    series_31 = 1.6059043836821613e-10 + z * series_30
    series_32 = -2.505210838544172e-08 + z * series_31
    series_33 = 2.7557319223985893e-06 + z * series_32
    series_34 = 0.008333333333333333 + z * (-0.0001984126984126984 + z * series_33)
    difference_4 = z * series_26 + series_34
    difference_5 = -0.16666666666666666 + z * series_34
    t15 = -t6
    wave_3 = (z * difference_4 + difference_5) * t15
    t16 = t5 * wave_3
    series_35 = t14 + series_27
    series_36 = series_28 + z * series_35
    t17 = z_2 * (z_2 * (-3.868170170630684e-23 * z_2 + series_35) + series_36)
    series_37 = series_29 + z * series_36
    series_38 = series_30 + z * series_37
    series_39 = series_31 + z * series_38
    t18 = z_2 * (z_2 * (z_2 * (t17 + series_37) + series_38) + series_39)
    series_40 = series_32 + z * series_39
    series_41 = z_2 * (t18 + series_40) + (series_33 + z * series_40)
    difference_6 = series_26 + z_2 * series_41
    t19 = -(x * t7)
    wave_4 = difference_6 * t19
    t20 = t12 * wave_4
    t21 = t1 * t1
    t22 = -(x * t21)
    wave_5 = (difference_4 + z_2 * difference_6) * t22
    t23 = curvature * t8
    t24 = wave_5 * t23
    t25 = curvature * t5
    t26 = wave_3 * t25
    t27 = -t21
    wave_6 = difference * t27
    t28 = t21 * t21
    t29 = -(t5 * wave_6) - t12 * (series_22 * -t28)
    wave_7 = difference_4 * t22
    t30 = load_slope * (-(t5 * wave_7) - t12 * (series_41 * -(x * t28)))
    t31 = wave_2 * t23 + t25 * wave_6
    wave_8 = -x
    wave_9 = (1.0 + z * difference_5) * wave_8
    wave_10 = -(1.0 + z * difference_2)
    t32 = z_2 - z
    difference_7 = series_26 + series_41 * t32
    difference_8 = series_34 + z_2 * difference_7
    wave_11 = t15 * (difference_5 + z_2 * difference_8)
    t33 = curvature * twist_rate
    wave_12 = difference_2 * t4
    t34 = curvature * twist
    difference_9 = series_5 + series_22 * t32
    difference_10 = series_14 + z_2 * difference_9
    wave_13 = t27 * difference_10
    t35 = bimoment * t23
    t36 = wave_11 * t33 + (wave_12 * t34 + (-(slope * wave_9) - deflection * wave_10))
    t37 = moment * t13 + (shear * (-t16 - t20) + (t36 - wave_13 * t35))
    t38 = line_torque * t31 + (t30 + (load * t29 + (torque * (t24 + t26) + t37)))
    y = torque_slope * (wave_4 * t23 + t25 * wave_7) + t38
    t39 = torque * (t23 * (t27 * (difference + z_2 * difference_3)) + wave * t25)
    wave_14 = t4 * (difference_2 + z_2 * difference_10)
    t40 = t33 * wave_14 + (wave_9 * (deflection * t2) - slope * wave_10 - wave_9 * t34)
    t41 = moment * (t12 * wave_5 + (t5 * wave_9 + wave_3 * (t2 * t5))) + (shear * t13 + (wave_11 * t35 + t40))
    t42 = line_torque * (-t24 - t26) + (load_slope * t29 + (load * (t16 + t20) + (t39 + t41)))
    y_2 = torque_slope * t31 + t42
    difference_11 = -0.16666666666666666 + z_2 * (series_34 + t32 * difference_7)
    wave_15 = wave_8 * (1.0 + z_2 * difference_11)
    difference_12 = -0.5 + z_2 * (series_14 + t32 * difference_9)
    t43 = bimoment * t8
    t44 = torque * t8
    t45 = line_torque * t8
    wave_16 = t22 * difference_8
    t46 = torque_slope * t8
    t47 = curvature * moment
    t48 = moment * t23
    t49 = curvature * shear
    t50 = shear * t23
    wave_17 = t11 * difference_9
    t51 = curvature * load
    t52 = load * t23
    t53 = curvature * load_slope
    t54 = load_slope * t23
    t55 = wave_13 * t48 + (wave_16 * t50 + (twist - twist_rate * wave_15))
    t56 = wave_17 * t52 + (t4 * difference_12 * t43 + (t55 - wave_11 * t44))
    y_3 = t19 * difference_7 * t54 + t56 - wave_13 * t45 - wave_16 * t46
    wave_18 = -(1.0 + z_2 * difference_12)
    t57 = wave_13 * t50 - twist_rate * wave_18 - wave_11 * t48 - wave_14 * t44
    t58 = wave_11 * t45 + (wave_17 * t54 + (t57 - wave_15 * t43 - wave_16 * t52))
    y_4 = t58 - wave_13 * t46
    y_5 = shear + load * wave_8 - load_slope * (0.5 * t1)
    wave_19 = difference_5 * t15
    t59 = wave_9 * (curvature * torque) + (-(moment * wave_10) - shear * wave_9)
    t60 = wave_12 * (curvature * line_torque) + (t59 - load * wave_12 - load_slope * wave_19)
    y_6 = wave_19 * (curvature * torque_slope) + t60
    t61 = wave_12 * t49 - wave_9 * t47 - torque * wave_10 - t51 * wave_19
    y_7 = line_torque * wave_9 + (t53 * (series_14 * t27) + t61) - torque_slope * wave_12
    t62 = -(wave_11 * t49) - wave_15 * (GK * twist_rate) - wave_14 * t47
    t63 = torque * (wave_15 + t2 * wave_11) + t62 - bimoment * wave_18 - wave_13 * t51
    y_8 = torque_slope * wave_11 + (line_torque * wave_14 + (t63 - wave_16 * t53))
    rotation_at = y_3 - curvature * y
    pure_torsion_at = GK * y_4
    warping_torsion_at = y_7 - pure_torsion_at
    return y, y_2, y_3, y_4, y_5, y_6, y_7, y_8, rotation_at, pure_torsion_at, warping_torsion_at


@kernel
def member_with_layers(
    x: Any, rest: Any, curvature: Any, EI: Any, GK: Any, width: Any, deflection: Any, slope: Any, twist: Any,
    twist_rate: Any, shear: Any, moment: Any, torque: Any, bimoment: Any, load: Any, load_slope: Any,
    line_torque: Any, torque_slope: Any,
) -> Any:
    """The readings at x along a member of large kappa. `twist_rate` and `bimoment` are the sizes of its layers.

    komatsu: continuous member. Returns deflection_at, slope_at, twist_at, twist_rate_at, shear_at, moment_at,
    torque_at, bimoment_at, rotation_at, pure_torsion_at, warping_torsion_at.
    """
    t1 = width * width
    t2 = curvature * curvature
    t3 = t1 * t2
    t4 = 1.0 + t3
    t5 = width > 0.0
    layer = bimoment * where(t5, exp(-rest / width), 0.0)
    t6 = 1.0 / t4
    t7 = curvature * (width * t1) * t6
    wave = -x
    layer_2 = twist_rate * where(t5, exp(wave / width), 0.0)
    t8 = x * x
    z = t2 * t8
    series = -1.093344487801036e-15 + z * (3.288254098649732e-18 + -8.007112253205516e-21 * z)
    series_2 = -5.735372798864862e-11 + z * (2.867686399432431e-13 + z * series)
    series_3 = -8.267195767195768e-07 + z * (8.35070279514724e-09 + z * series_2)
    series_4 = -0.001388888888888889 + z * (4.96031746031746e-05 + z * series_3)
    series_5 = -1.5619206968586225e-16 + z * (4.110317623312165e-19 + -8.896791392450574e-22 * z)
    series_6 = -1.1470745597729725e-11 + z * (4.779477332387385e-14 + z * series_5)
    series_7 = -2.755731922398589e-07 + z * (2.08767569878681e-09 + z * series_6)
    series_8 = -0.001388888888888889 + z * (2.48015873015873e-05 + z * series_7)
    series_9 = 0.041666666666666664 + z * series_8
    difference = z * series_4 + series_9
    difference_2 = -0.5 + z * series_9
    t9 = -t8
    wave_2 = (z * difference + difference_2) * t9
    t10 = 1.0 / EI
    t11 = wave_2 * t10
    t12 = t8 * t8
    t13 = -t12
    wave_3 = difference * t13
    t14 = t2 * wave_3
    t15 = 1.0 / (GK * t4)
    t16 = x * t8
    series_10 = -5.75444467263703e-17 + z * (1.565835285071301e-19 + -3.4813531535676156e-22 * z)
    series_11 = -3.823581865909908e-12 + z * (1.6868743526073125e-14 + z * series_10)
    series_12 = -7.515632515632516e-08 + z * (6.423617534728645e-10 + z * series_11)
    series_13 = -0.0001984126984126984 + z * (5.5114638447971785e-06 + z * series_12)
    series_14 = -8.22063524662433e-18 + z * (1.9572941063391263e-20 + -3.868170170630684e-23 * z)
    series_15 = -7.647163731819816e-13 + z * (2.8114572543455206e-15 + z * series_14)
    series_16 = -2.505210838544172e-08 + z * (1.6059043836821613e-10 + z * series_15)
    series_17 = -0.0001984126984126984 + z * (2.7557319223985893e-06 + z * series_16)
    series_18 = 0.008333333333333333 + z * series_17
    difference_3 = z * series_13 + series_18
    difference_4 = -0.16666666666666666 + z * series_18
    t17 = -t16
    wave_4 = (z * difference_3 + difference_4) * t17
    t18 = t10 * wave_4
    t19 = t15 * (t3 * wave_4)
    t20 = -1.0 - t3
    t21 = -(x * t12)
    wave_5 = difference_3 * t21
    t22 = t15 * (t20 * (t2 * wave_5))
    t23 = curvature * t10
    t24 = wave_4 * t23
    t25 = t15 * (curvature * wave_4)
    t26 = t16 * t16
    t27 = 1.0 / GK
    t28 = t2 * t27
    t29 = -(t10 * wave_3) - series_4 * -t26 * t28
    t30 = t1 * t28
    t31 = t1 * t1
    t32 = t2 * t31
    t33 = wave_5 * t30 - t15 * (wave_4 * t32) + (-(t10 * wave_5) - t28 * (series_13 * -(x * t26)))
    t34 = curvature * wave_3
    t35 = wave_3 * t23
    t36 = curvature * t1
    t37 = wave_5 * t23 + (-(t15 * (wave_4 * t36)) - t15 * (t20 * (curvature * wave_5)))
    wave_6 = wave * (1.0 + z * difference_4)
    wave_7 = -(1.0 + z * difference_2)
    wave_8 = difference_2 * t9
    t38 = curvature * twist
    t39 = shear * (t19 + t22 - t18) + (wave_8 * t38 + (-(slope * wave_6) - deflection * wave_7))
    t40 = load * (t15 * (t3 * wave_3) + t29) + (torque * (t24 + t25) + (moment * (-t11 - t14 * t15) + t39))
    y = torque_slope * t37 + (line_torque * (t35 + t15 * t34) + (load_slope * t33 + t40))
    deflection_at = y + (layer * t7 - t7 * layer_2)
    t41 = t6 * t36
    t42 = moment * (t15 * (t2 * wave_4) + (t10 * wave_6 + wave_4 * (t2 * t10)))
    t43 = torque_slope * (t35 + (-(t15 * (wave_2 * t36)) - t15 * (t20 * t34)))
    t44 = shear * (t15 * (t3 * wave_2) + t15 * (t14 * t20) - t11) + (wave_6 * (deflection * t2) - slope * wave_7 - wave_6 * t38)
    t45 = torque * (wave_2 * t23 + t15 * (curvature * wave_2)) + (t42 + t44)
    t46 = load_slope * (t29 + (wave_3 * t30 - t15 * (wave_2 * t32))) + (load * (t18 + (-t19 - t22)) + t45)
    slope_at = t43 + (line_torque * (-t24 - t25) + t46) + (layer_2 * t41 + layer * t41)
    wave_9 = difference_4 * t17
    t47 = curvature * t27
    wave_10 = series_9 * t13
    t48 = -(t15 * (t36 * wave_8)) - t15 * (t20 * (curvature * wave_10))
    t49 = curvature * t31
    t50 = t15 * (wave_6 * t49) - wave_9 * (t1 * t47) - t15 * (t20 * (curvature * (series_18 * t21)))
    t51 = curvature * moment
    t52 = t15 * (wave_8 * t51) + (twist + shear * (wave_9 * t47 - t15 * (t36 * wave_6)))
    t53 = load_slope * t50 + (load * t48 + (t52 - t15 * (torque * wave_6)))
    y_2 = torque_slope * (t15 * (t1 * wave_6) - t27 * wave_9) + (t53 - t15 * (line_torque * wave_8))
    twist_at = y_2 + (width * layer - width * layer_2)
    t54 = wave_8 * (curvature * shear) - wave_6 * t51 - torque * wave_7
    t55 = wave_10 * (curvature * load_slope) + (t54 - wave_9 * (curvature * load))
    y_3 = line_torque * wave_6 + t55 - torque_slope * wave_8
    t56 = torque_slope * t1
    y_4 = shear + load * wave - load_slope * (0.5 * t8)
    t57 = load_slope * t49
    t58 = y_4 * (t15 * t36) + (layer + layer_2 - t15 * t57 - t15 * t56)
    twist_rate_at = t15 * y_3 + t58
    t59 = wave_6 * (curvature * torque) + (-(moment * wave_7) - shear * wave_6)
    t60 = wave_8 * (curvature * line_torque) + (t59 - load * wave_8 - load_slope * wave_9)
    y_5 = wave_9 * (curvature * torque_slope) + t60
    t61 = GK * width
    t62 = layer * t61 - layer_2 * t61 - (load - load_slope * wave) * (t6 * t49)
    bimoment_at = t41 * y_5 + (t62 - (line_torque - torque_slope * wave) * (t1 * t6))
    t63 = width * t6
    rotation_at = y_2 + (layer * t63 - layer_2 * t63) - curvature * y
    t64 = GK * layer_2
    t65 = GK * layer
    t66 = t6 * t56
    t67 = t41 * y_4
    t68 = t6 * t57
    pure_torsion_at = t6 * y_3 + (t67 + (t65 + (t64 + (-t66 - t68))))
    warping_torsion_at = y_3 * (t3 * t6) + (t66 + t68 - t64 - t65 - t67)
    return deflection_at, slope_at, twist_at, twist_rate_at, y_4, y_5, y_3, bimoment_at, rotation_at, pure_torsion_at, warping_torsion_at


@kernel
def dislocation_from_start(
    curvature: Any, GK: Any, deflection: Any, slope: Any, twist: Any, twist_rate: Any, shear: Any, moment: Any,
    torque: Any, bimoment: Any, rotation: Any, pure_torsion: Any, warping_torsion: Any,
) -> Any:
    """The unknowns of `member_from_start` beyond a section, for the influence line of its weighted readings.

    komatsu: influence lines. Returns deflection_jump, slope_jump, twist_jump, twist_rate_jump, shear_jump, moment_jump,
    torque_jump, bimoment_jump.
    """
    slope_jump = -moment
    twist_jump = curvature * shear + (torque + warping_torsion)
    shear_jump = -deflection - curvature * twist
    torque_jump = -rotation - twist
    bimoment_jump = GK * warping_torsion + (-twist_rate - GK * pure_torsion)
    return shear, slope_jump, twist_jump, bimoment, shear_jump, slope, torque_jump, bimoment_jump


@kernel
def dislocation_with_layers(
    curvature: Any, GK: Any, width: Any, deflection: Any, slope: Any, twist: Any, twist_rate: Any, shear: Any,
    moment: Any, torque: Any, bimoment: Any, rotation: Any, pure_torsion: Any, warping_torsion: Any,
) -> Any:
    """The same for `member_with_layers`. The layer in the place of the bimoment lies before the section.

    komatsu: influence lines. Returns deflection_jump, slope_jump, twist_jump, twist_rate_jump, shear_jump, moment_jump,
    torque_jump, bimoment_jump.
    """
    t1 = width * width
    t2 = curvature * curvature
    t3 = 1.0 + t1 * t2
    t4 = curvature * t1
    t5 = 1.0 / t3
    t6 = GK * t3
    t7 = 1.0 / t6
    t8 = t2 * (t1 * t1)
    t9 = 1.0 / (GK * (t3 * t3))
    t10 = slope * t8 * t9 + (shear + pure_torsion * t4 * t5 - t5 * (warping_torsion * t4))
    deflection_jump = twist_rate * t4 * t7 + t10
    t11 = -moment - t5 * (bimoment * t4) - t9 * (deflection * t8) - t7 * (twist * t4)
    slope_jump = t11 - t9 * (rotation * t4)
    t12 = curvature * shear + (twist_rate / GK + (torque + pure_torsion))
    twist_jump = t7 * (slope * t4) + t12
    t13 = width > 0.0
    t14 = 0.5 * pure_torsion / width
    t15 = -0.5 * warping_torsion / width
    t16 = 0.5 * twist_rate / (GK * width)
    t17 = 0.5 * curvature
    t18 = t7 * (slope * (width * t17))
    t19 = t7 * (deflection * (t1 * t17)) + (t16 + (t15 + (t14 + (0.5 * bimoment + 0.5 * twist / GK))))
    twist_rate_jump = where(t13, 0.5 * rotation / t6 + (t18 + t19), 0.0)
    shear_jump = -deflection - curvature * twist
    torque_jump = -rotation - twist
    t20 = t7 * (deflection * (t1 * (-0.5 * curvature))) + (t16 + (t15 + (t14 + (-0.5 * bimoment + -0.5 * twist / GK))))
    bimoment_jump = where(t13, -0.5 * rotation / t6 + (t18 + t20), 0.0)
    return deflection_jump, slope_jump, twist_jump, twist_rate_jump, shear_jump, slope, torque_jump, bimoment_jump


@kernel
def angle_of_twist(rotation: Any, deflection: Any, curvature: Any) -> Any:
    """The twist of a section, from its rotation and deflection.

    komatsu: eq. 2. Returns twist.
    """
    twist = rotation + deflection * curvature
    return twist


@kernel
def eccentric_torque(load: Any, offset: Any) -> Any:
    """The torque of a load that stands off the shear centre.

    Derived from the premises of komatsu. Returns torque.
    """
    torque = offset * -load
    return torque


@kernel
def bearing_forces(reaction: Any, torque: Any, spacing: Any) -> Any:
    """The upward forces of a support's two bearings.

    Derived from the premises of komatsu. Returns inner, outer.
    """
    t1 = 0.5 * reaction
    t2 = torque / spacing
    inner = t1 + t2
    outer = t1 - t2
    return inner, outer


@kernel
def deck_girder(moment: Any, bimoment: Any, girder: Any, girders: Any, spacing: Any) -> Any:
    """The bending moment in one of several parallel I-girders, numbered from the outside.

    komatsu: girder moments. Returns girder_moment.
    """
    t1 = 1.0 / (spacing * ((-1.0 + girders) * (girders * (1.0 + girders))))
    girder_moment = moment / girders + (-1.0 + 2.0 * girder - girders) * (-6.0 * bimoment) * t1
    return girder_moment


@kernel
def deck_warping(EI: Any, girders: Any, spacing: Any) -> Any:
    """The warping stiffness that parallel I-girders have by bending against each other.

    komatsu: eq. 17. Returns EIw.
    """
    t1 = (1.0 + girders) * (-1.0 + girders) * (0.08333333333333333 * EI)
    EIw = spacing * spacing * t1
    return EIw
