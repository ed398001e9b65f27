"""The Typer application, built from the commands' declarations."""

import shutil
from collections.abc import Callable, Sequence
from inspect import Parameter, Signature
from typing import Any

import typer
from typer.core import TyperCommand, TyperGroup

from convcalc.base.errors import did_you_mean, listed, quoted
from convcalc.cli.spec import COMMANDS, Command, Option

Perform = Callable[[Command, dict[str, Any]], int]


class _Ours:
    """Our own help, and no type checks by Typer. It would load pydantic for them, which is a third of a run."""

    name: str | None

    def get_params(self, ctx: Any) -> Any:
        parameters = super().get_params(ctx)  # type: ignore[misc]
        for parameter in parameters:
            if parameter.callback:  # --help, which as a plain flag is not checked
                parameter.default = False
            elif not parameter.required:  # every other option is text or a flag
                parameter.process_value = lambda ctx, value: value
        return parameters

    def format_help(self, ctx: Any, formatter: Any) -> None:
        from convcalc.cli.help import command_help, main_help

        width = min(max(shutil.get_terminal_size().columns, 50), 100)
        formatter.write(command_help(COMMANDS[self.name], width) if self.name in COMMANDS else main_help(width))


class _Group(_Ours, TyperGroup):
    pass


class _Command(_Ours, TyperCommand):
    pass


def build_app(invoked: str, perform: Perform) -> typer.Typer:
    """Only the invoked command is given its options, since declaring all of them takes longer than a calculation."""
    app = typer.Typer(cls=_Group, add_completion=False, rich_markup_mode=None, pretty_exceptions_enable=False)

    @app.callback(invoke_without_command=True, context_settings={"help_option_names": ["--help", "-h"]})
    def overview(context: typer.Context) -> None:
        if context.invoked_subcommand is None:
            typer.echo(context.get_help())

    for command in COMMANDS.values():
        app.command(command.name, cls=_Command)(_function(command, command.name == invoked, perform))
    return app


def _parameter(option: Option, is_argument: bool = False) -> Parameter:
    annotation: Any = list[str] if option.repeats else str
    if is_argument:
        default = typer.Argument(None if option.placeholder.startswith("[") else ..., metavar=option.placeholder)
    elif option.placeholder:
        default = typer.Option(None, option.flag)
    else:
        annotation, default = bool, typer.Option(False, option.flag)
    return Parameter(option.name, Parameter.KEYWORD_ONLY, default=default, annotation=annotation)


def _function(command: Command, is_invoked: bool, perform: Perform) -> Callable[..., int]:
    options = list(command.options()) if is_invoked else []
    arguments = [command.argument] if command.argument and is_invoked else []

    def function(**values: Any) -> int:
        given = {name: value for name, value in values.items() if value not in (None, False, [], ())}
        for option in (*options, *arguments):
            if option.choices and option.name in given:
                given[option.name] = _chosen(option, given[option.name])
        if given.pop("json", False) and given.setdefault("format", "json") != "json":
            raise typer.BadParameter(f"--json contradicts --format {given['format']}. Give only one of them.")
        return perform(command, given)

    parameters = [*(_parameter(argument, True) for argument in arguments), *map(_parameter, options)]
    function.__signature__ = Signature(parameters)  # type: ignore[attr-defined]
    function.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return function


def _chosen(option: Option, text: str) -> str:
    word = {"jsonl": "json", "md": "markdown"}.get(text.lower(), text.lower())
    if word not in option.choices:
        raise typer.BadParameter(f"{option.flag} {quoted(text)} must be {listed(option.choices)}.")
    return word


def usage_message(error: Any, arguments: Sequence[str]) -> str:
    """Typer's complaint, with the remedy."""
    command = COMMANDS.get(arguments[0])
    message = str(error.message or error.format_message())[:400]
    see_help = f" See 'convcalc {command.name + ' ' if command else ''}--help'."
    if message.startswith("No such option") and command:
        hint = did_you_mean(error.option_name[:200], [option.flag for option in command.options()])
        return f"No such option: {error.option_name[:60]}.{hint or see_help}"
    if "extra argument" in message:
        return f"{message}. Quote a value that has a space in it, as in '25 mm', or leave the space out."
    return (
        message
        if isinstance(error, typer.BadParameter) and error.message
        else f"{message.rstrip('.')}{'.' * (message[-1] != '?')}{see_help}"
    )
