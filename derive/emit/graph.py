"""A graph of float64 operations in which equal subexpressions are one node."""

from __future__ import annotations

import operator
from collections.abc import Callable, Container, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

FUNCTIONS = (
    "sqrt", "exp", "expm1", "log", "log1p", "sin", "cos", "tan", "sinh", "cosh", "tanh",
    "asinh", "acosh", "atanh", "atan", "atan2", "asin", "acos", "power", "floor", "abs",
)  # fmt: skip
TRUTHS = ("lt", "le", "eq", "ne", "and", "or", "not")
_COMMUTATIVE = ("add", "mul", "eq", "ne", "and", "or")
_FOLD: dict[str, Callable[..., Any]] = {
    **{name: getattr(np, name) for name in FUNCTIONS},
    **{name: getattr(operator, name) for name in ("add", "sub", "mul", "neg", "lt", "le", "eq", "ne")},
    **{"div": np.divide, "and": np.logical_and, "or": np.logical_or, "not": np.logical_not},
}


@dataclass(frozen=True, eq=False)
class Node:
    """One operation. `index` is a topological order; `leaves` has a bit for each input or unknown it depends on.

    A "root" has the arguments (start, lower, upper, residual, Newton correction, unknown).
    """

    index: int
    op: str
    args: tuple[Node, ...]
    value: Any
    leaves: int

    def __hash__(self) -> int:
        return self.index

    def equals(self, number: float) -> bool:
        return self.op == "const" and self.value == number

    @property
    def is_switch(self) -> bool:
        """Whether it is a truth value as 1 or 0, which can pass between stages."""
        return self.op == "where" and self.args[1].equals(1) and self.args[2].equals(0)

    @property
    def cost(self) -> int:
        """Roughly its time, in multiplications."""
        if self.op in ("const", "input", "unknown"):
            return 0
        if self.op in ("div", "sqrt"):
            return 8
        return 200 if self.op == "root" else 30 if self.op in FUNCTIONS[:-2] else 1


class Graph:
    """Makes nodes, folding constants and identities. `hints` suggests a name for some of them, and `steps`
    holds the step that a node computes, one with a meaning if there is any.
    """

    def __init__(self) -> None:
        self._nodes: dict[tuple[Any, ...], Node] = {}
        self._leaf_count = 0
        self.hints: dict[Node, str] = {}
        self.steps: dict[Node, Any] = {}

    def _intern(self, op: str, args: tuple[Node, ...], value: Any, leaves: int) -> Node:
        return self._nodes.setdefault((op, args, repr(value)), Node(len(self._nodes), op, args, value, leaves))

    def constant(self, value: float | bool) -> Node:
        return self._intern("const", (), value if isinstance(value, bool) else float(value) + 0.0, 0)

    def leaf(self, op: str, name: str) -> Node:
        """A new "input", or the "unknown" of a root."""
        self._leaf_count += 1
        node = self._intern(op, (), (name, self._leaf_count), 1 << self._leaf_count)
        self.hints[node] = name
        return node

    def apply(self, op: str, *args: Node) -> Node:
        if op in _FOLD and all(arg.op == "const" for arg in args):
            with np.errstate(all="ignore"):
                value = _FOLD[op](*(arg.value for arg in args))
            return self.constant(bool(value) if op in TRUTHS else value)
        if op in _COMMUTATIVE:
            args = tuple(sorted(args, key=lambda arg: (arg.op != "const", arg.index)))
        if simpler := self._identity(op, args):
            return simpler
        leaves = 0
        for arg in args:
            leaves |= arg.leaves
        return self._intern(op, args, None, leaves & ~args[-1].leaves if op == "root" else leaves)

    def _identity(self, op: str, args: tuple[Node, ...]) -> Node | None:
        first, last = args[0], args[-1]
        if op == "where" and (first.op == "const" or args[1] is last):
            return args[1] if first.value else last
        if op in ("and", "or") and first is last:
            return first
        if op in ("and", "or") and first.op == "const":
            return last if first.value == (op == "and") else first
        if (op == "add" and first.equals(0)) or (op == "mul" and first.equals(1)):
            return last
        if (op in ("sub", "add") and last.equals(0)) or (op in ("mul", "div") and first.equals(0)):
            return first
        if op == "div" and last.equals(1):
            return first
        if (op == "sub" and first.equals(0)) or (op == "mul" and first.equals(-1)):
            return self.apply("neg", last)
        if op == "neg" and first.op == "neg":
            return first.args[0]
        if op in ("add", "sub") and last.op == "neg":
            return self.apply("sub" if op == "add" else "add", first, last.args[0])
        return None

    def substitute(self, node: Node, leaf: Node, replacement: Node) -> Node:
        """`node` with `replacement` in place of `leaf`."""
        changed = {leaf: replacement}
        for part in ancestry([node]):
            if part is not leaf and any(arg in changed for arg in part.args):
                changed[part] = self.apply(part.op, *(changed.get(arg, arg) for arg in part.args))
        return changed.get(node, node)


def operands(node: Node) -> tuple[Node, ...]:
    """What must be computed for `node`. A root's residual counts only through its Newton correction."""
    return (*node.args[:3], *node.args[4:]) if node.op == "root" else node.args


def ancestry(
    nodes: Iterable[Node], known: Container[Node] = (), parts: Callable[[Node], Iterable[Node]] = lambda node: node.args
) -> list[Node]:
    """The nodes and all they are made of, in topological order, stopping short of `known` ones."""
    found: set[Node] = set()
    pending = list(nodes)
    while pending:
        node = pending.pop()
        if node not in found and node not in known:
            found.add(node)
            pending.extend(parts(node))
    return sorted(found, key=lambda node: node.index)
