"""Time a series against one worker and against separate builds, as ratios within one run.

Usage: python benchmarks/series.py [table] [parallel] [growth]

All three take about twenty minutes on two cores. Needs Linux for a worker's memory.
"""

import contextlib
import statistics
import sys
import tempfile
from pathlib import Path

from memory import children, watched
from speed import UNIT, measure

SHAFTS = (25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100, 110, 125, 140, 160, 180, 200)


def largest_worker(pid: int) -> int:
    """Its peak memory in kB."""
    most = 0
    with contextlib.suppress(OSError, IndexError):  # It may have just ended.
        for worker in children(pid):
            most = max(most, int(Path(f"/proc/{worker}/status").read_text().split("VmHWM:")[1].split()[0]))
    return most


def series(*arguments: str) -> tuple[float, float]:
    """Seconds, and the peak memory of the largest worker in MB."""
    return watched(["series", *arguments], largest_worker)


def listed(folder: str, rows: int, smallest: float, largest: float) -> str:
    """Each row has a shaft and a housing of its own, so that nothing is shared."""
    path = Path(folder, f"{rows}.csv")
    lines = [
        f"{smallest + (largest - smallest) * (row + 0.5) / rows:.4f},2,{4 + row / rows / 10:.5f}"
        for row in range(rows)
    ]
    path.write_text("\n".join(["shaft,load [kN],spigot_depth", *lines]))
    return str(path)


def table(folder: str) -> None:
    path = listed(folder, 1000, 20, 300)
    ratios = [series(path, "--only", "table")[0] / measure(["-c", UNIT])[0] for _ in range(5)]
    print(f"--only table, 1,000 rows: {statistics.median(ratios):.2f} times {UNIT}")
    few, many = (series(each, "--only", "table")[0] for each in (path, listed(folder, 10_000, 20, 300)))
    print(f"--only table, 10,000 rows: {many / few / 10:.2f} times the time per row")


def parallel(_: str) -> None:
    """The separate builds run half before and half after, which evens out a drift of the machine."""

    def separately(shafts: tuple[int, ...]) -> float:
        return sum(measure(["-m", "lagergeo", "build", str(shaft)])[0] for shaft in shafts)

    separate = separately(SHAFTS[::2])
    (both, memory), (one, _) = series("25..200", "--jobs", "2"), series("25..200", "--jobs", "1")
    separate += separately(SHAFTS[1::2])
    print(f"18 sizes: {both:.0f} s, {one / both:.2f} times as fast as --jobs 1, {memory:.0f} MB a worker")
    print(f"18 sizes: {both / separate:.2f} of the time of separate builds")


def growth(folder: str) -> None:
    for rows in (6, 60):
        seconds, memory = series(listed(folder, rows, 30, 90), "--jobs", "2")
        print(f"{rows} rows: {seconds / rows:.1f} s a row, {memory:.0f} MB a worker")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for part in (table, parallel, growth):
            if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
                part(scratch)
