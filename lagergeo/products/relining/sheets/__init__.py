"""The sheets of a relining. All is measured about the shaft axis and the middle of the length."""
