"""The page's forms, derived from the declarations of the products and of a line."""

import tomllib
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.selection import design_for
from lagergeo.engine.product import Product
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.job import MAX
from lagergeo.engine.reading.options import Option, options_of
from lagergeo.engine.reading.outputs import OutputOptions
from lagergeo.engine.reading.settings import Count, Dimension, Limit, ThreadSize
from lagergeo.engine.reading.vocabulary import AUTO
from lagergeo.products.registry import VOCABULARY
from lagergeo.shafting.keys import BearingKeys, PulleyKeys, ShaftKeys
from lagergeo.shafting.starter import line_starter
from lagergeo.web.limits import LARGEST_LIST
from lagergeo.web.wording import Wording, german

Field = dict[str, Any]
AnyProduct = Product[Any, Any]
_DUTY = "load", "load_direction", "speed"
_IN_THE_HEADER = "lang", "units"
_OF_A_LINES_BEARING = "product", "reach", "support", "centre_height"
_USUAL_SHAFT = 50


@cache
def usual_design(name: str) -> Design:
    """The one that stands for its product in pictures, and that tells which dimensions are usually there."""
    least, most = VOCABULARY.products[name].shaft_range
    return design_for(VOCABULARY.read_job({"product": name, "shaft": min(max(_USUAL_SHAFT, least), most)}))


@cache
def forms(lang: str) -> dict[str, Any]:
    say = Wording(lang, "si")
    choices = {name: [name] for name in VOCABULARY.products} | {AUTO: list(VOCABULARY.automatic)}
    shaft = {name: _option(say, each) for name, each in options_of(ShaftKeys).items()}
    per_bearing = (each for name in _OF_A_LINES_BEARING if (each := VOCABULARY.declared(name)))
    return {
        "words": german() if lang == "de" else {},
        "largest_list": LARGEST_LIST,
        "products": [
            _form(say, name, [VOCABULARY.products[n] for n in own]) for name, own in choices.items()
        ],
        "line": {
            "length": shaft.pop("length"),
            "limits": list(shaft.values()),
            "bearing": [*_own(say, BearingKeys), *(_field(say, each) for each in per_bearing)],
            "pulley": _own(say, PulleyKeys),
            "example": tomllib.loads(line_starter()),
        },
    }


def _form(say: Wording, name: str, products: Sequence[AnyProduct]) -> dict[str, Any]:
    """For `auto` it has the fields of all among which that chooses."""
    first = products[0]
    options: dict[str, Option] = {}
    for product in products:
        for key, each in options_of(product.job).items():
            options[key] = VOCABULARY.options[key] if name == AUTO else each
    parts = {key: part for each in reversed(products) for key, part in each.dimensions.parts.items()}
    fields = {key: _option(say, each) for key, each in options.items()}
    for product in products:
        fields |= {key: _field(say, each) for key, each in product.settings.items() if key not in fields}
    # The bore is the shaft, and other dimensions may be options under another name.
    for dimension, key in {"bore": "shaft", **first.fixed_by}.items():
        del fields[dimension]
        fields[key]["dimension"] = dimension
    for letter, dimension in first.series.letters.items():
        for field in fields.values():
            if field.get("dimension") == dimension:
                field["letter"] = letter
    main = [key for key in dict.fromkeys(["shaft", *_measured(first)]) if key in fields]
    bounded = [*first.extents, *(first.dimensions[key] for key in main if key in first.dimensions)]
    room = [
        _field(say, each) | {"key": MAX + each.name, "label": say.label(MAX + each.name)}
        for each in bounded
        if each.quantity
    ]
    files = {**options_of(OutputOptions), **options_of(Drafting)}

    def group(heading: str, keys: Iterable[str], more: Iterable[Field] = ()) -> dict[str, Any]:
        own = [fields.pop(key) for key in list(keys) if key in fields]
        return {"heading": say(heading), "fields": [*own, *more]}

    # The page shows the first two, and folds the others away.
    groups = [
        group("Measurements", main),
        group("Load and speed", _DUTY),
        group("Design and materials", (key for key, each in options.items() if each.shapes)),
        group("Running, fit and foundry", (key for key in options if key != "name")),
        group("The room that there is", (), room),
        *(
            group(heading, (key for key in fields if parts.get(key) == heading))
            for heading in dict.fromkeys(parts[key] for key in fields if key in parts)
        ),
        group("Allowed stresses", (key for key in fields if key != "name")),
        group(
            "Name, files and drawings",
            ["name"],
            (
                _option(say, each)
                for key, each in files.items()
                if not each.is_path and key not in _IN_THE_HEADER
            ),
        ),
    ]
    return {
        "name": name,
        "title": say.product(name),
        "usual_shaft": usual_design(first.name).shaft,
        "shown_as": [each.name for each in products],
        "groups": [each for each in groups if each["fields"]],
    }


def _measured(product: AnyProduct) -> list[str]:
    """Its main sizes, and all that must fit an old part."""
    design = usual_design(product.name)
    main = [name for size in product.main_sizes for name in (size.designated, *size.names)]
    names = [name for name in (*main, *product.unmeasured(design.sizes)) if name in design.dimensions]
    return [product.fixed_by.get(name, name) for name in names]


def _own(say: Wording, holder: type) -> list[Field]:
    return [_option(say, each) for each in options_of(holder).values()]


def _field(say: Wording, declared: Option | Dimension | Limit) -> Field:
    if isinstance(declared, Option):
        return _option(say, declared)
    return {
        "key": declared.name,
        "label": declared.german if say.code == "de" else say.label(declared.name),
        "hint": say.hint(declared.meaning),
        **({"dimension": declared.name} if isinstance(declared, Dimension) else {}),
        "is_length": not isinstance(declared, Count | ThreadSize),
    }


def _option(say: Wording, option: Option) -> Field:
    field: Field = {
        "key": option.name,
        "label": option.german if say.code == "de" else say.label(option.name),
        "hint": say.hint(option.meaning),
        "usual": say.hint(option.usual),
        "is_switch": not option.metavar,
        "shapes": option.shapes,
    }
    if isinstance(option.example, list):
        field["example"] = ", ".join(option.example)
    elif option.choices:
        name = say.product if option.name == "product" else say
        field["choices"] = [[each, name(each)] for each in option.choices]
        if option.usual in option.choices:
            field["usual"] = name(option.usual)
    elif option.metavar and not option.is_text:
        field["example"] = say(str(option.example))
    return field
