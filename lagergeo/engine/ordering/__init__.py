"""From options, job files and lists to orders: a design each, and the files that are wanted of it."""
