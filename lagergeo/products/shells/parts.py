"""The new shells and their pin, in the order of the parts list."""

from functools import partial

from lagergeo.engine.drawing.board import DrawnPart
from lagergeo.engine.modelling.part import Body, Hatching, Part, unwrapped
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components import designations
from lagergeo.products.components.parts import bought
from lagergeo.products.shells import solids
from lagergeo.products.shells.sheets.shell import shell_sheet
from lagergeo.products.shells.sizes import BridgedSlots, Lock, Sizes


def parts_of(s: Sizes) -> list[Part]:
    pins = [_pin(s, s.lock)] if s.lock and s.lock.form == "pin" else []
    return [*(_shell(s, half) for half in s.halves), *pins]


def _rise(s: Sizes, half: str, share: float) -> float:
    return share * s.outside.widest * (1 if half == "upper" else -1)


def _shell(s: Sizes, half: str) -> Part:
    name, shell, is_upper = f"{half}-shell", s.shell, half == "upper"
    back, lining = solids.shell(s, half)
    wording = "casting, Ø{} × {}" if s.outside.back.is_round else "casting, {} across flats × {}"
    casting = Phrase(wording, s.outside.back.width, s.layout.length)
    hatching = Hatching(45 if is_upper else 135, 0.5)
    bodies = [Body(f"{name}-back" if lining else name, unwrapped(back), shell.metal, casting, hatching)]
    if lining:
        # Only a slot under a bridge goes right round the lining, and so divides it.
        lands = len(s.slots.places) + 1 if is_upper and isinstance(s.slots, BridgedSlots) else 1
        poured = Phrase("cast in, Ø{} {}, {} thick", shell.bore, s.fits.bore.label, shell.lining)
        grey = Hatching(grey=0.7 if is_upper else 0.55)
        bodies.append(Body(f"{name}-lining", unwrapped(lining), shell.white_metal, poured, grey, lands))
    return DrawnPart(name, tuple(bodies), away=(0, 0, _rise(s, half, 0.25)), sheet=partial(shell_sheet, half))


def _pin(s: Sizes, lock: Lock) -> Part:
    length = round(lock.depth + lock.height, 6)
    designation = designations.parallel_pin(lock.width, length)
    if s.hollow_pin:
        designation = Phrase(
            "pin Ø{} m6 × {}, turned from bar and drilled Ø{}", lock.width, length, s.hollow_pin
        )
    return bought("shell-pin", solids.pin(s, lock), designation, [(0, 0)], _rise(s, lock.half, 0.45))
