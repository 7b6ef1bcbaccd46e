"""Columns of truths and texts, and what the rule language's operators do to columns."""
