"""The two students that ship: the default one, and the one behind `--fast`."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Size:
    rows: int
    width: int
    units: int
    pair_width: int
    dropout: float


SIZES = {
    "finnish": Size(rows=72_000, width=64, units=96, pair_width=96, dropout=0.15),
    "finnish-fast": Size(rows=40_000, width=32, units=32, pair_width=48, dropout=0.05),
}
