"""Grids to a layout, and grids and a layout to measurements."""
