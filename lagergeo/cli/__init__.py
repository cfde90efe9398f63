"""The command line. It only parses and prints."""

from lagergeo.cli.commands import main

__all__ = ["main"]
