"""numba's compiler, without the work that it would repeat for every function and every subscript of a solver.

Left alone, numba optimises a function and makes its machine code, and does both again inside each caller. Here an inner
function stays plain LLVM text, and all is optimised once, in the outer function.
"""

from __future__ import annotations

import operator
from types import SimpleNamespace
from typing import Any

import llvmlite.binding as llvm
from numba import types
from numba.core import ir
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler
from numba.core.compiler_machinery import register_pass
from numba.core.lowering import Lower
from numba.core.typed_passes import NativeLowering, NopythonRewrites

from ..progress import compiling


class _Unoptimised(JITCodeLibrary):
    def _optimize_functions(self, module: Any) -> None:
        module.data_layout = self._codegen._data_layout


class _Part(_Unoptimised):
    """An inner function. It is only ever linked into a whole, so it needs no machine code."""

    codegen = SimpleNamespace(set_env=lambda name, environment: None)

    def finalize(self) -> None:
        self._finalized = True

    def _get_module_for_linking(self) -> Any:
        """For a caller that plain numba compiles, which expects the callees inside."""
        module = super()._get_module_for_linking().clone()
        for library in dict.fromkeys(self._linking_libraries):
            module.link_in(library._get_module_for_linking(), preserve=True)
        return module


class _Whole(_Unoptimised):
    """An outer function, with one private copy of each part that it reaches."""

    _linking_libraries: list[Any]
    simd = True

    def _optimize_final_module(self) -> None:
        """One pass. numba's earlier one only serves its reference counting."""
        options = llvm.create_pipeline_tuning_options(speed_level=3 if self.simd else 2)
        options.loop_vectorization = options.loop_unrolling = options.loop_interleaving = self.simd
        options.slp_vectorization = False
        builder = llvm.create_pass_builder(self._codegen._tm, options)
        builder.getModulePassManager().run(self._final_module, builder)

    def finalize(self) -> None:
        module, reached = self._final_module, list(dict.fromkeys(self._linking_libraries))
        own = {function.name for function in module.functions if not function.is_declaration}
        for library in reached:
            if isinstance(library, _Part):
                module.link_in(library._final_module, preserve=True)
                reached += [called for called in dict.fromkeys(library._linking_libraries) if called not in reached]
        for function in module.functions:
            if not function.is_declaration and function.name not in own:
                function.linkage = "internal"
        self._linking_libraries = [library for library in reached if not isinstance(library, _Part)]
        super().finalize()


class _ScalarWhole(_Whole):
    simd = False


class _Remembering:
    """A typing context that tries its templates only once for an operator on given types."""

    _signatures: dict[Any, Any] = {}  # shared by all compilations

    def __init__(self, context: Any) -> None:
        self._context = context

    def __getattr__(self, name: str) -> Any:
        return getattr(self._context, name)

    def _once(self, resolve: Any, *question: Any) -> Any:
        if question not in self._signatures:
            self._signatures[question] = resolve()
        return self._signatures[question]

    def resolve_function_type(self, function: Any, arguments: Any, keywords: Any) -> Any:
        def resolve() -> Any:
            return self._context.resolve_function_type(function, arguments, keywords)

        key = getattr(function, "typing_key", None)
        is_operator = getattr(key, "__module__", None) == operator.add.__module__
        return self._once(resolve, key, *arguments) if is_operator else resolve()

    def resolve_setitem(self, *arguments: Any) -> Any:
        return self._once(lambda: self._context.resolve_setitem(*arguments), operator.setitem, *arguments)


class _DirectLower(Lower):
    """Reaches an element of a contiguous array in a quarter of the instructions."""

    def _element(self, array: Any, index: Any) -> Any:
        """A pointer to the element, or None if the subscript is anything else."""
        kind, index_kind, builder = self.typeof(array.name), self.typeof(index.name), self.builder
        several = isinstance(index_kind, types.BaseTuple)
        kinds = list(index_kind) if several else [index_kind]
        plain = isinstance(kind, types.Array) and kind.layout == "C" and kind.aligned and kind.ndim == len(kinds) > 0
        if not (plain and isinstance(kind.dtype, types.Number) and all(isinstance(k, types.Integer) for k in kinds)):
            return None
        if self.context.enable_boundscheck:
            return None
        value, subscript = self.loadvar(array.name), self.loadvar(index.name)
        field, offset = self.context.data_model_manager[kind].get_field_position, None
        for axis, part in enumerate(kinds):
            place = builder.extract_value(subscript, axis) if several else subscript
            place = self.context.cast(builder, place, part, types.intp if part.signed else types.uintp)
            size = builder.extract_value(value, [field("shape"), axis])
            if part.signed and getattr(part, "literal_value", -1) < 0:
                place = builder.select(builder.icmp_signed("<", place, place.type(0)), builder.add(place, size), place)
            offset = place if offset is None else builder.add(builder.mul(offset, size), place)
        return builder.gep(builder.extract_value(value, field("data")), [offset])

    def lower_getitem(self, result: Any, expression: Any, array: Any, index: Any, signature: Any) -> Any:
        if (element := self._element(array, index)) is None:
            return super().lower_getitem(result, expression, array, index, signature)
        return self.context.cast(self.builder, self.builder.load(element), signature.return_type, result)

    def lower_setitem(self, array: Any, index: Any, value: Any, signature: Any) -> Any:
        if (element := self._element(array, index)) is None:
            return super().lower_setitem(array, index, value, signature)
        return self.builder.store(self._cast_var(value, self.typeof(array.name).dtype), element)

    def lower_binop(self, result: Any, expression: Any, operation: Any) -> Any:
        # numba would search three times for a form with a constant operand, which of numbers only a power has.
        if isinstance(self.typeof(expression.lhs.name), types.Number) and operation not in (
            operator.pow,
            operator.ipow,
        ):
            expression.static_lhs = expression.static_rhs = ir.UNDEFINED
        return super().lower_binop(result, expression, operation)


@register_pass(mutates_CFG=True, analysis_only=False)
class _DirectLowering(NativeLowering):
    _name = "springline_lowering"
    lowering_class = _DirectLower


class InnerCompiler(Compiler):
    library_class: type = _Part

    def compile_extra(self, function: Any) -> Any:
        self.state.typingctx = _Remembering(self.state.typingctx)
        self.state.library = self.library_class(self.state.targetctx.codegen(), function.__qualname__)
        self.state.library.enable_object_caching()
        return super().compile_extra(function)

    def define_pipelines(self) -> Any:
        (pipeline,) = super().define_pipelines()
        # Those rewrites only fuse array expressions, which would allocate.
        kept = [(step, text) for step, text in pipeline.passes if step is not NopythonRewrites]
        pipeline.passes = [(_DirectLowering if step is NativeLowering else step, text) for step, text in kept]
        pipeline.finalize()
        return [pipeline]


class OuterCompiler(InnerCompiler):
    library_class: type = _Whole

    def compile_extra(self, function: Any) -> Any:
        with compiling():
            return super().compile_extra(function)


class ScalarOuterCompiler(OuterCompiler):
    library_class = _ScalarWhole
