"""Pouring white metal into a split bearing: mandrel, dams and separators, the metal and its temperatures."""
