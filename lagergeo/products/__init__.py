"""What lagergeo can make. Each product is one package."""
