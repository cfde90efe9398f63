"""Materials, with a typical density and the colour that they have in the models."""

from dataclasses import dataclass

from lagergeo.engine.standards.tables import rows


@dataclass(frozen=True)
class Material:
    name: str
    density: float
    """In kg/dm³."""
    colour: str
    """As #rrggbb."""
    shrinkage: float
    """Linear, in per cent; 0 for what is not cast in sand."""


def material(key: str) -> Material:
    row = next(row for row in rows("materials") if row["key"] == key)
    return Material(
        row["name"], float(row["density_kg_dm3"]), row["colour"], float(row["shrinkage_percent"] or 0)
    )
