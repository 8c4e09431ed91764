# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Load at which the edge stress of a parabolic arch reaches the allowable one, and its margin against collapse.

shinke: table 2, element, section.
Shinke, T. (1978). A treatment of transverse line load for estimation of in-plane load carrying capacity of arches.
Technical note, Proceedings of the Japan Society of Civil Engineers (in Japanese).

arch_allowable_load.stages.json chains the stages.
"""
