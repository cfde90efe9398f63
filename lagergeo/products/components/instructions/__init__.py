"""The chapters of the instructions that several products share."""
