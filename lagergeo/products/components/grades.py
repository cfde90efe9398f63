"""The grades of the materials, which the user may change and on which the stress limits rest."""

import re
from dataclasses import dataclass
from typing import Any

from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.options import Option, option
from lagergeo.engine.standards.materials import Grade, Material, grades, material
from lagergeo.errors import InputError

_MOST_GAIN_OF_A_BOLT = 1.5
"""A stronger bolt would strip its thread in the iron, or crush its seat."""


def _bare(typed: object) -> str:
    return re.sub(r"[-_\s]|no\.", "", str(typed).lower().replace(",", "."))


def _grade_option(german: str, meaning: str, kind: str) -> Any:
    spellings = {
        _bare(word): key
        for key, grade in grades(kind).items()
        for word in (key, *grade.name.split(" / "), *grade.also)
    }

    def reader(name: str, typed: object) -> str:
        if _bare(typed) not in spellings:
            raise InputError(f"{name} {quoted(typed)} is not a known grade: use {', '.join(grades(kind))}")
        return spellings[_bare(typed)]

    usual = next(iter(grades(kind)))
    return option(
        Option(german, meaning, "GRADE", reader, usual, usual=usual, choices=tuple(grades(kind)), shapes=True)
    )


def _grade(kind: str, key: str | None = None) -> Grade:
    return grades(kind)[key or next(iter(grades(kind)))]


@dataclass(frozen=True, kw_only=True)
class GradedJob(Job):
    iron: str | None = _grade_option(
        "Gusseisen", "Grade of the grey iron, which sets its allowed stress", "iron"
    )
    bronze: str | None = _grade_option("Bronzesorte", "Grade of bronze shells", "bronze")
    white_metal: str | None = _grade_option(
        "Weißmetallsorte", "Alloy of the lining, by ASTM B23; 7 and 8 are lead-base", "white-metal"
    )
    bolt_class: str | None = _grade_option(
        "Festigkeitsklasse", "Property class of the bolts, which sets their allowed stress", "bolt"
    )

    @property
    def iron_factor(self) -> float:
        """The books' stresses are taken for the usual grade, and go with the tensile strength."""
        return _grade("iron", self.iron).strength / _grade("iron").strength

    @property
    def bolt_factor(self) -> float:
        return min(_MOST_GAIN_OF_A_BOLT, self.bolt_grade.strength / _grade("bolt").strength)

    @property
    def bolt_grade(self) -> Grade:
        return _grade("bolt", self.bolt_class)

    @property
    def lining_grade(self) -> Grade:
        return _grade("white-metal", self.white_metal)

    @property
    def is_lead_lined(self) -> bool:
        return self.white_metal in ("B23-7", "B23-8")

    def metal(self, key: str) -> Material:
        """A material of the table, in this job's grade."""
        iron = _grade("iron", self.iron)
        chosen = {
            "housing-iron": iron,
            "shell-iron": iron,
            "bronze": _grade("bronze", self.bronze),
            "white-metal": self.lining_grade,
        }
        return material(key).of(chosen[key]) if key in chosen else material(key)


@dataclass(frozen=True)
class Metals:
    iron: Material
    bolts: Material


def metals_of(job: GradedJob) -> Metals:
    return Metals(job.metal("housing-iron"), material("steel").of(job.bolt_grade))
