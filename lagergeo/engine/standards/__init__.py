"""Tables of standards and materials. The figures are the CSV files in `data/`."""
