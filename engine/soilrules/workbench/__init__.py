"""The local workbench: a page for people who do not use a terminal."""
