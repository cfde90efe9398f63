"""`dimensions.json` and `parts.csv`."""

import csv
import io
import json
from collections.abc import Sequence
from typing import TYPE_CHECKING

from lagergeo.engine.calculating.design import Design

if TYPE_CHECKING:
    from lagergeo.engine.modelling.part import Item


def dimensions_json(design: Design) -> str:
    return as_json(design.to_dict())


def as_json(document: object) -> str:
    return json.dumps(document, indent=2, allow_nan=False) + "\n"


def parts_csv(items: "Sequence[Item]", **more: Sequence[str]) -> bytes:
    """For programs: English, in plain ASCII with decimal points. The mass is that of one piece.

    `more` has further columns.
    """
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(["item", "name", "quantity", "material", "designation", "mass_kg", *more])
    for (item, body, quantity), *cells in zip(items, *more.values(), strict=True):
        designation = str(body.ordered).replace("Ø", "dia ").replace("×", "x")
        mass = f"{body.mass:.4g}"
        writer.writerow([item, body.name, quantity, body.material.name, designation, mass, *cells])
    return text.getvalue().encode("ascii")
