"""The means of drawing, for any part: elements on paper, dimensions, leaders, tables and sheet layout."""
