# What a laboratory may report. Percentages run from 0 to 100, and sizes are in mm.
#
# A header matches an input's name or one of its `headers`, whatever its capitals, accents, spaces
# and punctuation, and with or without a unit. Nothing looser counts. spellings.yaml has more.

default_sets: [uscs, iscs, aashto]

inputs:
  # Identity. Where two columns match, the spelling listed first wins.
  sample:
    label: Sample
    kind: text
    group: identity
    headers: [sample id, sample name, sample no, sample number, sample ref, sample reference,
              sample code, specimen, specimen id, lab no, lab id, muestra, id muestra,
              no muestra, no de muestra, amostra, échantillon, id, "no", s no, sl no, name]
  location:
    label: Location
    kind: text
    group: identity
    headers: [borehole, borehole id, borehole no, boring, boring no, boring id, hole, hole id,
              hole name, location id, bh, test pit, trial pit, station name, sondeo, calicata,
              sondagem, furo, sondage, forage, ubicación]
  depth:
    label: Depth
    kind: text
    unit: m
    group: identity
    headers: [top depth, depth top, depth from, sample depth, sample top, nominal depth,
              profundidad, profundidade, profondeur]

  # The scale that the run reads named fractions on. No column sets it.
  scale: {label: Scale, words: [astm, is, aashto, iso, mit, as, usda, pra], group: identity}

  # Grading. Sieve columns are named passing_<size>mm; sieves.yaml has their other names.
  grading:
    label: Grading curve
    kind: text
    group: grading
    test: a full grading
  boulders:
    {label: Boulders, unit: "%", min: 0, max: 100, group: grading, formula: oversize(300),
     headers: [boulder, bloques, matacões, blocs]}
  cobbles:
    {label: Cobbles, unit: "%", min: 0, max: 100, group: grading,
     formula: oversize(75) - oversize(300), headers: [cobble, bolos, bolones, seixos, cailloux]}
  gravel:
    {label: Gravel, unit: "%", min: 0, max: 100, group: grading,
     formula: passing(75) - passing(4.75),
     headers: [gravels, gravel content, gravel fraction, grava, gravas, pedregulho, cascalho,
               gravier, graviers, grave]}
  sand:
    {label: Sand, unit: "%", min: 0, max: 100, group: grading,
     formula: passing(4.75) - passing(0.075),
     headers: [sands, sand content, sand fraction, arena, arenas, areia, sable, sables]}
  fines:
    {label: Fines, unit: "%", min: 0, max: 100, group: grading, formula: passing(0.075),
     headers: [fines content, fine content, fines fraction, silt and clay, silt + clay,
               clay and silt, finos, contenido de finos, teor de finos, teneur en fines]}
  silt:
    {label: Silt, unit: "%", min: 0, max: 100, group: grading,
     formula: passing(0.075) - passing(0.002),
     headers: [silt content, silt fraction, limo, limos, silte, limon, limons]}
  clay:
    {label: Clay, unit: "%", min: 0, max: 100, group: grading, formula: passing(0.002),
     headers: [clay content, clay fraction, arcilla, arcillas, argila, argile, argiles]}

  # A grading down the rows.
  size_mm:
    {label: Size, unit: mm, group: grading, reading: true,
     headers: [size, sieve size, particle size, grain size, diameter, particle diameter, opening,
               sieve opening, aperture, tamaño, abertura, diámetro, ouverture, diamètre]}
  sieve:
    {label: Sieve, unit: mm, kind: text, group: grading, reading: true,
     headers: [sieve no, sieve number, is sieve, mesh, tamiz, malla, peneira, tamis]}
  passing:
    {label: Passing, unit: "%", min: 0, max: 100, group: grading, reading: true,
     headers: [finer, cumulative passing, pasa, que pasa, pasante, passante, que passa, passant]}
  retained:
    {label: Retained, unit: "%", min: 0, max: 100, group: grading, reading: true,
     headers: [retenido, retido, refus]}
  cumulative_retained:
    {label: Cumulative retained, unit: "%", min: 0, max: 100, group: grading, reading: true,
     headers: [cum retained, cumulative % retained, cumulative percent retained,
               retenido acumulado, retido acumulado, refus cumulé]}

  d10:
    {label: D10, unit: mm, min: 0.000001, max: 10000, group: sizes, formula: d(10),
     zero_is_unknown: true, test: a full grading, headers: [effective size]}
  d30:
    {label: D30, unit: mm, min: 0.000001, max: 10000, group: sizes, formula: d(30),
     zero_is_unknown: true, test: a full grading}
  d60:
    {label: D60, unit: mm, min: 0.000001, max: 10000, group: sizes, formula: d(60),
     zero_is_unknown: true, test: a full grading}
  cu:
    label: Cu
    min: 1
    max: 1000000000
    formula: d60 / d10
    zero_is_unknown: true
    test: a full grading
    headers: [coefficient of uniformity, uniformity coefficient, coeficiente de uniformidad,
              coeficiente de uniformidade, coefficient d'uniformité]
    doubtful_headers: [Cu]  # also the undrained strength
    beside: [cc, d10, d60]
  cc:
    label: Cc
    min: 0
    max: 1000000000
    formula: d30 * d30 / (d10 * d60)
    zero_is_unknown: true
    test: a full grading
    headers: [coefficient of curvature, curvature coefficient, coefficient of gradation, cz,
              coeficiente de curvatura, coefficient de courbure]
    doubtful_headers: [Cc]  # also the compression index
    beside: [cu]

  # Plasticity. Each limit may be NP.
  ll:
    {label: LL, unit: "%", min: 0, max: 2000, group: limits, test: the liquid limit test,
     fraction_up_to: 3,
     headers: [liquid limit, liquid limit natural, liquid limit not dried, ll natural,
               wl, límite líquido, limite de liquidez, limite de liquidité]}
  pl:
    {label: PL, unit: "%", min: 0, max: 2000, group: limits, test: the plastic limit test,
     fraction_up_to: 1,
     headers: [plastic limit, wp, lp, límite plástico, limite de plasticidade,
               limite de plasticité]}
  pi:
    {label: PI, unit: "%", min: 0, max: 2000, group: limits, test: the Atterberg limits,
     headers: [plasticity index, plastic index, ip, índice de plasticidad, índice plástico,
               índice de plasticidade, indice de plasticité]}
  ll_oven_dried:
    label: Oven-dried LL
    unit: "%"
    min: 0
    max: 2000
    zero_is_unknown: true
    fraction_up_to: 3
    test: the liquid limit test after oven drying
    headers: [oven dried ll, oven dry ll, ll oven dry, ll od, oven dried liquid limit,
              liquid limit oven dried, liquid limit oven dry, límite líquido secado al horno,
              limite de liquidez seco em estufa, limite de liquidité après étuvage]
  estimated_fines:
    {label: Estimated fines, words: [silty, clayey],
     headers: [fines estimate, fines estimated, estimated type of fines, estimated fines type]}
  peat:
    {label: Peat, kind: flag, default: "no", test: a look at the sample,
     headers: [is peat, turba, turfa, tourbe]}

  # State.
  w:
    {label: Water content, unit: "%", min: 0, max: 5000, group: state,
     test: the water content test,
     headers: [water content, moisture content, moisture, natural water content,
               natural moisture content, mc, nmc, wc, wn, humedad, humedad natural,
               contenido de humedad, umidade, teor de umidade, teneur en eau]}
  gs:
    {label: Gs, min: 1, max: 6, group: state, zero_is_unknown: true,
     test: the specific gravity test,
     headers: [specific gravity, particle density, gravedad específica, densidade dos grãos,
               densité des grains]}
  unit_weight:
    {label: Unit weight, unit: kN/m³, min: 3, max: 35, group: state,
     headers: [bulk unit weight, moist unit weight, wet unit weight, total unit weight,
               peso unitario, peso específico natural, poids volumique]}
  dry_unit_weight:
    {label: Dry unit weight, unit: kN/m³, min: 0.3, max: 35, group: state,
     headers: [peso unitario seco, peso específico seco, poids volumique sec]}
  bulk_density:
    {label: Bulk density, unit: Mg/m³, min: 0.3, max: 3.5, group: state,
     headers: [wet density, densidad húmeda, massa específica natural, masse volumique humide]}
  dry_density:
    {label: Dry density, unit: Mg/m³, min: 0.03, max: 3.5, group: state,
     headers: [densidad seca, massa específica seca, masse volumique sèche]}
  e:
    {label: Void ratio, min: 0.01, max: 50, group: state, exact_headers: [e, e0],
     headers: [void ratio, voids ratio, relación de vacíos, índice de vazios, indice des vides]}
  porosity:
    {label: Porosity, unit: "%", min: 1, max: 99, group: state, fraction_up_to: 1,
     headers: [porosidad, porosidade, porosité]}
  saturation:
    {label: Saturation, unit: "%", min: 0, max: 105, group: state, fraction_up_to: 1,
     headers: [degree of saturation, grado de saturación, grau de saturação, degré de saturation]}
  e_min:
    {label: Least void ratio, min: 0.01, max: 50, group: state, headers: [minimum void ratio]}
  e_max:
    {label: Greatest void ratio, min: 0.01, max: 50, group: state, headers: [maximum void ratio]}
  relative_density:
    {label: Relative density, unit: "%", min: -50, max: 150, group: state,
     fraction_up_to: 1, test: the void ratio with its least and greatest values,
     exact_headers: [Dr],
     headers: [density index, densidad relativa, compacidade relativa, indice de densité]}

# The units that a header may carry, and what one of each is in the input's own unit.
units:
  "": {"-": 1}
  "%": {"%": 1, percent: 1, pct: 1, per cent: 1, percentage: 1, porcentaje: 1, in %: 1, en %: 1,
        em %: 1, porcentagem: 1, pourcentage: 1, prozent: 1, Gew.-%: 1, M.-%: 1, Ma.-%: 1,
        Masse-%: 1, wt %: 1, "% by weight": 1, "% by mass": 1, fraction: 100}
  mm: {mm: 1, in mm: 1, µm: 0.001, um: 0.001, micron: 0.001, microns: 0.001, cm: 10,
       en mm: 1, em mm: 1, µ: 0.001, micras: 0.001, micrones: 0.001, mikron: 0.001}
  m: {m: 1, mbgl: 1, m bgl: 1, ft: 0.3048, feet: 0.3048, cm: 0.01, in m: 1, en m: 1, em m: 1,
      metre: 1, metres: 1, meter: 1, meters: 1, metros: 1, mts: 1, mtr: 1, m u. GOK: 1}
  kN/m³: {kN/m3: 1, pcf: 0.157087464, lb/ft3: 0.157087464}
  Mg/m³: {Mg/m3: 1, g/cm3: 1, g/cc: 1, gr/cm3: 1, gr/cc: 1, t/m3: 1, kg/m3: 0.001,
          pcf: 0.016018463}

# How far measurements may disagree before the sample is invalid.
tolerances:
  curve_fall: 1     # points by which a curve may fall as size grows
  fractions_sum: 2  # points by which named fractions may miss 100
  limits: 1         # points by which LL - PL may miss PI
  # These two draw only a warning.
  given_ratio: 1.1  # factor by which a given Cu or Cc may miss that of the given D-values
  curve_ratio: 1.5  # the same against the curve, which is rougher between sieves

# What to order for a sample that lacks several inputs of one group.
whole_tests: {grading: a sieve analysis, limits: the Atterberg limits}
