"""An observable of the real spins against time or frequency, and the modes that make it up."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from ._commands import Columns, complexes, spin_lists, table
from ._options import Levels, Shared, listed, model, reals, signal
from ._results import Complexes, Reals, Texts, frame

if TYPE_CHECKING:
    from pandas import DataFrame
    from typing_extensions import Unpack


@dataclass(frozen=True, eq=False, repr=False)
class Modes:
    """The modes of a signal, which is the sum of weight · exp(γt). The arrays have a row for each.

    Attributes
    ----------
    eigenvalues, weights
        γ and the weight. On an exceptional point, the weights of the modes that merge are NaN.
    labels, spins
        Each mode's label, and the spins that take part in it, counted from 1.
    """

    eigenvalues: Complexes
    weights: Complexes
    labels: Texts
    spins: tuple[tuple[int, ...], ...]
    notes: tuple[str, ...]

    def __len__(self) -> int:
        return len(self.eigenvalues)

    def __repr__(self) -> str:
        return f"<Modes: {len(self)} modes>"

    def to_pandas(self) -> DataFrame:
        """Returns a table with the command line's columns."""
        return frame(
            {
                "label": self.labels,
                "spins": self.spins,
                "re": self.eigenvalues.real,
                "im": self.eigenvalues.imag,
                "weight_re": self.weights.real,
                "weight_im": self.weights.imag,
            }
        )


def dynamics(
    levels: Levels,
    g: float,
    times: ArrayLike,
    *,
    observable: str,
    initial: str | Sequence[str] | None = None,
    **shared: Unpack[Shared],
) -> Reals:
    """Returns the expectation value of an observable of L spins 1/2, in the shape of `times`.

    Parameters
    ----------
    levels, g, **shared
        The model; see `help(gaudin)`.
    times
        Any times from 0 on, in any order.
    observable
        A Pauli string such as "XYI", a component of the collective spin such as "Sx" or "Sz^2", or
        a sum such as "XYI-0.5*XIX".
    initial
        A direction for each spin, such as "+x,+y,-z" or a list of those. The default is +x on all.
    """
    points = reals(times, "times")
    columns = _at(points, "times", [*model(levels, g, shared), *signal(observable, initial)])
    return np.array(columns["value"][: points.size], dtype=float).reshape(points.shape)


def frequency_spectrum(
    levels: Levels,
    g: float,
    omegas: ArrayLike,
    *,
    observable: str,
    initial: str | Sequence[str] | None = None,
    **shared: Unpack[Shared],
) -> Complexes:
    """Returns the integral of the signal times exp(−iωt) over t ≥ 0, in the shape of `omegas`.

    The other parameters are those of `dynamics`. Modes that never decay are left out, and a
    `NoteWarning` then gives their frequencies.
    """
    points = reals(omegas, "frequencies")
    arguments = ["--frequencies", *model(levels, g, shared), *signal(observable, initial)]
    return complexes(_at(points, "frequencies", arguments))[: points.size].reshape(points.shape)


def _at(points: Reals, name: str, arguments: list[str]) -> Columns:
    columns, notes = table(["dynamics", *arguments, f"--at={listed(points.ravel(), name) or 0}"])
    notes.warn()
    return columns


def modes(
    levels: Levels,
    g: float,
    *,
    observable: str,
    initial: str | Sequence[str] | None = None,
    **shared: Unpack[Shared],
) -> Modes:
    """Returns every mode of a signal, slowest first. The parameters are those of `dynamics`."""
    columns, notes = table(
        ["dynamics", "--modes", *model(levels, g, shared), *signal(observable, initial)]
    )
    notes.warn()
    return Modes(
        eigenvalues=complexes(columns),
        weights=complexes(columns, "weight_"),
        labels=np.array(columns["label"], dtype=str),
        spins=spin_lists(columns["spins"]),
        notes=notes.lines,
    )
