"""Runs the Java parser, whose words and readings the trained models must fit."""

import os
import subprocess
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


def cues(items: list[str]) -> list[list[int]]:
    """What the encoder is told of each item: a form, or UPOS and features with a tab between."""
    parse("")  # the launcher builds the jar
    listing = "fi.sukkula.internal.ranking.encoder.CueListing"
    done = subprocess.run(
        ["java", "-cp", PROJECT / "target/sukkula.jar", listing],
        input="\n".join(items),
        stdout=subprocess.PIPE,
        encoding="utf-8",
        check=True,
    )
    return [[int(cue) for cue in line.split()] for line in done.stdout.splitlines()]
