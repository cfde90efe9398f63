"""Instruments that the tests measure with."""
