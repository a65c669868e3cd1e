"""Rounds a matrix so that its sums fit sixteen bits, and Java can add two of them in one `int`.

A matrix has a row for each input and then its bias. Its form in the file is the numbers of rows and
of outputs, the value of one step of each output's sum, and the rows. An `int` holds an even
output's weight plus 65,536 times the next one's.
"""

import struct

import torch
from torch import Tensor
from torch.nn import functional

# Java rounds inputs to multiples of these, and has its curves tabulated for the unit of the gates.
EMBEDDING_STEP = 1 / 8
STEP = 1 / 16
GATE_UNIT = 1 / 512
LARGEST_SUM = 32767
HEADROOM = 2.5


def of_gates(matrix: Tensor, step: float) -> bytes:
    return _to_bytes(matrix, step, torch.full((matrix.shape[1],), GATE_UNIT))


def calibrated(matrix: Tensor, inputs: Tensor) -> bytes:
    """Each output gets the finest unit that leaves room for much more than these inputs give."""
    largest = torch.addmm(matrix[-1], inputs, matrix[:-1]).abs().amax(0).clamp(min=1)
    return _to_bytes(matrix, STEP, HEADROOM * largest / LARGEST_SUM)


def _to_bytes(matrix: Tensor, step: float, units: Tensor) -> bytes:
    steps = torch.cat([matrix[:-1] * step, matrix[-1:]]) / units
    whole = functional.pad(steps.round().long(), (0, matrix.shape[1] % 2))
    packed = whole[:, ::2] + (whole[:, 1::2] << 16)
    rows: bytes = packed.numpy().astype(">i4").tobytes()
    return struct.pack(">2i", *matrix.shape) + floats(units) + rows


def floats(values: Tensor) -> bytes:
    return values.contiguous().numpy().astype(">f4").tobytes()
