"""The oil film of a journal bearing and its heat balance. Nothing here knows of a plummer block."""
