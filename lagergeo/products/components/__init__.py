"""What several products share. A component imports no product."""
