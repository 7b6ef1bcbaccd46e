"""Tables for a terminal. Import it where it is used: it loads rich."""

from soilrules.views.terminal import print_facts, print_results, print_table

__all__ = ["print_facts", "print_results", "print_table"]
