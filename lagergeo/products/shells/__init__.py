"""Spare shells for the measured seat of an old housing."""
