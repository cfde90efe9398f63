"""The companion calculators: a module each, listed in `lagergeo.calc`."""
