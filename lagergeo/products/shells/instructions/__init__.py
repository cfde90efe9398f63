"""How spare shells are made, and fitted to the old housing."""
