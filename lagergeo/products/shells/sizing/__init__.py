"""Settle the sizes of spare shells: the measured ones as they are, and the others in proportion."""
