"""Methods and fluids as blocks for people, and as records for programs."""

from collections.abc import Sequence
from math import isfinite

from convcalc.base.errors import figure
from convcalc.correlations.catalogue import Family, Method
from convcalc.model.working import Section
from convcalc.properties.names import Listing
from convcalc.report.blocks import Block, Grid
from convcalc.report.text import Style
from convcalc.units import dimensions as dim
from convcalc.units.convert import from_si

Entry = tuple[Family[Method], Method]

CHOOSERS = {
    "auto": [
        "The default. It picks by the problem, and --explain says why.",
        "Plate: exact when laminar, lienhard-turbulent past transition, lienhard-exact with --turbulence, rough with "
        "--roughness.",
        "Pipe: gnielinski; gnielinski-annulus in an annulus; notter-sleicher below Pr 0.1. Friction: laminar, bridge, "
        "colebrook.",
        "Boundary layer: exact, log-law, lienhard or rough, as for the plate.",
        "Analogy: colburn. Cylinder: churchill-bernstein. Sphere: whitaker.",
    ],
    "textbook": [
        "What a first course uses, for checking against a book.",
        "Pipe: hausen or fully-developed below Re 2300, and dittus-boelter from there.",
        "Analogy: colburn on the textbook friction law. Cylinder and sphere: as auto.",
    ],
}


def _option(family: Family[Method]) -> str:
    return f"--{family.option.replace('_', '-')}" if family.option else ""


def method_record(family: Family[Method], method: Method) -> dict[str, object]:
    valid = {
        symbol: [limit if isinstance(limit, str) or isfinite(limit) else None for limit in allowed]
        for symbol, allowed in method.valid.items()
    }
    return {
        "name": method.name,
        "family": family.name,
        "option": _option(family),
        "formula": method.formula,
        "range": method.range_text,
        "valid": valid,
        "accuracy": method.accuracy_text,
        "source": method.source,
        "remark": method.remark,
    }


def method_lists(families: Sequence[Family[Method]]) -> list[Block]:
    return [
        Grid(
            f"{family.title} {f'({_option(family)})' if family.option else ''}".strip(),
            ("name", "range"),
            [(name, family[name].range_text) for name in family.names()],
        )
        for family in families
    ]


def method_page(family: Family[Method], method: Method) -> Section:
    facts = [f"Range: {method.range_text}.", f"Stated accuracy: {method.accuracy_text}.", f"Source: {method.source}."]
    return Section(f"{method.name} ({family.title})", [*facts, *[method.remark] * bool(method.remark)], method.formula)


def fluid_record(fluid: Listing) -> dict[str, object]:
    return {
        "name": fluid.name,
        "kind": fluid.kind,
        "t_min": fluid.low,
        "t_max": fluid.high,
        "concentration": fluid.concentration,
        "aliases": list(fluid.aliases),
    }


def fluid_lists(fluids: Sequence[Listing], style: Style) -> list[Block]:
    unit = dim.TEMPERATURE.units(style.system)[0]
    titles = {
        "pure": "Gases and liquids, at any pressure",
        "liquid": "Heat-transfer liquids",
        "solution": "Solutions in water, as in MEG-30%; each ends at its freezing point",
    }

    def row(fluid: Listing) -> list[str]:
        ends = [figure(round(from_si(t, unit, dim.TEMPERATURE))) for t in (fluid.low, fluid.high)]
        short = [alias for alias in fluid.aliases if len(alias) < 24 and not alias.isdigit()]
        return [fluid.name, *ends, ", ".join([*[fluid.concentration] * bool(fluid.concentration), *short[:4]])]

    return [
        Grid(title, ("name", f"from {unit}", f"to {unit}", "also"), [row(f) for f in fluids if f.kind == kind], (1, 2))
        for kind, title in titles.items()
        if any(fluid.kind == kind for fluid in fluids)
    ]
