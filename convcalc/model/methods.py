"""Choosing a method by name, and judging it on the final answer."""

from functools import lru_cache
from typing import TypeVar

from convcalc.base.errors import InputError, NoSolutionError, did_you_mean, figure, option, quoted
from convcalc.correlations.catalogue import Family, Method, Symbols
from convcalc.model.result import Result

M = TypeVar("M", bound=Method)

BY_NAME = "it was asked for by name"
_NEEDS = {"length": "--length", "roughness": "--roughness", "annulus": "--core-diameter", "reynolds": "--length"}


@lru_cache(maxsize=256)
def plain_name(name: str) -> str:
    return "-".join(name.lower().replace("á", "a").replace("_", " ").replace("–", " ").split())


def named(family: Family[M], name: str) -> M:
    try:
        return family[plain_name(name)]
    except KeyError:
        hint = did_you_mean(plain_name(name), ["auto", "textbook", *family.names()])
        raise InputError(
            f"{option(family.option)} {quoted(name)} is not known here.{hint} "
            f"'convcalc methods {family.name}' lists them."
        ) from None


def require(family: Family[Method], method: Method, **have: object) -> None:
    """Refuse a method that lacks an input."""
    for need in method.needs:
        if not have.get(need, True):
            raise InputError(f"{option(family.option)} {method.name} needs {_NEEDS[need]}. Give it, or use auto.")


def meaningless(family: Family[Method], method: Method, Re: float, Pr: float) -> NoSolutionError:
    return NoSolutionError(
        f"{option(family.option)} {method.name} has no meaningful value at Re = {figure(Re)} and Pr = {figure(Pr)}. "
        f"Its range: {method.range_text}. Choose another."
    )


def judge(result: Result, method: Method, symbols: Symbols, main: bool = True) -> None:
    """Warn if a method is out of its range. For the main one, also bound h by its stated accuracy."""
    faults = method.faults(symbols)
    if method.rough_estimate:
        faults.append("it gives the order of magnitude only")
    if faults:
        remedy = "Treat the answer as rough, or see --compare" if main else "Treat what follows from it as rough"
        result.warn("out-of-range", f"{method.name} is out of its range: {'; '.join(faults)}. {remedy}.")
    if main:
        result.method, result.range_faults = method.name, faults
        h = result.results.get("h")
        if h is not None and method.accuracy and (accuracy := method.accuracy_at(symbols)):
            result.results["h_low"], result.results["h_high"] = h * (1 - accuracy), h * (1 + accuracy)


def lacks_wall_viscosity(result: Result, method: Method, dimensionless: bool) -> None:
    message = f"{method.name} needs the wall viscosity, and takes it to equal the fluid's. Give --wall-viscosity"
    if dimensionless:
        result.notes.append(f"{message} and --viscosity.")
    else:
        result.warn("out-of-range", f"{message}, or --t-wall with a --fluid.")
        result.range_faults = [*result.range_faults, "the wall viscosity is unknown"]


def put_film(result: Result, noted: dict[str, float], viscous_length: float | None, diffusivity: float | None) -> None:
    """Chang's film and its rolls, if that was the method. The viscous length is nu/u_tau."""
    if "B" in noted and "d" in noted and viscous_length:
        thickness = noted["d"] * viscous_length
        result.put(film_thickness=thickness, roll_frequency=diffusivity and 4 * diffusivity / thickness**2)
