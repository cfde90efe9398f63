"""Time lagergeo's commands beside `import cadquery`, as ratios within one run.

Usage: python benchmarks/speed.py [ROUNDS [START]]

With START, only the commands that start so are run, such as "build 50".
Each round runs every command once in a new process, so a slow spell of the machine hits all alike.
Needs Linux or macOS for the memory figures.
"""

import json
import os
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from typing import NamedTuple

UNIT = "import cadquery"
STAGES = """
import json, logging, sys
from lagergeo.cli import main

class Collect(logging.Handler):
    def emit(self, record):
        print(json.dumps(record.args), file=sys.stderr)

log = logging.getLogger("lagergeo.stages")
log.setLevel(logging.DEBUG)
log.addHandler(Collect())
main()
"""
SEARCHES = (
    '"4 in" --set centre_height=120.65 --set foot_bolt_spacing=381',
    '"2 in" --set centre_height=79.375',
    '"7 in" --set centre_height=199.4',
    "50 --max housing_length=120",
    "50 --set foot_bolt_spacing=150",
)
FILMS = (
    "50 --speed 300",
    '50 --speed 250 --load "300 N" --load-direction 40',
    '300 --speed 100 --load "50 kN" --load-direction 60 --forces alternating',
    '--speed 200 --load "10 kN"',
    '--speed 200 --load "10 kN" --load-direction 40',
)
REFUSALS = ("50 --set centre_height=40", "50 --set centre_height=40 --set foot_bolt_spacing=100")
COMMANDS = {
    UNIT: ["-c", UNIT],
    "--help": ["-m", "lagergeo", "--help"],
    "size 50": ["-m", "lagergeo", "size", "50"],
    'size "1 15/16 in" --load "1 t"': ["-m", "lagergeo", "size", "1 15/16 in", "--load", "1 t"],
    **{
        f"size {line}": ["-m", "lagergeo", "size", *shlex.split(line)]
        for line in (*FILMS, *SEARCHES, *REFUSALS)
    },
    "stress 50": ["-m", "lagergeo", "stress", "50"],
    "build 50 --patterns": ["-m", "lagergeo", "build", "50", "--patterns"],
    "build 50": ["-c", STAGES, "build", "50"],
    "build 50 --product plain": ["-m", "lagergeo", "build", "50", "--product", "plain"],
    "build 50 --product poured": ["-m", "lagergeo", "build", "50", "--product", "poured"],
    "size --product auto": [
        "-m",
        "lagergeo",
        "size",
        "50",
        "--product",
        "auto",
        "--set",
        "centre_height=42.5",
    ],
    "build 300": ["-m", "lagergeo", "build", "300"],
}


class Measured(NamedTuple):
    seconds: float
    megabytes: float
    """The peak of its largest process."""
    messages: str
    cpu_seconds: float
    """With those of its forks."""


def measure(arguments: list[str], statuses: tuple[int, ...] = (0,)) -> Measured:
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        process = subprocess.Popen(
            [sys.executable, *arguments],
            cwd=folder,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
        )
        assert process.stderr
        messages = process.stderr.read()
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    if os.waitstatus_to_exitcode(status) not in statuses and not any(
        arguments[3:] == shlex.split(line) for line in REFUSALS
    ):
        sys.exit(f"{arguments} failed:\n{messages}")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return Measured(seconds, megabytes, messages, usage.ru_utime + usage.ru_stime)


def main() -> None:
    rounds = int(sys.argv[1]) if len(sys.argv) > 1 else 5
    start = "".join(sys.argv[2:3])
    commands = {name: each for name, each in COMMANDS.items() if name == UNIT or name.startswith(start)}
    measure(COMMANDS["build 50"])  # Fills the disk cache.
    times: dict[str, list[float]] = defaultdict(list)
    memory: dict[str, float] = defaultdict(float)
    for _ in range(rounds):
        for name, arguments in commands.items():
            seconds, megabytes, messages, cpu_seconds = measure(arguments)
            times[name].append(seconds)
            memory[name] = max(memory[name], megabytes)
            if STAGES in arguments:
                times["  CPU time"].append(cpu_seconds)
            logged = [line for line in messages.splitlines() if line.startswith("[")]
            for stage, stage_seconds in map(json.loads, logged if STAGES in arguments else ()):
                times[f"  {stage}"].append(stage_seconds)

    print(f"{'median of ' + str(rounds):68}{'seconds':>8}{'ratio':>7}{'range':>12}{'MB':>6}")
    for name, each in times.items():
        ratios = [seconds / unit for seconds, unit in zip(each, times[UNIT], strict=True)]
        spread = f"{min(ratios):.2f}-{max(ratios):.2f}"
        peak = f"{memory[name]:.0f}" if name in COMMANDS else ""
        print(f"{name:68}{statistics.median(each):8.2f}{statistics.median(ratios):7.2f}{spread:>12}{peak:>6}")
    if {"build 50", "build 300"} <= commands.keys():
        large = statistics.median(a / b for a, b in zip(times["build 300"], times["build 50"], strict=True))
        print(f"build 300 takes {large:.2f} times as long as build 50")


if __name__ == "__main__":
    main()
