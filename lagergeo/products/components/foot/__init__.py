"""A foot with slots for its bolts, and the pedestal that rises from it."""
