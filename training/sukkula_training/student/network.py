"""Summed embeddings, a two-layer BiLSTM, and heads for arcs, labels, tags and sentence ends.

The classes of `fi.sukkula.internal.ranking.encoder` compute the same in Java.
"""

import torch
from torch import Tensor, nn
from torch.nn import functional

from ..teacher.inventory import ENTITY, IGNORED, Inventory
from .lessons import END, HEAD, LABEL, NO_ROW

WIDTH = 96
UNITS = 96
PAIR_WIDTH = 96
FARTHEST = 16
DROPOUT = 0.2
FEATURE_WEIGHT = 0.5


class Student(nn.Module):
    def __init__(self, rows: int, inventory: Inventory) -> None:
        super().__init__()
        self.inventory = inventory
        self.sizes = [len(values) for values in inventory.columns.values()]
        self.table = nn.Parameter(0.03 * torch.randn(rows, WIDTH))
        self.lstm = nn.LSTM(WIDTH, UNITS, 2, batch_first=True, bidirectional=True, dropout=DROPOUT)
        self.dependant = nn.Linear(2 * UNITS, PAIR_WIDTH)
        self.head = nn.Linear(2 * UNITS, PAIR_WIDTH)
        self.query = nn.Linear(PAIR_WIDTH, PAIR_WIDTH)
        self.distance = nn.Linear(PAIR_WIDTH, 2 * FARTHEST + 1)
        self.label_dependant = nn.Linear(2 * UNITS, PAIR_WIDTH)
        self.label_head = nn.Linear(2 * UNITS, PAIR_WIDTH)
        self.sides = nn.Parameter(torch.zeros(2, PAIR_WIDTH))
        self.label = nn.Linear(PAIR_WIDTH, len(inventory.labels))
        self.tags = nn.Linear(2 * UNITS, sum(self.sizes))
        self.end = nn.Linear(2 * UNITS, 1)

    def vectors(self, rows: Tensor) -> Tensor:
        """From the table rows of each word of each sentence."""
        present = rows != NO_ROW
        # Looking each row up once keeps the sparse gradient small.
        used, places = torch.unique(rows[present], return_inverse=True)
        counts = present.sum(-1).flatten()
        table = functional.embedding(used, self.table, sparse=True)
        sums = functional.embedding_bag(places, table, counts.cumsum(0) - counts, mode="sum")
        vectors, _ = self.lstm(self._dropped(sums.view(*rows.shape[:2], WIDTH)))
        return self._dropped(vectors)

    def arcs(self, vectors: Tensor) -> Tensor:
        """By dependant and head. A root is its own head, and is scored by that distance alone."""
        dependants = self.dependant(vectors).relu()
        pairs: Tensor = self.query(dependants) @ self.head(vectors).relu().mT
        places = torch.arange(vectors.shape[1])
        offsets = (places[None] - places[:, None]).clamp(-FARTHEST, FARTHEST)
        distances: Tensor = self.distance(dependants)
        return pairs * (offsets != 0) + distances.gather(2, (offsets + FARTHEST).expand_as(pairs))

    def labels(self, vectors: Tensor, heads: Tensor) -> Tensor:
        above = self.label_head(vectors).gather(1, heads[..., None].expand(-1, -1, PAIR_WIDTH))
        rightwards = (heads > torch.arange(heads.shape[1]))[..., None]
        side = torch.where(rightwards, self.sides[1], self.sides[0])
        scores: Tensor = self.label((self.label_dependant(vectors) + above + side).relu())
        return scores

    def loss(self, rows: Tensor, batch: Tensor, classes: Tensor) -> Tensor:
        """Summed over the words of the batch."""
        vectors = self.vectors(rows)
        total = _loss(self.arcs(vectors), batch[..., HEAD])
        total = total + _loss(self.labels(vectors, batch[..., HEAD]), batch[..., LABEL])
        columns = zip(self.inventory.columns, self.tags(vectors).split(self.sizes, -1), strict=True)
        for column, (name, scores) in enumerate(columns):
            if name != ENTITY:
                weight = 1 if column == 0 else FEATURE_WEIGHT
                total = total + weight * _loss(scores, classes[..., column])
        return total + functional.binary_cross_entropy_with_logits(
            self.end(vectors)[:, :-1, 0], batch[:, :-1, END].float(), reduction="sum"
        )

    def _dropped(self, values: Tensor) -> Tensor:
        """One mask serves a whole sentence, since drawing masks is slow."""
        ones = values.new_ones(values.shape[0], 1, values.shape[2])
        return values * functional.dropout(ones, DROPOUT, self.training)


def _loss(scores: Tensor, classes: Tensor) -> Tensor:
    return functional.cross_entropy(
        scores.flatten(0, 1), classes.flatten(), ignore_index=IGNORED, reduction="sum"
    )
