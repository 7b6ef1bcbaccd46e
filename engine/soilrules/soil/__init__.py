"""Soil mechanics on arrays. Nothing here knows a rule set or a file."""
