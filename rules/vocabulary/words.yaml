# Words in cells and in sieve headers. Capitals, accents, spaces and full stops do not matter.

words:
  # Cells. An empty cell or any dash is untested too.
  untested: [N/A, NA, NaN, "null", none, nd, n/d, nt, n/t, not tested, untested, no data, "?",
             "#N/A", "#DIV/0!", "#VALUE!", "#NUM!", "#REF!", "#NAME?", "#NULL!", "#¡DIV/0!",
             "#N/D", "#¡VALOR!", "#VALOR!", "#VALEUR!", s/d]
  non_plastic: [NP, N/P, non-plastic, not plastic, no plástico, não plástico, non plastique]
  no_liquid_limit: [NV, NL, N/V, N/L, non-viscous, non-liquid]
  "yes": ["yes", "y", "true", "1", x, sí, sim, oui]
  "no": ["no", "n", "false", "0", não, non]

  # Sieve headers.
  passing: [passing, pass, passed, finer, finer than, minus, p, pp, pasa, pasante, que pasa,
            passa, passante, que passa, passando, passant, tamisat]
  retained: [retained, ret, retenido, retido, retida, refus]
  cumulative: [cumulative, cum, cumul, acumulado, acumulada, acum, cumulé]
  mesh: ["no", "n", nr, num, number, mesh, malla, us, astm]
  inch: [in, inch, inches, pulg, pol]
  filler: [percent, percentage, pct, per cent, sieve, the, "on", at, total, is, tamiz, peneira,
           tamis, el, la, na, au, de, a, porcentaje, porcentagem, pourcentage, size, fines, clay]
  mass: [mass, weight, wt, g, kg, masa, peso, massa, masse]
  pan: [pan, receiver, base, "0", fondo, fundo, fond]

  # Rows under a table that are not samples: those that start with a footer word, and those whose
  # first cell is a summary word.
  footer: [note, notes, nb, remark, remarks, source, legend, key, tested by, checked by,
           prepared by, approved by, signed, generated, exported, printed, page, end of, nota,
           notas, observaciones, fuente, observações, fonte, remarque, remarques]
  summary: [total, totals, grand total, sum, average, avg, mean, median, min, max, minimum,
            maximum, count, sd, std, std dev, stdev, std deviation,
            standard deviation, promedio, media, moyenne]
