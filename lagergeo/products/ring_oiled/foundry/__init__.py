"""Raw castings, patterns, cores and core boxes, from the builders of the finished parts."""
