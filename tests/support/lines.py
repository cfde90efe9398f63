"""Line files for the tests, and the figures of their shaft, worked out here."""

import json
import math

import lagergeo

G = 9.80665
SHAFT, SPEED = 50, 200
STIFFNESS = 210_000 * math.pi * SHAFT**4 / 64
PER_MM = 7850e-9 * math.pi * SHAFT**2 / 4
WEIGHT = PER_MM * G


def toml(bearings, pulleys, **top):
    """A bearing may be just its place. The plain block is the quickest to work out."""

    def keys(table):
        return "".join(f"{key} = {json.dumps(value)}\n" for key, value in table.items() if value is not None)

    tables = [("bearing", each if isinstance(each, dict) else {"at": each}) for each in bearings]
    tables += [("pulley", each) for each in pulleys]
    head = keys({"shaft": SHAFT, "length": 6000, "speed": SPEED, "product": "plain", **top})
    return head + "".join(f"[[{kind}]]\n{keys(table)}" for kind, table in tables)


def belt(at, pull=1000, direction=90, **more):
    """A pulley without mass, whose belt pulls so hard."""
    watts = pull / 3 * math.pi * 0.5 * SPEED / 60
    own = {"diameter": 500, "mass": "0 kg", "power": f"{watts:.9f} W", "belt_direction": direction}
    return {"at": at, **own, **more}


def coupling(at, **more):
    """It drives the shaft, and puts no force on it."""
    return {"at": at, "diameter": 150, "mass": "0 kg", "driving": True, "belt_factor": 0, **more}


def worked_out(folder, bearings, pulleys, **top):
    path = folder / "shop.toml"
    path.write_text(toml(bearings, pulleys, **top), encoding="utf-8")
    return lagergeo.line(path, folder / "out", only="table").to_dict()


def forces(line):
    """On the bearings: to the right, and down."""
    angles = [(each["load"], math.radians(each["load_direction"])) for each in line["bearings"]]
    return [load * math.sin(angle) for load, angle in angles], [
        load * math.cos(angle) for load, angle in angles
    ]


def values(line):
    return {name: step["value"] for group in ("results", "checks") for name, step in line[group].items()}
