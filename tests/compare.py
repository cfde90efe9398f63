"""Show that a change of the code leaves the bearings as they are.

Usage: python tests/compare.py COMMIT [values] [files]

`values` compares the numbers of every standard shaft with every combination of options, and of seeded
jobs with settings. `files` compares the bytes of STEP, DXF and parts list for every standard shaft, and
for every combination of options on one shaft each; that takes about forty minutes. What COMMIT gives is
kept in the temporary folder for the next run.
"""

import hashlib
import itertools
import json
import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).parent.parent
SHAFTS = (25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100, 110, 125, 140, *range(160, 301, 20))
CHOICES = {
    "shell": ("iron-lined", "bronze", "bronze-lined", "steel-lined"),
    "forces": ("steady", "alternating"),
    "thread": ("whitworth", "metric"),
    "bolts": ("stud", "t-head", "through"),
}
COMBINATIONS = [dict(zip(CHOICES, each, strict=True)) for each in itertools.product(*CHOICES.values())]
FURTHER = [
    {"load": "3 kN", "speed": 250},
    {"speed": 120, "oil": 100, "air": "moving", "ambient": 5, "load_direction": "up"},
    {"pressure": "12 at", "fit": "H7/f7", "load": "40 kN"},
    {"sole_plate": True, "ground": "wood"},
]


def numbers(design):
    stored = design.to_dict()
    found = {"fits": stored["fits"], "threads": stored["threads"], "advice": stored["advice"]}
    for group in ("dimensions", "results", "checks"):
        for name, step in stored[group].items():
            found[f"{group}.{name}"] = [step.get(key) for key in ("value", "unit", "origin", "limit", "ok")]
    return found


def values():
    import lagergeo

    for shaft in SHAFTS:
        plain = [each | {"sole_plate": plate} for each in COMBINATIONS for plate in (False, True)]
        for options in [*plain, *FURTHER]:
            yield [shaft, options], numbers(lagergeo.design(shaft, **options))
    for seed in range(int(os.environ.get("SEEDS", 1500))):
        rng = random.Random(seed)
        shaft = round(20 * 15 ** rng.random(), 2)
        options = rng.choice(COMBINATIONS) | {"sole_plate": seed % 3 == 0}
        usual = lagergeo.design(shaft, **options).dimensions
        lengths = [name for name in usual if not name.endswith(("bore", "count", "t_diameter", "g_diameter"))]
        options["set"] = {
            name: round(usual[name].value * rng.uniform(0.92, 1.15), 1)
            for name in rng.sample(lengths, rng.randint(1, 3))
        }
        yield (
            [shaft, options],
            lambda shaft=shaft, options=options: numbers(lagergeo.design(shaft, **options)),
        )


def files():
    import lagergeo

    cases = [(shaft, {}, {"patterns": shaft in (25, 50, 140)}) for shaft in SHAFTS]
    for index, options in enumerate(COMBINATIONS):
        drawing = {"lang": "de", "units": "inch"} if index % 5 == 0 else {"patterns": index % 7 == 1}
        cases.append((SHAFTS[7 * index % len(SHAFTS)], options | {"sole_plate": index % 4 == 1}, drawing))

    def checksums(shaft, options, drawing):
        with tempfile.TemporaryDirectory() as output:
            folder = lagergeo.build(lagergeo.design(shaft, **options), output, only="step,dxf,csv", **drawing)
            return {
                path.relative_to(folder).as_posix(): hashlib.sha256(path.read_bytes()).hexdigest()
                for path in folder.rglob("*.*")
                if path.suffix in (".step", ".dxf", ".csv")
            }

    for case in cases[:: int(os.environ.get("EVERY", 1))]:
        yield case, lambda case=case: checksums(*case)


def record(part, path, only=None):
    """A job that the older code refuses is left out, as a later one may solve it."""
    import lagergeo

    with open(path, "w") as file:
        for case, found in {"values": values, "files": files}[part]():
            key = json.dumps(case)
            if only is None or key in only:
                try:
                    print(json.dumps([key, found() if callable(found) else found]), file=file, flush=True)
                except lagergeo.InputError:
                    continue


def read(path):
    return dict(map(json.loads, Path(path).read_text().splitlines()))


def compare(commit, part):
    kept = Path(tempfile.gettempdir(), f"lagergeo-{commit}-{part}.jsonl")
    with tempfile.TemporaryDirectory() as scratch:
        if not kept.exists():
            archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True, check=True)
            subprocess.run(["tar", "-x", "-C", scratch], input=archive.stdout, check=True)
            command = [sys.executable, __file__, "--record", part, f"{kept}.part"]
            subprocess.run(command, env=os.environ | {"PYTHONPATH": scratch}, check=True)
            Path(f"{kept}.part").rename(kept)
        old = read(kept)
        record(part, Path(scratch, "new"), old)
        new = read(Path(scratch, "new"))
    faults = [
        f"{case}: {name} was {value}, and is {new[case].get(name)}"
        for case in new
        for name, value in old[case].items()
        if new[case].get(name) != value
    ]
    if "EVERY" not in os.environ and "SEEDS" not in os.environ:
        faults += [f"{case} is refused" for case in old if case not in new]
    count = sum(len(old[case]) for case in new)
    print(*faults[:40], f"{part}: {len(new)} bearings, {count} compared, {len(faults)} differ", sep="\n")
    return not faults


if __name__ == "__main__":
    if sys.argv[1] == "--record":
        record(*sys.argv[2:])
    else:
        results = [compare(sys.argv[1], part) for part in sys.argv[2:] or ("values", "files")]
        sys.exit(not all(results))
