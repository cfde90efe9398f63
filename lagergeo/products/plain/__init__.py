"""The plain plummer block: two flanged bronze shells, for drip oil or grease."""
