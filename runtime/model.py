"""A model as users meet it: a callable with the verbs `sweep`, `summarize`, `jacobian` and `solve`."""

from __future__ import annotations

import functools
import hashlib
import importlib
import inspect
import types
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .describe import describe
from .engine.native import support_hash
from .engine.program import Program
from .errors import InputError
from .evaluation import Evaluation, Stages
from .inputs import Arrays, one_case, prepare, select_outputs
from .jacobian import jacobian
from .one_case import PLAIN_NUMBERS, OneCase
from .records import ModelRecord
from .result import Result, decode
from .solve import solve
from .solvers import batches
from .summary import summarize
from .sweep import sweep

if TYPE_CHECKING:
    from .derive import Paper

# Values of these libraries are unwrapped by the module named, which then calls the verb again.
_ADAPTERS = {"pint": "units", "xarray": "labelled", "dask": "labelled"}


def libraries_of(value: Any) -> set[str]:
    if isinstance(value, Mapping):
        value = list(value.values())
    if isinstance(value, list | tuple):
        return {library for item in (*value[:8], *value[-1:]) for library in libraries_of(item)}
    return {kind.__module__.partition(".")[0] for kind in type(value).__mro__}


def _verb(function: Callable[..., Any], name: str | None = None) -> Callable[..., Any]:
    """Let a verb take quantities with units, and labelled or lazy arrays."""

    @functools.wraps(function)
    def verb(model: Model, /, *args: Any, **keywords: Any) -> Any:
        found = {library for value in keywords.values() for library in libraries_of(value)}
        for library, module in _ADAPTERS.items():
            if library in found:
                adapter = importlib.import_module(f"{__package__}.{module}")
                return adapter.adapt(model, name or function.__name__, args, keywords)
        return function(model, *args, **keywords)

    return verb


def _call(
    model: Model, /, *, outputs: Sequence[str] | None = None, progress: bool | None = None, **inputs: Any
) -> Result:
    arrays = prepare(model.record, inputs)
    return model.result(inputs, model.evaluate(arrays, select_outputs(model.record, outputs, arrays), progress))


class Model:
    """One model of a paper. `record` describes it; `source` is the user's file, if the paper is not a shipped one."""

    def __init__(self, record: ModelRecord, path: Path, source: Path | None) -> None:
        self.record, self.name, self.source, self._path = record, record.name, source, path
        self._package = None if source else f"{__package__}.generated.{record.paper}"
        self.program = Program(path.with_name(f"{self.name}.py"), self._package)
        self._one_case: dict[tuple[Any, ...], OneCase] = {}

    def __call__(self, /, *args: Any, outputs: Sequence[str] | None = None, **inputs: Any) -> Result:
        if len(args) == 1 and hasattr(args[0], "columns"):
            return self.cases(args[0], outputs=outputs, **inputs)
        if args:
            raise InputError(f"{self.name} takes its inputs by name: {', '.join(self.record.inputs)}")
        key = [
            outputs if outputs is None or type(outputs) is str else type(outputs) in (list, tuple) and tuple(outputs)
        ]
        for name, value in inputs.items():
            if type(value) in PLAIN_NUMBERS:
                key.append(name)
            elif type(value) is str:
                key.append((name, value))
            else:
                break
        else:
            if (result := self._call_one_case(tuple(key), inputs, outputs)) is not None:
                return result
        return self._call(outputs=outputs, **inputs)

    def _call_one_case(self, key: tuple[Any, ...], inputs: dict[str, Any], outputs: Any) -> Result | None:
        try:
            return self._one_case[key](inputs)
        except KeyError:
            if self.record.solver or key[0] is False or "progress" in inputs:
                return None
        except (TypeError, OverflowError):  # an unhashable name in outputs, or an integer beyond float64
            return None
        return self._one_case.setdefault(key, OneCase(self, inputs, outputs))(inputs)

    _call = _verb(_call, "__call__")
    sweep = _verb(sweep)
    summarize = _verb(summarize)
    jacobian = _verb(jacobian)
    solve = _verb(solve)

    def cases(self, table: Any, /, **keywords: Any) -> Any:
        """Compute each row of a DataFrame, or of a CSV, TSV or xlsx file, and return a DataFrame.

        Your own columns stay beside the results, and a bad row is marked without losing the others. Inputs given as
        keywords apply to every row. The options are `outputs`, `units` (of the results, as "kip,ft"), `keep` (columns
        of your own that look like misspelt inputs), and a file's `sheet`, `encoding` and `decimal` mark.
        """
        from .cases import run_cases

        return run_cases(self, table, **keywords)

    def report(self, path: Any = None, /, **keywords: Any) -> Any:
        """The calculation sheet of one case, as one HTML file at `path`. Give the inputs as in a call.

        The options are `outputs`, `units`, `overwrite`, and the sheet's `title`, `project`, `author` and `notes`.
        """
        from .pages.sheet import report

        return report(self, path, **keywords)

    def evaluate(
        self, arrays: Arrays, names: Sequence[str], progress: bool | None = False, any_choice: bool = False
    ) -> Evaluation:
        """The raw outputs for arrays from `inputs.prepare`. It raises on an impossible input, and never warns."""
        stages = Stages(self.record, self.program, arrays, any_choice)
        return batches.evaluate(stages, self.solver, names, progress) if self.solver else stages.evaluate(names)

    def result(self, inputs: Mapping[str, Any], evaluation: Evaluation) -> Result:
        """Warn or raise about an evaluation, and dress it for the user."""
        values = {name: decode(self.record.outputs[name], array) for name, array in evaluation.values.items()}
        if evaluation.shape:
            evaluation.tally.report(self.record)
            return Result(self, inputs, values, evaluation.outside, evaluation.invalid)
        evaluation.tally.report_case(self.record, inputs)
        return Result(self, inputs, values, bool(evaluation.outside), False)

    def member_axes(self, arrays: Arrays) -> Mapping[str, Any]:
        """The labels of each member axis for these inputs."""
        stages = Stages(self.record, self.program, arrays)
        return batches.member_axes(stages, self.solver) if self.solver else self.record.axes

    @functools.cached_property
    def solver(self) -> Any:
        return self.record.solver and importlib.import_module(self.record.solver)

    @functools.cached_property
    def derivatives(self) -> Program:
        return Program(self._path.with_name(f"{self.name}_derivatives.py"), self._package)

    @functools.cached_property
    def kernel_hash(self) -> str:
        """Changes whenever the code that computes this model's values does."""
        files = [self._path]
        if self.solver:
            files += [*self._path.parent.glob("kernels.py"), *sorted(Path(self.solver.__file__).parent.glob("*.py"))]
        code = b"".join(path.read_bytes() for path in files)
        return hashlib.sha256(f"{self.program.hash}{support_hash()}".encode() + code).hexdigest()

    @property
    def paper(self) -> Paper:
        """The declarations that this model was generated from. This imports SymPy."""
        from .derive.catalog import load_paper

        return load_paper(self.source or self.record.paper)

    def __reduce__(self) -> tuple[Any, ...]:
        from .library import find_model

        return find_model, (f"{self.source}:{self.name}" if self.source else self.name,)

    def __repr__(self) -> str:
        return f"<model {self.name}: {self.record.summary}>"

    def _repr_html_(self) -> str | None:
        from .pages.notebook import model_html

        return model_html(self)


def _with_arguments(function: Callable[..., Any], record: ModelRecord, doc: str | None) -> Any:
    """A method whose signature lists the model's real inputs."""

    @functools.wraps(function)
    def method(self: Model, /, *args: Any, **keywords: Any) -> Any:
        return function(self, *args, **keywords)

    parameter = inspect.Parameter
    own = [p.replace(annotation=parameter.empty) for p in inspect.signature(function).parameters.values()]
    # `solve` is given every input but one, and a target.
    solves = function.__name__ == "solve"
    inputs = [
        parameter(e.name, parameter.KEYWORD_ONLY, default=parameter.empty if e.required and not solves else e.default)
        for e in record.inputs.values()
    ]
    positional = [parameter("self", parameter.POSITIONAL_ONLY), *(p for p in own[1:] if p.kind == p.POSITIONAL_ONLY)]
    positional += [p for p in own[1:] if p.kind == p.POSITIONAL_OR_KEYWORD]
    keywords = [p for p in own if p.kind == p.KEYWORD_ONLY]
    target = [parameter("target", parameter.VAR_KEYWORD)] if solves else []
    method.__signature__ = inspect.Signature([*positional, *inputs, *keywords, *target])  # type: ignore[attr-defined]
    method.__doc__ = doc
    return method


def _declared_method(name: str, reference: str) -> Callable[..., Any]:
    def method(model: Model, /, **inputs: Any) -> Any:
        case = one_case(model.record, inputs, f"{model.name}.{name}")
        module, _, function = reference.partition(":")
        if module:
            return getattr(importlib.import_module(module), function)(**case)
        from .derive.catalog import load_file

        assert model.source
        return getattr(load_file(model.source), function)(**case)

    method.__name__ = name
    return _verb(method)


def open_model(path: Path, source: Path | None = None) -> Model:
    """The model whose record is at `path`, in a class of its own so that `help()` describes this very model."""
    record = ModelRecord.read(path)
    manual = describe(record)
    members: dict[str, Any] = {"__doc__": manual, "__module__": __package__}
    for name in ("sweep", "summarize", "jacobian", "solve"):
        members[name] = _with_arguments(getattr(Model, name), record, inspect.getdoc(getattr(Model, name)))
    for name, method in record.methods.items():
        members[name] = _with_arguments(_declared_method(name, method["function"]), record, method["doc"])
    # A copy of the function carries this model's signature, without the cost of a wrapper on every call.
    plain = Model.__call__
    call = members["__call__"] = types.FunctionType(plain.__code__, plain.__globals__, "__call__")
    call.__kwdefaults__, call.__doc__ = plain.__kwdefaults__, record.summary
    call.__signature__ = _with_arguments(plain, record, None).__signature__  # type: ignore[attr-defined]
    # help() heads its page with the class's signature, which would otherwise be the constructor's.
    members["__signature__"] = inspect.signature(types.MethodType(call, record))
    return type(record.name, (Model,), members)(record, path, source)
