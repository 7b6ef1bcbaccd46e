"""The report: one page that holds a run's recorded traces, and classifies nothing itself."""
