"""From solids to sheets: views, what is written on them, and their places on paper."""
