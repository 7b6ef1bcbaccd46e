"""Checking rule sets and runs: proofs, margins, labels and records."""
