"""The results: frozen records of NumPy arrays."""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from pandas import DataFrame

Reals = NDArray[np.float64]
Complexes = NDArray[np.complex128]
Texts = NDArray[np.str_]


def frame(columns: dict[str, Any]) -> DataFrame:
    import pandas

    return pandas.DataFrame(columns)


@dataclass(frozen=True, eq=False, repr=False)
class Spectrum:
    """Checked eigenvalues, slowest mode or lowest energy first. The arrays have a row for each.

    Attributes
    ----------
    eigenvalues
        γ, or the energies of a Hermitian model. Always complex.
    labels
        Each state's occupations at g = 0, as text.
    sz
        The sectors.
    errors, re_errors
        Estimates of the absolute error of each eigenvalue, and of its real part alone.
    multiplicities
        How many states a row stands for, which is above 1 only if levels repeat.
    charges
        The conserved charges q_j, with a column for each site, if they were asked for.
    complete
        False if the rows come from a search, which may have missed a slower mode.
    agreed, searched
        With `slowest`, whether two independent searches ended on the same slowest mode, and how
        many states were compared.
    spins
        For the full Lindbladian, the spins that take part in each mode, counted from 1.
    levels, g, kind
        The model that was solved.
    notes
        What the command line would have said, such as which column of a file it read.
    """

    eigenvalues: Complexes
    labels: Texts
    sz: Reals
    errors: Reals
    re_errors: Reals
    multiplicities: NDArray[Any]
    charges: Complexes | None
    complete: bool
    levels: Reals
    g: float
    kind: str
    notes: tuple[str, ...]
    agreed: bool = field(default=True, kw_only=True)
    searched: int | None = field(default=None, kw_only=True)
    spins: tuple[tuple[int, ...], ...] | None = field(default=None, kw_only=True)

    def __len__(self) -> int:
        return len(self.eigenvalues)

    def __repr__(self) -> str:
        model = f"{self.kind}, L = {len(self.levels)}, g = {self.g}"
        return f"<{type(self).__name__}: {len(self)} eigenvalues{self._standing()}; {model}>"

    def _standing(self) -> str:
        return "" if self.complete else " from a search"

    def _columns(self) -> dict[str, Any]:
        charges = np.empty(0) if self.charges is None else self.charges.T
        return {
            "label": self.labels,
            "sz": self.sz,
            "re": self.eigenvalues.real,
            "im": self.eigenvalues.imag,
            "multiplicity": self.multiplicities,
            "error": self.errors,
            "re_error": self.re_errors,
            **({} if self.spins is None else {"spins": self.spins}),
            **{f"q{j}": q for j, q in enumerate(charges, start=1)},
        }

    def to_pandas(self) -> DataFrame:
        """Returns a table with the command line's columns. The charges q1, q2, … are complex."""
        return frame(self._columns())

    def plot(self, ax: Axes | None = None, **style: Any) -> Axes:  # noqa: ANN401
        """Draws the complex plane coloured by S^z, or the energies against S^z.

        It draws on `ax`, or on the current axes, and returns them. `style` goes to `Axes.scatter`.
        """
        if ax is None:
            from matplotlib import pyplot

            ax = pyplot.gca()
        if not style.keys() & {"c", "color", "facecolor", "facecolors"}:
            reach = max(1.0, float(np.abs(self.sz).max(initial=0)))
            # The middle of this map is dark, so that S^z = 0 shows on white paper.
            style = {"c": self.sz, "cmap": _sector_colours(), **style}
            if "norm" not in style:
                style = {"vmin": -reach, "vmax": reach, **style}
        style.setdefault("s", float(np.clip(600 / np.sqrt(len(self) + 1), 1, 24)))
        if self.kind in ("hermitian", "pairing"):
            ax.scatter(self.sz, self.eigenvalues.real, **style)
            ax.set(xlabel="$S^z$", ylabel="$E$")
        else:
            ax.scatter(self.eigenvalues.real, self.eigenvalues.imag, **style)
            ax.set(xlabel=r"Re $\gamma$", ylabel=r"Im $\gamma$")
        return ax


def _sector_colours() -> object:
    from matplotlib.colors import LinearSegmentedColormap

    return LinearSegmentedColormap.from_list(
        "sectors", ["#7cc4ea", "#2b7bc0", "#1f2328", "#e0661a", "#f5b84a"]
    )


@dataclass(frozen=True, eq=False, repr=False)
class Proof(Spectrum):
    """A spectrum with a proved bound on each eigenvalue.

    Attributes
    ----------
    proved
        Whether all that was asked for is proved. For a whole spectrum or sector, that includes that
        no eigenvalue is missing. It is also the truth value of this object.
    complete
        Whether it is proved that no eigenvalue is missing. Never so with `slowest` or `label`.
    radii, re_radii
        The true eigenvalue, or its real part, is at most this far away. Infinite without a proof.
    causes
        Why a row is not proved, or "". That does not say that it is wrong.
    whole_sectors
        The sectors in which no eigenvalue is missing.
    """

    proved: bool
    radii: Reals
    re_radii: Reals
    causes: Texts
    whole_sectors: Reals

    def __bool__(self) -> bool:
        return self.proved

    def _standing(self) -> str:
        if not self.proved:
            return ", NOT proved"
        return ", proved, and none missing" if self.complete else ", each proved"

    def _columns(self) -> dict[str, Any]:
        return {
            **super()._columns(),
            "radius": self.radii,
            "re_radius": self.re_radii,
            "proved": self.causes == "",
            "cause": self.causes,
        }


@dataclass(frozen=True, eq=False)
class State:
    """One checked state. What is not known for it is None.

    Attributes
    ----------
    label
        None for the leading mode above L = 60.
    error, re_error
        Estimates of the absolute error of the eigenvalue, and of its real part alone.
    charges
        The conserved charges q_j.
    rapidities
        The roots of the Bethe equations, unless those are singular.
    magnetization
        ⟨S^z_j⟩ between the left and the right eigenvector, unless on an exceptional point.
    phase_rigidity
        1 for a Hermitian operator, and 0 on an exceptional point.
    amplitudes
        The largest ones of the unit eigenvector, by their occupations.
    zz, plus_minus, dot
        The L × L matrices ⟨S^z_j S^z_k⟩, ⟨S^+_j S^-_k⟩ and ⟨S_j · S_k⟩, if they were asked for.
        They diverge on an exceptional point, and are None there.
    occupation_correlations, pair_correlations
        For the pairing model, ⟨n_j n_k⟩ and ⟨b†_j b_k⟩.
    correlation_residual
        How well the correlations give the charges back, as a relative error.
    amplitude, vector
        The one amplitude, or all of them, if they were asked for.
    precise_eigenvalue, precise_charges
        With `digits`, the real and the imaginary part of each, as Decimals.
    """

    label: str | None
    eigenvalue: complex
    sz: float
    error: float
    re_error: float
    multiplicity: int
    phase_rigidity: float | None
    charges: Complexes = field(repr=False)
    rapidities: Complexes | None = field(repr=False)
    magnetization: Complexes | None = field(repr=False)
    amplitudes: dict[str, complex] | None = field(repr=False)
    notes: tuple[str, ...] = field(repr=False)
    zz: Complexes | None = field(default=None, repr=False)
    plus_minus: Complexes | None = field(default=None, repr=False)
    dot: Complexes | None = field(default=None, repr=False)
    occupation_correlations: Reals | None = field(default=None, repr=False)
    pair_correlations: Reals | None = field(default=None, repr=False)
    correlation_residual: float | None = field(default=None, repr=False)
    amplitude: complex | None = field(default=None, repr=False)
    vector: dict[str, complex] | None = field(default=None, repr=False)
    precise_eigenvalue: tuple[Decimal, Decimal] | None = field(default=None, repr=False)
    precise_charges: tuple[tuple[Decimal, Decimal], ...] | None = field(default=None, repr=False)


@dataclass(frozen=True, eq=False)
class ExceptionalPoints:
    """The real couplings at which two states merge, by rising g. The arrays have a row for each.

    Attributes
    ----------
    labels
        The two states, in two columns.
    errors, re_errors
        Estimates of the absolute error of each eigenvalue, and of its real part alone.
    """

    g: Reals
    eigenvalues: Complexes
    labels: Texts
    errors: Reals = field(repr=False)
    re_errors: Reals = field(repr=False)
    notes: tuple[str, ...] = field(repr=False)

    def __len__(self) -> int:
        return len(self.g)

    def to_pandas(self) -> DataFrame:
        """Returns a table with the command line's columns."""
        return frame(
            {
                "g": self.g,
                "re": self.eigenvalues.real,
                "im": self.eigenvalues.imag,
                "label_a": self.labels[:, 0],
                "label_b": self.labels[:, 1],
                "error": self.errors,
                "re_error": self.re_errors,
            }
        )
