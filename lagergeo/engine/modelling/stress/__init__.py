"""Linear elasticity on the real solids, by NGSolve's finite elements."""
