# What is said of a sample, besides its results.

inputs:
  description:
    {label: Description, kind: text, group: identity,
     headers: [soil description, sample description, specimen description, visual description,
               material description, descripción, descripción del suelo, descrição,
               descrição do solo, description du sol, beschreibung, bodenbeschreibung]}
  stratum: {label: Stratum, kind: text, group: identity, headers: [estrato, schicht]}
  # Of the limits test's own specimen, so it is never put on the curve.
  limits_passing_425: {label: Passing 425 µm in the limits test, unit: "%", min: 0, max: 100}

# A description says that the soil is peat if a sentence names it, and not as a lesser part.
words:
  peat: [peat, peats, muskeg, turba, turfa, tourbe, torf]
  # Before it, these make it something that another soil holds.
  holding: [with, containing, contains, including, con, com, avec, mit]
  # So do these, before it or directly after it.
  lesser_part: [pocket, pockets, lens, lense, lenses, band, bands, layers, seam, seams, lamina,
                laminae, laminations, parting, partings, trace, traces, fragments, inclusions,
                pieces, lumps, streaks, stringers, odour, odor, staining, stained, like, free,
                lentes, bolsones, trazas, restos, vetas, bolsões, traços, vestígios, lentilles,
                poches, passées, linsen, lagen, spuren]
  # And these, among the three words before it.
  scarce: ["no", not, non, without, some, occasional, rare, little, frequent, sin, sem, sans,
           ohne, kein]

tolerances:
  specimens_apart: 0.5  # metres between specimens of one sample, beyond which joining them warns
