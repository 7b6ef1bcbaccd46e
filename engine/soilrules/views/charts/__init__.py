"""Charts as plotly's own plain data, so that the page and Python show the same ones."""
