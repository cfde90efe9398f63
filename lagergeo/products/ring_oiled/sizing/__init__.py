"""The calculation, from the shaft outwards and then down to the sole."""
