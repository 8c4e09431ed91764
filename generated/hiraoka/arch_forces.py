# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Reactions, section forces and displacements of a symmetric arch under any vertical loads and support movements.

hiraoka: eq. 3, any arch, any axis, classical arches, semicircle.
K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at supporting edges,
Report of the Research Center for Urban Safety and Security, Kobe University 7, 163-170, doi:10.24546/00406482

arch_forces.stages.json chains the stages.
"""
