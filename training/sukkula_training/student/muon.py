"""Muon (Jordan and others): momentum made nearly orthogonal, which suits small matrices.

PyTorch's own computes in bfloat16, which most processors only emulate.
"""

from collections.abc import Iterable

import torch
from torch import Tensor

MOMENTUM = 0.92
WEIGHT_DECAY = 0.02
ITERATIONS = 4
QUINTIC = (3.4445, -4.775, 2.0315)


class Muon(torch.optim.SGD):
    def __init__(self, matrices: Iterable[Tensor]) -> None:
        super().__init__(list(matrices), weight_decay=WEIGHT_DECAY)
        self.register_step_pre_hook(lambda *_: self._orthogonalise())

    @torch.no_grad()
    def _orthogonalise(self) -> None:
        for matrix in self.param_groups[0]["params"]:
            momentum = self.state[matrix].setdefault("momentum", torch.zeros_like(matrix))
            momentum.mul_(MOMENTUM).add_(matrix.grad)
            ahead = matrix.grad + MOMENTUM * momentum
            rows, columns = matrix.shape
            update = _orthogonal(ahead.T).T if rows > columns else _orthogonal(ahead)
            matrix.grad.copy_(update * max(1, rows / columns) ** 0.5)


def _orthogonal(wide: Tensor) -> Tensor:
    """By the iteration of Newton and Schulz."""
    a, b, c = QUINTIC
    wide = wide / (torch.linalg.norm(wide) + 1e-7)
    for _ in range(ITERATIONS):
        square = wide @ wide.T
        wide = torch.addmm(wide, torch.addmm(square, square, square, beta=b, alpha=c), wide, beta=a)
    return wide
