"""What the user asks for: options read, validated and held in mm, N, MPa and rpm."""
