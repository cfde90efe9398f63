"""How a shell is moulded."""

from dataclasses import replace

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.modelling.moulding import Description, Moulding
from lagergeo.products.components.half_round import Bed
from lagergeo.products.components.shell.sizes import ShellBlank
from lagergeo.products.components.shell.solids import raw_half


def shell_moulding(blank: ShellBlank, height: float, casting: Casting, description: Description) -> Moulding:
    """The upper back. It is machined all over, so the lower one is the same casting."""
    outline, stock = blank.outline, casting.stock
    radius = outline.collar_diameter / 2 + stock.allowance
    bed = Bed(casting, height, radius, outline.length / 2 + stock.allowance + stock.slope * radius)
    wider = replace(stock, allowance=stock.allowance + stock.slope * bed.depth)
    outside = bed.with_skirt(raw_half(outline, height, stock), raw_half(outline, height, wider))
    return bed.moulding(
        description, outside, [bed.tunnel(blank.inner_radius - stock.allowance, (-1, bed.y + 3))]
    )
