"""What the server takes at most. The manual states each figure."""

from lagergeo.errors import LagergeoError

LARGEST_LIST = 1_000_000
LARGEST_REQUEST = 1_500_000
"""In bytes. A list grows by a third on its way."""
MOST_BEARINGS = 100
"""Of a series or a line."""
CALCULATIONS_AT_ONCE = 4
CALCULATION_TIME = 60
MOST_WAITING = 16
"""In each queue."""
LARGEST_FOLDER = 500_000_000
ZIPS_KEPT = 3
ZIP_TIME = 600
"""Seconds for which a finished zip can be fetched."""
WORKER_IDLE_TIME = 1800
PREVIEWS_KEPT = 100_000_000
"""Bytes of housings, models and sheets in memory."""


class Busy(LagergeoError):
    """A queue is full."""
