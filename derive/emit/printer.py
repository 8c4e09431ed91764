"""Writes graph nodes as Python functions for numba."""

from __future__ import annotations

import keyword
import re
import textwrap
from collections import Counter
from collections.abc import Sequence

from .graph import FUNCTIONS, Graph, Node, ancestry, operands

_FROM_LANES = ("any_lane", "floor", "kernel", "spread", "sqrt", "stage", "where")
_FROM_ELEMENTARY = ("NEWTON_LIMIT", "newton_start", "newton_step", *sorted(set(FUNCTIONS) - {*_FROM_LANES, "abs"}))
_RESERVED = {*_FROM_LANES, *_FROM_ELEMENTARY, *keyword.kwlist, "abs", "range", "inf", "nan", "Any", "_"}
# Symbol and precedence.
_INFIX = {
    "lt": ("<", 1), "le": ("<=", 1), "eq": ("==", 1), "ne": ("!=", 1), "or": ("|", 2), "and": ("&", 3),
    "add": ("+", 4), "sub": ("-", 4), "mul": ("*", 5), "div": ("/", 5),
}  # fmt: skip
_UNARY, _ATOM, _LONGEST_INLINE = 6, 7, 48


class Printer:
    """Collects the functions of one module, with one name for each node throughout."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._names: dict[Node, str] = {}
        self._taken = set(_RESERVED)
        self._temporaries = 0
        self.functions: list[str] = []

    def fresh(self, hint: str) -> str:
        """An unused Python name like `hint`."""
        stem = re.sub(r"[^0-9A-Za-z]+", "_", hint).strip("_")
        name = stem = stem if stem[:1].isalpha() else f"v{stem}"
        number = 1
        while name in self._taken:
            number += 1
            name = f"{stem}_{number}"
        self._taken.add(name)
        return name

    def name(self, node: Node) -> str:
        if node not in self._names:
            self._temporaries += node not in self._graph.hints
            self._names[node] = self.fresh(self._graph.hints.get(node, f"t{self._temporaries}"))
        return self._names[node]

    def function(self, decorator: str, name: str, doc: str, reads: Sequence[Node], writes: Sequence[Node]) -> None:
        """Add a function. A "stage" always returns a tuple; a "kernel" returns a single result bare."""
        body = ancestry(writes, set(reads), operands)
        self._uses = Counter([*writes, *writes, *(arg for node in body for arg in operands(node))])
        self._text = {node: (self.name(node), _ATOM) for node in reads}
        self._like = self.name(reads[0]) if reads else "0.0"
        lines = self._block(body, sum(node.leaves for node in body if node.op == "unknown"))
        results = [
            self._text[node][0] if node.leaves else f"spread({self._text[node][0]}, {self._like})" for node in writes
        ]
        returned = f"({results[0]},)" if len(results) == 1 and decorator == "stage" else ", ".join(results)
        count = sum(bool(node.args) for node in body)
        parameters = ", ".join(f"{self.name(node)}: Any" for node in reads)
        heading = docstring(f"{doc}\n\n{count} operation{'s' * (count != 1)}.", 112)
        text = textwrap.indent("\n".join([heading, *lines, f"return {returned}"]), "    ")
        self.functions.append(f"@{decorator}\ndef {name}({parameters}) -> Any:\n{text}\n")

    def _block(self, nodes: Sequence[Node], unbound: int) -> list[str]:
        """Statements for those of `nodes` that need none of the `unbound` unknowns."""
        lines = []
        for node in nodes:
            if node.leaves & unbound or node in self._text:
                continue
            if node.op == "root":
                lines += self._loop(node, unbound)
                continue
            text, precedence = self._expression(node)
            named = self._uses[node] > 1 or len(text) > _LONGEST_INLINE or self._is_landmark(node)
            if node.op != "const" and named:
                lines.append(f"{self.name(node)} = {text}")
                text, precedence = self.name(node), _ATOM
            self._text[node] = text, precedence
        return lines

    def _is_landmark(self, node: Node) -> bool:
        # A series is a long chain of steps with one name; a few terms to the line read better.
        return self._graph.hints.get(node, "series") != "series"

    def _loop(self, root: Node, unbound: int) -> list[str]:
        *bounds, correction, unknown = operands(root)
        trial = self.name(unknown)
        searching = self.fresh("searching")
        state = ", ".join([trial, self.fresh("lower"), self.fresh("upper"), searching])
        start = f"{state} = newton_start({', '.join(self._text[node][0] for node in bounds)}, {self._like})"
        outside = dict(self._text)
        self._text[unknown] = trial, _ATOM
        inside = self._block(ancestry([correction], self._text, operands), unbound & ~unknown.leaves)
        inside += [f"{state} = newton_step({state}, {self._text[correction][0]})", f"if not any_lane({searching}):"]
        self._text = {**outside, root: (self.name(root), _ATOM)}
        return [
            start,
            "for _ in range(NEWTON_LIMIT):",
            *(f"    {line}" for line in [*inside, "    break"]),
            f"{self.name(root)} = where({searching}, nan, {trial})",
        ]

    def _expression(self, node: Node) -> tuple[str, int]:
        if node.op == "const":
            return repr(node.value), _UNARY if node.value < 0 else _ATOM
        if node.op in _INFIX:
            symbol, precedence = _INFIX[node.op]
            first, second = node.args
            if precedence == 1 and first.op == "const":
                symbol, first, second = symbol.replace("<", ">"), second, first
            left, right = self._operand(first, precedence), self._operand(second, precedence + 1)
            return f"{left} {symbol} {right}", precedence
        if node.op in ("neg", "not"):
            return ("-" if node.op == "neg" else "~") + self._operand(node.args[0], _ATOM), _UNARY
        return f"{node.op}({', '.join(self._text[arg][0] for arg in node.args)})", _ATOM

    def _operand(self, node: Node, least: int) -> str:
        text, precedence = self._text[node]
        return text if precedence >= least else f"({text})"


def module_text(printers: Sequence[Printer], doc: str, support: str) -> str:
    """A module of the printers' functions. `support` is the import prefix of `lanes` and `elementary`."""
    functions = "\n\n".join(function for printer in printers for function in printer.functions)
    words = set(re.findall(r"\w+", re.sub(r'(?s)""".*?"""|def \w+', "", functions)))
    imports = []
    for source, offered in (
        ("typing", ("Any",)),
        ("numpy", ("inf", "nan")),
        (f"{support}elementary", _FROM_ELEMENTARY),
        (f"{support}lanes", _FROM_LANES),
    ):
        if used := [name for name in offered if name in words]:
            imports.append(f"from {source} import {', '.join(used)}\n")
    return f"{docstring(doc, 116)}\n\n{''.join(imports)}\n\n{functions}".rstrip() + "\n"


def docstring(text: str, width: int) -> str:
    escaped = text.replace("\\", "\\\\").replace('"""', "'''")
    lines = [
        textwrap.fill(line, width, subsequent_indent="    " * line.startswith(" ")) for line in escaped.split("\n")
    ]
    return '"""' + "\n".join(lines) + '\n"""'
