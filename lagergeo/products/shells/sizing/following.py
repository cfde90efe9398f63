"""Settle a length that follows from measurements, and so must not be rounded."""

from lagergeo.engine.calculating.formula import Formula
from lagergeo.engine.calculating.rounding import SLACK
from lagergeo.engine.calculating.worksheet import Bounds, Worksheet
from lagergeo.engine.reading.settings import Dimension


def follow(sheet: Worksheet, dimension: Dimension, formula: Formula, least: Bounds, most: Bounds) -> float:
    """If it is set, or lies beyond a bound, it is settled as any other."""
    within = max(least.values()) - SLACK <= formula.value <= min(most.values()) + SLACK
    if within and not sheet.is_set(dimension):
        return sheet.derive(dimension, formula._replace(value=round(formula.value, 9)))
    return sheet.settle(dimension, formula, least=least, most=most)
