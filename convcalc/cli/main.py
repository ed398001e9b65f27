"""The entry point: Typer's commands, and how each way of ending becomes an exit code."""

import gc
import os
import signal
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, cast

from convcalc.base import cache
from convcalc.base.errors import ConvcalcError
from convcalc.base.version import __version__

if TYPE_CHECKING:
    from convcalc.cli.spec import Command

BAD_INPUT, OWN_FAULT, INTERRUPTED, CLOSED_PIPE = 2, 3, 130, 141


def main() -> None:
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(143))  # so that a half-written file is removed
    gc.set_threshold(5000, 100)  # by default the collector runs all through the imports, and finds nothing
    try:
        from convcalc.properties import coolprop

        coolprop.allow_lean_load()
        status = run(sys.argv[1:])
        cache.flush()
    except KeyboardInterrupt:
        status = INTERRUPTED
    try:
        sys.stdout.flush()
    except OSError:
        # Python flushes once more as it exits, and would report the closed pipe then.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = status or CLOSED_PIPE
    gc.freeze()  # spares a last collection of everything
    sys.exit(status)


def run(arguments: Sequence[str]) -> int:
    if list(arguments) == ["--version"]:
        print(f"convcalc {__version__}")
        return 0
    from typer import TyperException

    from convcalc.cli.app import build_app, usage_message
    from convcalc.cli.streams import say

    try:
        app = build_app(arguments, _perform)
        return int(app(list(arguments), prog_name="convcalc", standalone_mode=False) or 0)
    except TyperException as error:
        say("error", usage_message(error, arguments))
        return BAD_INPUT


def _perform(command: "Command", given: dict[str, object]) -> int:
    from convcalc.cli.streams import say

    try:
        cache.enable()
        status = _handler(command.name)(**given)
        sys.stdout.flush()
    except ConvcalcError as error:
        say("error", str(error), str(given.get("units", "si")))
        return BAD_INPUT
    except BrokenPipeError:
        return CLOSED_PIPE
    except OSError as error:
        with suppress(OSError):
            say("error", f"The output cannot be written: {error.strerror or error}. Send it elsewhere.")
        return BAD_INPUT
    except Exception as error:
        if os.environ.get("CONVCALC_DEBUG"):
            raise
        remedy = "Please report it with the command; CONVCALC_DEBUG=1 shows where it arose."
        say("error", f"convcalc has a fault of its own ({type(error).__name__}: {error}). {remedy}")
        return OWN_FAULT
    return status


def _handler(name: str) -> Callable[..., int]:
    if name in ("fluids", "materials", "methods"):
        from convcalc.cli import lookups

        return cast(Callable[..., int], getattr(lookups, name))
    if name == "check":
        from convcalc.cli.check import check

        return check
    if name == "completion":
        from convcalc.cli.completions import print_script

        return print_script
    from convcalc.cli.calculate import calculate
    from convcalc.problems.commands import PROBLEMS

    return lambda **given: calculate(PROBLEMS[name], given)
