"""The parts as solids, in assembly position. Every size comes from the design."""
