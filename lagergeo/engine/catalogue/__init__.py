"""A series as data: a row for each bearing, the patterns that they share, and how they grow."""
