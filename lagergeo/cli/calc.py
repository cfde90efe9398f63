"""The command `calc`, with a sub-command for each calculator."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import typer

from lagergeo import calc
from lagergeo.calculators.model import Calculator, cell_text
from lagergeo.cli import paths, summary
from lagergeo.cli.options import SHOWING, switch, taking, text
from lagergeo.cli.screen import Screen
from lagergeo.cli.status import conclude, reported
from lagergeo.cli.streams import STANDARD_OUTPUT
from lagergeo.cli.table import print_calculation
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.quantities.display import UNIT_SYSTEMS
from lagergeo.engine.reading.options import flag
from lagergeo.engine.reading.words import choose
from lagergeo.engine.writing.tables import as_json as json_text

CALCULATORS: list[Calculator] = [each for each in vars(calc).values() if isinstance(each, Calculator)]
COMMON = {
    "example": switch("--example", "Fill in the published example; other options override it."),
    "html": text("FILE", "Write the calculation as a web page; without a file, print that."),
    **SHOWING,
}
app = typer.Typer(rich_markup_mode=None)


@app.callback(invoke_without_command=True)
def listing(context: typer.Context) -> None:
    """Calculators for other bearings and their supports. Without a name it lists them."""
    if context.invoked_subcommand is None:
        for each in CALCULATORS:
            print(f"{each.name:15}{each.summary}")


def _command(calculator: Calculator) -> Callable[..., None]:
    own = {each.name: text(each.metavar, each.help, flag(each.name)) for each in calculator.inputs}

    @taking(own, COMMON)
    def command(*, html: str | None, units: str | None, as_json: bool, debug: bool, **options: Any) -> None:
        with reported(debug):
            units = choose("units", units or UNIT_SYSTEMS[0], UNIT_SYSTEMS)
            calculation = calculator(**options)
            if html:
                from lagergeo.engine.writing.loose import write_page
                from lagergeo.engine.writing.pages.rendering import render

                cell = partial(cell_text, units=units)
                page = render("calculation.html", Language("en", units), calculation=calculation, cell=cell)
                if html != STANDARD_OUTPUT:
                    write_page(Path(paths.place_to_write(html)), page)
        if html == STANDARD_OUTPUT:
            print(page.encode("ascii", "xmlcharrefreplace").decode(), end="")
        elif as_json:
            print(json_text(calculation.to_dict()), end="")
        else:
            print_calculation(calculation, units)
        (summary.complain_beside_json if as_json else summary.complain)(calculation, units)
        if not as_json and html != STANDARD_OUTPUT:
            summary.print_verdict(Screen(), calculation, units)
        conclude(calculation)

    return command


for _each in CALCULATORS:
    app.command(_each.name, help=_each.summary)(_command(_each))
