"""The Python interface. The command line calls it and decides nothing itself."""
