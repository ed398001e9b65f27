"""The answer to a problem: its numbers, its warnings, and on request its working and its curves."""

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

from convcalc.model.inputs import declared
from convcalc.properties.source import Properties
from convcalc.units.dimensions import Dimension

if TYPE_CHECKING:
    from convcalc.model.working import Section


class Notice(NamedTuple):
    """A warning."""

    code: str
    message: str


class Series(NamedTuple):
    label: str
    x: Sequence[Any]  # SI numbers, or names
    y: Sequence[float | None]  # None leaves a gap
    in_range: Sequence[bool] = ()  # drawn dashed where false


class Axis(NamedTuple):
    label: str
    dimension: Dimension | None  # None for names
    logarithmic: bool = False


class Panel(NamedTuple):
    x: Axis
    y: Axis
    series: Sequence[Series]
    marks: Sequence[tuple[str, float]] = ()  # labelled positions on the x axis


def _attribute(name: str) -> property:
    return property(lambda result: result.results.get(name))


class Result:
    """Each result is an attribute, in SI, and is None where the inputs do not determine it.

    A subclass declares its results by annotation, the most wanted first.
    """

    _is_root = True
    names: ClassVar[tuple[str, ...]] = ()

    command = ""
    regime: str | None = None
    method = ""
    fluid = ""
    solved = ""  # the input that was found to meet a target
    inputs: Mapping[str, Any]
    state = Properties()
    range_faults: Sequence[str] = ()  # why the chosen method is out of its range
    # A problem sets these, to be called with the result. They are not bound to it, so that it is freed at once.
    explainer: "Callable[[Any], list[Section]] | None" = None
    plotter: Callable[[Any], list[Panel]] | None = None

    def __init_subclass__(cls) -> None:
        cls.names = declared(cls)
        for name in cls.names:
            setattr(cls, name, _attribute(name))

    def __init__(self) -> None:
        self.results: dict[str, float] = {}
        self.warnings: list[Notice] = []
        self.notes: list[str] = []

    def __repr__(self) -> str:
        numbers = ", ".join(f"{name}={value:.4g}" for name, value in self.ordered().items())
        codes = [warning.code for warning in self.warnings]
        return f"{type(self).__name__}(regime={self.regime!r}, method={self.method!r}, {numbers}, warnings={codes})"

    def __getstate__(self) -> dict[str, Any]:
        """Results cross to other processes without their closures."""
        return {key: value for key, value in self.__dict__.items() if key not in ("explainer", "plotter")}

    @property
    def properties(self) -> dict[str, float]:
        return {name: value for name, value in self.state._asdict().items() if value is not None}

    def working(self) -> "list[Section]":
        """What the solver did, step by step."""
        return self.explainer(self) if self.explainer else []

    def curves(self) -> list[Panel]:
        """What an engineer would sketch of this case."""
        return self.plotter(self) if self.plotter else []

    def ordered(self) -> dict[str, float]:
        """The results in their declared order, after any solved input."""
        return {name: self.results[name] for name in (self.solved, *self.names) if name in self.results}

    def put(self, **values: float | None) -> None:
        results = self.results
        for name, value in values.items():
            if value is not None:
                results[name] = value

    def warn(self, code: str, message: str) -> None:
        self.warnings.append(Notice(code, message))


def product(*factors: float | None, over: float | None = 1.0) -> float | None:
    """The product, or None if any part of it is unknown."""
    if not over:
        return None
    value = 1 / over
    for factor in factors:
        if factor is None:
            return None
        value *= factor
    return value
