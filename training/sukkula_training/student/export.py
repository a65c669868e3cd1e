"""Writes the student for Java, and the scores that Java must get from it.

The file is big-endian: the labels and the tags as two lists of text; the cues in rising order,
and their rows in eight bits; the two sides' additions to a label's input; and
the matrices, in the order of `_matrices`. `narrow.py` gives a matrix's form.
"""

import struct
from collections.abc import Iterator, Sequence
from pathlib import Path

import torch
from torch import Tensor

from .. import sukkula
from ..teacher.inventory import ENTITY, UPOS
from ..trees import UNKNOWN
from . import narrow
from .lessons import NO_ROW
from .network import Student

PACKAGE = "fi/sukkula/internal/ranking/encoder"
SAMPLE = (
    "Uusi silta Kaupunki kertoi eilen , että Zorbin joen yli rakennetaan ensi kesänä 2 pitkää "
    "siltaa , joita asukkaat ovat toivoneet jo kauan ."
)
LARGEST_BYTE = 127
TABLE_STEP = 1 / 32


def weights_file(name: str) -> Path:
    return sukkula.PROJECT / f"src/main/resources/{PACKAGE}/{name}.encoder"


def scores_file(name: str) -> Path:
    return sukkula.PROJECT / f"src/test/resources/{PACKAGE}/{name}.tsv"


@torch.no_grad()
def to_bytes(student: Student, cues: Sequence[int], sample: Sequence[Tensor]) -> bytes:
    """The sample is of sentences as table rows. It shows how large the sums get."""
    tags, contrasts = _contrasts(student)
    parts = [
        sized("\n".join(student.inventory.labels)),
        sized("\n".join(tags)),
        table(student.table, cues),
        struct.pack(">i", student.sides.shape[1]),
        narrow.floats(student.sides),
        *_matrices(student.eval(), contrasts, sample),
    ]
    return b"".join(parts)


def table(rows: Tensor, cues: Sequence[int]) -> bytes:
    rounded = (rows / TABLE_STEP).round().clamp(-LARGEST_BYTE, LARGEST_BYTE)
    weights: bytes = rounded.to(torch.int8).numpy().tobytes()
    return struct.pack(f">2i{len(cues)}i", *rounded.shape, *cues) + weights


def layer(lstm: torch.nn.LSTM, step: float) -> Iterator[bytes]:
    """The step is that to which Java rounds the inputs."""
    forwards, backwards = _gates(lstm, "l0"), _gates(lstm, "l0_reverse")
    yield narrow.of_gates(torch.cat([forwards[0], backwards[0]], 1), step)
    yield narrow.of_gates(forwards[1], narrow.STEP)
    yield narrow.of_gates(backwards[1], narrow.STEP)


def _contrasts(student: Student) -> tuple[list[str], Tensor]:
    """Sets each value against its feature's absence, so a reading sums only what it has."""
    columns = student.inventory.columns
    pairs = [(name, value) for name, values in columns.items() for value in values]
    kept = [(name, value) for name, value in pairs if name != ENTITY and value != UNKNOWN]
    contrasts = torch.zeros(len(pairs), len(kept))
    for at, (name, value) in enumerate(kept):
        contrasts[pairs.index((name, value)), at] = 1
        if name != UPOS:
            contrasts[pairs.index((name, UNKNOWN)), at] = -1
    return [f"{name}={value}" for name, value in kept], contrasts


def _matrices(student: Student, contrasts: Tensor, sample: Sequence[Tensor]) -> Iterator[bytes]:
    yield from layer(student.lower, narrow.EMBEDDING_STEP)
    yield from layer(student.upper, narrow.STEP)

    vectors = [student.vectors(rows) for rows in sample]
    words = torch.cat(vectors, 1)[0]
    roles = (student.dependant, student.head, student.label_dependant, student.label_head)
    outputs = [*map(linear, roles), linear(student.tags) @ contrasts, linear(student.end)]
    yield narrow.calibrated(torch.cat(outputs, 1), words)
    queries = torch.cat([linear(student.query), linear(student.distance)], 1)
    yield narrow.calibrated(queries, student.dependant(words).relu())
    pairs = torch.cat([student.pairs(each, student.arcs(each).argmax(-1)) for each in vectors], 1)
    yield narrow.calibrated(linear(student.label), pairs[0])


def linear(layer: torch.nn.Linear) -> Tensor:
    return torch.cat([layer.weight.T, layer.bias[None]])


def _gates(lstm: torch.nn.LSTM, name: str) -> tuple[Tensor, Tensor]:
    """The matrices of the input and of the state, with each unit's four gates side by side."""
    weights = lstm.state_dict()
    bias = (weights[f"bias_ih_{name}"] + weights[f"bias_hh_{name}"])[None]
    order = torch.arange(bias.shape[1]).view(4, -1).T.flatten()
    inputs = torch.cat([weights[f"weight_ih_{name}"].T, bias])
    states = torch.cat([weights[f"weight_hh_{name}"].T, torch.zeros_like(bias)])
    return inputs[:, order], states[:, order]


def sized(text: str) -> bytes:
    return struct.pack(">i", len(text.encode())) + text.encode()


@torch.no_grad()
def sample_scores(student: Student, cues: Sequence[int], listed: Sequence[Sequence[int]]) -> str:
    """A line for each word: its cues, and the scores of its heads, labels, tags and end."""
    row_of = {cue: row for row, cue in enumerate(cues)}
    width = max(map(len, listed))
    rows = [[row_of.get(cue, NO_ROW) for cue in w] + [NO_ROW] * (width - len(w)) for w in listed]
    vectors = student.eval().vectors(torch.tensor([rows]))
    arcs = student.arcs(vectors).softmax(-1)
    labels = student.labels(vectors, arcs.argmax(-1)).softmax(-1)
    tags, contrasts = _contrasts(student)
    scores = student.tags(vectors) @ contrasts
    lines = [
        "\t".join(["cues", "heads", " ".join(student.inventory.labels), " ".join(tags), "end"])
    ]
    for at, word in enumerate(listed):
        columns = (arcs[0, at], labels[0, at], scores[0, at], student.end(vectors)[0, at])
        numbers = (" ".join(f"{value:.3f}" for value in column) for column in columns)
        lines.append("\t".join([" ".join(map(str, word)), *numbers]))
    return "\n".join(lines) + "\n"
