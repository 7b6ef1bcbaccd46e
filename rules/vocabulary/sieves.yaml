# Sieve names, particle-size scales, and how a grading curve is read. Sizes are in mm.

sieves:
  mesh: {4: 4.75, 8: 2.36, 10: 2, 16: 1.18, 20: 0.85, 30: 0.6, 40: 0.425, 50: 0.3, 60: 0.25,
         70: 0.212, 80: 0.18, 100: 0.15, 140: 0.106, 200: 0.075, 270: 0.053}
  telling_mesh: [140, 200, 270]  # headers such as P200 are mesh numbers, not mm
  british_mesh: {7: 2.36, 14: 1.18, 25: 0.6, 36: 0.425, 52: 0.3, 72: 0.212}
  inches: {12: 300, 6: 150, 4: 100, 3: 75, 2 1/2: 63, 2: 50, 1 1/2: 37.5, 1: 25, 3/4: 19,
           1/2: 12.5, 3/8: 9.5, 1/4: 6.3}
  old_sizes: {76.2: 75, 19.1: 19, 9.52: 9.5, 4.76: 4.75, 0.84: 0.85, 0.42: 0.425, 0.105: 0.106,
              0.074: 0.075}
  top_sizes: {80: 75, 63: 60}  # where all passes the first size, none is coarser than the second

# The largest size of each named fraction.
scales:
  astm:
    title: ASTM
    largest: {clay: 0.002, silt: 0.075, sand: 4.75, gravel: 75, cobbles: 300}
  is:
    title: Indian Standard
    largest: {clay: 0.002, silt: 0.075, sand: 4.75, gravel: 75, cobbles: 300}
  aashto:
    title: AASHTO
    largest: {clay: 0.002, silt: 0.075, sand: 2, gravel: 75}
  iso:
    title: ISO 14688
    largest: {clay: 0.002, silt: 0.063, sand: 2, gravel: 63, cobbles: 200}
  mit:
    title: MIT
    largest: {clay: 0.002, silt: 0.06, sand: 2, gravel: 60, cobbles: 200}
  as:
    title: AS 1726
    largest: {clay: 0.002, silt: 0.075, sand: 2.36, gravel: 63, cobbles: 200}
  usda:
    title: USDA
    largest: {clay: 0.002, silt: 0.05, sand: 2, gravel: 76}
    fine_earth: true  # without gravel, sand, silt and clay are the whole
  pra:
    title: US Public Roads
    largest: {clay: 0.005, silt: 0.05, sand: 2, gravel: 76}
    fine_earth: true

default_scale: astm
texture_scale: usda  # for a table of sand, silt and clay with no gravel, fines, sieve or limit
texture_set: usda    # the rule set that such a table is pointed to

curve:
  interpolate_within: 6  # the widest ratio of two sizes to draw a line between
  extrapolate_to: 10     # D10 may be extrapolated from the two finest points...
  extrapolate_from: 12   # ...when no more than this percent passes the finest
  coarse_from: 60        # from this size up, no sign of oversize means none
  # A --vocabulary file can change these three.
  stand_in_within: 1.3   # where the curve cannot be read, a sieve this near in size bounds it...
  stand_in_spread: 2.4   # ...as if the soil up to the next point lay within this ratio of the sieve
  trusted_gap: 2.5       # a class that was read across a wider gap may rest on the line drawn
