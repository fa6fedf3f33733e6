"""Runs a command, reads its output into columns, and passes its notes on."""

import csv
import inspect
import json
import tempfile
import warnings
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _java
from ._errors import ComputationError, NoteWarning, SearchWarning

Columns = dict[str, list[Any]]

_BAD_INPUT = 2


@dataclass(frozen=True)
class Notes:
    """What a command said besides its output, and whether its exit status was 0."""

    lines: tuple[str, ...]
    passed: bool

    def warn(self, *, confirms: bool = False, searched: bool = False) -> None:
        """Raises the notes as warnings, at the line of the user's call.

        With `confirms`, a command that passed only confirms what its result says too, so just its
        notes on a file that it read are raised. With `searched`, the note on the search is a
        `SearchWarning`.
        """
        level, frame = 1, inspect.currentframe()
        while frame is not None and frame.f_globals.get("__package__") == __package__:
            level, frame = level + 1, frame.f_back
        for line in self.lines:
            if ": Read " in line:
                warnings.warn(line, NoteWarning, stacklevel=level)
            elif searched and "search" in line:
                warnings.warn(line, SearchWarning, stacklevel=level)
            elif not (confirms and self.passed):
                warnings.warn(line, NoteWarning, stacklevel=level)


def run(arguments: list[str], file: Path, may_fail: bool = False) -> Notes:
    """Has a command write a file. With `may_fail`, a failed check that left one raises nothing."""
    answer = _java.run([*arguments, f"--output={file.absolute()}"])
    if answer.status == 0 or (may_fail and file.exists()):
        return Notes(answer.notes, answer.status == 0)
    message = "\n".join(line for line in answer.notes if not line.startswith("See 'gaudin"))
    raise (ValueError if answer.status == _BAD_INPUT else ComputationError)(message)


@contextmanager
def _output(arguments: list[str], may_fail: bool) -> Iterator[tuple[Path, Notes]]:
    with tempfile.TemporaryDirectory(prefix="gaudin-") as folder:
        file = Path(folder, "output")
        yield file, run(arguments, file, may_fail)


def table(arguments: list[str], may_fail: bool = False) -> tuple[Columns, Notes]:
    """Runs a command that writes CSV, and returns the text of each column."""
    with _output(arguments, may_fail) as (file, notes), file.open(encoding="utf-8") as text:
        header, *rows = csv.reader(text)
    return {name: [row[i] for row in rows] for i, name in enumerate(header)}, notes


def document(
    arguments: list[str], may_fail: bool = False, decimals: Callable[[str], object] = float
) -> tuple[dict[str, Any], Notes]:
    """Runs a command that writes JSON. A list of states comes back as columns."""
    states: Columns = defaultdict(list)

    # Millions of dictionaries would take several times the memory.
    def collect(entry: dict[str, Any]) -> dict[str, Any] | None:
        if "re" not in entry:
            return entry
        for name, value in entry.items():
            states[name].append(value)
        return None

    with _output(arguments, may_fail) as (file, notes), file.open(encoding="utf-8") as text:
        return {
            **json.load(text, object_hook=collect, parse_float=decimals),
            "states": states,
        }, notes


def from_pairs(pairs: ArrayLike) -> NDArray[np.complex128]:
    parts = np.array(pairs, dtype=float, order="C")
    return parts.view(np.complex128)[..., 0] if parts.size else np.empty(0, np.complex128)


def complexes(columns: Columns, prefix: str = "") -> NDArray[np.complex128]:
    """Joins the columns re and im, whose names may have a prefix."""
    return from_pairs(np.array([columns[prefix + "re"], columns[prefix + "im"]], dtype=float).T)


def spin_lists(texts: list[str]) -> tuple[tuple[int, ...], ...]:
    return tuple(tuple(map(int, text.split())) for text in texts)
