"""Results and rule sets put before a person."""
