"""What is known about a method, declared once beside its function."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from math import inf
from typing import Any, Generic, TypeVar

from convcalc.base.errors import figure, listed

Symbols = Mapping[str, Any]  # the numbers of a flow, and words such as its regime; None where one is unknown
Conditions = Mapping[str, tuple[float, float] | tuple[str, ...]]  # by symbol: a range, or the words allowed

F = TypeVar("F", bound="Flow")
R = TypeVar("R")


class Flow:
    """The argument of a method. What the method notes on it becomes the working that --explain shows."""

    __slots__ = ("noted",)
    noted: dict[str, float]

    def note(self, **values: float) -> None:
        self.noted.update(values)


@dataclass(frozen=True)
class Method(Generic[F, R]):
    name: str
    function: Callable[[F], R]
    formula: str  # an equation a line; a remark may follow two spaces
    source: str
    valid: Conditions = field(default_factory=dict)  # a condition on an unknown symbol is not tested
    accuracy: float | Sequence[tuple[float, Conditions]] = ()  # as the source states it, and where it applies
    remark: str = ""
    needs: tuple[str, ...] = ()  # "length", "roughness", "wall viscosity"
    reference: str = ""  # "stream" where properties are not taken at the usual temperature
    library: str = ""  # the package that does the arithmetic, if not this one
    rough_estimate: bool = False
    has_local_form: bool = False  # pipe: the function honours `flow.local`
    blended: bool = False  # plate: one formula spans the regimes, so it need not go as Re^0.5 before transition
    mean_only: bool = False  # plate: the function gives the mean, and there are no local values
    mean: Callable[[F], float] | None = None  # plate: a closed form for a wall at one temperature throughout
    layer: str = "auto"  # plate: the method for friction and thickness that goes with this one

    def faults(self, symbols: Symbols) -> list[str]:
        return faults(self.valid, symbols)

    def accuracy_at(self, symbols: Symbols) -> float | None:
        if isinstance(self.accuracy, float):
            return self.accuracy
        for accuracy, conditions in self.accuracy:
            if not faults(conditions, symbols):
                return accuracy
        return None

    def covers(self, regime: str) -> bool:
        return regime in self.valid.get("regime", (regime,))

    @property
    def range_text(self) -> str:
        return describe(self.valid) or "none stated"

    @property
    def accuracy_text(self) -> str:
        if self.rough_estimate:
            return "order of magnitude only"
        tiers = [(self.accuracy, {})] if isinstance(self.accuracy, float | int) else self.accuracy
        texts = [f"{100 * share:g} %" + (f" for {describe(where)}" if where else "") for share, where in tiers]
        return "; else ".join(texts) or "none stated"


class Family(Generic[F, R]):
    """Methods that can stand in for each other. Calling it gives the decorator that declares one."""

    def __init__(self, name: str, title: str, option: str = "method") -> None:
        self.name, self.title, self.option = name, title, option
        self.methods: dict[str, Method[F, R]] = {}
        FAMILIES[name] = self

    def __call__(self, name: str, **facts: Any) -> Callable[[Callable[[F], R]], Callable[[F], R]]:
        def declare(function: Callable[[F], R]) -> Callable[[F], R]:
            if name in self.methods:
                raise ValueError(f"{self.name} has two methods named {name}")
            self.methods[name] = Method(name, function, **facts)
            return function

        return declare

    def __getitem__(self, name: str) -> Method[F, R]:
        return self.methods[name]

    def names(self) -> list[str]:
        """Own methods first, then those of libraries."""
        return sorted(self.methods, key=lambda name: (bool(self.methods[name].library), name))


FAMILIES: dict[str, Family[Any, Any]] = {}


def families() -> list[Family[Any, Any]]:
    return sorted(FAMILIES.values(), key=lambda family: family.title)


def faults(conditions: Conditions, symbols: Symbols) -> list[str]:
    """Each condition that does not hold, with its value and its limit."""
    found = []
    allowed: Any
    for symbol, allowed in conditions.items():
        value = symbols.get(symbol)
        if value is None or (value.__class__ is float and allowed[0] <= value <= allowed[1]):
            continue
        if value.__class__ is str:
            if value not in allowed:
                found.append(f"the {symbol} is {value}, not {listed(allowed)}")
        elif value < allowed[0] * (1 - 1e-9):
            found.append(f"{symbol.split()[-1]} = {figure(value)} is below {figure(allowed[0])}")
        elif value > allowed[1] * (1 + 1e-9):
            found.append(f"{symbol.split()[-1]} = {figure(value)} is above {figure(allowed[1])}")
    return found


def describe(conditions: Conditions) -> str:
    parts = []
    allowed: Any
    for symbol, allowed in conditions.items():
        if isinstance(allowed[0], str):
            parts.append(f"{listed(allowed)} {'flow' if symbol == 'regime' else symbol}")
        elif allowed[1] == inf:
            parts.append(f"{symbol} from {figure(allowed[0])}")
        elif allowed[0] in (0, -inf):
            parts.append(f"{symbol} to {figure(allowed[1])}")
        else:
            parts.append(f"{symbol} {figure(allowed[0])} to {figure(allowed[1])}")
    return ", ".join(parts)
