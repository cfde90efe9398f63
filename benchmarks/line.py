"""Time `lagergeo line --only table` for 50 bearings beside `import cadquery`, as ratios within one run.

Usage: python benchmarks/line.py
"""

import random
import statistics
import tempfile
from pathlib import Path

from speed import UNIT, measure

BEARINGS = 50


def line(product: str) -> str:
    """No two spans are alike, and each has a belt in a direction of its own."""
    chance = random.Random(1)
    text = f'shaft = 70\nlength = {2000 * BEARINGS}\nspeed = 200\nproduct = "{product}"\n'
    for index in range(BEARINGS):
        text += f"[[bearing]]\nat = {1000 + 2000 * index + chance.randint(-200, 200)}\n"
        text += f'[[pulley]]\nat = {1450 + 2000 * index}\ndiameter = 500\nmass = "30 kg"\n'
        text += f"belt_direction = {chance.randint(-90, 90)}\n"
        text += "driving = true\n" if index == BEARINGS // 2 else 'power = "0.3 kW"\n'
    return text


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for name in ("hanger", "plain", "ring-oiled"):
            path = Path(folder, "line.toml")
            path.write_text(line(name))
            command = ["-m", "lagergeo", "line", str(path), "--only", "table"]
            ratios = [measure(command, (0, 1))[0] / measure(["-c", UNIT])[0] for _ in range(5)]
            print(f"{BEARINGS} bearings, {name}: {statistics.median(ratios):.2f} times {UNIT}")
