"""The memory of a build with all its forks, in which a page that they share counts once. Needs Linux.

Usage: python benchmarks/memory.py
"""

import contextlib
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def kilobytes(pid: int) -> int:
    """Its proportional set size, with those of its descendants."""
    total = 0
    with contextlib.suppress(OSError, IndexError):  # It may have just ended.
        total += int(Path(f"/proc/{pid}/smaps_rollup").read_text().split("\nPss:")[1].split()[0])
        for children in Path(f"/proc/{pid}/task").glob("*/children"):
            total += sum(kilobytes(int(each)) for each in children.read_text().split())
    return total


def peak(arguments: str) -> float:
    """In MB."""
    most = 0
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "lagergeo", *arguments.split()]
        process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        while process.poll() is None:
            most = max(most, kilobytes(process.pid))
            time.sleep(0.1)
    if process.returncode:
        sys.exit(f"{arguments} ended with status {process.returncode}")
    return most / 1e3


if __name__ == "__main__":
    for line in ("build 50", "build 50 --patterns", "build 50 --patterns --stress"):
        print(f"{line}: {peak(line):.0f} MB in all")
