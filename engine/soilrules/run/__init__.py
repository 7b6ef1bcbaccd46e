"""A table and some rule sets, made into result columns."""
