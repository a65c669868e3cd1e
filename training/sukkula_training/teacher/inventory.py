"""The classes that the teacher tells apart."""

from dataclasses import dataclass, replace

from ..trees import UNKNOWN, Sentence, Word

IGNORED = -100  # PyTorch's losses skip this class
UPOS = "upos"
ENTITY = "entity"


@dataclass(frozen=True)
class Inventory:
    """Arc labels, and the values of each column of tags: UPOS, entity and every feature."""

    labels: list[str]
    columns: dict[str, list[str]]

    @staticmethod
    def of(sentences: list[Sentence]) -> Inventory:
        words = [word for sentence in sentences for word in sentence.words]
        columns = {
            UPOS: {word.upos for word in words} - {UNKNOWN},
            ENTITY: {word.entity for word in words} - {UNKNOWN} | {"O"},
        }
        for word in words:
            for name, value in word.feature_values().items():
                columns.setdefault(name, {UNKNOWN}).add(value)
        names = [UPOS, ENTITY, *sorted(columns.keys() - {UPOS, ENTITY}, key=str.lower)]
        return Inventory(
            sorted({word.label for word in words}), {name: sorted(columns[name]) for name in names}
        )

    def classes(self, word: Word) -> list[int]:
        """The word's class in each column."""
        known: dict[str, str] = {}
        if word.upos != UNKNOWN:
            known = dict.fromkeys(self.columns.keys() - {ENTITY}, UNKNOWN)
            known |= word.feature_values() | {UPOS: word.upos}
        if word.entity != UNKNOWN:
            known[ENTITY] = word.entity
        return [
            values.index(known[name]) if name in known else IGNORED
            for name, values in self.columns.items()
        ]

    def tagged(self, word: Word, classes: list[int]) -> Word:
        chosen = {
            n: values[c] for (n, values), c in zip(self.columns.items(), classes, strict=True)
        }
        upos, entity = chosen.pop(UPOS), chosen.pop(ENTITY)
        features = "|".join(f"{name}={value}" for name, value in chosen.items() if value != UNKNOWN)
        return replace(word, upos=upos, entity=entity, features=features or UNKNOWN)
