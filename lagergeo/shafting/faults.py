"""What is wrong with a line whatever its loads are."""

from collections.abc import Iterator
from itertools import pairwise

from lagergeo.engine.quantities.display import plain, shown
from lagergeo.shafting.reading import LineJob

_SAME_PLACE = 10.0
"""No bearing is shorter. Those that stand further apart are compared by their true lengths later."""


def faults_of(line: LineJob) -> Iterator[tuple[str, str]]:
    """What keeps the shaft from being calculated at all, each with its place."""
    file, places = line.shared.place, line.places
    things = [*((each.at, each.record.place) for each in places), *((p.at, p.place) for p in line.pulleys)]
    for at, place in things:
        if not 0 <= at <= line.length:
            span = f"which runs from 0 to {shown(line.length, 'mm')}"
            yield place, f"at {shown(at, 'mm')} is off the shaft, {span}: change at or length"
    if len(places) < 2:
        count = "only one bearing" if places else "no bearing"
        yield file, f'the shaft has {count}, and needs at least two: add [[bearing]] with at = "2 m"'
    for one, other in pairwise(places):
        if other.at - one.at < _SAME_PLACE:
            where = f"at {shown(other.at, 'mm')} is in the same place as {short(one.record.place)}"
            yield other.record.place, f"{where}: move or remove one of them"
    driving = [short(each.place) for each in line.pulleys if each.keys.driving]
    if not driving:
        yield file, "there is no driving pulley: add driving = true to the one that the engine or motor turns"
    if driving[1:]:
        yield file, f"{' and '.join(driving)} are driving: keep driving = true at one of them"
    if (locating := [short(each.record.place) for each in places if each.locating])[1:]:
        why = "as the shaft must be free to grow with its warmth"
        yield file, f"{' and '.join(locating)} are locating: keep locating = true at one of them, {why}"
    for each in line.pulleys:
        if each.diameter <= line.shaft:
            sizes = (
                f"diameter {shown(each.diameter, 'mm')} is no more than the shaft's {plain(line.shaft)} mm"
            )
            yield (
                each.place,
                f'{sizes}: give the rim\'s; if you mean inches, write "{plain(each.diameter)} in"',
            )


def short(place: str) -> str:
    """
    >>> short("mill.toml, bearing 2")
    'bearing 2'
    """
    return place.rpartition(", ")[2]
