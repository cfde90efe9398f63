"""The border for numbers: typed text and pint quantities in, display units out."""
