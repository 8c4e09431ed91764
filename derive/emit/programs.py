"""Emits the staged kernels of a model, their derivatives, and the plain kernels that solvers call."""

from __future__ import annotations

import inspect
import itertools
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import sympy as sp

from ...core.records import condition_target, derivative_target, variant_key
from ...engine.program import ANY_CHOICE
from ..model import Choice, Input, Model
from ..paper import Paper
from . import staging
from .graph import Graph, Node
from .lowering import Lowering, tangents
from .printer import Printer

_MOST_VARIANTS = 12
Targets = dict[str, list[Node]]


class ProgramWriter:
    """The functions of one module, and the table that tells the runtime how to chain them."""

    def __init__(self, model: Model) -> None:
        self.model, self.graph = model, Graph()
        self.inputs = {entry.name: self.graph.leaf("input", entry.name) for entry in model.inputs}
        self.printer = Printer(self.graph)
        self._stages: dict[staging.Stage, str] = {}
        self._input_names = {name: self.printer.name(node) for name, node in self.inputs.items()}
        self._variants: dict[str, Any] = {}

    def variants(self) -> Iterator[tuple[str, Lowering]]:
        """A lowering for each combination of choices, then one in which the choices vary from point to point."""
        choices = [entry for entry in self.model.inputs if isinstance(entry, Choice)]
        symbols = {entry.symbol: self.inputs[entry.name] for entry in self.model.inputs}
        combinations = list(itertools.product(*(range(len(choice.options)) for choice in choices)))
        if choices and len(combinations) <= _MOST_VARIANTS and not self.model.solver:
            for codes in combinations:
                fixed = {choice.symbol: self.graph.constant(code) for choice, code in zip(choices, codes, strict=True)}
                words = [choice.options[code] for choice, code in zip(choices, codes, strict=True)]
                yield variant_key(words), Lowering(self.graph, {**symbols, **fixed})
        yield ANY_CHOICE, Lowering(self.graph, symbols)

    def outputs(self, lower: Lowering) -> Targets:
        targets = {output.name: [lower.number(entry) for entry in output.entries()] for output in self.model.outputs}
        return {name: nodes for name, nodes in targets.items() if nodes}

    def add(self, variant: str, targets: Targets, stages: Sequence[staging.Stage]) -> None:
        for name, nodes in targets.items():
            for node in nodes:
                if node.args:
                    self.graph.hints.setdefault(node, name)
        for stage in stages:
            if stage not in self._stages:
                self._stages[stage] = self.printer.fresh(f"stage_{len(self._stages) + 1}")
                self.printer.function(
                    "stage", self._stages[stage], self._about(stage, targets), stage.reads, stage.writes
                )
        self._variants[variant] = {
            "stages": [self._stages[stage] for stage in stages],
            "targets": {name: [self._value(node) for node in nodes] for name, nodes in targets.items()},
        }

    def _about(self, stage: staging.Stage, targets: Targets) -> str:
        varying = [
            name for name, leaf in self.inputs.items() if any(leaf.leaves & node.leaves for node in stage.writes)
        ]
        finished = [name for name, nodes in targets.items() if set(nodes) & set(stage.writes)]
        return f"Varies with {', '.join(varying)}." + (f" Gives {', '.join(finished)}." if finished else "")

    def _value(self, node: Node) -> Any:
        """A value's name, or a constant. JSON has no infinity, so constants are text in a list."""
        return [repr(node.value)] if node.op == "const" else self.printer.name(node)

    def table(self) -> dict[str, Any]:
        name = self.printer.name
        stages = {
            function: {"reads": list(map(name, stage.reads)), "writes": list(map(name, stage.writes))}
            for stage, function in self._stages.items()
        }
        switches = list(dict.fromkeys(name(node) for stage in self._stages for node in stage.reads if node.is_switch))
        return {"inputs": self._input_names, "stages": stages, "switches": switches, "variants": self._variants}


def value_program(model: Model) -> ProgramWriter:
    """The outputs, and a flag for each condition that is 1 where it fails."""
    writer = ProgramWriter(model)
    for variant, lower in writer.variants():
        targets = writer.outputs(lower)
        for kind, conditions in (("requires", model.requires), ("covers", model.covers)):
            for index, condition in enumerate(conditions):
                holds = lower(sp.sympify(condition.relation, strict=True))
                flag = writer.graph.apply("where", holds, writer.graph.constant(0), writer.graph.constant(1))
                targets[condition_target(kind, index)] = [flag]
        writer.add(variant, targets, staging.for_values(targets))
    return writer


def derivative_program(model: Model) -> ProgramWriter:
    """The derivative of each numeric output by each continuous input."""
    writer = ProgramWriter(model)
    smooth = {output.name for output in model.outputs if not (output.labels or output.is_flag)}
    continuous = [entry.name for entry in model.inputs if isinstance(entry, Input) and not entry.integer]
    for variant, lower in writer.variants():
        values = {name: nodes for name, nodes in writer.outputs(lower).items() if name in smooth}
        targets: Targets = {}
        groups: Targets = {}
        for wrt in continuous:
            flat = [node for nodes in values.values() for node in nodes]
            groups[wrt] = tangents(writer.graph, flat, {writer.inputs[wrt]: writer.graph.constant(1)})
            remaining = iter(groups[wrt])
            for name, nodes in values.items():
                targets[derivative_target(name, wrt)] = list(itertools.islice(remaining, len(nodes)))
        writer.add(variant, targets, staging.for_derivatives(groups))
    return writer


def kernel_printers(paper: Paper, describe: Callable[[Sequence[str]], str]) -> list[Printer]:
    """One printer for each of the paper's kernels, since their local names are independent."""
    printers = []
    for name, declare in paper.kernels.items():
        kernel, graph = declare(), Graph()
        leaves = [graph.leaf("input", argument) for argument in kernel.arguments]
        lower = Lowering(graph, dict(zip(kernel.arguments.values(), leaves, strict=True)))
        results: Mapping[str, Node] = {k: lower.number(sp.sympify(e, strict=True)) for k, e in kernel.results.items()}
        for hint, node in results.items():
            graph.hints.setdefault(node, hint)
        printer = Printer(graph)
        doc = f"{inspect.getdoc(declare) or name}\n\n{describe(kernel.equations)} Returns {', '.join(results)}."
        values = list(results.values())
        printer.function("kernel", name, doc, leaves, values)
        if kernel.tangent:
            rates = {leaf: graph.leaf("input", f"d_{graph.hints[leaf]}") for leaf in leaves}
            doc = f"The results of `{name}`, then their rates of change for the given rates of its arguments."
            changes = tangents(graph, values, rates)
            printer.function("kernel", f"{name}_tangent", doc, [*leaves, *rates.values()], [*values, *changes])
        printers.append(printer)
    return printers
