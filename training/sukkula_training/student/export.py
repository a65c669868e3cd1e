"""Writes the student for Java, and the scores that Java must get from it.

The file is big-endian: the labels and the tags as two lists of text; the cues in rising order, the
scale of each one's row and the rows in eight bits; and then named matrices, each stored by input.
"""

import struct
from collections.abc import Iterator, Sequence

import torch
from torch import Tensor

from .. import sukkula
from ..teacher.inventory import ENTITY, UPOS
from ..trees import UNKNOWN
from .lessons import NO_ROW
from .network import Student

PACKAGE = "fi/sukkula/internal/ranking/encoder"
WEIGHTS = sukkula.PROJECT / f"src/main/resources/{PACKAGE}/finnish.encoder"
SCORES = sukkula.PROJECT / f"src/test/resources/{PACKAGE}/scores.tsv"
SAMPLE = (
    "Uusi silta Kaupunki kertoi eilen , että Zorbin joen yli rakennetaan ensi kesänä 2 pitkää "
    "siltaa , joita asukkaat ovat toivoneet jo kauan ."
)
LARGEST_BYTE = 127


@torch.no_grad()
def to_bytes(student: Student, cues: Sequence[int]) -> bytes:
    """Also rounds the student's own table, so that it goes on to score as the file does."""
    scales = student.table.abs().amax(1, keepdim=True).clamp(min=1e-6) / LARGEST_BYTE
    rounded = (student.table / scales).round()
    student.table.copy_(rounded * scales)
    tags, contrasts = _contrasts(student)
    matrices = dict(_matrices(student, contrasts))
    parts = [
        _text("\n".join(student.inventory.labels)),
        _text("\n".join(tags)),
        struct.pack(f">2i{len(cues)}i", *rounded.shape, *cues),
        _floats(scales),
        rounded.to(torch.int8).numpy().tobytes(),
        struct.pack(">i", len(matrices)),
    ]
    for name, matrix in matrices.items():
        parts += [_text(name), struct.pack(">2i", *matrix.shape), _floats(matrix)]
    return b"".join(parts)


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


def _matrices(student: Student, contrasts: Tensor) -> Iterator[tuple[str, Tensor]]:
    """A layer's bias is its last row."""
    for name, layer in student.named_children():
        if isinstance(layer, torch.nn.Linear):
            matrix = torch.cat([layer.weight.T, layer.bias[None]])
            yield name, matrix @ contrasts if layer is student.tags else matrix
    yield "sides", student.sides
    lstm = student.lstm.state_dict()
    for name in ("l0", "l0_reverse", "l1", "l1_reverse"):
        bias = (lstm[f"bias_ih_{name}"] + lstm[f"bias_hh_{name}"])[None]
        yield f"input_{name}", torch.cat([lstm[f"weight_ih_{name}"].T, bias])
        yield f"state_{name}", torch.cat([lstm[f"weight_hh_{name}"].T, torch.zeros_like(bias)])


def _text(text: str) -> bytes:
    return struct.pack(">i", len(text.encode())) + text.encode()


def _floats(values: Tensor) -> bytes:
    return values.contiguous().numpy().astype(">f4").tobytes()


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
