"""Rule sets run on columns of samples."""
