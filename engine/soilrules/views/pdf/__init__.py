"""The laboratory report, set with Typst."""
