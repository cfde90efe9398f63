"""Work a line out and check all of it, before anything is built or written."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from lagergeo.engine.batch.plan import Enlister, Entry, Plan
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.calculating.rounding import round_up
from lagergeo.engine.drawing.drafting.legibility import each_warning_once, warn_if_illegible
from lagergeo.engine.ordering.order import OrderReader
from lagergeo.engine.ordering.sources import encoding_in
from lagergeo.engine.quantities.display import shown
from lagergeo.engine.quantities.reading import InUnit
from lagergeo.engine.reading.outputs import WITH_SHEETS
from lagergeo.engine.reading.record import Mistakes, Record, from_options
from lagergeo.engine.reading.values import turned
from lagergeo.engine.reading.vocabulary import Vocabulary
from lagergeo.engine.writing.names import folder_name
from lagergeo.errors import InputError
from lagergeo.frozen import FrozenMap
from lagergeo.shafting import room
from lagergeo.shafting.binding import with_cures
from lagergeo.shafting.checks import check_shaft
from lagergeo.shafting.faults import faults_of
from lagergeo.shafting.model import Bearing, Layout, Shaft
from lagergeo.shafting.pulleys import direction_of, pulleys_of
from lagergeo.shafting.reading import LineJob, read_line
from lagergeo.shafting.statics import Statics, Support, solve

_OWN_FILES = re.compile(r"report\.html|(line|order|layout(-\d+)?)\.(csv|xlsx|json|dxf|pdf|svg|step)")
_OF_THE_LINE = "name", "output", "encoding"


@dataclass(frozen=True)
class LinePlan:
    layout: Layout
    statics: Statics
    building: Plan


def plan_file(vocabulary: Vocabulary, path: Path, options: Mapping[str, object]) -> LinePlan:
    """The options override the file."""
    given = from_options(vocabulary, options)
    return plan_line(vocabulary, read_line(vocabulary, path, given, encoding_in(options)), given)


@each_warning_once()
def plan_line(vocabulary: Vocabulary, line: LineJob, given: Record) -> LinePlan:
    _refuse(faults_of(line))
    mistakes, values = Mistakes(), {**line.shared.values, **given.values}
    reader = OrderReader(vocabulary, encoding_in(values), series=True)
    with mistakes.at():
        outputs, drafting = reader.outputs(values), reader.drafting(values)
    mistakes.raise_any()
    folder = Path(str(values.get("output", "output"))) / folder_name(line.name)

    ledger = Ledger()
    pulleys = pulleys_of(line, ledger)
    statics = solve(line.shaft, line.length, [each.at for each in line.places], pulleys)
    records = _records(line, statics.supports, ledger)
    enlister = Enlister(line.name, records, folder, bool(outputs), _OWN_FILES)
    entries, designs = _bearings(vocabulary, reader, enlister, line, records, given)

    journals = [room.Journal.of(place.at, design) for place, design in zip(line.places, designs, strict=True)]
    _refuse(room.collisions(line, journals, pulleys))
    if not (collars := room.collars_for(line, journals, pulleys, designs)):
        ledger.warn("No bearing has room for two set collars, so nothing holds the shaft lengthwise.")
    pulleys = room.narrowed(pulleys, journals, collars)
    room.warn_of_tight_places(ledger, line, journals, pulleys, designs)
    check_shaft(ledger, line, pulleys, journals, statics)
    likenesses = [_likeness(each) for each in designs]
    bearings = [
        Bearing(
            index + 1,
            journals[index],
            statics.supports[index],
            entry.row,
            likenesses.index(likenesses[index]),
        )
        for index, entry in enumerate(entries)
    ]
    bearings = with_cures(ledger, vocabulary, line, bearings, pulleys)
    findings = FrozenMap(ledger.results), FrozenMap(ledger.checks), tuple(ledger.remarks)
    layout = Layout(
        line.name, Shaft(line.shaft, line.length, line.speed, *findings), bearings, pulleys, collars
    )
    if outputs & WITH_SHEETS:
        from lagergeo.engine.drawing.drafting.blocks import check_title_block

        check_title_block(drafting, line.name)
        for each in pulleys:
            warn_if_illegible(f"pulley P{each.number}, name", each.name)
    return LinePlan(layout, statics, Plan(line.name, folder, entries, outputs, drafting))


def _likeness(design: Design) -> object:
    """All that decides its parts. The sizes themselves hold the load too."""
    job = design.job
    options = {
        name: each for name, each in job.to_dict().items() if name not in ("name", "load", "load_direction")
    }
    sizes = {name: step.value for name, step in design.dimensions.items()}
    return options, sizes, job.chosen, job.product.pattern_keys(job, design.sizes)


def _refuse(faults: Iterable[tuple[str, str]]) -> None:
    mistakes = Mistakes()
    for place, fault in faults:
        mistakes.add(place, fault)
    mistakes.raise_any()


def _records(line: LineJob, supports: Sequence[Support], ledger: Ledger) -> list[Record]:
    """Each bearing's own keys, with its name and load where it has none.

    The direction is in whole degrees, as bearings that agree in it share the solution of their oil film.
    """
    records, digits = [], len(str(len(supports)))
    for number, (place, support) in enumerate(zip(line.places, supports, strict=True), 1):
        load, direction = abs(support.force), direction_of(support.force)
        if {"load", "load_direction"} & place.record.values.keys():
            wording = "Bearing {} is checked for your own load or direction. The line puts {} on it, at {}°."
            ledger.warn(wording, str(number), (load, "N"), round(direction))
        usual = {
            "name": f"{line.name[:50]}-{number:0{digits}}",
            "load": InUnit(max(1, round(round_up(load, 0.1), 1)), "N"),
            "load_direction": turned(round(direction)),
        }
        records.append(replace(place.record, values={**usual, **place.record.values}))
    return records


def _bearings(
    vocabulary: Vocabulary,
    reader: OrderReader,
    enlister: Enlister,
    line: LineJob,
    records: Sequence[Record],
    given: Record,
) -> tuple[list[Entry], list[Design]]:
    """A key for all bearings passes over those whose product does not have it."""
    mistakes, entries, designs = Mistakes(), [], []
    unused = {
        key: each.place for each in (line.shared, given) for key in each.values if key not in _OF_THE_LINE
    }
    for record in records:
        with mistakes.at():
            values = {**line.shared.values, **record.values, **given.values}
            shared, overriding = (_known(vocabulary, values, each) for each in (line.shared, given))
            if "bore" in record.values:
                shared = replace(
                    shared, values={key: each for key, each in shared.values.items() if key != "shaft"}
                )
            for key in ("shaft", *shared.values, *overriding.values):
                unused.pop(key, None)
            order = reader.read(shared, record, overriding)
            with mistakes.at(record.place):
                if order.design.job.speed != line.speed:
                    raise InputError(
                        f"speed differs from the line's {shown(line.speed, 'rpm')}: leave it out"
                    )
                if "output" in record.values:
                    raise InputError("output is one for the whole line: give it above the first table")
                entries.append(enlister.entry(order, record))
            designs.append(order.design)
    for key, place in {} if mistakes else unused.items():
        mistakes.add(place, f"{key} means nothing for any of the bearings: leave it out")
    mistakes.raise_any()
    return entries, designs


def _known(vocabulary: Vocabulary, bearing: Mapping[str, object], record: Record) -> Record:
    known = {key: value for key, value in record.values.items() if key not in _OF_THE_LINE}
    with suppress(InputError):  # A wrong product is refused in its place.
        known = {key: value for key, value in known.items() if vocabulary.concerns(key, bearing)}
    return replace(record, values=known)
