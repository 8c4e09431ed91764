"""Follows trouble through a graph, along the branches that are taken, to tell why a result has no value."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence

from .graph import LOOPS, Graph, Node, ancestry

# For each loop, what its statuses 1, 2, ... mean.
CAUSES = {
    "root": (
        "the root {} was not found: its residual does not change sign in its bracket",
        "the root {} was not found: its residual changes sign at a pole or a jump, and is not zero there",
        "the root {} was not found: its residual has no value in a part of its bracket",
    ),
    "integral": (
        "the integral {} diverges, or is too singular or oscillates too fast to be computed accurately",
        "the integral {} has an integrand that is too large for float64, or not defined, in a part of its range",
    ),
    "sum": ("the bounds of the sum {} are not whole numbers", "the sum {} has more than ten million terms"),
}
# For each node at which trouble may start, the truth value that it does and that it counts.
Trouble = Mapping[Node, Node]


def follow(
    graph: Graph,
    nodes: Iterable[Node],
    arising: Callable[[Node], Trouble],
    evident: Callable[[Node], Collection[Node]] = lambda node: (),
) -> dict[Node, Trouble]:
    """The trouble that reaches each node, given that `arising` at it, and leaving out what is `evident` there.

    An "and" that one side makes false is not troubled by the other, and likewise an "or".
    """
    apply, never = graph.apply, graph.constant(False)
    found: dict[Node, Trouble] = {}
    anywhere: dict[Node, Node] = {}
    for node in ancestry(nodes):
        own, parts = arising(node), [found[arg] for arg in node.args]
        anywhere.update(own)
        if node.op == "where":
            test, yes, no = parts
            parts = [
                test,
                {at: graph.select(node.args[0], yes.get(at, never), no.get(at, never)) for at in {**yes, **no}},
            ]
        elif node.op in ("and", "or") and any(parts):
            plain = [arg if node.op == "and" else apply("not", arg) for arg in node.args]
            undecided = [graph.either([side, *part.values()]) for side, part in zip(plain, parts, strict=True)]
            sides = zip(parts, undecided[::-1], strict=True)
            parts = [{at: apply("and", truth, other) for at, truth in part.items()} for part, other in sides]
        elif node.op in LOOPS:
            outer = [at for part in parts[len(node.settings) :] for at in part if not at.leaves & node.args[-1].leaves]
            lost = {at: apply("and", anywhere[at], apply("ne", node, node)) for at in outer}
            parts = [*parts[: len(node.settings)], lost]
        merged: dict[Node, Node] = {}
        for part in (*parts, own):
            for at, truth in part.items():
                both = (truth, merged.get(at, never))
                merged[at] = anywhere[at] if anywhere[at] in both else apply("or", *both)
        found[node] = {at: truth for at, truth in merged.items() if at not in evident(node)}
    return found


def failures(graph: Graph, outputs: Mapping[str, Sequence[Node]]) -> dict[str, list[tuple[Node, float, str]]]:
    """For each output, triples (value, bound, cause): the first value above its bound tells why a loop failed."""

    def arising(node: Node) -> Trouble:
        return {node: graph.apply("lt", 0, graph.apply("status", node))} if node.op in LOOPS else {}

    trouble = follow(graph, [node for nodes in outputs.values() for node in nodes], arising)
    listed: dict[str, list[tuple[Node, float, str]]] = {name: [] for name in outputs}
    for name, nodes in outputs.items():
        for loop in sorted({loop for node in nodes for loop in trouble[node]}, key=lambda loop: loop.index):
            status = graph.apply("status", loop)
            counts = graph.either(dict.fromkeys(trouble[node][loop] for node in nodes if loop in trouble[node]))
            value = status if counts is arising(loop)[loop] else graph.apply("where", counts, status, 0)
            title = graph.hints.get(loop, f"in {name}").partition("__")[0].replace("over_", "over ")
            listed[name] += [(value, bound, cause.format(title)) for bound, cause in enumerate(CAUSES[loop.op])][::-1]
    return listed
