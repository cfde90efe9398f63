"""`dimensions.json` and `parts.csv`."""

import csv
import io
import json
from typing import TYPE_CHECKING

from lagergeo.engine.calculating.design import Design

if TYPE_CHECKING:
    from lagergeo.engine.modelling.part import Item


def dimensions_json(design: Design) -> str:
    return as_json(design.to_dict())


def as_json(document: object) -> str:
    return json.dumps(document, indent=2, allow_nan=False) + "\n"


def parts_csv(items: "list[Item]") -> bytes:
    """For programs: English, in plain ASCII with decimal points. The mass is that of one piece."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(["item", "name", "quantity", "material", "designation", "mass_kg"])
    for item, body, quantity in items:
        designation = str(body.ordered).replace("Ø", "dia ").replace("×", "x")
        writer.writerow([item, body.name, quantity, body.material.name, designation, f"{body.mass:.4g}"])
    return text.getvalue().encode("ascii")
