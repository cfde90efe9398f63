"""The poured block: white metal poured straight into base and lid. It is the lowest kind."""
