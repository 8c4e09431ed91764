# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Influence lines of the arch of `arch_forces`: its results per unit of a downward load at `load_position`.

hiraoka: eq. 3, any arch, any axis, classical arches, semicircle.
K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at supporting edges,
Report of the Research Center for Urban Safety and Security, Kobe University 7, 163-170, doi:10.24546/00406482

arch_influence.stages.json chains the stages.
"""
