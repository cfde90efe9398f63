"""The page in the browser, and the server behind it. Like the command line, it only reads and shows."""
