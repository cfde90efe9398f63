"""Write the manual's tables of options and dimensions from their declarations.

In a page, the table stands under a line such as `<!-- limits -->`.
"""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path

import lagergeo
from lagergeo.engine.quantities.display import plain, shown
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.options import Option, flag, options_of
from lagergeo.engine.reading.outputs import OutputOptions, Places
from lagergeo.products.registry import VOCABULARY

PAGES = sorted(Path(__file__).parent.glob("*.md"))


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [f"| {' | '.join(row)} |\n" for row in (headings, *rows)]
    return "".join([lines[0], "|---" * len(headings) + "|\n", *lines[1:]])


def options(declared: Mapping[str, Option]) -> str:
    def row(option: Option) -> list[str]:
        flags = ", ".join(f"`{each}`" for each in (*option.flags, flag(option.name)))
        choices = ", ".join(f"`{each}`" for each in option.choices)
        products = VOCABULARY.products
        having = [name for name, each in products.items() if option.name in options_of(each.job)]
        only = f" (only {', '.join(having)})" if 0 < len(having) < len(products) else ""
        return [flags, ": ".join(filter(None, [option.meaning, choices])) + only, option.usual, option.german]

    return table(["option", "meaning", "default", "German key"], map(row, declared.values()))


def dimensions() -> str:
    designs = [lagergeo.design(shaft, sole_plate=True) for shaft in (50, 140)]
    rows = (
        [f"`{name}`", each.german, each.meaning]
        + [plain(design.values[name]) if name in design.values else "" for design in designs]
        for name, each in designs[0].job.product.dimensions.items()
    )
    return table(["name", "German", "meaning", "at 50", "at 140"], rows)


def further_dimensions() -> str:
    first, *others = VOCABULARY.products.values()
    declared = {name: each for product in others for name, each in product.dimensions.items()}
    rows = (
        [
            f"`{name}`",
            each.german,
            each.meaning,
            ", ".join(one.name for one in others if name in one.dimensions),
        ]
        for name, each in declared.items()
        if name not in first.dimensions
    )
    return table(["name", "German", "meaning", "in"], rows)


def limits() -> str:
    rows = (
        [f"`{each.name}`", each.german, each.meaning, shown(each.default, "MPa", "technical")]
        for each in VOCABULARY.product({}).limits
    )
    return table(["name", "German", "the allowed stress", "default"], rows)


def bearing_options() -> str:
    declared = {name: each for name, each in VOCABULARY.job_options.items() if name != "shaft"}
    return options(declared | {"frames": options_of(Places)["frames"]})


def file_options() -> str:
    return options(
        {"output": options_of(Places)["output"]} | options_of(OutputOptions) | options_of(Drafting)
    )


TABLES: dict[str, Callable[[], str]] = {
    each.__name__: each for each in (dimensions, further_dimensions, limits, bearing_options, file_options)
}


def with_tables(page: str) -> str:
    return re.sub(r"(<!-- (\w+) -->\n\n)(?:\|.*\n)*", lambda found: found[1] + TABLES[found[2]](), page)


if __name__ == "__main__":
    for path in PAGES:
        path.write_text(with_tables(path.read_text(encoding="utf-8")), encoding="utf-8")
