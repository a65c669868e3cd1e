"""The transformer with tagging heads and the biaffine heads of Dozat and Manning."""

from collections.abc import Sequence
from dataclasses import replace

import torch
from torch import Tensor, nn
from torch.nn.functional import cross_entropy

from ..spanning_tree import best_heads
from ..trees import Sentence
from .batches import PADDING, Batch, Pieces, by_length, padded
from .inventory import ENTITY, IGNORED, Inventory

WIDTH = 384
LABEL_WIDTH = 256
FARTHEST = 16
FEATURE_WEIGHT = 0.4
PIECES_A_BATCH = 1024


def _layer(inputs: int, outputs: int) -> nn.Module:
    return nn.Sequential(nn.Linear(inputs, outputs), nn.GELU(), nn.Dropout(0.15))


class Teacher(nn.Module):
    def __init__(self, encoder: nn.Module, encoder_width: int, inventory: Inventory) -> None:
        super().__init__()
        self.encoder = encoder
        self.inventory = inventory
        width = 2 * encoder_width
        self.sizes = [len(values) for values in inventory.columns.values()]
        self.tags = nn.Sequential(_layer(width, WIDTH), nn.Linear(WIDTH, sum(self.sizes)))
        self.as_dependant = _layer(width, WIDTH)
        self.as_head = _layer(width, WIDTH)
        self.arc = nn.Linear(WIDTH, WIDTH)
        self.distance = nn.Linear(WIDTH, 2 * FARTHEST + 1)
        self.label_dependant = _layer(width, LABEL_WIDTH)
        self.label_head = _layer(width, LABEL_WIDTH)
        self.label = nn.Sequential(
            _layer(3 * LABEL_WIDTH, LABEL_WIDTH), nn.Linear(LABEL_WIDTH, len(inventory.labels))
        )

    def loss(self, batch: Batch) -> Tensor:
        """Summed over the words of the batch."""
        rows = [sentence.words for sentence in batch.sentences]
        heads = padded(([word.head for word in row] for row in rows), IGNORED)
        labels = padded(([self.inventory.labels.index(w.label) for w in r] for r in rows), IGNORED)
        classes = padded(([self.inventory.classes(word) for word in row] for row in rows), IGNORED)
        nodes = self._nodes(batch)
        total = _loss(self._arcs(nodes, batch)[:, 1:], heads)
        total = total + _loss(self._labels(nodes, heads.clamp(min=0)), labels)
        for column, scores in enumerate(self._tags(nodes)):
            weight = 1 if column == 0 else FEATURE_WEIGHT
            total = total + weight * _loss(scores, classes[..., column])
        return total

    def entity_loss(self, batch: Batch) -> Tensor:
        """The same for sentences that have entity tags and no trees."""
        column = list(self.inventory.columns).index(ENTITY)
        rows = ([self.inventory.classes(w)[column] for w in s.words] for s in batch.sentences)
        return _loss(self._tags(self._nodes(batch))[column], padded(rows, IGNORED))

    @torch.inference_mode()
    def annotate(self, members: Sequence[Pieces]) -> list[Sentence]:
        self.eval()
        done: dict[int, Sentence] = {}
        for group in by_length(members, PIECES_A_BATCH):
            done.update(zip(group, self._best(Batch.of([members[i] for i in group])), strict=True))
        return [done[index] for index in range(len(members))]

    def _best(self, batch: Batch) -> list[Sentence]:
        nodes = self._nodes(batch)
        arcs = self._arcs(nodes, batch).log_softmax(-1).double().numpy()
        sizes = [len(sentence.words) + 1 for sentence in batch.sentences]
        heads = [best_heads(table[:size, :size]) for table, size in zip(arcs, sizes, strict=True)]
        head_ids = padded(heads, 0)
        label_scores = self._labels(nodes, head_ids)
        is_root_label = torch.tensor([label == "root" for label in self.inventory.labels])
        label_scores[(head_ids == 0)[..., None] != is_root_label] = -torch.inf
        labels = label_scores.argmax(-1).tolist()
        classes = torch.stack([scores.argmax(-1) for scores in self._tags(nodes)], -1).tolist()
        return [
            Sentence(
                tuple(
                    replace(
                        self.inventory.tagged(word, classes[row][i]),
                        head=heads[row][i],
                        label=self.inventory.labels[labels[row][i]],
                    )
                    for i, word in enumerate(sentence.words)
                ),
                sentence.document,
            )
            for row, sentence in enumerate(batch.sentences)
        ]

    def _nodes(self, batch: Batch) -> Tensor:
        """A word is its first piece and its last, which holds the ending."""
        pieces = self.encoder(batch.ids, attention_mask=batch.ids != PADDING).last_hidden_state
        return torch.cat([_pick(pieces, batch.firsts), _pick(pieces, batch.lasts)], -1)

    def _tags(self, nodes: Tensor) -> Sequence[Tensor]:
        scores: Tensor = self.tags(nodes[:, 1:])
        return torch.split(scores, self.sizes, -1)

    def _arcs(self, nodes: Tensor, batch: Batch) -> Tensor:
        dependants = self.as_dependant(nodes)
        scores: Tensor = self.arc(dependants) @ self.as_head(nodes).mT / WIDTH**0.5
        places = torch.arange(nodes.shape[1])
        offsets = (places[None] - places[:, None]).clamp(-FARTHEST, FARTHEST) + FARTHEST
        offsets[:, 0] = FARTHEST  # the root is at no distance
        scores = scores + self.distance(dependants).gather(2, offsets.expand_as(scores))
        masked: Tensor = scores.masked_fill(~batch.is_node[:, None], -1e4)
        return masked

    def _labels(self, nodes: Tensor, heads: Tensor) -> Tensor:
        dependant = self.label_dependant(nodes[:, 1:])
        head = _pick(self.label_head(nodes), heads)
        scores: Tensor = self.label(torch.cat([dependant, head, dependant * head], -1))
        return scores


def _pick(vectors: Tensor, places: Tensor) -> Tensor:
    return vectors.gather(1, places[..., None].expand(-1, -1, vectors.shape[-1]))


def _loss(scores: Tensor, classes: Tensor) -> Tensor:
    return cross_entropy(scores.flatten(0, 1), classes.flatten(), reduction="sum")
