"""The errors that a user can cause."""


class SoilrulesError(Exception):
    """A file, rule set or option cannot be used. The message says where, why and what to do."""


class DamagedRecord(SoilrulesError):
    """Some part of a run record is not as it was recorded. That is a failed check."""
