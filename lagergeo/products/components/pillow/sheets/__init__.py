"""The sheets that pillow blocks share."""
