"""Materials and their grades, with a typical density and the colour that they have in the models."""

from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

from lagergeo.engine.standards.tables import rows


class Grade(NamedTuple):
    name: str
    also: tuple[str, ...]
    """Other words that people type for it."""
    strength: float
    """In MPa: an iron's tensile strength, and a bolt's yield point. Both are in their names."""
    density: float
    """0 for that of its material."""
    pouring: float
    """A white metal's temperature, in °C."""
    melting: float
    """That at which it begins to melt."""


@dataclass(frozen=True)
class Material:
    name: str
    grade: str
    density: float
    """In kg/dm³."""
    colour: str
    """As #rrggbb."""
    shrinkage: float
    """Linear, in per cent; 0 for what is not cast in sand."""

    def of(self, grade: Grade) -> "Material":
        return replace(self, grade=grade.name, density=grade.density or self.density)


@cache
def material(key: str) -> Material:
    row = next(row for row in rows("materials") if row["key"] == key)
    density, shrinkage = float(row["density_kg_dm3"]), float(row["shrinkage_percent"] or 0)
    return Material(row["name"], row["grade"], density, row["colour"], shrinkage)


@cache
def grades(kind: str) -> dict[str, Grade]:
    """By the word of their option. The first is the usual one."""
    figures = "strength_MPa", "density_kg_dm3", "pouring_C", "melting_C"
    return {
        row["key"]: Grade(
            row["grade"], tuple(row["also"].split(";")), *(float(row[key] or 0) for key in figures)
        )
        for row in rows("grades")
        if row["kind"] == kind
    }
