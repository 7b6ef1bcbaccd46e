# What tells one kind of row from another. A further summary word goes in words.yaml.

inputs:
  non_plastic:
    {label: Non-plastic, kind: flag, group: limits,
     headers: [is non plastic, "non plastic?", no plástico, não plástico, non plastique, nichtplastisch],
     doubtful_headers: [NP], beside: [ll, pl, pi]}

words:
  # Untested too, but with a warning: the test may have been made, and its formula broken since.
  broken: ["#REF!", "#NAME?", "#NULL!", "#¡REF!", "#BEZUG!"]
  untested: ["#¡REF!", "#BEZUG!"]
  # A row with no depth and no name of its own is a summary if its label holds one of these words.
  # The other summary words may be names, so they need a further sign.
  surely_summary: [average, averages, avg, mean, subtotal, grand total, standard deviation,
                   std dev, promedio, moyenne, mittelwert, durchschnitt, desviación estándar,
                   desvio padrão, écart type, standardabweichung, std deviation, stdev, desv est,
                   desv estándar, desv std, desviación típica, desv pad, std abw]
  trial: [trial, trial no, determination, determination no, replicate, intento, determinación,
          determinação, versuch, versuch nr]  # numbered columns under one are not samples
  total: [total, totals, sum, suma, soma, somme, summe]  # a closing one may add up the depths too
  summary: [subtotal, média, mediana, médiane, mínimo, máximo, suma, soma, somme, mittelwert,
            mittel, durchschnitt, summe, gesamt, anzahl, desv est, desviación estándar,
            desvio padrão, écart type, standardabweichung, variance, varianza, varianz,
            coefficient of variation]
  # These may also number samples, so they are trials only over limits and water contents alone.
  doubtful_trial: [test, run, det, rep, point, ensayo, prueba, punto, ensaio, ponto, essai, mesure,
                   teilversuch, messung, bestimmung]

tolerances:
  below_zero: 0.5  # points by which a fraction that was found by difference may be under zero
