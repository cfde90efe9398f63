"""Where a bearing would bind on the bending shaft, and what would cure that."""

from collections.abc import Sequence
from dataclasses import replace

from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.calculating.rounding import round_down, round_up
from lagergeo.engine.quantities.display import Phrase
from lagergeo.engine.reading.vocabulary import Vocabulary
from lagergeo.shafting.model import Bearing
from lagergeo.shafting.pulleys import Pulley
from lagergeo.shafting.reading import LineJob
from lagergeo.shafting.statics import belt_slopes

_BESIDE = 30.0
"""Room between a pulley and a bearing that is put beside it."""
_MOST_TRIALS = 10
"""Where more bearings bind, moving one is no cure for the line."""


def with_cures(
    ledger: Ledger,
    vocabulary: Vocabulary,
    line: LineJob,
    bearings: Sequence[Bearing],
    pulleys: Sequence[Pulley],
) -> list[Bearing]:
    tried = sum(each.binds for each in bearings) <= _MOST_TRIALS
    found = []
    for bearing in bearings:
        support, row, number = bearing.support, bearing.row, str(bearing.number)
        if bearing.binds:
            pulley = pulleys[support.tilting]
            nearer = Phrase("a bearing nearer pulley P{}, whose belt tilts it most", str(pulley.number))
            if tried and (place := _free_place(line, bearings, pulleys, bearing, pulley)) is not None:
                nearer = Phrase("{}; with one more at {} both would run free", nearer, (place, "mm"))
            bearing = replace(bearing, cure=_cure(vocabulary, bearing, nearer))
        elif support.greatest_slope > row.permissible_slope:
            wording = "With some belts thrown off, bearing {} would bind: the slope is then {}."
            ledger.warn(wording, number, _per_metre(support.greatest_slope))
        if bearing.load <= row.capacity.load < support.greatest_load:
            wording = "With some belts thrown off, bearing {} gets up to {}. That was not checked."
            ledger.warn(wording, number, (support.greatest_load, "N"))
        found.append(bearing)
    return found


def binding(bearing: Bearing) -> Phrase:
    assert bearing.cure
    slopes = map(_per_metre, (bearing.support.slope, bearing.row.permissible_slope))
    wording = "Bearing {} would bind: the belts tilt the shaft by {} there, and it allows {}. {}"
    return Phrase(wording, str(bearing.number), *slopes, bearing.cure)


def _per_metre(slope: float) -> tuple[float, str]:
    return float(f"{1000 * slope:.3g}"), "mm/m"


def _cure(vocabulary: Vocabulary, bearing: Bearing, nearer: Phrase) -> Phrase:
    aligning = [
        name
        for name, each in vocabulary.products.items()
        if each.aligns_itself and each.shaft_range[0] <= bearing.journal.diameter <= each.shaft_range[1]
    ]
    if aligning and not bearing.row.job.product.aligns_itself:
        return Phrase("The cure is a self-aligning bearing ({}), or {}.", ", ".join(aligning), nearer)
    return Phrase("The cure is {}.", nearer)


def _free_place(
    line: LineJob, bearings: Sequence[Bearing], pulleys: Sequence[Pulley], bearing: Bearing, pulley: Pulley
) -> float | None:
    """For a further bearing like this one, on either side of the pulley."""
    half = bearing.journal.length / 2
    taken = [(each.journal.at, each.journal.length / 2) for each in bearings]
    taken += [(each.at, each.width / 2) for each in pulleys]
    distance = pulley.width / 2 + _BESIDE + half
    for place in (round_down(pulley.at - distance, 10), round_up(pulley.at + distance, 10)):
        if half <= place <= line.length - half and all(abs(at - place) >= half + own for at, own in taken):
            places = sorted([place, *(each.journal.at for each in bearings)])
            slopes = belt_slopes(line.shaft, line.length, places, pulleys)
            if (
                max(slopes[places.index(at)] for at in (place, bearing.journal.at))
                <= bearing.row.permissible_slope
            ):
                return place
    return None
