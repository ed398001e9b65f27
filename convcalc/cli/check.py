"""The check command."""

import json
import os
import sys
from collections.abc import Sequence

from convcalc.base.errors import InputError
from convcalc.base.files import writing
from convcalc.cli.streams import say, style_of
from convcalc.report import designs
from convcalc.report.machine import record
from convcalc.studies.design import corner_name, load_designs


def check(
    files: Sequence[str], strict: bool = False, junit: str | None = None, format: str = "table", units: str = "si"
) -> int:
    style, annotates = style_of(sys.stdout, units), os.environ.get("GITHUB_ACTIONS") == "true"
    loaded = []
    for file in files:
        try:
            loaded += load_designs(file, strict)
        except InputError as error:
            if annotates:
                sys.stderr.write(designs.annotation("error", str(error), file=file))
            raise
    runs = [(design, design.run()) for design in loaded]
    if junit is not None:
        with writing(junit, "--junit") as report:
            report.write(designs.junit(runs, style))
    if format == "table":
        sys.stdout.write(designs.summary(runs, style, sys.stdout.isatty() and not annotates))
    for design, outcomes in runs:
        for outcome in outcomes if format == "json" else ():
            where = {"file": design.file, "name": design.name, "corner": corner_name(outcome.case)}
            passed = not (outcome.failed or outcome.error)
            print(json.dumps(where | {"passed": passed} | record(outcome, design.study.problem.command)))
        if error_text := next((outcome.error for outcome in outcomes if outcome.error), ""):
            say("error", f"{design.file}, line {design.line}: {error_text}", units)
    if annotates:
        (sys.stdout if format == "table" else sys.stderr).write(designs.annotations(runs, style))
    return max(2 if outcome.error else int(outcome.failed) for _, outcomes in runs for outcome in outcomes)
