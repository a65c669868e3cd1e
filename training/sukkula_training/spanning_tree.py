"""The best dependency tree for a table of arc scores, by the method of Chu, Liu and Edmonds."""

import numpy as np
from numpy.typing import NDArray

Scores = NDArray[np.float64]
Nodes = NDArray[np.intp]


def best_heads(scores: Scores) -> list[int]:
    """Each word's head, given `scores[dependant, head]`. Node 0 gets exactly one dependant."""
    scores = scores.copy()
    # A cost above any possible gain makes a second root a loss.
    scores[:, 0] -= len(scores) * (np.ptp(scores) + 1)
    np.fill_diagonal(scores, -np.inf)
    return [int(head) for head in _arborescence(scores)[1:]]


def _arborescence(scores: Scores) -> Nodes:
    heads: Nodes = scores.argmax(axis=1)
    heads[0] = 0
    cycle = _cycle(heads)
    if cycle is None:
        return heads
    outside = np.ones(len(heads), dtype=bool)
    outside[cycle] = False
    rest = np.flatnonzero(outside)
    entering = scores[np.ix_(cycle, rest)] - scores[cycle, heads[cycle]][:, None]
    leaving = scores[np.ix_(rest, cycle)]
    merged = np.full((len(rest) + 1, len(rest) + 1), -np.inf)
    merged[:-1, :-1] = scores[np.ix_(rest, rest)]
    merged[-1, :-1] = entering.max(axis=0)
    merged[:-1, -1] = leaving.max(axis=1)
    chosen = _arborescence(merged)
    for node in range(1, len(rest)):
        head = chosen[node]
        heads[rest[node]] = rest[head] if head < len(rest) else cycle[leaving[node].argmax()]
    heads[cycle[entering[:, chosen[-1]].argmax()]] = rest[chosen[-1]]
    return heads


def _cycle(heads: Nodes) -> Nodes | None:
    for start in range(1, len(heads)):
        path: list[int] = []
        node = start
        while node != 0 and node not in path:
            path.append(node)
            node = int(heads[node])
        if node != 0:
            return np.array(path[path.index(node) :], dtype=np.intp)
    return None
