"""Turns typed text into a design, solids, sheets and files. It does that for any product, and knows none."""
