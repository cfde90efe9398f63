"""New white metal in a pair of old shells, with the tools to pour it."""
