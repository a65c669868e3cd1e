"""Sentences with their labels, and CoNLL-U."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

UNKNOWN = "_"


@dataclass(frozen=True, slots=True)
class Word:
    """A word. Its features count only where `upos` is known."""

    form: str
    upos: str = UNKNOWN
    features: str = UNKNOWN
    head: int = 0
    label: str = UNKNOWN
    entity: str = UNKNOWN

    def feature_values(self) -> dict[str, str]:
        pairs = (pair.partition("=") for pair in self.features.split("|") if pair != UNKNOWN)
        return {name: value for name, _, value in pairs}


@dataclass(frozen=True, slots=True)
class Sentence:
    words: tuple[Word, ...]
    document: str = ""

    def forms(self) -> tuple[str, ...]:
        return tuple(word.form for word in self.words)


def read_conllu(lines: Iterable[str]) -> Iterator[Sentence]:
    words: list[Word] = []
    document = ""
    for line in lines:
        row = line.rstrip("\n").split("\t")
        if line.startswith("# sent_id = "):
            document = line.split()[-1].split(".")[0]
        elif row[0].isdigit():
            head = 0 if row[6] == UNKNOWN else int(row[6])
            words.append(Word(row[1], row[3], row[5], head, row[7]))
        elif not line.strip() and words:
            yield Sentence(tuple(words), document)
            words = []
    if words:
        yield Sentence(tuple(words), document)


def to_conllu(sentence: Sentence) -> str:
    rows = (
        f"{number}\t{w.form}\t_\t{w.upos}\t_\t{w.features}\t{w.head}\t{w.label}\t_\t_\n"
        for number, w in enumerate(sentence.words, 1)
    )
    return "".join(rows) + "\n"


def agreement(gold: Iterable[Sentence], guessed: Iterable[Sentence]) -> dict[str, float]:
    """Per cent of words that agree. Label subtypes do not count, as in the CoNLL 2018 task."""
    pairs = [
        pair
        for one, other in zip(gold, guessed, strict=True)
        for pair in zip(one.words, other.words, strict=True)
    ]
    counts = {
        "UPOS": sum(a.upos == b.upos for a, b in pairs),
        "UAS": sum(a.head == b.head for a, b in pairs),
        "LAS": sum(
            a.head == b.head and a.label.split(":")[0] == b.label.split(":")[0] for a, b in pairs
        ),
    }
    return {name: round(100 * count / len(pairs), 2) for name, count in counts.items()}
