"""The pillow block: a solid base on a foot, and a lid on through bolts. It has no sump, and so can be low."""
