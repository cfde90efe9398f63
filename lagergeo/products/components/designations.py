"""How bought parts are ordered: their size, and the standard that they follow."""

from lagergeo.engine.quantities.display import Phrase, inch_fraction
from lagergeo.engine.standards.small_parts import PIN_LENGTHS, SCREW_LENGTHS, CountersunkScrew, shortest_pins
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components.plug import Plug

_STANDARDS = {
    "metric": {"bolt": "ISO 4014", "nut": "ISO 4032", "thin nut": "ISO 4035", "washer": "ISO 7089"},
    "unc": {
        "bolt": "ASME B18.2.1",
        "nut": "ASME B18.2.2",
        "thin nut": "ASME B18.2.2",
        "washer": "ASME B18.21.1",
    },
    "whitworth": {"bolt": "BS 916", "nut": "BS 916", "thin nut": "BS 916", "washer": "BS 3410"},
}


def _length(thread: Thread, length: float) -> str | float:
    return (thread.system == "unc" and inch_fraction(length)) or length


def nut(thread: Thread) -> Phrase:
    return Phrase("hexagon nut {}, {}", thread.designation, _STANDARDS[thread.system]["nut"])


def thin_nut(thread: Thread) -> Phrase:
    return Phrase("thin hexagon nut {}, {}", thread.designation, _STANDARDS[thread.system]["thin nut"])


def washer(thread: Thread) -> Phrase:
    standard = _STANDARDS[thread.system]["washer"]
    return Phrase("washer for {}, {}, at most Ø{}", thread.designation, standard, thread.washer_diameter)


def hexagon_bolt(thread: Thread, length: float) -> Phrase:
    standard = _STANDARDS[thread.system]["bolt"]
    return Phrase("hexagon bolt {} × {}, {}", thread.designation, _length(thread, length), standard)


def stud(thread: Thread, length: float, end: float) -> Phrase:
    """Studs of this length are seldom in stock, so all is said that a turner needs."""
    sizes = _length(thread, length), end, threaded_length(thread)
    return Phrase("stud {} × {}, plus end {}; nut thread {}", thread.designation, *sizes)


def t_head_bolt(thread: Thread, length: float, head_length: float) -> Phrase:
    head = head_length, round(thread.diameter + 0.5, 1), thread.head_height
    wording = "T-head bolt {} × {}, head {} × {} × {}; thread {}"
    return Phrase(
        wording, thread.designation, _length(thread, length), *head, min(length, threaded_length(thread))
    )


def threaded_length(thread: Thread) -> float:
    """For nut and lock nut, with as much again to spare."""
    return 5 * round((2.5 * thread.diameter + 5) / 5)


def parallel_pin(diameter: float, length: float) -> Phrase:
    if diameter not in shortest_pins():
        return Phrase("pin Ø{} m6 × {}, turned from bar", diameter, length)
    sold = next((each for each in PIN_LENGTHS if each >= max(length, shortest_pins()[diameter])), length)
    pin = Phrase("parallel pin ISO 2338, Ø{} m6 × {}", diameter, sold)
    return pin if sold == length else Phrase("{}, cut to {}", pin, length)


def ring_screw(screw: CountersunkScrew, thickness: float) -> Phrase:
    length = next(each for each in SCREW_LENGTHS if each >= thickness)
    return Phrase("countersunk screw ISO 2009, M{} × {}", screw.diameter, length)


def plug(plug: Plug) -> Phrase:
    if plug.thread.system == "npt":
        return Phrase("hexagon pipe plug {}, with sealant", plug.thread.designation)
    wording = "screw DIN 933, {} × {}, with copper ring DIN 7603"
    return Phrase(wording, plug.thread.designation, plug.length)


def sight_glass(glass: Plug) -> Phrase:
    return Phrase("oil sight glass {}, with seal", glass.thread.designation)
