"""The Sellers bearing: self-aligning shells in a plummer block."""
