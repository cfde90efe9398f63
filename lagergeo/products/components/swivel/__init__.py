"""The self-aligning shells of the Sellers bearing, and what block and hanger do alike with them."""
