"""DIN 118 style plummer blocks: checked dimensions, solids and drawings from a shaft diameter.

The names in `__all__` are the public interface; the sub-packages are internal.
"""

from lagergeo import calc
from lagergeo.api import assembly, build, design, parts, series
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.catalogue.series import Series
from lagergeo.errors import BuildError, InputError, LagergeoError

__all__ = [
    "BuildError",
    "Design",
    "InputError",
    "LagergeoError",
    "Series",
    "assembly",
    "build",
    "calc",
    "design",
    "parts",
    "series",
]
