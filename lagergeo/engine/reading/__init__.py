"""What the user asks for: options, job files and lists, read and held in mm, N, MPa and rpm."""
