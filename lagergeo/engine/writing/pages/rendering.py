"""Fill in a template. Every value is escaped unless it is marked as markup."""

from functools import cache
from typing import Any

import jinja2

from lagergeo.engine.calculating import verdict
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.product import Product
from lagergeo.engine.reading.title_block import template_path


def render(template: str, say: Language, product: Product[Any, Any] | None = None, **values: object) -> str:
    page = _environment().get_template(template)
    return page.render(
        say=say, product=product, sentences=verdict, label=lambda name: say.label(name, product), **values
    )


@cache
def _environment() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(template_path("")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
