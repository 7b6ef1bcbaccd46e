"""Measurements to checked samples."""
