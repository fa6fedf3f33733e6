"""Turns keywords into a command's options, and its output into columns."""

import csv
import json
import os
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Literal, get_args

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _java
from ._errors import ComputationError

Levels = ArrayLike | os.PathLike[str]
Family = Literal["xxz", "xxx"]
Kind = Literal["liouvillian", "hermitian", "full-lindbladian", "pairing"]
Columns = dict[str, list[Any]]
Notes = tuple[str, ...]

_BAD_INPUT = 2


def reals(values: ArrayLike, name: str) -> NDArray[np.float64]:
    """Converts to doubles, and refuses what NumPy would convert with a silent loss."""
    if np.iscomplexobj(values):
        raise ValueError(f"The {name} must be real.")
    if np.ma.is_masked(values):
        raise ValueError(f"The {name} have masked entries; leave those out.")
    return np.asarray(values, dtype=np.float64)


def listed(values: ArrayLike, name: str) -> str:
    """Writes numbers between commas, so that they read back exactly. Text stays as it is."""
    if isinstance(values, str):
        return values
    array = reals(values, name)
    if array.ndim > 1:
        raise ValueError(f"The {name} have the shape {array.shape}; give a flat list.")
    return ",".join(map(repr, array.ravel().tolist()))


def options(**values: object) -> list[str]:
    """Writes t_max=2 as --t-max=2 and True as a bare flag. None and False are left out."""
    return [
        "--" + name.replace("_", "-") + ("" if value is True else f"={value}")
        for name, value in values.items()
        if value is not None and value is not False
    ]


def number(value: float | None, name: str) -> str | None:
    """Writes one number. A float32 keeps its exact value, which its own text would not."""
    if value is None:
        return None
    if np.ndim(value) > 0 or np.iscomplexobj(value):
        raise ValueError(f"{name} must be one real number.")
    return repr(float(value))


def model(
    levels: Levels,
    g: float,
    family: Family | None,
    spins: ArrayLike | None,
    g0: float,
    omega0: float,
    kind: Kind = "liouvillian",
) -> list[str]:
    """Returns the options that all commands share."""
    if kind not in get_args(Kind):
        raise ValueError(f"The kind '{kind}' is not known; give {', '.join(get_args(Kind))}.")
    return [
        # The JVM does not follow this process to another working folder.
        f"--levels-file={Path(levels).absolute()}"
        if isinstance(levels, os.PathLike)
        else f"--levels={listed(levels, 'levels')}",
        f"-g={number(g, 'g')}",
        *([] if kind == "liouvillian" else [f"--{kind}"]),
        *options(
            family=family,
            spins=None if spins is None else listed(spins, "spins"),
            g0=number(g0, "g0"),
            omega0=number(omega0, "omega0"),
        ),
    ]


@contextmanager
def _output(arguments: list[str], may_fail: bool) -> Iterator[tuple[Path, Notes]]:
    with tempfile.TemporaryDirectory(prefix="gaudin-") as folder:
        file = Path(folder, "output").absolute()
        answer = _java.run([*arguments, f"--output={file}"])
        if answer.status == 0 or (may_fail and file.exists()):
            yield file, answer.notes
            return
    message = "\n".join(line for line in answer.notes if not line.startswith("See 'gaudin"))
    raise (ValueError if answer.status == _BAD_INPUT else ComputationError)(message)


def table(arguments: list[str]) -> tuple[Columns, Notes]:
    """Runs a command that writes CSV, and returns the text of each column."""
    with _output(arguments, False) as (file, notes), file.open(encoding="utf-8") as text:
        header, *rows = csv.reader(text)
    return {name: [row[i] for row in rows] for i, name in enumerate(header)}, notes


def document(arguments: list[str], may_fail: bool = False) -> tuple[dict[str, Any], Notes]:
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
        return {**json.load(text, object_hook=collect), "states": states}, notes
