"""A formula is written once, as a Python function that returns one expression."""

import ast
import inspect
import math
import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, ParamSpec, get_args

from osnova.i18n import _
from osnova.note.quantity import Origin, Quantity
from osnova.note.refs import Ref
from osnova.note.refusal import Refusal, refusal
from osnova.note.symbols import Symbol

P = ParamSpec("P")


@dataclass(frozen=True)
class Definition:
    """What printing needs. The source is parsed only when a step is first printed."""

    function: Callable[..., float]
    parameters: tuple[str, ...]

    @cached_property
    def expression(self) -> ast.expr:
        (function,) = ast.parse(textwrap.dedent(inspect.getsource(self.function))).body
        assert isinstance(function, ast.FunctionDef)
        statements = function.body[1:] if ast.get_docstring(function) else function.body
        match statements:
            case [ast.Return(value=ast.expr() as expression)]:
                return expression
        raise TypeError(f"{function.name}: a formula is a single return statement")

    @cached_property
    def units(self) -> dict[str, str]:
        annotations = ((name, get_args(hint)) for name, hint in self.function.__annotations__.items())
        return {name: args[1] for name, args in annotations if len(args) == 2 and isinstance(args[1], str)}


class Formula(Generic[P]):
    """Called with quantities it gives a printable step; `value` is the bare arithmetic, for searches."""

    def __init__(self, function: Callable[P, float], symbol: Symbol, ref: Ref | None) -> None:
        self.value = function
        self.symbol = symbol
        self.ref = ref
        self.definition = Definition(function, tuple(inspect.signature(function).parameters))

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> Quantity:
        arguments: tuple[Any, ...] = args
        if kwargs or list in map(type, args):
            named = (kwargs[name] for name in self.definition.parameters[len(args) :])
            arguments = tuple(tuple(item) if isinstance(item, list) else item for item in (*args, *named))
        try:
            result = self.value(*args, **kwargs)
        except (ArithmeticError, ValueError) as error:
            raise self._undefined(arguments) from error
        if isinstance(result, complex) or not math.isfinite(result):
            raise self._undefined(arguments)
        origin = Origin("computed", self.ref, formula=self.definition, arguments=arguments)
        return Quantity(result, self.symbol, origin)

    def _undefined(self, arguments: tuple[Any, ...]) -> Refusal:
        values = ", ".join(f"{q.symbol.notation} = {q:.6g}" for q in arguments if isinstance(q, Quantity))
        message = _("the formula for {symbol} ({name}) has no value at {values}")
        return refusal(message.format(symbol=self.symbol.notation, name=self.symbol.name, values=values))


def formula(symbol: Symbol, ref: Ref | None = None) -> Callable[[Callable[P, float]], Formula[P]]:
    """Declare a formula for `symbol`. Plain geometry and statics need no `ref`.

    The expression may use + - * / **, `note.functions`, abs, min, max, `sum(items)` and
    `sum(a * b for a, b in zip(xs, ys, strict=True))`. Each argument prints under its own symbol;
    a short plain number prints as itself.
    """
    return lambda function: Formula(function, symbol, ref)
