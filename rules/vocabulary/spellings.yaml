# More of what laboratories write, in English, Spanish, Portuguese, French and German, and the
# representative values of the US soil survey (SSURGO). All of it yields to a --vocabulary file.
#
# headers            count as they stand
# headers_with_unit  count only with a unit: "Recipiente (g)" is a mass, "Recipiente" a tin's number
# doubtful_headers   have another common meaning, and count only `beside` certain inputs
# affixes            words that may stand before or after any spelling of the input
# loose_headers      never count, but are suggested for --map

inputs:
  sample:
    headers: [probe, probennummer, probenummer, proben nr, probenbezeichnung, probenname, proben id,
              labornummer, labor nr, bodenprobe, espécimen, chkey]
    affixes: &numbering ["no", "n", nr, nro, num, number, numero, nummer, "#", id, name, nombre,
                         nome, nom, code, codigo, ref, label, bezeichnung, identificacion,
                         identificacao, o, of, de, del, la, da, do, du, d, l, der]
  location:
    headers: [drill hole, exploration, perforación, apique, pozo, barreno, poço, furo de sondagem,
              puits, bohrung, bohrloch, schurf, aufschluss, entnahmestelle, entnahmeort, cokey]
    affixes: *numbering
  depth:
    headers: [layer top, top of layer, horizon top, top of sample, upper depth, from depth,
              start depth, profundidad inicial, profundidade inicial, tiefe, teufe, entnahmetiefe,
              tiefe von, hzdept_r]
    headers_with_unit: [top, prof]
    implied_units: {hzdept_r: cm}

  boulders: {headers: [blöcke, bloecke]}
  cobbles: {headers: [steine, steinanteil, galets]}
  gravel:
    headers: [kies, kiesanteil, kieskorn, kiesgehalt, pedregulhos]
    affixes: &share [content, total, of, contenido, teor, teneur, anteil, de, en]
    loose_headers: [g, gr, gc, cg, gf, grv, gvl, coarse, coarse fragments]
  sand:
    headers: [sandanteil, sandkorn, sandgehalt, areias, sandtotal_r]
    affixes: *share
    loose_headers: [s, sa, sc, cs, sf, snd]
  fines:
    headers: [feinkorn, feinkornanteil, feinanteil, feinanteile, feinkorngehalt, schlämmkorn,
              schluff + ton, ton + schluff, clay + silt, limo + arcilla, limo y arcilla,
              limos y arcillas, silte + argila, silte e argila, limon + argile]
    affixes: *share
    loose_headers: [f, fc, cf, pf, ff, fine, fino, wash, "200", f200]
  silt:
    headers: [schluff, schluffanteil, schluffkorn, schluffgehalt, silttotal_r]
    affixes: *share
    loose_headers: [si, m, u, slt]
  clay:
    headers: [tonanteil, tongehalt, tonkorn, claytotal_r]
    doubtful_headers: [ton]  # also a weight
    beside: [sand, silt]
    affixes: *share
    loose_headers: [c, cl, cf, t, cly]

  size_mm:
    headers: [sieve aperture, mesh size, mesh opening, opening size, grain diameter, apertura,
              tamaño de partícula, tamaño de grano, diâmetro dos grãos, tamanho, korngröße,
              korngroesse, korndurchmesser, maschenweite, siebweite, sieböffnung, sieblochweite]
    headers_with_unit: [maille, mailles, taille]
    affixes: [of, de, del, la, da, do, das, du, des, tamiz, malla, peneira, malha, tamis, mailles,
              particulas, grains]
  sieve:
    headers: [sieves, sieve designation, tamices, mallas, cedazo, criba, peneiras, malha, sieb,
              siebnummer]
    affixes: ["no", "n", nr, nro, num, number, numero, "#", name, de, del, da, du, astm, us,
              standard, estandar, o]
  passing:
    headers: [passed, pasando, passa, passando, tamisat, tamisats, passants, durchgang,
              siebdurchgang]
    affixes: [cumulative, total, acumulado, acumulada, acum, cumule, cumules, que, de, "%",
              porcentaje, porcentagem]
  retained:
    headers: [retida, rückstand, rueckstand, siebrückstand, siebrueckstand]
    affixes: [individual, parcial, partiel, simples]
  cumulative_retained:
    headers: [retained cumulative, acumulado retenido, retenido acum, ret acumulado, ret acum,
              retida acumulada, refus cumulés, summe rückstand, rückstand summe, rückstandssumme,
              summe der rückstände, summe der siebrückstände, kumulierter rückstand]

  d10: {headers: [diámetro efectivo, diâmetro efetivo, wirksame korngröße]}
  cu:
    headers: [ungleichförmigkeitszahl, ungleichfoermigkeitszahl, ungleichförmigkeit,
              ungleichförmigkeitsgrad, facteur d'uniformité]
    loose_headers: [u, uc]
  cc: {headers: [krümmungszahl, kruemmungszahl, facteur de courbure], loose_headers: [c, ck]}

  ll:
    headers: [fließgrenze, lím líquido, límite de líquido, liq limit, ll_r]
    affixes: &limit [atterberg, value]
    loose_headers: [liquid, lliq, lql, wll]
  pl:
    headers: [ausrollgrenze, plastizitätsgrenze, lím plástico, límite de plasticidad]
    affixes: *limit
    loose_headers: [plastic, wpl, lpl]
  pi:
    headers: [plastizitätszahl, plastizitaetszahl, plastizitätsindex, índ plasticidad,
              índice plasticidad, index of plasticity, pi_r]
    affixes: *limit
    loose_headers: [plasticity, plasticidad, plasticidade, plasticité]
  ll_oven_dried: {headers: [fließgrenze ofengetrocknet, fließgrenze nach ofentrocknung]}
  peat: {headers: [torf]}

  w:
    headers: [natural moisture, contenido de agua, contenido de humedad natural, umidade natural,
              teor de água, teor em água, teneur en eau naturelle, wassergehalt,
              natürlicher wassergehalt, w nat]
    loose_headers: [h, hn, m, water, feuchte, humidité]
  gs:
    headers: [specific gravity of solids, densidad de sólidos, densidade real dos grãos, korndichte]
    loose_headers: [g, sg, ge]
  unit_weight: {headers: [wichte, feuchtwichte]}
  dry_unit_weight: {headers: [trockenwichte]}
  saturated_unit_weight: {headers: [sättigungswichte]}
  submerged_unit_weight: {headers: [wichte unter auftrieb]}
  bulk_density: {headers: [feuchtdichte], loose_headers: [density, dichte, densidad, bd]}
  dry_density: {headers: [trockendichte]}
  e: {headers: [porenzahl]}
  e_min: {headers: [minimale porenzahl]}
  e_max: {headers: [maximale porenzahl]}
  porosity: {headers: [porenanteil, porosität], loose_headers: ["n"]}
  saturation: {headers: [sättigungsgrad, sättigungszahl], loose_headers: [s, sr]}
  relative_density: {headers: [bezogene lagerungsdichte], loose_headers: [rd, lagerungsdichte]}
  sl: {headers: [schrumpfgrenze, limite de contração, limite de retrait]}

  # Tins. The + of a wet or dry mass joins it to one of the affixes, so a mould is never a tin.
  tare_g:
    headers: [peso recipiente, peso del recipiente, peso da cápsula, peso de la cápsula,
              massa da cápsula, mass of can, mass of container, behältermasse, masse behälter]
    headers_with_unit: [can, container, dish, recipiente, cápsula, tarro, lata, récipient, behälter]
    affixes: [mass, weight, wt, of, empty, peso, masa, massa, masse, poids, gewicht, de, del, la,
              da, do, du, des, vacio, vazia, vide, leer]
  wet_mass_g:
    headers: [+ wet soil, wet soil +, + wet sample, wet sample +, + moist soil, moist soil +,
              + suelo húmedo, suelo húmedo +, + suelo h, suelo h +, + suelo hum, + s húmedo,
              + muestra húmeda, muestra húmeda +, + solo úmido, solo úmido +, + solo húmido,
              + amostra úmida, amostra úmida +, + solo + água, + sol humide, sol humide +,
              masse totale humide, poids total humide, + feuchte probe, feuchte probe +,
              feuchtmasse +, feuchtmasse mit behälter, peso bruto úmido]
    affixes: &tin [mass, weight, wt, of, tin, can, tare, container, dish, peso, masa, massa, masse,
                   poids, de, del, la, da, do, du, recipiente, tara, capsula, tarro, lata,
                   recipient, behalter, schale]
  dry_mass_g:
    headers: [+ dry soil, dry soil +, + dry sample, dry sample +, + oven dry soil, oven dry soil +,
              + suelo seco, suelo seco +, + suelo s, suelo s +, + s seco, + muestra seca,
              muestra seca +, + solo seco, solo seco +, + amostra seca, amostra seca +, + sol sec,
              sol sec +, masse totale sèche, poids total sec, + trockene probe, trockene probe +,
              trockenmasse +, trockenmasse mit behälter, peso bruto seco]
    affixes: *tin
  test: {headers: [tipo de ensayo, tipo de ensaio, type d'essai, versuchsart]}
  blows:
    headers: [schläge, schlaege, anzahl der schläge]
    doubtful_headers: [schlagzahl]  # also of a penetration test
    affixes: ["no", "n", nr, nro, num, number, numero, "#", o, of, de, anzahl]
  penetration_mm: {headers: [penetración del cono, enfoncement, eindringtiefe]}

  retained_g:
    headers: [wt retained, soil retained mass, peso retido, masse retenue, masse de refus,
              masse des refus, poids retenu, rückstandsmasse, masse rückstand, masse der rückstände]
    headers_with_unit: [retained, soil retained, retenido, retido, retida, refus, rückstand,
                        rueckstand, siebrückstand]
    affixes: [individual, parcial, partiel, material]
  total_dry_mass_g:
    headers: [dry mass before washing, dry weight before washing, mass before washing,
              weight before washing, total dry weight, initial dry weight, peso seco inicial,
              peso inicial seco, masa seca inicial, peso seco total, masa seca total,
              peso seco antes del lavado, peso antes del lavado, massa seca total, massa total seca,
              massa seca inicial, masse sèche initiale, masse sèche avant lavage,
              gesamttrockenmasse, trockenmasse vor dem waschen]
  washed_mass_g:
    headers: [dry weight after washing, weight after washing, peso seco lavado, peso lavado seco,
              peso seco después del lavado, peso después del lavado, massa seca após lavagem,
              masse sèche après lavage, trockenmasse nach dem waschen]

  time_min: {headers_with_unit: [tiempo, tempo, temps, zeit]}
  hydrometer_reading:
    headers: [lectura del hidrómetro, leitura do densímetro, lecture du densimètre,
              aräometerablesung]
  temperature_c: {headers: [temperatura, temperatur]}
  meniscus_correction: {headers: [meniskuskorrektur, corrección por menisco]}
  temperature_correction: {headers: [temperaturkorrektur, corrección por temperatura]}
  optimum_water_content:
    headers: [humedad óptima, umidade ótima, teneur en eau optimale, optimaler wassergehalt]
  max_dry_density:
    headers: [densidad seca máxima, densidad máxima seca, massa específica seca máxima,
              proctordichte]

# Spellings above that are usually of one scale. A run on another says so.
scales:
  iso:
    headers: [kies, kiesanteil, kieskorn, kiesgehalt, sandanteil, sandkorn, feinkorn,
              feinkornanteil, feinanteil, feinanteile, feinkorngehalt, schlämmkorn, schluff,
              schluffanteil, schluffkorn, schluffgehalt, schluff + ton, ton + schluff]
  usda:
    headers: [sandtotal_r, silttotal_r, claytotal_r]

sieves:
  headers: {sieveno4_r: 4.75, sieveno10_r: 2, sieveno40_r: 0.425, sieveno200_r: 0.075}

words:
  untested: [k.A., keine Angabe, n.b., nicht bestimmt, nicht untersucht, nicht geprüft, entfällt,
             not determined, not measured, sin dato, sin datos, no ensayado, sem dados,
             não ensaiado, non mesuré, non déterminé, "#WERT!", "#BEZUG!", "#ZAHL!"]
  non_plastic: [nichtplastisch, unplastisch, no plástica, não plástica, sin plasticidad]
  "yes": [ja, wahr, verdadero, verdadeiro, vrai]
  "no": [nein, falsch, falso, faux]
  passing: [pasando, passants, tamisats, durchgang, siebdurchgang, kleiner, kleiner als]
  retained: [retenida, retenu, rückstand, rueckstand, siebrückstand]
  cumulative: [cumulés, accumulated, kumuliert, kumulierter, kumulativ, summe]
  mesh: [nro, número]
  inch: [pulgada, pulgadas, plg, polegada, polegadas, pouce, pouces, zoll]
  filler: [through, gradation, grading, analysis, granulometría, granulométrie, del, por, en, em,
           da, du, le, malha, maille, sieb, bei, durch, anteil, prozent, feinkorn, feinkornanteil,
           finos, Gew.-%, M.-%, Ma.-%, Masse-%]
  mass: [gr, grs, grams, gramos, gramas, grammes, gramm, poids, gewicht]
  pan: [bottom pan, receiving pan, receptáculo, bandeja, charola, cazoleta, platillo, prato,
        fond de tamis, réceptacle, schale, auffangschale, siebboden]
  footer: [bemerkung, bemerkungen, anmerkung, anmerkungen, hinweis, quelle, legende, bearbeiter,
           geprüft von, erstellt von, seite, elaborado por, revisado por, aprobado por, vérifié par]
