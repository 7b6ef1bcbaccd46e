"""Gaps, overlaps and differences of rule sets, found or ruled out with Z3."""
