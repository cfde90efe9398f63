"""What it takes to line a pair of shells with white metal."""

import math

from lagergeo.engine.calculating.formula import Formula, proportion
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components.pouring.sizing import mandrel_for
from lagergeo.products.components.shell.sizes import Shell


def mandrel_diameter(shell: Shell) -> Formula:
    return mandrel_for(shell.bore)


def metal_to_melt(shell: Shell) -> Formula:
    """In kg."""
    volume = math.pi / 4 * (shell.raw_bore**2 - mandrel_diameter(shell).value ** 2) * shell.outline.length
    if grooves := shell.dovetails:
        # The pair has four grooves along each row.
        length = sum(
            len(row) * math.pi * (shell.raw_bore + grooves.depth) + 4 * (row[-1] - row[0])
            for row in grooves.rows
        )
        volume += grooves.depth * grooves.width * length
    inputs = {"V": (volume, "mm³"), "ρ": (shell.white_metal.density, "kg/dm³")}
    return proportion("1.25·V·ρ/1000000", inputs, "a quarter more for the riser and dross")


def note(shell: Shell) -> Phrase:
    mass = Phrase("{} kg", round(float(f"{metal_to_melt(shell).value:.3g}"), 3))
    return Phrase(
        "Line the pair round a mandrel Ø{}. Melt {} of white metal.", mandrel_diameter(shell).value, mass
    )
