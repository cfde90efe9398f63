"""How the ring-oiled block is made, fitted and run."""
