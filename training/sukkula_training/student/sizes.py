"""The two students that ship: the default one, and the one behind `--fast`."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Size:
    rows: int
    width: int
    units: int
    pair_width: int
    dropout: float
    # What the loss charges for each state that is not zero.
    state_price: float
    passes: int


SIZES = {
    "finnish": Size(
        rows=72_000, width=64, units=96, pair_width=96, dropout=0.15, state_price=2e-3, passes=9
    ),
    "finnish-fast": Size(
        rows=40_000, width=32, units=32, pair_width=32, dropout=0.03, state_price=3e-3, passes=12
    ),
}
