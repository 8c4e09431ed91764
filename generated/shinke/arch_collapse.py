# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Limit load of a parabolic steel arch, by an elasto-plastic, large-displacement analysis.

shinke: eq. 2, eq. 5, element, fibre, section, table 1.
Shinke, T. (1978). A treatment of transverse line load for estimation of in-plane load carrying capacity of arches.
Technical note, Proceedings of the Japan Society of Civil Engineers (in Japanese).

arch_collapse.stages.json chains the stages.
"""
