"""The labelled trees: public ones from the data folder, model-labelled ones from `treebank/`."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from . import sukkula
from .trees import Sentence, Word, read_conllu, to_conllu

WEB_DOCUMENT = re.compile(r"(?:web|thread|tweet)(\d+)")


def read(path: Path) -> list[Sentence]:
    with path.open(encoding="utf-8") as lines:
        return list(read_conllu(lines))


def is_held_out(sentence: Sentence) -> bool:
    """Every fourth web document is kept from training, to compare designs on."""
    document = WEB_DOCUMENT.fullmatch(sentence.document)
    return document is not None and int(document[1]) % 4 == 0


def public(data: Path) -> list[Sentence]:
    files = sorted((data / "treebank").glob("train-*.conllu"))
    return [sentence for file in files for sentence in read(file) if not is_held_out(sentence)]


def scoring_sets(data: Path) -> dict[str, list[Sentence]]:
    return {
        "tune-tdt": read(data / "treebank/tune-tdt.conllu"),
        "held-out web": [s for s in read(data / "treebank/train-ood.conllu") if is_held_out(s)],
    }


def model_labelled(data: Path) -> list[Sentence]:
    trees = [*corpus_trees(data), *read(sukkula.PROJECT / "treebank/everyday.conllu")]
    entities = _entities(data / "names/train.tsv")
    return [_with_entities(sentence, entities) for sentence in _with_tags(trees)]


def corpus_trees(data: Path) -> Iterator[Sentence]:
    lines = (data / "text/corpus.tokenized.txt").read_text(encoding="utf-8").split("\n")
    trees = (sukkula.PROJECT / "treebank/corpus-trees.tsv").read_text(encoding="utf-8")
    for tree in trees.splitlines():
        if not tree.startswith("#"):
            number, *arcs = tree.split()
            words = []
            for form, arc in zip(lines[int(number) - 1].split(), arcs, strict=True):
                head, _, label = arc.partition(":")
                words.append(Word(form, head=int(head), label=label))
            yield Sentence(tuple(words))


def _with_tags(trees: list[Sentence]) -> Iterator[Sentence]:
    """These trees have no tags. The parser's are taken where it also finds the word's label."""
    parsed = read_conllu(sukkula.parse("".join(map(to_conllu, trees)), "--input", "conllu"))
    for tree, guess in zip(trees, parsed, strict=True):
        yield Sentence(
            tuple(
                replace(word, upos=tagged.upos, features=tagged.features)
                if word.label == tagged.label
                else word
                for word, tagged in zip(tree.words, guess.words, strict=True)
            )
        )


def _entities(path: Path) -> dict[tuple[str, ...], tuple[str, ...]]:
    tags = {}
    for block in path.read_text(encoding="utf-8").strip().split("\n\n"):
        rows = [line.split("\t") for line in block.split("\n")]
        tags[tuple(row[0] for row in rows)] = tuple(row[1] for row in rows)
    return tags


def _with_entities(sentence: Sentence, known: dict[tuple[str, ...], tuple[str, ...]]) -> Sentence:
    tags = known.get(sentence.forms())
    if tags is None:
        return sentence
    return Sentence(tuple(replace(w, entity=t) for w, t in zip(sentence.words, tags, strict=True)))
