"""A BiLSTM over the encoder's vectors and its own embeddings, with a conditional random field.

`NameLayer` computes the same in Java. Its gzipped file holds the tags, the table, the three
matrices of the LSTM, that of the tags, and the transitions, as `student/export.py` writes them.
"""

import gzip
from collections.abc import Sequence

import torch
from torch import Tensor, nn
from torch.nn import functional

from ..student import export, narrow
from ..student.network import sparse, summed
from .spans import OUTSIDE

TYPES = ("PER", "ORG", "LOC", "PRO", "EVENT", "DATE")
TAGS = [OUTSIDE, *(f"{place}-{kind}" for kind in TYPES for place in "BI")]
WIDTH = 32
UNITS = 80
DROPOUT = 0.35
BARRED = -1e4
# Java has every input in whole steps, and one value of a step serves them all.
OWN_SCALE = narrow.STEP / narrow.EMBEDDING_STEP


class NameLayer(nn.Module):
    def __init__(self, rows: int, vector_width: int) -> None:
        super().__init__()
        self.table = nn.Parameter(0.03 * torch.randn(rows, WIDTH))
        self.lstm = nn.LSTM(WIDTH + vector_width, UNITS, batch_first=True, bidirectional=True)
        self.tags = nn.Linear(2 * UNITS, len(TAGS))
        self.free = nn.Parameter(torch.zeros(len(TAGS) + 1, len(TAGS)))
        self.barred = torch.tensor(
            [[tag[0] == "I" and tag[1:] != before[1:] for tag in TAGS] for before in [*TAGS, ""]]
        )

    def transitions(self) -> Tensor:
        """By the earlier tag and the later. The last row is for the start of the sentence."""
        return self.free.masked_fill(self.barred, BARRED)

    def states(self, rows: Tensor, vectors: Tensor) -> Tensor:
        inputs = torch.cat([OWN_SCALE * summed(self.table, rows), narrow.STEP * vectors], -1)
        return self._dropped(sparse(self.lstm(self._dropped(inputs))[0]))

    def scores(self, rows: Tensor, vectors: Tensor) -> Tensor:
        scores: Tensor = self.tags(self.states(rows, vectors))
        return scores

    def loss(self, scores: Tensor, tags: Tensor) -> Tensor:
        """Summed over the sentences, which are equally long."""
        transitions = self.transitions()
        totals = transitions[-1] + scores[:, 0]
        for column in scores.unbind(1)[1:]:
            totals = (totals[..., None] + transitions[:-1]).logsumexp(1) + column
        before = functional.pad(tags[:, :-1], (1, 0), value=len(TAGS))
        right = scores.gather(2, tags[..., None]).sum() + transitions[before, tags].sum()
        return totals.logsumexp(1).sum() - right

    def best(self, scores: Tensor) -> list[str]:
        """For one sentence."""
        transitions = self.transitions()
        totals, earlier = transitions[-1] + scores[0], []
        for column in scores[1:]:
            ways, choices = (totals[:, None] + transitions[:-1]).max(0)
            totals = ways + column
            earlier.append(choices)
        row = [int(totals.argmax())]
        for choices in reversed(earlier):
            row.append(int(choices[row[-1]]))
        return [TAGS[tag] for tag in reversed(row)]

    @torch.no_grad()
    def to_bytes(self, cues: Sequence[int], states: Tensor) -> bytes:
        """The states are a sample that shows how large the sums get."""
        parts = [
            export.sized("\n".join(TAGS)),
            export.table(self.table, cues),
            *export.layer(self.lstm, narrow.STEP),
            narrow.calibrated(export.linear(self.tags), states),
            narrow.floats(self.transitions()),
        ]
        return gzip.compress(b"".join(parts), mtime=0)

    def _dropped(self, values: Tensor) -> Tensor:
        ones = values.new_ones(values.shape[0], 1, values.shape[2])
        return values * functional.dropout(ones, DROPOUT, self.training)
