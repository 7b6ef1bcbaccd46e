"""Made-up samples for the benchmarks, the same on every run."""

import numpy as np
import polars as pl


def complete(count, seed=0):
    """Every test made, on a smooth grading curve. The peers can take these too."""
    chance = np.random.default_rng(seed)
    median, spread = chance.uniform(-5.5, 2, count), chance.uniform(0.4, 1.6, count)

    def passing(size):
        return np.round(100 / (1 + np.exp((median - np.log(size)) / spread)), 1)

    fines, sandy = passing(0.075), passing(4.75)
    ll = np.round(chance.uniform(18, 85, count))
    pi = np.clip(np.round(0.73 * (ll - 20) + chance.normal(2, 6, count)), 1, ll - 8)
    d10, d30, d60 = (np.exp(median + spread * np.log(p / (100 - p))) for p in (10, 30, 60))
    return pl.DataFrame(
        {
            "sample": "S" + pl.int_range(seed * count, (seed + 1) * count, eager=True).cast(str),
            "gravel": np.round(100 - sandy, 1),
            "sand": np.round(sandy - fines, 1),
            "fines": fines,
            "passing_2mm": passing(2),
            "passing_0.425mm": passing(0.425),
            "ll": ll,
            "pl": ll - pi,
            "cu": np.round(d60 / d10, 2),
            "cc": np.round(d30**2 / (d10 * d60), 2),
        }
    )


def untidy(count):
    """The same, with a tenth non-plastic and a tenth of each test missing."""
    chance, frame = np.random.default_rng(1), complete(count)

    def some():
        return pl.lit(pl.Series(chance.random(count) < 0.1))

    frame = frame.with_columns(
        pl.when(some()).then(pl.lit("NP")).otherwise(pl.col("pl").cast(str)).alias("pl")
    )
    for test in (
        ["ll", "pl"],
        ["cu", "cc"],
        ["passing_2mm", "passing_0.425mm"],
        ["gravel", "sand"],
    ):
        made = ~some()
        frame = frame.with_columns(pl.when(made).then(name).alias(name) for name in test)
    return frame


def cup_readings(count):
    blows = np.tile([34, 27, 21, 16], count)
    ll = np.random.default_rng(2).uniform(25, 70, count).repeat(4)
    samples = np.arange(count).repeat(4)
    return pl.DataFrame(
        {"sample": samples, "blows": blows, "w": np.round(ll * (25 / blows) ** 0.12, 1)}
    )


def ags4(count):
    def line(*cells):
        return ",".join(f'"{cell}"' for cell in cells) + "\r\n"

    keys, sizes = ("LOCA_ID", "SAMP_TOP", "SAMP_REF"), (0.075, 0.425, 2, 4.75)
    curves = [line("GROUP", "GRAT"), line("HEADING", *keys, "GRAT_SIZE", "GRAT_PERP")]
    limits = [line("GROUP", "LLPL"), line("HEADING", *keys, "LLPL_LL", "LLPL_PL")]
    for k, (_, gravel, _, fines, no10, no40, ll, plastic, _, _) in enumerate(
        complete(count).rows()
    ):
        key = (f"BH{k // 20}", k % 20, 1)
        points = zip(sizes, (fines, no40, no10, round(100 - gravel, 1)), strict=True)
        curves += [line("DATA", *key, *point) for point in points]
        limits.append(line("DATA", *key, ll, plastic))
    return "".join([*curves, "\r\n", *limits])
