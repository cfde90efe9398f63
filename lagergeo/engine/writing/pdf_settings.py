"""reportlab keeps its settings and fonts for the whole process. Ours hold only while we write."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from reportlab import rl_config

from lagergeo.engine.drawing.drafting import lettering

_SETTINGS = {
    "canvas_baseColor": None,
    "canvas_basefontname": "Helvetica",
    "documentLang": None,
    "invariant": 1,
    "longTableOptimize": 1,
    "overlapAttachedSpace": 1,
    "pageCompression": 1,
    "pdfMultiLine": 0,
    "showBoundary": 0,
    "useA85": 0,
    "wrapA85": 0,
}
_writing = threading.RLock()


@contextmanager
def own_settings() -> Iterator[None]:
    """Also a decorator for a function that writes a PDF. reportlab takes most of these as no argument."""
    with _writing:
        users = {name: getattr(rl_config, name) for name in _SETTINGS if hasattr(rl_config, name)}
        try:
            for name in users:
                setattr(rl_config, name, _SETTINGS[name])
            yield
        finally:
            for name, value in users.items():
                setattr(rl_config, name, value)
            lettering.unregister_font()
