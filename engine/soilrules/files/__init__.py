"""Laboratory files in, and result files out."""
