"""Sentences as word pieces, in batches of like length."""

import random
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import torch
from torch import Tensor
from torch.nn.utils.rnn import pad_sequence

from ..trees import Sentence

START, PADDING, END, UNKNOWN_PIECE = 0, 1, 2, 3
MOST_PIECES = 512
PIECES_AT_EACH_END = 4

Splitter = Callable[[list[str]], list[list[int]]]


@dataclass(frozen=True, slots=True)
class Pieces:
    """A sentence's piece ids, and where each word starts and ends. Word 0 is the root."""

    sentence: Sentence
    ids: list[int]
    firsts: list[int]
    lasts: list[int]


@dataclass(frozen=True)
class Batch:
    sentences: list[Sentence]
    ids: Tensor
    firsts: Tensor
    lasts: Tensor
    is_node: Tensor

    @staticmethod
    def of(members: Sequence[Pieces]) -> Batch:
        return Batch(
            [member.sentence for member in members],
            padded((member.ids for member in members), PADDING),
            padded((member.firsts for member in members), 0),
            padded((member.lasts for member in members), 0),
            padded(([1] * len(member.firsts) for member in members), 0).bool(),
        )


def padded(rows: Iterable[Sequence[object]], filler: int) -> Tensor:
    return pad_sequence([torch.tensor(row) for row in rows], batch_first=True, padding_value=filler)


def split(sentences: Sequence[Sentence], splitter: Splitter) -> list[Pieces]:
    forms = sorted({form for sentence in sentences for form in sentence.forms()})
    known = dict(zip(forms, splitter(forms), strict=True))
    return [_pieces(sentence, known) for sentence in sentences]


def _pieces(sentence: Sentence, known: dict[str, list[int]]) -> Pieces:
    words = [known[form] or [UNKNOWN_PIECE] for form in sentence.forms()]
    # The middle of a web address says nothing, and a long sentence must fit.
    for kept in range(PIECES_AT_EACH_END, 0, -1):
        words = [word if len(word) <= 2 * kept else word[:kept] + word[-kept:] for word in words]
        if sum(map(len, words)) + 2 <= MOST_PIECES:
            break
    ids, firsts, lasts = [START], [0], [0]
    for word in words:
        firsts.append(len(ids))
        ids += word
        lasts.append(len(ids) - 1)
    return Pieces(sentence, [*ids, END], firsts, lasts)


def by_length(members: Sequence[Pieces], size: int) -> list[list[int]]:
    """Indices of `members`, in groups of at most `size` pieces with their padding."""
    groups: list[list[int]] = [[]]
    for index in sorted(range(len(members)), key=lambda i: len(members[i].ids)):
        if groups[-1] and (len(groups[-1]) + 1) * len(members[index].ids) > size:
            groups.append([])
        groups[-1].append(index)
    return [group for group in groups if group]


def shuffled(members: Sequence[Pieces], size: int, chance: random.Random) -> list[list[Pieces]]:
    mixed = chance.sample(members, len(members))
    groups = [[mixed[index] for index in group] for group in by_length(mixed, size)]
    chance.shuffle(groups)
    return groups
