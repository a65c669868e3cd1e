"""Sentences as the tensors that the student learns from."""

import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import batched

import torch
from torch import Tensor

from .. import sukkula
from ..teacher.inventory import IGNORED, Inventory
from ..trees import UNKNOWN, Sentence, Word

NO_ROW = -1
NO_TAG = "\t"
LEAST_COUNT = 3
WORDS_A_BATCH = 1000
JOINED_SHARE = 0.7
LONGEST_JOINED = 80
STOPS = (".", "?", "!")

# The columns of a lesson, which has a row for each word.
FORM, TAG, HEAD, LABEL, END = range(5)


@dataclass(frozen=True)
class Vocabulary:
    """The cues that have a row of weights, and the rows of each form and each given tag."""

    cues: list[int]
    items: dict[str, int]
    rows: Tensor

    @staticmethod
    def of(
        taught: Iterable[Word], others: Iterable[Word], most_rows: int, *, for_names: bool = False
    ) -> Vocabulary:
        counts = Counter(item for word in taught for item in (word.form, tag_of(word)))
        names = sorted({NO_TAG, *counts, *(word.form for word in others)})
        listed = sukkula.cues(names, for_names=for_names)
        seen: Counter[int] = Counter()
        for name, cues in zip(names, listed, strict=True):
            for cue in cues:
                seen[cue] += counts[name]
        kept = sorted(cue for cue, count in seen.most_common(most_rows) if count >= LEAST_COUNT)
        row_of = {cue: row for row, cue in enumerate(kept)}
        found = [[row_of[cue] for cue in cues if cue in row_of] for cues in listed]
        width = max(map(len, found))
        rows = torch.tensor([some + [NO_ROW] * (width - len(some)) for some in found])
        return Vocabulary(kept, {name: index for index, name in enumerate(names)}, rows)


def tag_of(word: Word) -> str:
    return NO_TAG if word.upos == UNKNOWN else f"{word.upos}\t{word.features}"


def classes_of_tags(vocabulary: Vocabulary, inventory: Inventory) -> Tensor:
    """For each item that is a tag, its class in each of the inventory's columns."""
    classes = torch.full((len(vocabulary.items), len(inventory.columns)), IGNORED)
    for name, index in vocabulary.items.items():
        upos, tab, features = name.partition("\t")
        if tab and upos:
            classes[index] = torch.tensor(inventory.classes(Word("", upos, features)))
    return classes


def lesson(run: Sequence[Sentence], vocabulary: Vocabulary, inventory: Inventory) -> Tensor:
    """Sentences in a row, as if they were one. A root is its own head, and has no label."""
    labels = {label: index for index, label in enumerate(inventory.labels) if label != "root"}
    no_tag = vocabulary.items[NO_TAG]
    rows: list[list[int]] = []
    for sentence in run:
        start = len(rows)
        for at, word in enumerate(sentence.words):
            items = [vocabulary.items[word.form], vocabulary.items.get(tag_of(word), no_tag)]
            head = start + (word.head - 1 if word.head else at)
            rows.append([*items, head, labels.get(word.label, IGNORED), 0])
        rows[-1][END] = 1
    return torch.tensor(rows)


def runs(sentences: Iterable[Sentence], chance: random.Random) -> Iterator[list[Sentence]]:
    """Most sentences without a stop run into the next, as a heading does in flattened text."""
    run: list[Sentence] = []
    for sentence in sentences:
        run.append(sentence)
        stopped = any(word.form in STOPS for word in sentence.words[-2:])
        long = sum(len(each.words) for each in run) > LONGEST_JOINED
        if stopped or long or chance.random() > JOINED_SHARE:
            yield run
            run = []
    if run:
        yield run


def batches(lessons: Sequence[Tensor], chance: random.Random) -> list[Sequence[Tensor]]:
    """The lessons of a batch are equally long, so nothing is padded."""
    by_length = defaultdict(list)
    for each in chance.sample(lessons, len(lessons)):
        by_length[len(each)].append(each)
    groups: list[Sequence[Tensor]] = [
        group
        for length, alike in by_length.items()
        for group in batched(alike, max(1, WORDS_A_BATCH // length), strict=False)
    ]
    chance.shuffle(groups)
    return groups
