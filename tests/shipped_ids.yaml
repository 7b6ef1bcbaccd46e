# The ids that users' variants name. Add to these lists, and never take from them.
index:
  parameters: >-
    compression_rate compression_ll activity_size
  facts: >-
    d50 liquidity_index consistency_index activity compression_index_estimate relative_compaction
  tables: >-
    fractions predominant
  rules: >-
    fractions.astm fractions.is fractions.aashto fractions.iso fractions.mit fractions.as
    fractions.usda fractions.pra predominant.boulders predominant.cobbles predominant.gravel
    predominant.sand predominant.silt predominant.clay
aashto:
  parameters: >-
    no10_size no40_size fines_size a1a_no10_max a1a_no40_max a1a_fines_max a1b_no40_max
    a1b_fines_max a1_pi_max a3_no40_above a3_fines_max granular_fines_max low_ll_max silty_pi_max
    a7_ll_offset index_fines index_rate index_ll index_ll_rate index_pi_fines index_pi index_pi_rate
  facts: >-
    no10 no40 fines whole_ll whole_pi a7_line no_liquid_limit ll_term pi_term
  tables: >-
    liquid_limit group group_index rating
  rules: >-
    liquid_limit.non_plastic liquid_limit.low liquid_limit.high group.A-8 group.A-1-a group.A-1-b
    group.A-3 group.A-2-4 group.A-2-5 group.A-2-6 group.A-2-7 group.A-4 group.A-5 group.A-6
    group.A-7-5 group.A-7-6 group_index.peat group_index.granular group_index.clayey_granular
    group_index.non_plastic group_index.silt_clay rating.peat rating.granular rating.silt_clay
activity:
  parameters: >-
    clay_size normal_min normal_max kaolinite_min kaolinite_max illite_max montmorillonite_min
    montmorillonite_max
  facts: >-
    clay value
  tables: >-
    activity mineral
  rules: >-
    activity.inactive activity.normal activity.active mineral.kaolinite mineral.illite
    mineral.montmorillonite
as1726:
  parameters: >-
    gravel_size fines_size clean_fines_max many_fines_min fine_soil_min gravel_cu_min sand_cu_min
    cc_min cc_max a_line_slope a_line_ll hatched_pi_min hatched_pi_max low_ll_max medium_ll_max
    trace_min trace_fines_max with_fines_max trace_coarse_max with_coarse_max organic_ratio
  facts: >-
    fines sand gravel a_line no_liquid_limit
  tables: >-
    grain coarse_type gradation fines_type band group minor_fines minor_sand minor_gravel
  rules: >-
    grain.coarse grain.fine coarse_type.gravel coarse_type.sand gradation.well_graded_gravel
    gradation.well_graded_sand gradation.poorly_graded fines_type.clay fines_type.hatched
    fines_type.silt band.non_plastic band.low band.medium band.high group.clean group.dual
    group.many_fines group.many_hatched_fines group.fine minor_fines.main minor_fines.none
    minor_fines.untested_trace minor_fines.trace minor_fines.with minor_fines.prefix minor_sand.main
    minor_sand.none minor_sand.trace minor_sand.with minor_sand.prefix minor_gravel.main
    minor_gravel.none minor_gravel.trace minor_gravel.with minor_gravel.prefix
bscs:
  parameters: >-
    gravel_size fines_size slight_fines_min many_fines_min fine_soil_min pure_fines_min
    gravel_cu_min sand_cu_min cc_min cc_max a_line_slope a_line_ll clay_pi_min organic_ratio
    intermediate_ll_min high_ll_min very_high_ll_min extremely_high_ll_min
  facts: >-
    fines sand gravel a_line drying_ratio no_liquid_limit
  tables: >-
    coarse_type fines_type gradation band organic group
  rules: >-
    coarse_type.gravel coarse_type.sand fines_type.clay fines_type.silt gradation.well_graded_gravel
    gradation.well_graded_sand gradation.poorly_graded band.non_plastic band.low band.intermediate
    band.high band.very_high band.extremely_high organic.assumed_inorganic organic.organic
    organic.inorganic group.peat group.clean group.some_fines group.many_fines
    group.sandy_or_gravelly group.fine
casagrande:
  parameters: >-
    gravel_size fines_size fine_grained_min binder_fines_min binder_fines_max excess_fines_above
    uniform_cu_below gravel_cu_min sand_cu_min cc_min cc_max a_line_slope a_line_ll clay_pi_min
    organic_ratio intermediate_ll_min high_ll_min
  facts: >-
    fines sand gravel a_line drying_ratio no_liquid_limit
  tables: >-
    grain coarse_type fines_type gradation band organic group
  rules: >-
    grain.peat grain.fine grain.coarse coarse_type.gravel coarse_type.sand fines_type.clay
    fines_type.silt gradation.well_graded_gravel gradation.well_graded_sand gradation.uniform
    gradation.poorly_graded band.non_plastic band.low band.intermediate band.high
    organic.assumed_inorganic organic.organic organic.inorganic group.peat group.organic group.fine
    group.with_clay group.excess_fines group.by_grading
consistency:
  parameters: >-
    very_soft_max soft_max medium_max stiff_max
  facts: >-
    index
  tables: >-
    consistency
  rules: >-
    consistency.non_plastic consistency.liquid consistency.very_soft consistency.soft
    consistency.medium consistency.stiff consistency.semi_solid
din18196:
  parameters: >-
    gravel_size fines_size gravel_passing_max mixed_fines_min unstarred_fines_max mixed_fines_max
    wide_cu_min cc_min cc_max a_line_slope a_line_ll between_pi_min clay_pi_min medium_ll_min
    medium_ll_max frost_uniform_cu frost_uniform_fines frost_wide_cu frost_wide_fines organic_ratio
  facts: >-
    fines a_line no_liquid_limit frost_line
  tables: >-
    coarse_type gradation fines_type band group frost
  rules: >-
    coarse_type.gravel coarse_type.sand gradation.narrow gradation.wide gradation.gapped
    fines_type.clay fines_type.between fines_type.silt band.non_plastic band.low band.medium
    band.high group.coarse group.mixed group.starred group.fine frost.coarse frost.mixed_below_line
    frost.mixed_above_line frost.starred frost.very_plastic_clay frost.other_fine
engineering_use:
  parameters: >-
    gravel_size fines_size cobble_size boulder_size fine_grained_min dual_symbol_fines_min
    dual_symbol_fines_max gravel_cu_min sand_cu_min cc_min cc_max a_line_slope a_line_ll
    u_line_slope u_line_ll u_line_ll_min silty_clay_pi_min silty_clay_pi_max high_ll_min
    organic_ratio named_fraction_min sandy_or_gravelly_min
  facts: >-
    fines sand gravel coarse cobbles boulders a_line u_line drying_ratio no_liquid_limit
  tables: >-
    grain coarse_type fines_band gradation fines_type plasticity organic group chart_zone
    sand_and_gravel fines_in_name oversize guidance
  rules: >-
    grain.peat grain.fine grain.coarse coarse_type.gravel coarse_type.sand fines_band.clean
    fines_band.dual fines_band.with_fines gradation.well_graded_gravel gradation.well_graded_sand
    gradation.poorly_graded fines_type.clay fines_type.silty_clay fines_type.silt
    fines_type.estimated_silt fines_type.estimated_clay plasticity.non_plastic plasticity.low
    plasticity.high organic.assumed_inorganic organic.organic organic.inorganic group.GW group.GP
    group.GW-GM group.GW-GC group.GP-GM group.GP-GC group.GM group.GC group.GC-GM group.SW group.SP
    group.SW-SM group.SW-SC group.SP-SM group.SP-SC group.SM group.SC group.SC-SM group.CL
    group.CL-ML group.ML group.CH group.MH group.OL_clay group.OL_silt group.OH_clay group.OH_silt
    group.PT chart_zone.CL chart_zone.CL-ML chart_zone.ML chart_zone.CH chart_zone.MH
    sand_and_gravel.gravel_with_sand sand_and_gravel.sand_with_gravel sand_and_gravel.nothing_to_add
    sand_and_gravel.with_sand sand_and_gravel.with_gravel sand_and_gravel.sandy
    sand_and_gravel.sandy_with_gravel sand_and_gravel.gravelly sand_and_gravel.gravelly_with_sand
    fines_in_name.dual fines_in_name.organic fines_in_name.nothing_to_add oversize.none
    oversize.cobbles oversize.boulders oversize.both guidance.GW guidance.GP guidance.GM guidance.GC
    guidance.SW guidance.SP guidance.SM guidance.SC guidance.ML guidance.CL guidance.OL guidance.MH
    guidance.CH_OH
field:
  parameters: >-
    fine_grained_min
  facts: >-
    like_ml like_cl like_mh like_ch
  tables: >-
    identification
  rules: >-
    identification.PT identification.organic identification.ML_or_MH identification.CL_or_MH
    identification.ML identification.CL identification.MH identification.CH identification.none
gtr:
  parameters: >-
    largest_size gravel_size fines_size few_fines_max some_fines_max gravelly_max a1_pi_max
    a2_pi_max a3_pi_max a1_vbs_max a2_vbs_max a3_vbs_max b5_pi_max b5_vbs_max insensitive_vbs_max
    silty_vbs_max organic_ratio
  facts: >-
    fines
  tables: >-
    family deciding_test group
  rules: >-
    family.fine family.with_fines family.sand family.gravel deciding_test.no_blue_value
    deciding_test.no_limits deciding_test.plastic deciding_test.hardly_plastic group.a1_by_pi
    group.a2_by_pi group.a3_by_pi group.a4_by_pi group.a1_by_vbs group.a2_by_vbs group.a3_by_vbs
    group.a4_by_vbs group.b5_by_vbs group.b6_by_vbs group.b5_by_pi group.b6_by_pi group.d1 group.b1
    group.b2 group.d2 group.b3 group.b4
hrb:
  parameters: >-
    no10_size no40_size fines_size a1a_no10_max a1a_no40_max a1a_fines_max a1b_no40_max
    a1b_fines_max a1_pi_max a3_no40_above a3_fines_max granular_fines_max low_ll_max silty_pi_max
    a7_ll_offset index_fines index_rate index_ll index_ll_rate index_pi_fines index_pi index_pi_rate
    index_fines_span index_limit_span
  facts: >-
    no10 no40 fines whole_ll whole_pi a7_line no_liquid_limit ll_term pi_term a b c d
  tables: >-
    liquid_limit group group_index rating
  rules: >-
    liquid_limit.non_plastic liquid_limit.low liquid_limit.high group.A-8 group.A-1-a group.A-1-b
    group.A-3 group.A-2-4 group.A-2-5 group.A-2-6 group.A-2-7 group.A-4 group.A-5 group.A-6
    group.A-7-5 group.A-7-6 group_index.peat group_index.non_plastic group_index.all_terms
    rating.peat rating.granular rating.silt_clay
iscs:
  parameters: >-
    gravel_size fines_size fine_grained_above dual_symbol_fines_min dual_symbol_fines_max
    gravel_cu_above sand_cu_above cc_min cc_max a_line_slope a_line_ll u_line_slope u_line_ll
    u_line_ll_min hatched_pi_min hatched_pi_max medium_ll_above high_ll_above organic_ratio
  facts: >-
    fines sand gravel a_line u_line drying_ratio no_liquid_limit
  tables: >-
    grain coarse_type fines_band gravel_gradation sand_gradation fines_type compressibility organic
    fine_type group chart_zone
  rules: >-
    grain.peat grain.coarse grain.fine grain.both coarse_type.gravel coarse_type.sand
    coarse_type.both fines_band.clean fines_band.dual fines_band.with_fines
    gravel_gradation.well_graded gravel_gradation.poorly_graded sand_gradation.well_graded
    sand_gradation.poorly_graded fines_type.clay fines_type.silt fines_type.hatched_zone
    fines_type.on_a_line fines_type.estimated_silt fines_type.estimated_clay
    compressibility.non_plastic compressibility.low compressibility.low_to_medium
    compressibility.medium compressibility.medium_to_high compressibility.high
    organic.assumed_inorganic organic.organic organic.inorganic fine_type.clay fine_type.silt
    fine_type.boundary fine_type.organic fine_type.organic_above_a_line group.peat
    group.coarse_and_fine group.clean_gravel group.clean_sand group.clean_gravel_and_sand
    group.dual_gravel group.dual_sand group.gravel_and_sand_with_fines group.coarse_with_fines
    group.coarse_in_hatched_zone group.coarse_on_a_line group.ML-CL group.CI-MI group.MH-CH
    group.low_to_medium group.medium_to_high group.fine chart_zone.ML-CL chart_zone.CI-MI
    chart_zone.MH-CH chart_zone.low_to_medium chart_zone.medium_to_high chart_zone.one_zone
iso14688:
  parameters: >-
    a_line_slope a_line_ll hatched_pi_min hatched_pi_max medium_ll_min high_ll_min very_high_ll_min
    organic_ratio
  facts: >-
    a_line no_liquid_limit
  tables: >-
    fines_type band
  rules: >-
    fines_type.clay fines_type.hatched fines_type.silt band.non_plastic band.low band.medium
    band.high band.very_high
nhbc:
  parameters: >-
    limits_sieve low_min medium_min high_min
  facts: >-
    modified_pi
  tables: >-
    share potential
  rules: >-
    share.from_limits_test share.from_curve potential.high potential.medium potential.low
    potential.not_shrinkable
particle_size:
  tables: >-
    fractions predominant
  rules: >-
    fractions.astm fractions.is fractions.aashto fractions.iso fractions.mit fractions.as
    fractions.usda fractions.pra predominant.boulders predominant.cobbles predominant.gravel
    predominant.sand predominant.silt predominant.clay
plasticity:
  parameters: >-
    slight_max low_max medium_max high_max
  tables: >-
    plasticity
  rules: >-
    plasticity.non_plastic plasticity.slight plasticity.low plasticity.medium plasticity.high
    plasticity.very_high
pra:
  parameters: >-
    sand_size clay_size clay_loam_clay_min clay_min sand_min loam_share_min clay_share_min
  facts: >-
    sand silt clay
  tables: >-
    texture
  rules: >-
    texture.sand texture.sandy_loam texture.silty_loam texture.loam texture.sandy_clay_loam
    texture.silty_clay_loam texture.clay_loam texture.sandy_clay texture.silty_clay texture.clay
relative_density:
  parameters: >-
    very_loose_max loose_max medium_max dense_max
  tables: >-
    density
  rules: >-
    density.very_loose density.loose density.medium density.dense density.very_dense
relative_density_50_70:
  parameters: >-
    very_loose_max loose_max medium_max dense_max
  tables: >-
    density
  rules: >-
    density.very_loose density.loose density.medium density.dense density.very_dense
relative_density_thirds:
  parameters: >-
    very_loose_max loose_max medium_max dense_max classes
  facts: >-
    third
  tables: >-
    density
  rules: >-
    density.loose density.medium density.dense
state:
  tables: >-
    state
  rules: >-
    state.non_plastic state.liquid state.plastic state.semi_solid state.solid
uscs:
  parameters: >-
    gravel_size fines_size cobble_size boulder_size fine_grained_min dual_symbol_fines_min
    dual_symbol_fines_max gravel_cu_min sand_cu_min cc_min cc_max a_line_slope a_line_ll
    u_line_slope u_line_ll u_line_ll_min silty_clay_pi_min silty_clay_pi_max high_ll_min
    organic_ratio named_fraction_min sandy_or_gravelly_min
  facts: >-
    fines sand gravel coarse cobbles boulders a_line u_line drying_ratio no_liquid_limit
  tables: >-
    grain coarse_type fines_band gradation fines_type plasticity organic group chart_zone
    sand_and_gravel fines_in_name oversize
  rules: >-
    grain.peat grain.fine grain.coarse coarse_type.gravel coarse_type.sand fines_band.clean
    fines_band.dual fines_band.with_fines gradation.well_graded_gravel gradation.well_graded_sand
    gradation.poorly_graded fines_type.clay fines_type.silty_clay fines_type.silt
    fines_type.estimated_silt fines_type.estimated_clay plasticity.non_plastic plasticity.low
    plasticity.high organic.assumed_inorganic organic.organic organic.inorganic group.GW group.GP
    group.GW-GM group.GW-GC group.GP-GM group.GP-GC group.GM group.GC group.GC-GM group.SW group.SP
    group.SW-SM group.SW-SC group.SP-SM group.SP-SC group.SM group.SC group.SC-SM group.CL
    group.CL-ML group.ML group.CH group.MH group.OL_clay group.OL_silt group.OH_clay group.OH_silt
    group.PT chart_zone.CL chart_zone.CL-ML chart_zone.ML chart_zone.CH chart_zone.MH
    sand_and_gravel.gravel_with_sand sand_and_gravel.sand_with_gravel sand_and_gravel.nothing_to_add
    sand_and_gravel.with_sand sand_and_gravel.with_gravel sand_and_gravel.sandy
    sand_and_gravel.sandy_with_gravel sand_and_gravel.gravelly sand_and_gravel.gravelly_with_sand
    fines_in_name.dual fines_in_name.organic fines_in_name.nothing_to_add oversize.none
    oversize.cobbles oversize.boulders oversize.both
usda:
  parameters: >-
    sand_size clay_size sand_line_clay_weight sand_line_at loamy_line_clay_weight loamy_line_at
    loam_clay_min silt_clay_below sandy_clay_loam_clay_min clay_loam_clay_min sandy_clay_clay_min
    clay_min loam_silt_min silty_clay_silt_min silt_loam_silt_min silt_min clay_loam_sand_above
    sandy_sand_above loam_sand_max
  facts: >-
    sand silt clay sand_line loamy_line
  tables: >-
    texture
  rules: >-
    texture.sand texture.loamy_sand texture.sandy_loam texture.loam texture.silt_loam texture.silt
    texture.sandy_clay_loam texture.clay_loam texture.silty_clay_loam texture.sandy_clay
    texture.silty_clay texture.clay
