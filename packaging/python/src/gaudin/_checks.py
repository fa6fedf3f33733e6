"""The functions that prove a spectrum, or check it against something independent."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from . import _options
from ._commands import complexes, document, table
from ._options import (
    Kind,
    Levels,
    Lines,
    Shared,
    line_range,
    model,
    number,
    options,
    path,
    search,
    sector,
    signal,
    whole,
)
from ._results import Complexes, Proof, Reals, Texts, frame
from ._spectra import bounds, spectrum_fields

if TYPE_CHECKING:
    from pandas import DataFrame
    from typing_extensions import Unpack


@dataclass(frozen=True, eq=False)
class Comparison:
    """The verdict on a table of eigenvalues. The arrays have a row for each problem.

    Attributes
    ----------
    right
        Whether the table is proved to be the spectrum. It is also the truth value of this object.
    problems
        "wrong", "surplus", "missing" or "undecided".
    lines
        The line or the entry of the table, counted from 1. It is 0 for a missing eigenvalue.
    eigenvalues, sz, multiplicities
        What that row holds, or what is missing. `sz` is NaN if the table has no sectors.
    labels, distances
        The nearest proved eigenvalue, and how far away it is.
    notes
        The verdict in words, with the columns that were checked and the error that was allowed.
    """

    right: bool
    problems: Texts
    lines: tuple[int, ...] = field(repr=False)
    eigenvalues: Complexes = field(repr=False)
    sz: Reals = field(repr=False)
    multiplicities: tuple[int, ...] = field(repr=False)
    labels: Texts = field(repr=False)
    distances: Reals = field(repr=False)
    notes: tuple[str, ...] = field(repr=False)

    def __bool__(self) -> bool:
        return self.right

    def to_pandas(self) -> DataFrame:
        """Returns a table with the command line's columns."""
        return frame(
            {
                "problem": self.problems,
                "line": self.lines,
                "re": self.eigenvalues.real,
                "im": self.eigenvalues.imag,
                "multiplicity": self.multiplicities,
                "label": self.labels,
                "distance": self.distances,
                "sz": self.sz,
            }
        )


@dataclass(frozen=True, eq=False)
class Verification:
    """How a result compares with dense matrices, or with the integrated master equation.

    Attributes
    ----------
    agrees
        Whether they agree within their errors. It is also the truth value of this object.
    columns
        Those of `gaudin verify`, by their names.
    """

    agrees: bool
    columns: dict[str, Reals] = field(repr=False)
    notes: tuple[str, ...]

    def __bool__(self) -> bool:
        return self.agrees

    def to_pandas(self) -> DataFrame:
        """Returns a table with the command line's columns."""
        return frame(self.columns)


def prove(
    levels: Levels,
    g: float,
    *,
    sz: float | None = None,
    pairs: int | None = None,
    slowest: int | None = None,
    effort: int | None = None,
    label: str | None = None,
    kind: Kind = "liouvillian",
    **shared: Unpack[Shared],
) -> Proof:
    """Returns the spectrum with a proved bound on each eigenvalue, and proves that none is missing.

    A proof that does not succeed raises only warnings, so test `proved`.

    Parameters
    ----------
    levels, g, kind, **shared
        The model; see `help(gaudin)`.
    sz, pairs
        Prove just this sector.
    slowest, label
        Prove just those rows of `spectrum`, or that `state`, and not that none is missing.
    effort
        Search this many times as hard for the slowest modes.
    """
    found, notes = document(
        [
            *("prove", "--format=json"),
            *model(levels, g, shared, kind),
            *sector(sz, pairs),
            *search(slowest, effort),
            *options(label=_options.label(label)),
        ],
        may_fail=True,
    )
    notes.warn(confirms=True)
    states, sectors = found["states"], found["sectors"]
    return Proof(
        **spectrum_fields(found, notes),
        complete=bool(sectors) and all(each["whole"] for each in sectors),
        proved=found["proved"],
        radii=bounds(states["radius"]),
        re_radii=bounds(states["re_radius"]),
        causes=np.array([cause or "" for cause in states["cause"]], dtype=str),
        whole_sectors=np.array([each["sz"] for each in sectors if each["whole"]], float),
    )


def compare(
    levels: Levels,
    g: float,
    against: ArrayLike | os.PathLike[str],
    *,
    sz: float | None = None,
    pairs: int | None = None,
    tolerance: float | None = None,
    abs_tolerance: float | None = None,
    against_lines: Lines | None = None,
    against_columns: str | Sequence[str] | None = None,
    kind: Kind = "liouvillian",
    **shared: Unpack[Shared],
) -> Comparison:
    """Checks another program's eigenvalues against the proved spectrum, as `prove --against` does.

    A table that is not right raises only warnings, so test `right`.

    Parameters
    ----------
    levels, g, kind, **shared
        The model; see `help(gaudin)`.
    against
        An array of eigenvalues, or the name or the `Path` of a file with a table of them.
    sz, pairs
        The table holds just this sector.
    tolerance, abs_tolerance
        How far a real or an imaginary part may be off, as a share of itself or as a distance. The
        defaults are 1e-8 and the rounding of a dense solver.
    against_lines, against_columns
        The lines that hold the table, and names for its columns such as ["sz", "re", "im"].
    """
    if not (against_columns is None or isinstance(against_columns, str)):
        against_columns = ",".join(against_columns)
    with tempfile.TemporaryDirectory(prefix="gaudin-") as folder:
        file = Path(folder, "eigenvalues.npy")
        if isinstance(against, str | os.PathLike):
            file = Path(against)
        else:
            values = np.asarray(against)
            np.save(file, values.astype(complex) if values.ndim == 1 else values)
        columns, notes = table(
            [
                *("prove", "--format=csv"),
                *model(levels, g, shared, kind),
                *sector(sz, pairs),
                *options(
                    against=path(file),
                    against_lines=line_range(against_lines),
                    against_columns=against_columns,
                    tolerance=number(tolerance, "tolerance"),
                    abs_tolerance=number(abs_tolerance, "abs_tolerance"),
                ),
            ],
            may_fail=True,
        )
    # How an array went through a file is nothing to warn of.
    told = tuple(line for line in notes.lines if not line.startswith("eigenvalues.npy: Read "))
    replace(notes, lines=notes.lines if file.parent != Path(folder) else told).warn(confirms=True)
    return Comparison(
        right=notes.passed,
        problems=np.array(columns["problem"], dtype=str),
        lines=tuple(int(line or 0) for line in columns["line"]),
        eigenvalues=complexes(columns),
        sz=np.array([each or "nan" for each in columns["sz"]], dtype=float),
        multiplicities=tuple(map(int, columns["multiplicity"])),
        labels=np.array(columns["label"], dtype=str),
        distances=np.array([each or "nan" for each in columns["distance"]], dtype=float),
        notes=notes.lines,
    )


def verify(
    levels: Levels,
    g: float,
    *,
    sz: float | None = None,
    pairs: int | None = None,
    observable: str | None = None,
    initial: str | Sequence[str] | None = None,
    t_max: float | None = None,
    steps: int | None = None,
    kind: Kind = "liouvillian",
    **shared: Unpack[Shared],
) -> Verification:
    """Checks the spectrum against dense matrices, or a signal against the master equation.

    A disagreement raises only warnings, so test `agrees`.

    Parameters
    ----------
    levels, g, kind, **shared
        The model; see `help(gaudin)`.
    sz, pairs
        Check just this sector.
    observable, initial, t_max, steps
        With any of these, check the signal of `dynamics` at even steps up to `t_max`.
    """
    columns, notes = table(
        [
            "verify",
            *model(levels, g, shared, kind),
            *sector(sz, pairs),
            *signal(observable, initial),
            *options(t_max=number(t_max, "t_max"), steps=whole(steps, "steps")),
        ],
        may_fail=True,
    )
    notes.warn(confirms=True)
    numbers = {name: np.array(values, dtype=float) for name, values in columns.items()}
    return Verification(agrees=notes.passed, columns=numbers, notes=notes.lines)
