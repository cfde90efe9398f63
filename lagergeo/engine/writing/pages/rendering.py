"""Fill in a template. Every value is escaped unless it is marked as markup."""

from functools import cache
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

from lagergeo.engine.calculating import verdict
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.product import Product
from lagergeo.engine.reading.title_block import template_path
from lagergeo.errors import REINSTALL, BuildError

_VIEWER = {"js": "three-cad-viewer.min.js", "css": "three-cad-viewer.css", "licence": "LICENSE"}


def render(template: str, say: Language, product: Product[Any, Any] | None = None, **values: object) -> str:
    try:
        page = _environment().get_template(template)
        return page.render(
            say=say, product=product, sentences=verdict, label=lambda name: say.label(name, product), **values
        )
    except jinja2.TemplateNotFound as error:
        raise BuildError(
            f"the template {error.name} is missing from {template_path('')}: {REINSTALL}"
        ) from error
    except jinja2.TemplateSyntaxError as error:
        raise BuildError(
            f"the template {error.filename} is damaged ({error.message}): {REINSTALL}"
        ) from error


def viewer() -> dict[str, Markup]:
    """The files of the 3D viewer, to stand inside a page."""
    folder = Path(__file__).parent / "viewer"
    return {key: Markup((folder / name).read_text(encoding="utf-8")) for key, name in _VIEWER.items()}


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
