"""Lets NaN pass through conditions. A comparison with NaN is false, which alone would pick the other branch."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...engine.kernels.failures import Trouble, follow
from ...engine.kernels.graph import COMPARISONS, LOOPS, Graph, Node, ancestry

_ALWAYS_DEFINED = ("neg", "abs", "floor", "exp", "expm1", "sinh", "cosh", "tanh", "asinh", "atan")


def _origin(node: Node) -> Node | None:
    """The node that is NaN exactly where this one is. None if it never is, but for an input that was left out."""
    varying = {arg for arg in node.args if not (arg.op == "const" and 0 < abs(arg.value) < math.inf)}
    keeps = node.op in ("add", "mul") or (node.op in ("sub", "div") and node.args[0] is not node.args[1])
    if len(varying) == 1 and (keeps or node.op in _ALWAYS_DEFINED):
        return _origin(varying.pop())
    if node.op in ("where", "minimum", "maximum") and not any(arg.is_nan or _origin(arg) for arg in node.args[-2:]):
        return None
    return node if node.args else None


def guarded(graph: Graph, nodes: Sequence[Node]) -> list[Node]:
    """The nodes, each NaN where a test that chose its value had a NaN to compare.

    One selection at the end costs less than one at each test, and most tests need none: NaN comes through anyway.
    """
    everything = ancestry(nodes)
    tested = {
        node: [origin for origin in map(_origin, node.args) if origin]
        for node in everything
        if node.op in COMPARISONS and node.args[0] is not node.args[1]
    }
    origins = {origin for listed in tested.values() for origin in listed}
    spoilt_by: dict[Node, set[Node]] = {}
    for node in everything:
        if node.op == "where":
            test, yes, no = node.args
            found = spoilt_by[no] & {*spoilt_by[yes], *(tested.get(test, ()) if test.op != "ne" else ())}
        elif node.is_truth or node.op in LOOPS or (node.op == "power" and node.args[1].op != "const"):
            found = set()
        else:
            found = set().union(*(spoilt_by[arg] for arg in node.args))
        spoilt_by[node] = found | ({node} & origins)

    def arising(node: Node) -> Trouble:
        return {origin: graph.apply("ne", origin, origin) for origin in tested.get(node, ())}

    # What goes into a loop has been guarded already.
    trouble = follow(graph, nodes, arising, lambda node: origins if node.op in LOOPS else spoilt_by[node])
    doubts = [sorted(trouble[node].values(), key=lambda truth: truth.index) for node in nodes]
    return [graph.apply("where", graph.either(own), math.nan, node) for own, node in zip(doubts, nodes, strict=True)]
