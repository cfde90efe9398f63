"""Split shells with collars, and their lining."""
