"""Linear elasticity on the real lid and base, by NGSolve's finite elements."""
