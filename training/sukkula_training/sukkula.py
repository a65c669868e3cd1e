"""Runs the Java parser, whose words and readings the trained models must fit."""

import os
import subprocess
from collections.abc import Iterable, Sequence
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]


def parse(text: str, *options: str) -> list[str]:
    """The lines that `sukkula parse` prints. `SUKKULA` may name another launcher."""
    launcher = os.environ.get("SUKKULA", str(PROJECT / "sukkula"))
    done = subprocess.run(
        [launcher, "parse", *options],
        input=text,
        stdout=subprocess.PIPE,
        encoding="utf-8",
        check=True,
    )
    return done.stdout.split("\n")


def cues(items: list[str], *, for_names: bool = False) -> list[list[int]]:
    """What the encoder is told of each item: a form, or UPOS and features with a tab between."""
    lines = _listing("CueListing", items, *["names"] * for_names).decode().splitlines()
    return [[int(cue) for cue in line.split()] for line in lines]


def vectors(sentences: Iterable[Sequence[str]]) -> bytes:
    """For one word after another, its embedding and its upper states in the shipped encoder."""
    return _listing("VectorListing", map("\t".join, sentences))


def _listing(name: str, lines: Iterable[str], *arguments: str) -> bytes:
    parse("")  # the launcher builds the jar
    main = f"fi.sukkula.internal.ranking.encoder.{name}"
    return subprocess.run(
        ["java", "-cp", PROJECT / "target/sukkula.jar", main, *arguments],
        input="\n".join(lines).encode(),
        stdout=subprocess.PIPE,
        check=True,
    ).stdout
