# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Limit load of a parabolic steel arch by Shinke's design formula, with the line load smeared over half the span.

shinke: eq. 3, eq. 4, eq. 6, eq. 9, eq. 10, eq. 11.
Shinke, T. (1978). A treatment of transverse line load for estimation of in-plane load carrying capacity of arches.
Technical note, Proceedings of the Japan Society of Civil Engineers (in Japanese).
"""

from collections import namedtuple
from typing import Any
from numpy import nan
from ..calling import label, model_kernel, option
from ..lanes import sqrt, where
from ..elementary import exp, log, maximum, minimum


@model_kernel
def arch_strength(
    slenderness: Any, rise_ratio: Any, modulus_ratio: Any, live_ratio: Any, line_ratio: Any = 0.0,
    support: Any = "hinged", beta: Any = 1.0, impact: Any = 0.0, phi: Any = nan, alpha: Any = nan,
    phi_from: Any = "auto", span: Any = nan, EI: Any = nan, dead_load: Any = nan,
) -> Any:
    """Limit load of a parabolic steel arch by Shinke's design formula, with the line load smeared over half the span.

    It takes numbers in one consistent system of units, from Python or inside an @njit function, and returns a named
    tuple. It checks nothing: the limits below are those of the model. An optional input that is left out is NaN.

    The reduction `phi` may be given. Otherwise it is 1 - K sqrt(p/w) for the arches that Table 1 covers, with K and
    alpha recovered from that table, not derived. Elsewhere it is a fit to `arch_collapse` with its default section,
    capped at 1. `phi_source` says which. The two differ by up to 9%, so set `phi_from="fit"` for a smooth sweep.
    With `span` and `EI` the result has the capacity too, and with `dead_load` the safety factor. Smearing serves the
    stability check only: for stresses, use `arch_allowable_load`.

    Inputs:
      slenderness: slenderness L/r: the span over the radius of gyration (a number in (0, inf); the
          paper covers [80, 350])
      rise_ratio: rise over span, f/L (a number in (0, inf); the paper covers [0.1, 0.3])
      modulus_ratio: Young's modulus over the yield stress, E/sigma_y (a number in (1, inf); the paper
          covers [300, 1100])
      live_ratio: live load on the left half over the dead load, p/w (a number in [0, inf); the paper
          covers [0, 1])
      line_ratio: line load at the left quarter point, P/(w L) (a number in [0, inf); default 0)
      support: how both springings are held (one of 'hinged', 'fixed'; default 'hinged')
      beta: factor on the smeared line load (a number in [0, inf); default 1)
      impact: impact fraction: both live loads are multiplied by 1 + impact (a number in [0, inf);
          default 0)
      phi: reduction of the strength for load on half of the span (a number in (0, 1]; optional)
      alpha: elastic buckling coefficient H_cr L^2/EI (a number in (0, inf); optional)
      phi_from: where phi comes from if it is not given; "fit" never uses Table 1 (one of 'auto', 'fit';
          default 'auto')
      span [length]: span (a number in (0, inf); optional)
      EI [force*length^2]: bending stiffness of the rib (a number in (0, inf); optional)
      dead_load [force/length]: dead load, over the whole span (a number in (0, inf); optional)

    Outputs:
      load_factor: w L^3/EI at the limit
      capacity [force/length]: dead load at the limit, with the live loads in proportion (needs span and
          EI)
      axial_capacity [force]: axial force at the quarter point at the limit (needs span and EI)
      safety_factor: capacity over the dead load (needs span and EI and dead_load)
      smeared_live_ratio: p/w with the smeared line load and impact
      reduced_slenderness: slenderness over that at which buckling and yielding coincide
      strength_ratio: strength under a uniform load, N_cr0/(A sigma_y)
      gamma: axial force at the quarter point over the thrust
      alpha_used: the elastic buckling coefficient that was used
      phi_used: the reduction that was used
      phi_source: where the reduction came from (one of 'given', 'table 1', 'fit')

    Source:
      Shinke, T. (1978). A treatment of transverse line load for estimation of in-plane load carrying
          capacity of arches. Technical note, Proceedings of the Japan Society of Civil Engineers (in
          Japanese).
      eq. 3: The line load, smeared over half of the span (proved)
      eq. 4: Live load ratio after smearing (approximation)
      eq. 6: The design formula as a load factor (proved)
      eq. 9: Strength of a stocky arch under a uniform load (given)
      eq. 10: Strength of a slender arch under a uniform load (given)
      eq. 11: Reduced slenderness (proved)

    Example:
      arch_strength(slenderness=200, rise_ratio=0.18, modulus_ratio=456, live_ratio=0.2,
          line_ratio=0.0333, span=100, EI=42000000, dead_load=400)
    """
    support = option(support, ("hinged", "fixed"))
    phi_from = option(phi_from, ("auto", "fit"))
    t1 = slenderness * slenderness
    # live load ratio p/w, with the smeared line load and impact
    rho_s = (1.0 + impact) * (live_ratio + beta * (2.0 * line_ratio))
    t2 = 2.0 + rho_s
    t3 = rise_ratio * rise_ratio
    # axial force at the quarter point over the thrust
    gamma_2 = sqrt(1.0 + 4.0 * t3)
    t4 = phi == phi
    t5 = rho_s > 0.22660000000000002
    t6 = rho_s < 0.5334
    phi_from_is_auto = phi_from == 0.0
    support_is_hinged = support == 0.0
    t7 = slenderness >= 160.0
    t8 = slenderness <= 250.0
    t9 = abs(-0.15 + rise_ratio) < 0.0005
    t10 = t5 & t6 & phi_from_is_auto & support_is_hinged & t7 & t8 & t9
    t11 = abs(-456.0 + modulus_ratio) < 1.0
    source = where(t4, 0.0, where(t10 & t11, 1.0, 2.0))
    t12 = source == 1.0
    t13 = sqrt(rho_s) * (0.618611111111111 + -0.000614444444444444 * slenderness)
    t14 = 0.014285714285714285 * minimum(400.0, maximum(70.0, slenderness))
    u = -1.0 + 1.14746713794408 * log(t14)
    t15 = 1.3550993732706331 * log(12.5 * minimum(0.35, maximum(0.08, rise_ratio)))
    u_2 = -1.0 + t15
    t16 = 0.0033333333333333335 * minimum(1100.0, maximum(300.0, modulus_ratio))
    u_3 = -1.0 + 1.5393105462231529 * log(t16)
    u_4 = -1.0 + 0.5421700613636335 * log(40.0 * (0.05 + rho_s) / t2)
    horner = -0.00802255 * u_2 + (0.114095 * u_3 + (0.0154073 + 0.0162381 * u_4))
    horner_2 = 0.004738 * u_2 + (0.0623671 * u_3 + (0.00433468 + 0.0202365 * u_4))
    horner_3 = u_3 * (-0.0778386 * u_3 + (-0.0708636 + 0.00578633 * u_4)) + (0.0349391 + u_4 * (-0.0672035 + 0.054707 * u_4))
    t17 = u * (u * (-0.0064213 * u + horner) + (u_2 * horner_2 + horner_3))
    horner_4 = 0.0188424 * u_2 + (-0.0178023 * u_3 + (0.00700842 + -0.0158526 * u_4))
    horner_5 = u_3 * (-0.0120268 * u_3 + (-0.0352469 + 0.00185804 * u_4)) + (-0.00834138 + u_4 * (-0.0476559 + 0.0297092 * u_4))
    horner_6 = u_3 * (0.00752289 * u_3 + (0.0562874 + -0.0183345 * u_4)) + (-0.118674 + u_4 * (0.083005 + -0.0852225 * u_4))
    horner_7 = -0.067403 + u_4 * (-0.04099 + u_4 * (-0.0216448 + 0.0130355 * u_4))
    horner_8 = u_2 * (u_2 * horner_4 + horner_5) + (u_3 * horner_6 + horner_7)
    horner_9 = 0.00130463 * u_2 + (-0.011515 * u_3 + (-0.00903381 + -0.00436103 * u_4))
    horner_10 = u_3 * (0.0124087 * u_3 + (-0.00202821 + 0.0176302 * u_4)) + (-0.0405725 + u_4 * (-0.0141802 + -0.00728141 * u_4))
    horner_11 = u_3 * (-0.00361655 * u_3 + (0.0134973 + 0.00284892 * u_4)) + (-0.0432158 + u_4 * (0.0381172 + -0.0224666 * u_4))
    horner_12 = 0.034888 + u_4 * (-0.0196751 + u_4 * (-0.0453434 + 0.0322437 * u_4))
    horner_13 = u_2 * (u_2 * horner_9 + horner_10) + (u_3 * horner_11 + horner_12)
    horner_14 = u_3 * (0.000643235 * u_3 + (-0.0122521 + 0.00944005 * u_4)) + (0.0508783 + u_4 * (-0.0291453 + 0.0283302 * u_4))
    horner_15 = 0.140141 + u_4 * (-0.0121427 + u_4 * (0.020719 + 0.0123864 * u_4))
    horner_16 = 0.269454 + u_4 * (-0.111736 + u_4 * (0.00580052 + 0.0207954 * u_4))
    horner_17 = u_3 * (u_3 * horner_14 + horner_15) + (0.0803974 + u_4 * horner_16)
    horner_18 = -0.00688241 * u_2 + (0.00125731 * u_3 + (-0.00267293 + -0.00166682 * u_4))
    horner_19 = u_3 * (0.00329711 * u_3 + (0.0088756 + 0.000757979 * u_4)) + (0.00186822 + u_4 * (0.00707494 + -0.00674572 * u_4))
    t18 = u_3 * (-0.000956057 * u_3 + (-0.00223556 + -0.00694323 * u_4))
    t19 = u_3 * (t18 + (0.0322222 + u_4 * (0.00857898 + 0.00446835 * u_4)))
    horner_20 = 0.032504 + u_4 * (0.0373857 + u_4 * (-0.00126153 + 0.000498695 * u_4))
    t20 = u_2 * (u_2 * (u_2 * horner_18 + horner_19) + (t19 + horner_20))
    t21 = u_3 * (-0.00168447 * u_3 + (0.000983881 + -0.00209722 * u_4))
    t22 = u_3 * (t21 + (0.005962 + u_4 * (-0.00681822 + 0.00454541 * u_4)))
    horner_21 = 0.00195797 + u_4 * (-0.00941357 + u_4 * (0.0270371 + -0.0100488 * u_4))
    horner_22 = 0.0975755 + u_4 * (-0.0100504 + u_4 * (-0.00810276 + 0.0106071 * u_4))
    horner_23 = t20 + (u_3 * (t22 + horner_21) + (0.0429921 + u_4 * horner_22))
    t23 = u_3 * (-0.00306766 * u_3 + (-0.000297786 + 0.00160909 * u_4))
    t24 = u_3 * (t23 + (0.00284147 + u_4 * (0.00274585 + 0.00220822 * u_4)))
    horner_24 = -0.0667227 + u_4 * (0.01052 + u_4 * (0.0012628 + -0.00573703 * u_4))
    horner_25 = -0.168359 + u_4 * (0.0717963 + u_4 * (-0.00274435 + -0.00305024 * u_4))
    t25 = u_3 * (u_3 * (t24 + horner_24) + (-0.0550773 + u_4 * horner_25))
    horner_26 = 0.0614637 + u_4 * (-0.0210111 + u_4 * (-0.00791593 + 0.0154352 * u_4))
    horner_27 = u_2 * horner_23 + (t25 + (0.00180235 + u_4 * (0.0239239 + u_4 * horner_26)))
    horner_28 = u * (u * (t17 + horner_8) + (u_2 * horner_13 + horner_17)) + horner_27
    horner_29 = -0.00566176 * u_2 + (0.00453731 * u_3 + (-0.000114371 + -0.00154709 * u_4))
    horner_30 = u_3 * (0.00159252 * u_3 + (-0.000393193 + 0.00285775 * u_4)) + (0.0133949 + u_4 * (0.00608706 + -0.00415904 * u_4))
    t26 = u_3 * (0.00104992 * u_3 + (-0.000318626 + 0.000163046 * u_4))
    t27 = u_3 * (t26 + (-0.00318799 + u_4 * (0.00341793 + -0.00325147 * u_4)))
    horner_31 = 0.0327127 + u_4 * (0.0361856 + u_4 * (0.0076257 + -0.00262069 * u_4))
    t28 = u_2 * (u_2 * (u_2 * horner_29 + horner_30) + (t27 + horner_31))
    horner_32 = u_3 * (0.00351241 * u_3 + (0.000642687 + 0.00362741 * u_4)) + (-0.012796 + u_4 * (-0.000106404 + -0.00225911 * u_4))
    horner_33 = 0.00141604 + u_4 * (-0.0220491 + u_4 * (-0.00124248 + 0.0118036 * u_4))
    horner_34 = 0.0392471 + u_4 * (0.0123205 + u_4 * (0.00368777 + 0.0118669 * u_4))
    horner_35 = u_3 * (u_3 * horner_32 + horner_33) + (0.0212901 + u_4 * horner_34)
    horner_36 = u_3 * (0.000250849 * u_3 + (-0.00131287 + 0.00144381 * u_4)) + (-0.0032301 + u_4 * (-0.000413132 + 0.00439192 * u_4))
    horner_37 = -0.00110504 + u_4 * (-0.00826639 + u_4 * (0.000612264 + 0.00988227 * u_4))
    horner_38 = -0.0604085 + u_4 * (-0.0125969 + u_4 * (0.00987629 + 0.0147961 * u_4))
    horner_39 = u_3 * (u_3 * horner_36 + horner_37) + (-0.0307153 + u_4 * horner_38)
    horner_40 = -0.0239015 + u_4 * (-0.0430304 + u_4 * (0.00314183 + 0.0168806 * u_4))
    horner_41 = u_3 * horner_39 + (-0.155337 + u_4 * (-0.180727 + u_4 * horner_40))
    horner_42 = u_3 * (-0.00251504 * u_3 + (-0.00309735 + 0.00730454 * u_4)) + (0.000242116 + u_4 * (-0.00339414 + 0.0012167 * u_4))
    horner_43 = 0.0122913 + u_4 * (-0.0159565 + u_4 * (-0.00243897 + 0.00428053 * u_4))
    horner_44 = 0.0239136 + u_4 * (-0.0179846 + u_4 * (-0.000467792 + 0.00666132 * u_4))
    horner_45 = u_3 * (u_3 * horner_42 + horner_43) + (0.00408952 + u_4 * horner_44)
    horner_46 = -0.049854 + u_4 * (-0.0339659 + u_4 * (0.00882971 + 0.01067 * u_4))
    horner_47 = u_3 * horner_45 + (-0.125092 + u_4 * (-0.0775297 + u_4 * horner_46))
    horner_48 = -0.0766056 + u_4 * (-0.0396699 + u_4 * (0.0114147 + 0.0117933 * u_4))
    horner_49 = -0.469848 + u_4 * (-0.712794 + u_4 * (-0.225186 + u_4 * horner_48))
    horner_50 = u_2 * (u_2 * (t28 + horner_35) + horner_41) + (u_3 * horner_47 + horner_49)
    horner_51 = 0.0115291 * u_2 + (-0.124593 * u_3 + (0.0244973 + -0.0519624 * u_4))
    horner_52 = 0.0107385 * u_2 + (-0.0518989 * u_3 + (0.00492461 + -0.0322724 * u_4))
    horner_53 = u_3 * (0.0951641 * u_3 + (-0.0612294 + 0.0970715 * u_4)) + (-0.114684 + u_4 * (-0.0375095 + -0.0182998 * u_4))
    horner_54 = u * (0.0185606 * u + horner_51) + (u_2 * horner_52 + horner_53)
    horner_55 = 0.00194636 * u_2 + (-0.0131125 * u_3 + (-0.0235971 + -0.0099386 * u_4))
    horner_56 = u_3 * (0.0283486 * u_3 + (-0.0191057 + 0.0395948 * u_4)) + (-0.0235894 + u_4 * (-0.0158385 + -0.0370043 * u_4))
    horner_57 = u_3 * (-0.0261939 * u_3 + (0.0326844 + -0.0602578 * u_4)) + (0.27029 + u_4 * (0.0315244 + -0.00126161 * u_4))
    horner_58 = -0.0298525 + u_4 * (0.205322 + u_4 * (-0.0417304 + -0.0201898 * u_4))
    horner_59 = u_2 * (u_2 * horner_55 + horner_56) + (u_3 * horner_57 + horner_58)
    horner_60 = 0.00807945 * u_2 + (0.00491413 * u_3 + (-0.0121151 + 0.00964689 * u_4))
    horner_61 = u_3 * (0.00318304 * u_3 + (0.0184349 + 0.0123268 * u_4)) + (-0.0305418 + u_4 * (0.00569734 + -0.0139528 * u_4))
    horner_62 = u_3 * (-0.0046539 * u_3 + (0.00344857 + -0.0121294 * u_4)) + (0.0536004 + u_4 * (0.00565565 + 0.022205 * u_4))
    horner_63 = 0.0578532 + u_4 * (0.0951968 + u_4 * (-0.0426999 + -0.00984165 * u_4))
    horner_64 = u_2 * (u_2 * horner_60 + horner_61) + (u_3 * horner_62 + horner_63)
    horner_65 = u_3 * (0.00329312 * u_3 + (-0.00541368 + 0.0136475 * u_4)) + (-0.141916 + u_4 * (-0.0154956 + 0.0111393 * u_4))
    horner_66 = 0.0825004 + u_4 * (-0.19919 + u_4 * (0.0272578 + 0.0122536 * u_4))
    horner_67 = 0.225444 + u_4 * (0.0401125 + u_4 * (-0.0216614 + 0.00582313 * u_4))
    horner_68 = u_3 * (u_3 * horner_65 + horner_66) + (0.203959 + u_4 * horner_67)
    horner_69 = u * (u * horner_54 + horner_59) + (u_2 * horner_64 + horner_68)
    horner_70 = -8.30535e-05 * u_2 + (-0.00157455 * u_3 + (-0.00263048 + 0.00545535 * u_4))
    t29 = u_3 * (-0.000972562 * u_3 + (0.00476917 + -0.00193498 * u_4))
    horner_71 = u_2 * horner_70 + (t29 + (0.0120094 + u_4 * (0.00755292 + -0.00785 * u_4)))
    t30 = u_3 * (0.000284205 * u_3 + (-0.00405977 + -0.00412203 * u_4))
    t31 = u_3 * (t30 + (0.0151255 + u_4 * (0.000182569 + 0.00593485 * u_4)))
    horner_72 = 0.0727634 + u_4 * (0.0190051 + u_4 * (0.00311431 + -0.00371368 * u_4))
    horner_73 = u_3 * (-0.00127118 * u_3 + (0.00224018 + -0.0024851 * u_4)) + (-0.0205024 + u_4 * (-0.000701727 + 0.00113123 * u_4))
    horner_74 = -0.016907 + u_4 * (-0.0597876 + u_4 * (0.0273037 + 0.00829391 * u_4))
    horner_75 = 0.0103699 + u_4 * (0.0662068 + u_4 * (0.00167114 + 0.0102111 * u_4))
    horner_76 = u_3 * (u_3 * horner_73 + horner_74) + (-0.00821023 + u_4 * horner_75)
    t32 = u_2 * (u_2 * (u_2 * horner_71 + (t31 + horner_72)) + horner_76)
    horner_77 = u_3 * (0.00493819 * u_3 + (0.00170428 + 0.000889691 * u_4)) + (0.0190116 + u_4 * (0.00561166 + -0.00389065 * u_4))
    horner_78 = -0.0396944 + u_4 * (0.0581448 + u_4 * (0.00268967 + 0.00125675 * u_4))
    horner_79 = -0.147048 + u_4 * (-0.0144706 + u_4 * (0.0146701 + 0.01629 * u_4))
    horner_80 = u_3 * (u_3 * horner_77 + horner_78) + (-0.216321 + u_4 * horner_79)
    horner_81 = 0.0242158 + u_4 * (0.0210983 + u_4 * (0.0109685 + 0.00936119 * u_4))
    horner_82 = u_3 * horner_80 + (-0.0749654 + u_4 * (-0.292361 + u_4 * horner_81))
    horner_83 = -0.00347579 * u_2 + (-0.00152067 * u_3 + (0.00241908 + -0.00473678 * u_4))
    horner_84 = u_3 * (-0.00239646 * u_3 + (0.000196567 + 0.00123495 * u_4)) + (0.0109591 + u_4 * (0.00221721 + -0.000847867 * u_4))
    t33 = u_3 * (-0.000829655 * u_3 + (3.20859e-05 + 0.000257764 * u_4))
    t34 = u_3 * (t33 + (-0.00349945 + u_4 * (0.00203838 + 0.00119385 * u_4)))
    horner_85 = 0.0276621 + u_4 * (0.0253145 + u_4 * (0.00259176 + -0.00515178 * u_4))
    t35 = u_2 * (u_2 * (u_2 * horner_83 + horner_84) + (t34 + horner_85))
    t36 = u_3 * (-0.000456503 * u_3 + (0.000532619 + 0.00107215 * u_4))
    t37 = u_3 * (t36 + (-0.00279183 + u_4 * (-0.00044351 + 0.00380485 * u_4)))
    horner_86 = -0.00840419 + u_4 * (-0.0115815 + u_4 * (-0.0038201 + 0.00165968 * u_4))
    horner_87 = 0.0293803 + u_4 * (0.0291061 + u_4 * (-0.00148753 + -0.00542346 * u_4))
    horner_88 = t35 + (u_3 * (t37 + horner_86) + (-0.0246882 + u_4 * horner_87))
    t38 = u_3 * (-0.000279766 * u_3 + (2.95774e-05 + 0.00137129 * u_4))
    t39 = u_3 * (t38 + (0.00358393 + u_4 * (0.000649344 + -0.00221734 * u_4)))
    horner_89 = 0.00360832 + u_4 * (0.0040835 + u_4 * (-0.000909461 + 0.000519784 * u_4))
    horner_90 = -0.0209656 + u_4 * (-0.0125045 + u_4 * (0.00226989 + -0.000547772 * u_4))
    t40 = u_3 * (u_3 * (t39 + horner_89) + (-0.0389965 + u_4 * horner_90))
    horner_91 = -0.0384276 + u_4 * (0.0194091 + u_4 * (0.0143284 + -0.00316707 * u_4))
    horner_92 = u_2 * horner_88 + (t40 + (-0.200898 + u_4 * (-0.253052 + u_4 * horner_91)))
    horner_93 = u_3 * (0.00184743 * u_3 + (0.0010867 + -0.00188199 * u_4)) + (-0.00383432 + u_4 * (-9.64024e-06 + 0.00195325 * u_4))
    t41 = u_4 * (-0.000325884 + u_4 * (-0.00347854 + -0.00332297 * u_4))
    horner_94 = 0.0197933 + u_4 * (-0.0022829 + u_4 * (0.00136546 + -0.00461745 * u_4))
    horner_95 = u_3 * (u_3 * horner_93 + (0.00399947 + t41)) + (0.0364733 + u_4 * horner_94)
    horner_96 = -0.0358704 + u_4 * (-0.0106201 + u_4 * (0.00705978 + 0.00756524 * u_4))
    horner_97 = u_3 * horner_95 + (-0.0889778 + u_4 * (-0.00729108 + u_4 * horner_96))
    horner_98 = -0.0606182 + u_4 * (0.00591774 + u_4 * (0.00875112 + 0.00464352 * u_4))
    horner_99 = -0.463294 + u_4 * (-0.693598 + u_4 * (-0.315412 + u_4 * horner_98))
    horner_100 = u * (u * horner_69 + (t32 + horner_82)) + (u_2 * horner_92 + (u_3 * horner_97 + horner_99))
    log_phi = where(support_is_hinged, u * horner_28 + horner_50, horner_100)
    # reduction for load on half of the span
    phi_r = where(t4, phi, where(t12, 1.0 - t13, minimum(1.0, exp(log_phi))))
    t42 = alpha == alpha
    t43 = 1.0 + 16.0 * t3
    t44 = sqrt(t43)
    t = -1.0 + 2.0 / t44
    t45 = t * (-0.07063557655 + t * (-0.05816393149 + 0.02022953117 * t))
    horner_101 = -0.7980409191 + t * (0.1915259637 + t * (0.2752629688 + t45))
    horner_102 = 1.894772669 + t * (1.827439318 + t * (-0.4993394458 + t * horner_101))
    horner_103 = 24.49970008 + t * (-6.931128201 + t * (-5.232010642 + t * horner_102))
    horner_104 = 98.93817816 + t * (-74.45950602 + t * (-0.1198667951 + t * horner_103))
    horner_105 = -1.438454547 + t * (-11.05603155 + t * (0.4289515015 + 2.186390888 * t))
    horner_106 = -42.88723847 + t * (0.4687298023 + t * (26.51563475 + t * horner_105))
    horner_107 = -27.03936143 + t * (60.44449483 + t * (6.376482688 + t * horner_106))
    horner_108 = 67.44744098 + t * (112.249689 + t * (-90.77442282 + t * horner_107))
    t46 = where(support_is_hinged, horner_104, 263.5405566 + t * (-285.6998825 + t * horner_108))
    # elastic buckling coefficient
    alpha_e = where(t42, alpha, where(t12, 32.0, t46 / (t43 * t44)))
    # reduced slenderness (eq. 11)
    abar = slenderness / (sqrt(alpha_e) * (sqrt(modulus_ratio) * sqrt(gamma_2)))
    t47 = abar * abar
    # strength under a uniform load (eq. 9 and 10)
    s_0 = where(abar <= 1.0, 1.0 + (-0.136 * abar + -0.3 * t47), 1.0 / (0.773 + t47))
    t48 = rise_ratio * (16.0 * t1) * (1.0 / (t2 * (modulus_ratio * gamma_2)))
    # limit load (eq. 6)
    lambda_cr = s_0 * (phi_r * t48)
    t49 = span * span
    # dead load at the limit
    w_cr = lambda_cr * (EI * (1.0 / (span * t49)))
    t50 = rho_s != rho_s
    t51 = support_is_hinged & (phi_from_is_auto & (t50 & (t6 | t50) | t50 & (t5 | t50)))
    t52 = t11 & (t9 & (t8 & (t7 & t51))) & ~t4
    t53 = t52 & ~t42
    axial_capacity = where(t53, nan, s_0 * (phi_r * (EI * t1 * (1.0 / (modulus_ratio * t49)))))
    safety_factor = w_cr * (1.0 / dead_load)
    reduced_slenderness = where(t53, nan, abar)
    strength_ratio = where(t53, nan, s_0)
    alpha_used = where(t53, nan, alpha_e)
    phi_source = where(t52, nan, source)
    return Outputs(
        load_factor=lambda_cr, capacity=w_cr, axial_capacity=axial_capacity, safety_factor=safety_factor,
        smeared_live_ratio=rho_s, reduced_slenderness=reduced_slenderness, strength_ratio=strength_ratio,
        gamma=gamma_2, alpha_used=alpha_used, phi_used=phi_r,
        phi_source=label(phi_source, ("given", "table 1", "fit")),
    )


Outputs = namedtuple("Outputs", [
    "load_factor", "capacity", "axial_capacity", "safety_factor", "smeared_live_ratio", "reduced_slenderness",
    "strength_ratio", "gamma", "alpha_used", "phi_used", "phi_source",
])
