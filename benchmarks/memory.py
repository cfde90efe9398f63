"""The memory of a build with all its forks, in which a page that they share counts once. Needs Linux.

Usage: python benchmarks/memory.py
"""

import contextlib
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path


def children(pid: int) -> list[int]:
    threads = Path(f"/proc/{pid}/task").glob("*/children")
    return [int(each) for listed in threads for each in listed.read_text().split()]


def in_all(pid: int) -> int:
    """Its proportional set size in kB, with those of its descendants."""
    total = 0
    with contextlib.suppress(OSError, IndexError):  # It may have just ended.
        total += int(Path(f"/proc/{pid}/smaps_rollup").read_text().split("\nPss:")[1].split()[0])
        total += sum(map(in_all, children(pid)))
    return total


def watched(arguments: list[str], kilobytes: Callable[[int], int]) -> tuple[float, float]:
    """The seconds that a command of lagergeo takes, and the most that `kilobytes` read of it, in MB."""
    most = 0
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        command = [sys.executable, "-m", "lagergeo", *arguments]
        process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        while process.poll() is None:
            most = max(most, kilobytes(process.pid))
            time.sleep(0.05)
        seconds = time.perf_counter() - start
    if process.returncode:
        sys.exit(f"{arguments} ended with status {process.returncode}")
    return seconds, most / 1e3


if __name__ == "__main__":
    for line in ("build 50", "build 50 --patterns", "build 50 --patterns --stress"):
        print(f"{line}: {watched(line.split(), in_all)[1]:.0f} MB in all")
