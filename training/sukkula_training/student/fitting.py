"""The student's training loop. A stopped run goes on from its checkpoint, to the same weights."""

import logging
from collections.abc import Callable, Sequence
from pathlib import Path

import torch
from torch import Tensor

from .lessons import FORM, HEAD, LABEL, NO_ROW, TAG, WORDS_A_BATCH, Vocabulary, classes_of_tags
from .muon import Muon
from .network import Student, sparse

MATRIX_RATE = 0.02
RATE = 4e-3
TABLE_RATE = 6e-3
WARM_UP = 30
DECAYING_SHARE = 0.6
GIVEN_SHARE = 0.12
CUE_DROPOUT = 0.08
STEPS_A_CHECKPOINT = 1000


def fit(
    student: Student,
    vocabulary: Vocabulary,
    steps: Sequence[Sequence[Tensor]],
    checkpoint: Path,
    report: Callable[[], None],
) -> None:
    dense = [weight for weight in student.parameters() if weight is not student.table]
    hidden = student.hidden_matrices()
    others = [weight for weight in dense if not any(weight is matrix for matrix in hidden)]
    optimisers: list[torch.optim.Optimizer] = [
        Muon(hidden),
        torch.optim.Adam(others, betas=(0.9, 0.98), fused=True),
        torch.optim.SparseAdam([student.table], betas=(0.5, 0.99)),
    ]
    parts: list[Student | torch.optim.Optimizer] = [student, *optimisers]
    done = 0
    if checkpoint.exists():
        done, states = torch.load(checkpoint)
        for part, state in zip(parts, states, strict=True):
            part.load_state_dict(state)
    classes = classes_of_tags(vocabulary, student.inventory)
    for step in range(done, len(steps)):
        torch.manual_seed(step)
        share = min(1, (step + 1) / WARM_UP, (1 - step / len(steps)) / DECAYING_SHARE)
        batch = torch.stack(list(steps[step]))
        rows = _rows(vocabulary, batch, torch.rand(len(batch)) < GIVEN_SHARE)
        rows[torch.rand(rows.shape) < CUE_DROPOUT] = NO_ROW
        student.train().zero_grad()
        torch.autograd.backward(student.loss(rows, batch, classes[batch[..., TAG]]) / WORDS_A_BATCH)
        torch.nn.utils.clip_grad_norm_(dense, 2.0)
        for optimiser, rate in zip(optimisers, (MATRIX_RATE, RATE, TABLE_RATE), strict=True):
            optimiser.param_groups[0]["lr"] = rate * share
            optimiser.step()
        if (step + 1) % STEPS_A_CHECKPOINT == 0 or step + 1 == len(steps):
            partial = checkpoint.with_suffix(".partial")
            torch.save((step + 1, [part.state_dict() for part in parts]), partial)
            partial.replace(checkpoint)
            logging.info("step %d of %d", step + 1, len(steps))
            report()


def _rows(vocabulary: Vocabulary, batch: Tensor, given: Tensor) -> Tensor:
    """Some sentences show their tags too, so that the parser can use given ones."""
    tags = vocabulary.rows[batch[..., TAG]].masked_fill(~given[:, None, None], NO_ROW)
    widest = int((tags != NO_ROW).sum(-1).max())
    return torch.cat([vocabulary.rows[batch[..., FORM]], tags[..., :widest]], -1)


@torch.inference_mode()
def attachment(student: Student, vocabulary: Vocabulary, lessons: Sequence[Tensor]) -> float:
    """Per cent of words whose likeliest head and label are right, label subtypes aside."""
    student.eval()
    universal = [label.split(":")[0] for label in student.inventory.labels]
    right = 0
    for each in lessons:
        vectors = student.vectors(vocabulary.rows[each[None, :, FORM]])
        heads = student.arcs(vectors).argmax(-1)
        labels = student.labels(vectors, heads).argmax(-1)
        for word, head, label in zip(each.tolist(), heads[0], labels[0], strict=True):
            same = word[LABEL] < 0 or universal[word[LABEL]] == universal[label]
            right += bool(head == word[HEAD]) and same
    return round(100 * right / sum(map(len, lessons)), 2)


@torch.inference_mode()
def zeros(student: Student, vocabulary: Vocabulary, lessons: Sequence[Tensor]) -> float:
    """Per cent of the states that Java skips."""
    layers = (student.eval().states(vocabulary.rows[each[None, :, FORM]]) for each in lessons)
    states = torch.cat([torch.cat(both, -1) for both in layers], 1)
    return round(100 * float((sparse(states) == 0).float().mean()), 1)
