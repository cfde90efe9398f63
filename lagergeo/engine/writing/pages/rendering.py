"""Fill in a template. Every value is escaped unless it is marked as markup."""

from functools import cache

import jinja2

from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.reading.title_block import template_path
from lagergeo.engine.reading.vocabulary import label


def render(template: str, say: Language, **values: object) -> str:
    return (
        _environment()
        .get_template(template)
        .render(say=say, label=lambda name: label(name, say.code), **values)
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
