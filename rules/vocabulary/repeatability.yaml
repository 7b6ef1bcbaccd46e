# How far a repeat of a test may move its result, in percentage points. --margins and --against
# look this far for another class. These are soilrules' own defaults, and no standard's.

repeatability:
  ll: 2
  pl: 2
  passing: 1
