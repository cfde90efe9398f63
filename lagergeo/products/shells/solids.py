"""The finished shells and the pin.

Each half is built as an upper one, with its places along Y, and then put into position.
"""

from cadquery import Shape, Solid

from lagergeo.engine.modelling.outline import Corner, mirrored, rectangle
from lagergeo.engine.modelling.shapes import (
    LEFT,
    block,
    centred,
    cut,
    fuse,
    lengthwise,
    rod_z,
    turned_about_y,
)
from lagergeo.products.components.shell.solids import Half, upper_half
from lagergeo.products.shells.sizes import (
    BridgedSlots,
    CrownFeed,
    Feed,
    Lock,
    OpenSlots,
    Outside,
    Profile,
    Sizes,
    Span,
)


def in_position(shape: Shape, half: str) -> Shape:
    """The near end comes to lie at +Y, which is on the left in the side view."""
    return shape.rotate((0, 0, 0), (0, 0, 1) if half == "upper" else (1, 0, 0), 180)


def shell(s: Sizes, half: str) -> Half:
    lock = s.lock_of(half)
    body = _body(s.outside, lock if lock and lock.form == "lug" else None)
    found = upper_half(s.shell, 0, body)
    tools = _slots(s, half)
    if lock and lock.depth:
        crown = s.outside.back.height
        tools.append(rod_z(lock.width, 0, lock.place, (crown - lock.depth, crown + 1)))
    if feed := s.feed_of(half):
        tools += _feed(s, feed)

    def machined(shape: Shape) -> Shape:
        # Joining the faces afterwards would spoil a bore that a drill has passed through.
        return in_position(cut(shape, *tools, clean=False) if tools else shape, half)

    return Half(machined(found.back), found.lining and machined(found.lining))


def pin(s: Sizes, lock: Lock) -> Shape:
    crown = s.outside.back.height
    rod: Shape = rod_z(lock.width, 0, lock.place, (crown - lock.depth, crown + lock.height))
    if s.hollow_pin:
        rod = cut(rod, rod_z(s.hollow_pin, 0, lock.place, (0, crown + lock.height + 1)))
    return in_position(rod, lock.half)


def _prism(profile: Profile, span: Span) -> Solid:
    x = profile.width / 2
    if profile.is_round:
        return turned_about_y(rectangle(*span, 0, x), 0, 0, LEFT, 180)
    return lengthwise(mirrored([Corner(each.real, each.imag) for each in (x, *profile.corners)]), span)


def _body(outside: Outside, lug: Lock | None) -> Shape:
    """Not yet bored."""
    layout, back = outside.layout, outside.back
    pieces = [_prism(back, layout.back), *(_prism(outside.neck, span) for span in layout.necks)]
    if outside.collar:
        pieces += [_prism(outside.collar, span) for span in layout.collars]
    if lug:
        pieces.append(block(centred(lug.width), lug.span, (back.height / 2, back.height + lug.height)))
    return fuse(*pieces) if len(pieces) > 1 else pieces[0]


def _slots(s: Sizes, half: str) -> list[Shape]:
    slots, far = s.slots_of(half), 4 * s.outside.back.reach
    if isinstance(slots, OpenSlots):
        return [block((-far, far), span, (slots.floor, far)) for span in slots.spans]
    if not isinstance(slots, BridgedSlots):
        return []
    if half == "lower":
        x = slots.cut_out_spacing / 2
        return [block((side * x, side * far), span, (-1, far)) for span in slots.spans for side in (-1, 1)]
    x = slots.bridge_width / 2
    outline = mirrored([Corner(x, slots.roof), Corner(x, far), Corner(far, far), Corner(far, -1)])
    return [lengthwise(outline, span) for span in slots.spans]


def _feed(s: Sizes, feed: Feed) -> list[Shape]:
    back, far = s.outside.back, 4 * s.outside.back.reach
    if isinstance(feed, CrownFeed):
        floor = (0, s.shell.bore / 2 + feed.depth)
        groove = block(centred(feed.width), centred(feed.length, feed.place), floor, feed.width / 2)
        return [groove, rod_z(feed.hole, 0, feed.place, (s.shell.bore / 4, far))]
    span, wider = centred(feed.width, feed.place), centred(feed.width + 2, feed.place)
    chamfer = back.chamfer and max(0, back.chamfer - (2 - 2**0.5) * feed.depth)
    kept = _prism(Profile(back.width - 2 * feed.depth, back.height - feed.depth, chamfer), wider)
    round_the_back = cut(block((-far, far), span, (0, far)), kept)
    return [fuse(round_the_back, block((-far, far), span, (-1, feed.depth)))]
