"""DIN 118 style plummer blocks: checked dimensions, solids and drawings from a shaft diameter.

The names in `__all__` are the public interface; the sub-packages are internal.
"""

# Each name is loaded at its first use, so that the command line can answer Ctrl-C from its first moment.
TYPE_CHECKING = False  # Type checkers know the name, and `typing` is slow to load.
if TYPE_CHECKING:
    from lagergeo import calc
    from lagergeo.api import assembly, build, design, line, parts, series
    from lagergeo.engine.calculating.design import Design
    from lagergeo.engine.catalogue.series import Series
    from lagergeo.errors import BuildError, InputError, LagergeoError
    from lagergeo.shafting.model import Line
else:

    def __getattr__(name: str) -> object:
        from importlib import import_module

        if name in ("api", "calc", "errors"):
            return import_module(f"lagergeo.{name}")
        if name not in __all__:
            raise AttributeError(f"module 'lagergeo' has no attribute {name!r}")
        globals()[name] = getattr(import_module(f"lagergeo.{_HOMES.get(name, 'api')}"), name)
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})


_HOMES = {
    "Design": "engine.calculating.design",
    "Line": "shafting.model",
    "Series": "engine.catalogue.series",
    **dict.fromkeys(("BuildError", "InputError", "LagergeoError"), "errors"),
}

__all__ = [
    "BuildError",
    "Design",
    "InputError",
    "LagergeoError",
    "Line",
    "Series",
    "assembly",
    "build",
    "calc",
    "design",
    "line",
    "parts",
    "series",
]
