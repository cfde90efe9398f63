"""A bare length is in mm. Tell where one suits the bearing better as inches."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from lagergeo.engine.calculating.trial import Trial
from lagergeo.engine.quantities.display import plain, quoted
from lagergeo.engine.quantities.doubts import doubt
from lagergeo.engine.quantities.reading import unit_in
from lagergeo.engine.quantities.units import INCH, LENGTH
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.job import MAX
from lagergeo.engine.reading.options import options_of
from lagergeo.engine.reading.settings import ThreadSize
from lagergeo.engine.reading.vocabulary import Vocabulary
from lagergeo.errors import InputError
from lagergeo.frozen import FrozenMap

_MIDWAY = math.sqrt(INCH)
"""A figure that is this many times too small is as near to the usual one in inches as it is in mm."""


def speaks_of_inches(vocabulary: Vocabulary, values: Mapping[str, object]) -> bool:
    lengths = (value for key, value in values.items() if vocabulary.quantity_of(key) is LENGTH)
    with suppress(InputError):
        if options_of(Drafting)["units"].read(values.get("units", "si")) == "inch":
            return True
    return any(LENGTH.unit_for(unit_in(value, LENGTH)) == "inch" for value in lengths)


def doubt_bare_lengths(vocabulary: Vocabulary, values: Mapping[str, object]) -> None:
    bare = [
        key
        for key, value in values.items()
        if key not in vocabulary.options
        and vocabulary.quantity_of(key) is LENGTH
        and not isinstance(vocabulary.declared(key), ThreadSize)
        and not unit_in(value, LENGTH)
    ]
    if not bare:
        return
    try:
        job = vocabulary.read_job(values)
    except InputError:
        return  # It is refused where the job is read in earnest.
    figures = {**job.set, **{MAX + name: most for name, most in job.max.items()}}
    unmeasured = replace(job, set=FrozenMap(), max=FrozenMap(), speed=None)
    usual = Trial(unmeasured, job.shaft or job.product.shafts[0]).values
    for key in bare:
        if 0 < (figure := figures.get(key, 0)) < usual.get(key.removeprefix(MAX), 0) / _MIDWAY:
            way = f'if you mean inches, write "{plain(figure)} in"'
            doubt(key, f"{key} {quoted(values[key])} is read as {plain(figure)} mm; {way}")
