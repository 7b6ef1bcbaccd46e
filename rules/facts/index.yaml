# What `soilrules facts` reports, in this order. Percentages and sizes are of the whole sample.
format: 1
id: facts
extends: particle_size
title: Index facts
version: "1"

parameters:
  compression_rate: {value: 0.009, clause: An estimate from the liquid limit}
  compression_ll:   {value: 10, unit: "%", clause: An estimate from the liquid limit}
  activity_size:    {value: 0.002, unit: mm, clause: Definition of activity}

facts:
  d50:                        {unit: mm, formula: d(50)}
  liquidity_index:            {formula: (w - pl) / pi, clause: Definition}
  consistency_index:          {formula: (ll - w) / pi, clause: Definition}
  activity:                   {formula: pi / passing(activity_size), clause: Definition}
  compression_index_estimate: {formula: compression_rate * (ll - compression_ll)}
  relative_compaction:        {unit: "%", formula: 100 * dry_density / max_dry_density}

outputs: [boulders, cobbles, gravel, sand, fines, silt, clay, d10, d30, d50, d60, cu, cc,
          ll, pl, pi, ll_oven_dried, sl, w, liquidity_index, consistency_index, activity,
          compression_index_estimate,
          gs, e, porosity, saturation, air_voids, unit_weight, dry_unit_weight,
          saturated_unit_weight, submerged_unit_weight, bulk_density, dry_density,
          e_min, e_max, dry_unit_weight_min, dry_unit_weight_max, relative_density,
          optimum_water_content, max_dry_density, relative_compaction]
