"""The ring-oiled plummer block in the style of DIN 118."""
