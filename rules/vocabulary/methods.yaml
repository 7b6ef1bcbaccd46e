# Laboratory readings, and the closed formulas that turn measurements into others.
# Only curve fitting and interpolation are done in Python.

# Values that a --vocabulary file can change. A column of the same name overrides the first two.
settings:
  gamma_w: 9.81              # kN/m³
  one_point_exponent: 0.121  # texts use 0.068 to 0.12
  liquid_limit_blows: 25
  one_point_blows_min: 20
  one_point_blows_max: 30
  fall_cone_mm: 20
  limit_decimals: 0          # to which LL and PL from readings are reported, as in ASTM D4318
  oversize_beside_grading: 1 # 1 if cobbles may be stated beside a grading that makes 100%, else 0
  # The rest are soilrules' own defaults.
  one_point_blows_apart: 2   # two closures this near are one one-point test
  suggested_pairing_m: 0.5   # a summary says what --pair-within would decide at this distance
  flow_blows_min: 10
  flow_blows_max: 50
  least_points: 3            # of a flow curve, a cone line or a compaction curve
  trials_apart: 4            # points between trials that are averaged, before a warning
  sieving_loss: 1            # %
  density_agreement: 0.02    # Mg/m³ by which a given maximum may miss its readings' peak
  density_rounding: 0.005    # Mg/m³ by which a point may lie above zero air voids

# Inputs marked `reading` have several rows to a sample. The others have one value, which may be
# given among the readings or in the table of samples.
inputs:
  gamma_w: {label: γw, unit: kN/m³, min: 9, max: 11, group: state}

  # Water content from a tin. The wet and dry masses include the tin.
  tare_g:
    {label: Tin, unit: g, min: 0, group: state,
     headers: [tare, tare mass, tin, tin mass, tin tare, mass of tin, can mass, container mass, tara]}
  wet_mass_g:
    {label: Wet mass, unit: g, min: 0, group: state,
     headers: [wet mass, wet soil + tin, tin + wet soil, wet + tare, tin w wet sample,
               tin w wet soil]}
  dry_mass_g:
    {label: Dry mass, unit: g, min: 0, group: state, doubtful_headers: [dry mass],
     beside: [wet_mass_g],
     headers: [dry soil + tin, tin + dry soil, dry + tare, tin w od sample, tin w od soil]}

  # Limits
  test:
    {label: Test, words: [w, LL, LL oven-dried, PL], group: limits, reading: true,
     headers: [test type]}
  blows:
    {label: Blows, min: 1, max: 500, group: limits, reading: true,
     headers: [number of blows, no of blows, drops, golpes, número de golpes, no de golpes, coups,
               nombre de coups],
     doubtful_headers: [blow count, "n"], beside: [wet_mass_g]}  # also of a penetration test
  penetration_mm:
    {label: Penetration, unit: mm, min: 0, max: 100, group: limits, reading: true,
     headers: [penetration, cone penetration, fall cone penetration]}
  static_penetration_mm:
    {label: Static penetration, unit: mm, min: 0, max: 100, group: limits, reading: true,
     headers: [static penetration, static cone penetration]}
  one_point_exponent: {label: Exponent, min: 0, max: 1, group: limits, reading: true}
  point_ll: {label: One-point LL, unit: "%", group: limits, reading: true}

  # Shrinkage
  sl: {label: SL, unit: "%", min: 0, max: 500, group: state, fraction_up_to: 1,
       test: the shrinkage limit test, headers: [shrinkage limit, ws, límite de contracción]}
  pat_w: {label: Pat's water content, unit: "%", min: 0, max: 5000, group: state}
  pat_wet_volume_cm3: {label: Wet volume, unit: cm³, min: 0, group: state}
  pat_dry_volume_cm3: {label: Dry volume, unit: cm³, min: 0, group: state}
  pat_dry_mass_g: {label: Pat's dry mass, unit: g, min: 0.001, group: state}
  e_dry: {label: Void ratio when dry, min: 0.01, max: 50, group: state}

  # Sieving
  retained_g:
    {label: Mass retained, unit: g, min: 0, group: grading, reading: true,
     doubtful_headers: [retained g], beside: [size_mm, sieve],
     headers: [mass retained, weight retained, retained mass, retained weight,
               mass of soil retained, weight of soil retained, masa retenida,
               peso retenido, massa retida]}
  total_dry_mass_g:
    {label: Total dry mass, unit: g, min: 0.001, group: sieving,
     headers: [total dry mass, total mass, initial dry mass, sample mass]}
  washed_mass_g:
    {label: Dry mass after washing, unit: g, min: 0, group: sieving,
     headers: [washed mass, mass after washing, dry mass after washing]}
  split_size_mm: {label: Split sieve, unit: mm, min: 0.01, max: 300, group: sieving}
  split_mass_g: {label: Subsample's dry mass, unit: g, min: 0.001, group: sieving}
  cumulative_g: {label: Cumulative mass, unit: g, group: grading, reading: true}
  portion_g: {label: Mass sieved, unit: g, group: grading, reading: true}
  portion_passing: {label: Share of the whole, unit: "%", group: grading, reading: true}

  # Hydrometer. Corrections are in the reading's own units.
  time_min:
    {label: Time, unit: min, min: 0.01, group: grading, reading: true,
     headers: [elapsed time, time]}
  hydrometer_reading: {label: Reading, min: -10, max: 100, group: grading, reading: true,
                       headers: [reading]}
  temperature_c:
    {label: Temperature, unit: °C, min: 5, max: 45, group: grading, reading: true,
     headers: [temperature, temp]}
  hydrometer:
    {label: Hydrometer, words: [152H, 151H, density], group: sedimentation,
     headers: [hydrometer type]}
  specimen_mass_g: {label: Specimen's dry mass, unit: g, min: 0.001, group: sedimentation}
  specimen_size_mm: {label: Specimen's sieve, unit: mm, min: 0.01, max: 75, group: sedimentation}
  meniscus_correction: {label: Meniscus correction, group: grading, reading: true}
  temperature_correction: {label: Temperature correction, group: grading, reading: true}
  zero_correction:
    {label: Zero correction, group: grading, reading: true,
     headers: [composite correction, dispersant correction]}
  depth_at_zero_cm: {label: Depth at zero, unit: cm, min: 0, group: sedimentation}
  depth_per_division_cm: {label: Depth per division, unit: cm, min: 0, group: sedimentation}
  effective_depth_cm:
    {label: Effective depth, unit: cm, min: 0.1, group: grading, reading: true,
     headers: [effective depth]}
  divisions: {label: R, group: grading, reading: true}
  corrected_divisions: {label: Rc, group: grading, reading: true}
  viscosity: {label: Viscosity, unit: poise, group: grading, reading: true}

  # Compaction
  effort:
    {label: Effort, kind: text, group: compaction, reading: true, headers: [compaction effort]}
  mould_mass_g:
    {label: Mould, unit: g, min: 0, group: state,
     headers: [mould mass, mold mass, empty mould mass, empty cylinder mass]}
  filled_mould_mass_g:
    {label: Filled mould, unit: g, min: 0, group: state,
     headers: [filled mould mass, filled mold mass, mould + soil, filled cylinder mass]}
  mould_volume_cm3:
    {label: Mould volume, unit: cm³, min: 0.001, group: state,
     headers: [mould volume, mold volume, cylinder vol, cylinder volume]}
  zero_air_voids_density: {label: Zero air voids, unit: Mg/m³, group: compaction, reading: true}
  optimum_water_content:
    {label: Optimum water content, unit: "%", min: 0, max: 500, group: compaction,
     fraction_up_to: 1, headers: [optimum moisture content, omc, wopt]}
  max_dry_density:
    {label: Maximum dry density, unit: Mg/m³, min: 0.03, max: 3.5, group: compaction,
     test: a compaction test, headers: [maximum dry density, mdd]}

  # More of a soil's state
  saturated_unit_weight: {label: Saturated unit weight, unit: kN/m³, min: 3, max: 35, group: state}
  submerged_unit_weight:
    {label: Submerged unit weight, unit: kN/m³, min: 0, max: 25, group: state,
     headers: [buoyant unit weight]}
  air_voids: {label: Air voids, unit: "%", min: -5, max: 99, group: state}
  dry_unit_weight_min: {label: Loosest dry unit weight, unit: kN/m³, min: 3, max: 35, group: state}
  dry_unit_weight_max: {label: Densest dry unit weight, unit: kN/m³, min: 3, max: 35, group: state}

units:
  g: {g: 1, grams: 1, gm: 1, kg: 1000, gr: 1, grs: 1, gms: 1, gram: 1, gramos: 1, gramas: 1,
      grammes: 1, gramm: 1, in g: 1, en g: 1, em g: 1}
  min: {min: 1, minutes: 1, minutos: 1, minuten: 1, s: 0.016666666666667, h: 60}
  cm³: {cm3: 1, cc: 1, ml: 1}

# Each formula fills in what it `gives` wherever that is missing and all it needs is known, over
# and over until nothing more follows. One with `agree_within` also reports a contradiction.
state_methods:
  - source: Definition of water content
    formulas:
      - gives: w
        formula: 100 * (wet_mass_g - dry_mass_g) / (dry_mass_g - tare_g)
        agree_within: 1
  - source: Mass over volume, and weight from mass
    formulas:
      - gives: bulk_density
        formula: (filled_mould_mass_g - mould_mass_g) / mould_volume_cm3
        agree_within: 0.03
      - {gives: unit_weight, formula: bulk_density * gamma_w, agree_within: 0.5}
      - {gives: dry_unit_weight, formula: dry_density * gamma_w, agree_within: 0.5}
      - {gives: bulk_density, formula: unit_weight / gamma_w}
      - {gives: dry_density, formula: dry_unit_weight / gamma_w}
  - source: "Phase relations: γd = γ / (1 + w)"
    formulas:
      - {gives: dry_unit_weight, formula: unit_weight / (1 + w / 100), agree_within: 0.4}
      - {gives: unit_weight, formula: dry_unit_weight * (1 + w / 100)}
      - {gives: w, formula: 100 * (unit_weight / dry_unit_weight - 1)}
  - source: "Phase relations: n = e / (1 + e)"
    formulas:
      - {gives: porosity, formula: 100 * e / (1 + e), agree_within: 1}
      - {gives: e, formula: porosity / (100 - porosity)}
  - source: "Phase relations: γ = γw (Gs + S e) / (1 + e), which is γd at S = 0 and γsat at S = 1"
    formulas:
      - {gives: dry_unit_weight, formula: gs * gamma_w / (1 + e), agree_within: 0.4}
      - {gives: e, formula: gs * gamma_w / dry_unit_weight - 1}
      - {gives: gs, formula: dry_unit_weight * (1 + e) / gamma_w}
      - gives: saturated_unit_weight
        formula: dry_unit_weight + gamma_w * porosity / 100
        agree_within: 0.4
      - {gives: dry_unit_weight, formula: saturated_unit_weight - gamma_w * porosity / 100}
      - {gives: porosity, formula: 100 * (saturated_unit_weight - dry_unit_weight) / gamma_w}
      - gives: e
        formula: (gs * gamma_w - saturated_unit_weight) / (saturated_unit_weight - gamma_w)
      - gives: e
        formula: (gs * gamma_w - unit_weight) / (unit_weight - gamma_w * saturation / 100)
      - {gives: dry_unit_weight, formula: unit_weight - gamma_w * porosity * saturation / 10000}
  - source: "Phase relations: γ′ = γsat − γw"
    formulas:
      - {gives: submerged_unit_weight, formula: saturated_unit_weight - gamma_w, agree_within: 0.3}
      - {gives: saturated_unit_weight, formula: submerged_unit_weight + gamma_w}
  - source: "Phase relations: S e = w Gs"
    formulas:
      - {gives: saturation, formula: w * gs / e, agree_within: 5}
      - {gives: e, formula: w * gs / saturation}
      - {gives: w, formula: saturation * e / gs}
      - {gives: gs, formula: saturation * e / w}
      - {gives: porosity, formula: 100 * w * dry_unit_weight / (saturation * gamma_w)}
      - {gives: dry_unit_weight, formula: saturated_unit_weight * saturation / (saturation + w)}
  - source: "Phase relations: air voids = n (1 − S)"
    formulas:
      - {gives: air_voids, formula: porosity * (1 - saturation / 100), agree_within: 2}
      - {gives: saturation, formula: 100 * (1 - air_voids / porosity)}
      - {gives: porosity, formula: 100 * air_voids / (100 - saturation)}
      - {gives: air_voids, formula: 100 * (saturated_unit_weight - unit_weight) / gamma_w}
      - {gives: saturated_unit_weight, formula: unit_weight + gamma_w * air_voids / 100}
      - {gives: unit_weight, formula: saturated_unit_weight - gamma_w * air_voids / 100}
      - {gives: porosity, formula: air_voids + w * dry_unit_weight / gamma_w}
      - {gives: dry_unit_weight, formula: gs * gamma_w * (100 - air_voids) / (100 + w * gs)}
  - source: "Definition of relative density: Dr = (e_max − e) / (e_max − e_min)"
    formulas:
      - {gives: relative_density, formula: 100 * (e_max - e) / (e_max - e_min), agree_within: 5}
      - {gives: e, formula: e_max - relative_density * (e_max - e_min) / 100}
      - {gives: e_max, formula: (100 * e - relative_density * e_min) / (100 - relative_density)}
      - {gives: e_min, formula: e_max - 100 * (e_max - e) / relative_density}
  - source: The same, with dry unit weights for void ratios
    formulas:
      - gives: relative_density
        formula: 100 * dry_unit_weight_max * (dry_unit_weight - dry_unit_weight_min)
                 / (dry_unit_weight * (dry_unit_weight_max - dry_unit_weight_min))
        agree_within: 5
      - gives: dry_unit_weight
        formula: 100 / (relative_density / dry_unit_weight_max
                 + (100 - relative_density) / dry_unit_weight_min)
      - gives: dry_unit_weight_min
        formula: (100 - relative_density)
                 / (100 / dry_unit_weight - relative_density / dry_unit_weight_max)
      - gives: dry_unit_weight_max
        formula: relative_density
                 / (100 / dry_unit_weight - (100 - relative_density) / dry_unit_weight_min)
      - {gives: e_max, formula: gs * gamma_w / dry_unit_weight_min - 1}
      - {gives: e_min, formula: gs * gamma_w / dry_unit_weight_max - 1}
  - source: Shrinkage limit, from a pat (water at 1 g/cm³) or from the dry state
    formulas:
      - gives: sl
        formula: pat_w - 100 * (pat_wet_volume_cm3 - pat_dry_volume_cm3) / pat_dry_mass_g
        agree_within: 1
      - {gives: sl, formula: 100 * e_dry / gs}

# These work on rows of readings, after those above.
reading_methods:
  - source: Percent passing from masses. A subsample stands for what passed the split sieve
    formulas:
      - {gives: passing, formula: portion_passing * (1 - cumulative_g / portion_g)}
  - source: One-point liquid limit by the cup
    formulas:
      - gives: point_ll
        formula: w * power(blows / liquid_limit_blows, one_point_exponent)
  - source: Liquid limit by the static cone (148 g, 31°), never the fall cone
    formulas:
      - {gives: point_ll, formula: w + 0.01 * (25 - static_penetration_mm) * (w + 15)}
  - source: "Zero air voids: the dry density at S = 1"
    formulas:
      - {gives: zero_air_voids_density, formula: gs / (1 + w * gs / 100)}
  - source: Hydrometer readings. The depth takes the meniscus correction only. A density such as
      1.020 is 20 thousandths
    formulas:
      - gives: divisions
        when: hydrometer != '152H' and 0.99 <= hydrometer_reading <= 1.06
        formula: 1000 * (hydrometer_reading + meniscus_correction - 1)
      - gives: corrected_divisions
        when: hydrometer != '152H' and 0.99 <= hydrometer_reading <= 1.06
        formula: divisions + 1000 * (temperature_correction - zero_correction)
      - {gives: divisions, formula: hydrometer_reading + meniscus_correction}
      - {gives: corrected_divisions, formula: divisions + temperature_correction - zero_correction}
  - source: Effective depth, from an instrument's own calibration (as in IS 2720-4) or its type
    formulas:
      - {gives: effective_depth_cm, formula: depth_at_zero_cm - depth_per_division_cm * divisions}
      - gives: effective_depth_cm
        when: hydrometer == '152H'
        formula: 16.295 - 0.164 * divisions
      - gives: effective_depth_cm
        when: hydrometer == '151H'
        formula: 16.295 - 0.2645 * divisions
  - source: Stokes' law, with the viscosity of water from its temperature
    formulas:
      - gives: viscosity
        formula: 0.0002414 * power(10, 247.8 / (temperature_c + 273.15 - 140))
      - gives: size_mm
        formula: sqrt(30 * viscosity / (980 * (gs - 1)) * effective_depth_cm / time_min)
  - source: Percent finer. The 152H reads grams a litre at Gs 2.65, and the others read density
    formulas:
      - gives: passing
        when: hydrometer == '152H'
        formula: portion_passing * 1.65 * gs / (2.65 * (gs - 1)) * corrected_divisions
                 / specimen_mass_g
      - gives: passing
        when: hydrometer != '152H'
        formula: portion_passing * gs / (gs - 1) * corrected_divisions / specimen_mass_g
