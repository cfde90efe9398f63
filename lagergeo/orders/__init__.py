"""From options, job files and lists to checked orders: a design each, and the files that are wanted."""
