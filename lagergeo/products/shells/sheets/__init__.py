"""The sheets of spare shells."""
