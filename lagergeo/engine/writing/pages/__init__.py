"""Web pages, each one file that works offline. Their markup is in `templates/`."""
