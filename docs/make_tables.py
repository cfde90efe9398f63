"""Write the manual's tables of options and dimensions from their declarations.

In a page, the table stands under a line such as `<!-- limits -->`.
"""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path

import lagergeo
from lagergeo.engine.quantities.display import plain, shown
from lagergeo.engine.quantities.reading import LONGEST_TEXT
from lagergeo.engine.reading.cells import MOST_COLUMNS, ROWS_ABOVE_HEADER
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.job_file import LARGEST_JOB, LARGEST_STORED, MOST_ENTRIES
from lagergeo.engine.reading.options import Option, flag, options_of
from lagergeo.engine.reading.outputs import OutputOptions, Places
from lagergeo.engine.reading.record import MOST_ROWS
from lagergeo.engine.reading.settings import STRESS_LIMITS
from lagergeo.engine.reading.shafts import FINEST_STEP
from lagergeo.engine.reading.text_file import LARGEST_FILE
from lagergeo.engine.reading.title_block import LARGEST_TEMPLATE
from lagergeo.engine.reading.toml_file import MOST_KEY_PARTS
from lagergeo.engine.reading.values import DIRECTION_WORDS, LONGEST_LENGTH
from lagergeo.products.registry import VOCABULARY
from lagergeo.shafting.keys import BearingKeys, PulleyKeys, ShaftKeys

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


def keys(holder: type) -> str:
    rows = ([f"`{name}`", each.meaning, each.usual, each.german] for name, each in options_of(holder).items())
    return table(["key", "meaning", "default", "German key"], rows)


def line_keys() -> str:
    return keys(ShaftKeys)


def bearing_keys() -> str:
    return keys(BearingKeys)


def pulley_keys() -> str:
    return keys(PulleyKeys)


def other_names() -> str:
    declared = VOCABULARY.options | VOCABULARY.settings | VOCABULARY.bounded
    return table(
        ["name", "also"], ([f"`{key}`", ", ".join(each.also)] for key, each in declared.items() if each.also)
    )


def other_choices() -> str:
    words = {
        key: {choice: each.words[choice] for choice in each.choices if choice in each.words}
        for key, each in VOCABULARY.options.items()
    }
    rows = (
        [f"`{flag(key)}`", "; ".join(f"`{choice}`: {others}" for choice, others in each.items())]
        for key, each in (words | {"load_direction": DIRECTION_WORDS}).items()
        if each
    )
    return table(["option", "words"], rows)


def ranges() -> str:
    def span(least: float, most: float, unit: str) -> str:
        return f"{plain(least)} to {most:,.0f} {unit}"

    products = VOCABULARY.products
    rows = [[f"shaft of `{name}`", span(*each.shaft_range, "mm")] for name, each in products.items()]
    rows += [
        [f"`{flag(key)}`", span(*each.range, each.quantity.unit)]
        for key, each in VOCABULARY.options.items()
        if each.range and each.quantity and key != "shaft"
    ]
    rows += [
        ["`--step`", span(FINEST_STEP, max(each.shaft_range[1] for each in products.values()), "mm")],
        ["a dimension", span(0, LONGEST_LENGTH, "mm, as far as the bearing allows")],
        ["an allowed stress", span(*STRESS_LIMITS, "MPa")],
    ]
    return table(["value", "range"], rows)


def file_limits() -> str:
    rows = [
        ["a value, a name, a field of the title block", f"{LONGEST_TEXT} characters"],
        [
            "a list or a table of frames",
            f"{MOST_ROWS:,} rows, {MOST_COLUMNS} columns and {LARGEST_FILE / 1e6:g} MB, packed or not. "
            f"The header is among its first {ROWS_ABOVE_HEADER} filled rows",
        ],
        ["a series", f"{MOST_ROWS:,} bearings"],
        [
            "a job",
            f"{LARGEST_JOB // 1000} kB and {MOST_ENTRIES:,} keys and values; "
            f"a key has up to {MOST_KEY_PARTS} dotted parts",
        ],
        ["a `dimensions.json`", f"{LARGEST_STORED // 1000} kB, and {MOST_ENTRIES:,} keys in each object"],
        ["a title block", f"{LARGEST_TEMPLATE // 1000} kB"],
    ]
    return table(["input", "at most"], rows)


TABLES: dict[str, Callable[[], str]] = {
    each.__name__: each
    for each in (
        *(dimensions, further_dimensions, limits, bearing_options, file_options),
        *(line_keys, bearing_keys, pulley_keys),
        *(other_names, other_choices, ranges, file_limits),
    )
}


def with_tables(page: str) -> str:
    return re.sub(r"(<!-- (\w+) -->\n\n)(?:\|.*\n)*", lambda found: found[1] + TABLES[found[2]](), page)


if __name__ == "__main__":
    for path in PAGES:
        path.write_text(with_tables(path.read_text(encoding="utf-8")), encoding="utf-8")
