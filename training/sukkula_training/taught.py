"""The teacher's labels for the unlabelled texts, stored without the words.

The file is xz-compressed text. A line `# NAME` opens a source. Each other line is a sentence, with
tabs between its line, its offset, and lists of its words' lengths, distances to their heads (0 for
the root), labels, tags (`UPOS|features`) and entities.
"""

import argparse
import lzma
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from . import sukkula, texts
from .texts import Place
from .trees import Sentence, Word, to_conllu

FILE = sukkula.PROJECT / "treebank/taught.tsv.xz"


def row(place: Place, sentence: Sentence) -> str:
    words = sentence.words
    lists: list[Iterable[object]] = [
        place.cuts,
        (word.head and word.head - number for number, word in enumerate(words, 1)),
        (word.label for word in words),
        (f"{word.upos}|{word.features}" for word in words),
        (word.entity for word in words),
    ]
    columns = (" ".join(map(str, values)) for values in lists)
    return "\t".join([str(place.line), str(place.start), *columns]) + "\n"


def from_row(text: str, lines: list[str], source: str) -> Sentence:
    line, start, *lists = text.split("\t")
    cuts, distances, labels, tags, entities = (values.split() for values in lists)
    forms = Place(int(line), int(start), tuple(map(int, cuts))).forms(lines)
    if not all(forms):
        raise ValueError(f"{source}:{line}: this is not the sentence that was labelled")
    words = []
    for i, form in enumerate(forms):
        upos, _, features = tags[i].partition("|")
        head = int(distances[i]) and i + 1 + int(distances[i])
        words.append(Word(form, upos, features, head, labels[i], entities[i]))
    return Sentence(tuple(words), source)


def read(data: Path, file: Path = FILE) -> Iterator[Sentence]:
    """The sentences, each with its source as its document."""
    source = ""
    lines: list[str] = []
    with lzma.open(file, "rt", encoding="utf-8") as rows:
        for text in rows:
            if text.startswith("#"):
                source = text.split()[1]
                lines = texts.lines_of(data, source)
            else:
                yield from_row(text, lines, source)


def main() -> None:
    options = argparse.ArgumentParser(description="Prints the taught trees as CoNLL-U.")
    options.add_argument("data", type=Path, help="the folder of public treebanks and texts")
    sys.stdout.writelines(map(to_conllu, read(options.parse_args().data)))


if __name__ == "__main__":
    main()
