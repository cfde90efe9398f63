"""Plane views of the solids: visible lines and cut faces, in true millimetres."""
