"""Build a whole series: plan it, hand its bearings to workers, and write what stands beside them."""
