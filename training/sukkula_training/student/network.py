"""Summed embeddings, a two-layer BiLSTM, and heads for arcs, labels, tags and sentence ends.

The classes of `fi.sukkula.internal.ranking.encoder` compute the same in Java.
"""

import torch
from torch import Tensor, nn
from torch.nn import functional

from ..teacher.inventory import ENTITY, IGNORED, Inventory
from .lessons import END, HEAD, LABEL, NO_ROW
from .sizes import Size

FARTHEST = 16
NEGLIGIBLE = 3 / 32
CLASS_WEIGHT = 1.5
FEATURE_WEIGHT = 0.5


class Student(nn.Module):
    def __init__(self, rows: int, inventory: Inventory, size: Size) -> None:
        super().__init__()
        self.inventory = inventory
        self.sizes = [len(values) for values in inventory.columns.values()]
        self.dropout = size.dropout
        self.state_price = size.state_price
        both, pair = 2 * size.units, size.pair_width
        self.table = nn.Parameter(0.03 * torch.randn(rows, size.width))
        self.lower = nn.LSTM(size.width, size.units, batch_first=True, bidirectional=True)
        self.upper = nn.LSTM(both, size.units, batch_first=True, bidirectional=True)
        self.dependant = nn.Linear(both, pair)
        self.head = nn.Linear(both, pair)
        self.query = nn.Linear(pair, pair)
        self.distance = nn.Linear(pair, 2 * FARTHEST + 1)
        self.label_dependant = nn.Linear(both, pair)
        self.label_head = nn.Linear(both, pair)
        self.sides = nn.Parameter(torch.zeros(2, pair))
        self.label = nn.Linear(pair, len(inventory.labels))
        self.tags = nn.Linear(both, sum(self.sizes))
        self.end = nn.Linear(both, 1)

    def hidden_matrices(self) -> list[Tensor]:
        layers = (self.dependant, self.head, self.query, self.label_dependant, self.label_head)
        recurrent = [*self.lower.parameters(), *self.upper.parameters()]
        return [layer.weight for layer in layers] + [w for w in recurrent if w.dim() == 2]

    def vectors(self, rows: Tensor) -> Tensor:
        """From the table rows of each word of each sentence."""
        return self._dropped(sparse(self.states(rows)[1]))

    def states(self, rows: Tensor) -> tuple[Tensor, Tensor]:
        """Of both layers."""
        lower, _ = self.lower(self._dropped(summed(self.table, rows)))
        upper, _ = self.upper(self._dropped(sparse(lower)))
        return lower, upper

    def arcs(self, vectors: Tensor) -> Tensor:
        """By dependant and head. A root is its own head, and is scored by that distance alone."""
        dependants = self.dependant(vectors).relu()
        pairs: Tensor = self.query(dependants) @ self.head(vectors).relu().mT
        places = torch.arange(vectors.shape[1])
        offsets = (places[None] - places[:, None]).clamp(-FARTHEST, FARTHEST)
        distances: Tensor = self.distance(dependants)
        return pairs * (offsets != 0) + distances.gather(2, (offsets + FARTHEST).expand_as(pairs))

    def labels(self, vectors: Tensor, heads: Tensor) -> Tensor:
        scores: Tensor = self.label(self.pairs(vectors, heads))
        return scores

    def pairs(self, vectors: Tensor, heads: Tensor) -> Tensor:
        width = self.label.in_features
        above = self.label_head(vectors).gather(1, heads[..., None].expand(-1, -1, width))
        rightwards = (heads > torch.arange(heads.shape[1]))[..., None]
        side = torch.where(rightwards, self.sides[1], self.sides[0])
        return functional.relu(self.label_dependant(vectors) + above + side)

    def loss(self, rows: Tensor, batch: Tensor, classes: Tensor) -> Tensor:
        """Summed over the words of the batch."""
        lower, upper = self.states(rows)
        vectors = self._dropped(sparse(upper))
        total = self.state_price * (_active(lower) + _active(upper))
        total = total + _loss(self.arcs(vectors), batch[..., HEAD])
        total = total + _loss(self.labels(vectors, batch[..., HEAD]), batch[..., LABEL])
        columns = zip(self.inventory.columns, self.tags(vectors).split(self.sizes, -1), strict=True)
        for column, (name, scores) in enumerate(columns):
            if name != ENTITY:
                weight = CLASS_WEIGHT if column == 0 else FEATURE_WEIGHT
                total = total + weight * _loss(scores, classes[..., column])
        return total + functional.binary_cross_entropy_with_logits(
            self.end(vectors)[:, :-1, 0], batch[:, :-1, END].float(), reduction="sum"
        )

    def _dropped(self, values: Tensor) -> Tensor:
        """One mask serves a whole sentence, since drawing masks is slow."""
        ones = values.new_ones(values.shape[0], 1, values.shape[2])
        return values * functional.dropout(ones, self.dropout, self.training)


def summed(table: Tensor, rows: Tensor) -> Tensor:
    present = rows != NO_ROW
    # Looking each row up once keeps the sparse gradient small.
    used, places = torch.unique(rows[present], return_inverse=True)
    counts = present.sum(-1).flatten()
    found = functional.embedding(used, table, sparse=True)
    sums = functional.embedding_bag(places, found, counts.cumsum(0) - counts, mode="sum")
    return sums.view(*rows.shape[:2], -1)


def sparse(values: Tensor) -> Tensor:
    """Java skips zeros, so small states count as such. The gradient passes as if they did not."""
    return values - (values * (values.abs() < NEGLIGIBLE)).detach()


def _active(states: Tensor) -> Tensor:
    """A smooth count of the states that Java must multiply by. It leaves large ones alone."""
    squares = states.square()
    return (squares / (squares + NEGLIGIBLE**2)).sum()


def _loss(scores: Tensor, classes: Tensor) -> Tensor:
    return functional.cross_entropy(
        scores.flatten(0, 1), classes.flatten(), ignore_index=IGNORED, reduction="sum"
    )
