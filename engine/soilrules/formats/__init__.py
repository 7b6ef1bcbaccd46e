"""Bytes to grids or specimens, and results to bytes. Nothing here knows what a header means."""
