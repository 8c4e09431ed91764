"""From SymPy expressions to graph nodes, and derivatives of nodes by SymPy's rules."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Mapping, Sequence

import sympy as sp
from sympy.codegen import cfunctions

from ...errors import DeclarationError
from ..steps import Root, Step, given
from .graph import FUNCTIONS, TRUTHS, Graph, Node, ancestry

_WORTH_A_SWITCH = 60
_RELATIONS = {sp.Lt: "lt", sp.Le: "le", sp.Eq: "eq", sp.Ne: "ne"}
_RECIPROCALS = {sp.cot: "tan", sp.sec: "cos", sp.csc: "sin", sp.coth: "tanh", sp.sech: "cosh", sp.csch: "sinh"}


class Lowering:
    """Lowers expressions whose symbols stand for the nodes in `symbols`."""

    def __init__(self, graph: Graph, symbols: Mapping[sp.Basic, Node]) -> None:
        self.graph, self._symbols = graph, symbols
        self._known = dict(symbols)

    def __call__(self, expression: sp.Basic) -> Node:
        if expression not in self._known:
            self._known[expression] = self._lower(expression)
        return self._known[expression]

    def number(self, expression: sp.Basic) -> Node:
        """Like a call, but a truth value becomes 1 or 0."""
        node, graph = self(expression), self.graph
        if node.op in TRUTHS or isinstance(node.value, bool):
            return graph.apply("where", node, graph.constant(1), graph.constant(0))
        return node

    def _lower(self, e: sp.Basic) -> Node:
        graph = self.graph
        if isinstance(e, Step):
            node = self._root(e) if isinstance(e, Root) else self(e.definition)
            graph.hints.setdefault(node, e.name)
            if node not in graph.steps or (e.meaning and not graph.steps[node].meaning):
                graph.steps[node] = e
            return node
        if e in (sp.true, sp.false):
            return graph.constant(bool(e))
        if e.is_Symbol:
            raise DeclarationError(f"{e} is not an input; declare it as one, or substitute a value for it")
        if isinstance(e, sp.Expr) and e.is_number and not e.has(sp.Integral, sp.Sum):
            value = sp.nan if e is sp.zoo else e.evalf(30)
            if not value.is_Number:
                raise DeclarationError(f"cannot emit the complex number {e}; rewrite the formula in real terms")
            return graph.constant(float(value))
        if e.is_Add:
            return self._chain("add", [self._term(term) for term in e.args])
        if e.is_Mul or (e.is_Pow and e.exp.is_Number and e.exp < 0):
            return self._quotient(sp.Mul.make_args(e))
        if e.is_Pow:
            return self._power(self(e.base), e.exp)
        if isinstance(e, sp.Piecewise):
            return self._select(e.args)
        return self._call(e)

    def _call(self, e: sp.Basic) -> Node:
        apply, constant, name = self.graph.apply, self.graph.constant, e.func.__name__
        if isinstance(e, sp.Gt | sp.Ge):
            return self(e.reversed)
        if e.func in _RELATIONS:
            return apply(_RELATIONS[e.func], *map(self, e.args))
        if isinstance(e, sp.And | sp.Or):
            return self._chain(name.lower(), [self(arg) for arg in e.args])
        if isinstance(e, sp.Not):
            return apply("not", self(e.args[0]))
        if isinstance(e, sp.ITE):
            condition, yes, no = map(self, e.args)
            return apply("or", apply("and", condition, yes), apply("and", apply("not", condition), no))
        if isinstance(e, sp.Min | sp.Max):
            return functools.reduce(functools.partial(self._extreme, isinstance(e, sp.Min)), map(self, e.args))
        if isinstance(e, sp.sign | sp.Heaviside):
            x, zero = self(e.args[0]), constant(0)
            below, at = (constant(-1), zero) if isinstance(e, sp.sign) else (zero, self(e.args[1]))
            return apply("where", apply("lt", zero, x), constant(1), apply("where", apply("lt", x, zero), below, at))
        if isinstance(e, given):
            return apply("where", apply("eq", self(e.args[0]), self(e.args[0])), constant(1), constant(0))
        if isinstance(e, sp.ceiling):
            return apply("neg", apply("floor", apply("neg", self(e.args[0]))))
        if e.func in _RECIPROCALS:
            return apply("div", constant(1), apply(_RECIPROCALS[e.func], self(e.args[0])))
        if name.lower() in FUNCTIONS and not isinstance(e, sp.core.function.AppliedUndef):
            return apply(name.lower(), *map(self, e.args))
        advice = "evaluate it first with .doit()" if e.has(sp.Integral, sp.Derivative, sp.Sum) else (
            f"the emitter knows arithmetic, Piecewise, Min, Max, sign, root and {', '.join(FUNCTIONS)}"
        )  # fmt: skip
        raise DeclarationError(f"cannot emit {name} in {str(e)[:80]}; {advice}")

    def _extreme(self, least: bool, a: Node, b: Node) -> Node:
        apply = self.graph.apply
        # A NaN on either side must come through.
        take_a = apply("or", apply("lt", a, b) if least else apply("lt", b, a), apply("ne", a, a))
        return apply("where", take_a, a, b)

    def _term(self, term: sp.Expr) -> Node:
        coefficient, rest = term.as_coeff_Mul()
        if coefficient is sp.S.NegativeOne and rest is not sp.S.One:
            return self.graph.apply("neg", self(rest))
        return self(term)

    def _chain(self, op: str, nodes: Sequence[Node]) -> Node:
        """Combine operands that depend on the fewest inputs first, so that those parts can be staged."""
        ordered = sorted(nodes, key=lambda node: (node.leaves.bit_count(), node.leaves, node.op == "neg", node.index))
        combine = functools.partial(self.graph.apply, op)
        groups = itertools.groupby(ordered, key=lambda node: node.leaves)
        return functools.reduce(combine, [functools.reduce(combine, group) for _, group in groups])

    def _quotient(self, factors: Sequence[sp.Expr]) -> Node:
        one = self.graph.constant(1)
        above, below = [one], [one]
        for factor in factors:
            if factor.is_Pow and factor.exp.is_Number and factor.exp < 0 and not factor.is_number:
                below.append(self._power(self(factor.base), -factor.exp))
            else:
                above.append(self(factor))
        numerator, denominator = self._chain("mul", above), self._chain("mul", below)
        if numerator.leaves.bit_count() > 1 and numerator.leaves & ~denominator.leaves:
            # The reciprocal varies with fewer inputs, so it can be staged and shared. A plain ratio stays exact.
            return self._chain("mul", [*above, self.graph.apply("div", one, denominator)])
        return self.graph.apply("div", numerator, denominator)

    def _power(self, base: Node, exponent: sp.Expr) -> Node:
        apply = self.graph.apply
        if not (exponent.is_Number and float(2 * exponent).is_integer()):
            return apply("power", base, self(exponent))
        whole, half = divmod(int(2 * exponent), 2)
        result = self.graph.constant(1)
        for bit in f"{whole:b}":
            result = apply("mul", result, result)
            result = apply("mul", result, base) if bit == "1" else result
        return apply("mul", result, apply("sqrt", base)) if half else result

    def _select(self, cases: Sequence[sp.Basic]) -> Node:
        if not cases:
            return self.graph.constant(float("nan"))
        value, condition = cases[0].args
        test = self(condition)
        if test.op == "const":
            return self.number(value) if test.value else self._select(cases[1:])
        sides = [self.number(value), self._select(cases[1:])]
        wider = ancestry(sides, parts=lambda node: [arg for arg in node.args if arg.leaves & ~test.leaves])
        if sum(node.cost for node in wider if node.leaves & ~test.leaves) >= _WORTH_A_SWITCH:
            # Where this test is the same all over a grid, the runtime compiles the other side away.
            test = self.graph.apply("lt", self.graph.constant(0), self.number(condition))
        return self.graph.apply("where", test, *sides)

    def _root(self, symbol: Root) -> Node:
        graph = self.graph
        bounds = [self(part) for part in (symbol.start, symbol.lower, symbol.upper)]
        unknown = graph.leaf("unknown", f"{symbol.name}_trial")
        residual = Lowering(graph, {**self._symbols, symbol: unknown})(symbol.definition)
        [slope] = tangents(graph, [residual], {unknown: graph.constant(1)})
        if slope.equals(0):
            raise DeclarationError(f"the residual of the root {symbol.name} does not depend on it")
        node = graph.apply("root", *bounds, residual, graph.apply("div", residual, slope), unknown)
        if not node.leaves:
            raise DeclarationError(f"the root {symbol.name} depends on no input; compute it once with `precise`")
        return node


_A, _B, _RESULT = sp.symbols("a b result", real=True)


@functools.cache
def _partials(op: str) -> list[sp.Expr]:
    """SymPy's derivatives of one operation by each operand, reusing the operation's own result."""
    forms = {
        "add": _A + _B, "sub": _A - _B, "mul": _A * _B, "div": _A / _B, "neg": -_A, "power": _A**_B,
        "abs": sp.Abs(_A), "atan2": sp.atan2(_A, _B), "expm1": cfunctions.expm1(_A), "log1p": cfunctions.log1p(_A),
    }  # fmt: skip
    form = forms[op] if op in forms else getattr(sp, op)(_A)
    partials = [form.diff(operand) for operand in (_A, _B)]
    if op == "power":
        return [sp.powsimp(partials[0]), partials[1].subs(form, _RESULT)]
    return [partial.subs(form, _RESULT) if op in FUNCTIONS or op == "div" else partial for partial in partials]


def tangents(graph: Graph, nodes: Sequence[Node], rates: Mapping[Node, Node]) -> list[Node]:
    """The derivatives of `nodes` when each leaf in `rates` changes at its rate, by the chain rule."""
    zero, apply = graph.constant(0), graph.apply
    moving = sum(leaf.leaves for leaf in rates)
    known = dict(rates)
    for node in ancestry(nodes, parts=lambda node: node.args[3:4] if node.op == "root" else node.args):
        if not node.leaves & moving or node in known or node.op in (*TRUTHS, "floor"):
            continue
        changes = [known.get(arg, zero) for arg in node.args]
        if node.op == "where":
            known[node] = apply("where", node.args[0], changes[1], changes[2])
        elif node.op == "root":
            # Implicit differentiation: the residual stays zero.
            residual, unknown = node.args[3], node.args[5]
            [slope] = tangents(graph, [residual], {unknown: graph.constant(1)})
            known[node] = graph.substitute(apply("neg", apply("div", changes[3], slope)), unknown, node)
        else:
            lower = Lowering(graph, {_A: node.args[0], _B: node.args[-1], _RESULT: node})
            known[node] = zero
            for partial, change in zip(_partials(node.op), changes, strict=False):
                if change is not zero:
                    known[node] = apply("add", known[node], apply("mul", lower(partial), change))
    return [known.get(node, zero) for node in nodes]
