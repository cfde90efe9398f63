"""What carries a plummer block: a sole plate, or a stand such as a wall bracket.

A product offers them all through four modules:

- `job`: its job derives from `SupportJob`, its dimensions call `include_parts(DIMENSIONS)`, and its zones
  end with `ZONES`.
- `hook`: it keeps what `size_support` returns among its sizes, and asks that for `checks`, `castings`,
  `patterns`, `designations` and `is_wedged`.
- `workshop`, with the CAD kernel: `with_support` wraps its assembly sheet and `bearing_alone` the board of
  its table views; then there are `support_moulders` and `support_cases`.
- `parts`: `foot_parts` stand anywhere in its parts list, and `stand_parts` at the end.

In `instructions`, `making.support_chapters`, `using.setting` and `using.aligning` take the support too.
"""
