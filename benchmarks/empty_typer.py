"""The floor: a Typer program that does nothing but print a rich table."""

import typer
from rich.console import Console
from rich.table import Table

app = typer.Typer()


@app.command()
def show(value: str = "1") -> None:
    table = Table("name", "value")
    table.add_row("h", value)
    Console().print(table)


app()
