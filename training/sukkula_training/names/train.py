"""Trains the encoder's layer for names, and writes it among the Java resources."""

import argparse
import logging
import lzma
import random
from collections.abc import Iterator, Sequence
from pathlib import Path

import torch
from torch import Tensor

from .. import sukkula, taught
from ..student import export, lessons
from ..student.lessons import NO_ROW, Vocabulary
from ..trees import Sentence, Word
from . import spans
from .layer import TAGS, NameLayer

NAME = "finnish-names"
SEED = 1
MOST_ROWS = 45_000
PASSES = 5
FINISHING_PASSES = 3
RATE = 6e-3
TABLE_RATE = 8e-3
CUE_DROPOUT = 0.25
# Of the taught sentences that seem to have no name.
PLAIN_SHARE = 0.1
SAMPLE = "Jussi Ahokas puhui Turun yliopistossa ja Zorbissa 15. maaliskuuta 2021 ."

# The columns of a lesson, which has a row for each word.
PLACE, FORM, TAG = range(3)


def taught_names(data: Path, chance: random.Random) -> Iterator[Sentence]:
    with lzma.open(spans.TAUGHT, "rt", encoding="utf-8") as rows:
        tags = {int(number): some for number, *some in map(str.split, rows)}
    for number, sentence in enumerate(taught.read(data)):
        if number in tags:
            pairs = zip(sentence.words, spans.unified(tags[number]), strict=True)
            yield Sentence(tuple(Word(word.form, entity=tag) for word, tag in pairs))
        elif not spans.may_have_names(sentence) and chance.random() < PLAIN_SHARE:
            yield Sentence(tuple(Word(w.form, entity=spans.OUTSIDE) for w in sentence.words))


def lessons_of(sentences: Sequence[Sentence], vocabulary: Vocabulary) -> list[Tensor]:
    words = (word for sentence in sentences for word in sentence.words)
    tags = (tag for sentence in sentences for tag in spans.well_formed(spans.tags_of(sentence)))
    pairs = enumerate(zip(words, tags, strict=True))
    rows = [[at, vocabulary.items[word.form], TAGS.index(tag)] for at, (word, tag) in pairs]
    return list(torch.split(torch.tensor(rows), [len(sentence.words) for sentence in sentences]))


def fit(layer: NameLayer, rows: Tensor, vectors: Tensor, steps: Sequence[Sequence[Tensor]]) -> None:
    dense = [weight for weight in layer.parameters() if weight is not layer.table]
    optimisers: list[torch.optim.Optimizer] = [
        torch.optim.AdamW(dense, betas=(0.9, 0.98), weight_decay=0.05, fused=True),
        torch.optim.SparseAdam([layer.table], betas=(0.5, 0.99)),
    ]
    layer.train()
    for step, members in enumerate(steps):
        batch = torch.stack(list(members))
        cues = rows[batch[..., FORM]]
        cues[torch.rand(cues.shape) < CUE_DROPOUT] = NO_ROW
        layer.zero_grad()
        loss = layer.loss(layer.scores(cues, vectors[batch[..., PLACE]]), batch[..., TAG])
        torch.autograd.backward(loss / lessons.WORDS_A_BATCH)
        torch.nn.utils.clip_grad_norm_(dense, 1.0)
        for optimiser, rate in zip(optimisers, (RATE, TABLE_RATE), strict=True):
            optimiser.param_groups[0]["lr"] = rate * min(1, 1.5 * (1 - step / len(steps)))
            optimiser.step()
    layer.eval()


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("data", type=Path, help="the folder of public treebanks and texts")
    data = options.parse_args().data
    logging.basicConfig(level=logging.INFO, format="%(asctime)s %(message)s")
    torch.set_flush_denormal(True)
    torch.manual_seed(SEED)
    chance = random.Random(SEED)

    labelled = spans.read(data / "names/train.tsv")
    known = [*labelled, *taught_names(data, chance)]
    exam = spans.read(data / "names/tune.tsv")
    sample = Sentence(tuple(Word(form, entity=spans.OUTSIDE) for form in SAMPLE.split()))
    everything = [*known, *exam, sample]
    words = [word for sentence in known for word in sentence.words]
    # The words of names count twice, since they need rows more than others do.
    vocabulary = Vocabulary.of(
        words + [word for word in words if word.entity != spans.OUTSIDE],
        (word for sentence in [*exam, sample] for word in sentence.words),
        MOST_ROWS,
        for_names=True,
    )
    material = lessons_of(everything, vocabulary)
    listed = bytearray(sukkula.vectors(sentence.forms() for sentence in everything))
    vectors = torch.frombuffer(listed, dtype=torch.int8).view(sum(map(len, material)), -1)
    own = material[: len(labelled)]
    named = [lesson for lesson in own if lesson[:, TAG].any()]
    passes = [named + material[: len(known)]] * PASSES + [own] * FINISHING_PASSES
    steps = [step for some in passes for step in lessons.batches(some, chance)]
    logging.info("%d words, %d steps", len(vectors), len(steps))
    layer = NameLayer(len(vocabulary.cues), vectors.shape[1])
    fit(layer, vocabulary.rows, vectors, steps)

    with torch.no_grad():
        states = [
            layer.states(vocabulary.rows[each[None, :, FORM]], vectors[each[None, :, PLACE]])[0]
            for each in material[len(known) :]
        ]
        found = [layer.best(layer.tags(each)) for each in states[:-1]]
        logging.info("F1 %s", spans.f1(map(spans.tags_of, exam), found))
        rows = zip(
            sukkula.cues(SAMPLE.split(), for_names=True),
            layer.tags(states[-1]).tolist(),
            strict=True,
        )
    export.weights_file(NAME).write_bytes(layer.to_bytes(vocabulary.cues, torch.cat(states)))
    lines = (f"{' '.join(map(str, c))}\t{' '.join(f'{x:.3f}' for x in s)}\n" for c, s in rows)
    export.scores_file(NAME).write_text("".join(lines), "utf-8")


if __name__ == "__main__":
    main()
