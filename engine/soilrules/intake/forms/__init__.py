"""Forms: sheets with labels and values in place of a table, one sample on each."""
