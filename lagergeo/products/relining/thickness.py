"""Is the lining thick enough, or needlessly thick? And what can be done about it?"""

from lagergeo.engine.calculating.formula import Formula, proportion
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.calculating.rounding import SLACK, round_up
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components import rules
from lagergeo.products.components.shell.sizing import THINNEST_BACK

_WASTEFUL = 2
"""So many times the rule's thickness."""


def least_lining(d: float) -> Formula:
    """
    >>> least_lining(50).value
    2.5
    """
    reason = (
        "half the rule's t: a thinner layer chills before it has filled its anchors, and soon wears through"
    )
    return proportion("t/2", {"t": rules.line_shaft_lining(d).value}, reason)


def check_thickness(sheet: Ledger, d: float, raw_bore: float) -> None:
    lining = proportion("(D − d)/2", {"D": raw_bore, "d": d})
    sheet.check("lining_wall", "mm", lining, least_lining(d), at_least=True)


def advice_on_thickness(d: float, lining: float, outer_diameter: float | None) -> list[Phrase]:
    """Nothing where the thickness is sound. `outer_diameter` is None unless it was measured."""
    by_rule, least = rules.line_shaft_lining(d).value, least_lining(d).value
    published = min(by_rule, rules.engine_lining(d)[0])
    if lining > _WASTEFUL * by_rule + SLACK:
        wording = (
            "The lining is needlessly thick: {}, where {} would do. It takes more metal, shrinks more and "
            "yields sooner. Peen it well, or make new shells with --product shells."
        )
        return [Phrase(wording, (lining, "mm"), (by_rule, "mm"))]
    if lining >= published - SLACK:
        return []
    if lining < least - SLACK:
        fault = Phrase("The lining is too thin: {}, where it needs {}.", (lining, "mm"), (least, "mm"))
    else:
        wording = "The lining is thin: {}, where the books have at least {}. It holds if it is well tinned."
        fault = Phrase(wording, (lining, "mm"), (published, "mm"))
    return [Phrase("{} {}", fault, _way_out(d, lining, (published, least), outer_diameter))]


def _way_out(d: float, lining: float, wanted: tuple[float, float], outer_diameter: float | None) -> Phrase:
    """To the first of the `wanted` thicknesses that leaves the old shell a back."""
    for thickness in wanted:
        raw = round_up(d + 2 * thickness, 0.5)
        if thickness > lining + SLACK and (
            outer_diameter is None or outer_diameter - raw >= 2 * THINNEST_BACK
        ):
            wording = (
                "For {}, bore the shells out to a raw_bore of {}, if their wall allows, and cut the anchors "
                "again."
            )
            return Phrase(wording, (thickness, "mm"), (raw, "mm"))
    return Phrase(
        "The old shells are too thin to be bored out. For a thicker lining, turn the journal down, or make "
        "new shells of bronze with --product shells."
    )
