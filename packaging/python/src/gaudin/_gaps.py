"""The slowest mode, of one model or of a sweep."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, get_args, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._commands import Columns, Notes, complexes, spin_lists, table
from ._options import Levels, Shared, model, number, options, reals, whole
from ._results import Complexes, Reals, frame

if TYPE_CHECKING:
    from pandas import DataFrame
    from typing_extensions import Unpack

GapKind = Literal["liouvillian", "full-lindbladian"]


@dataclass(frozen=True)
class Gap:
    """The slowest mode.

    Attributes
    ----------
    rate
        The gap, −Re γ.
    eigenvalue
        Of a conjugate pair, the one with the larger imaginary part.
    error, re_error
        Estimates of the absolute error of the eigenvalue, and of the rate.
    exhaustive
        Whether all states were searched. If not, the true gap may be smaller.
    agreed
        False if two independent searches ended on different modes. A larger `effort` may help.
    searched
        How many states were compared.
    spins, steady_states
        For the full Lindbladian, the spins that the mode lives on, counted from 1, and the number
        of steady states that were left out.
    """

    rate: float
    eigenvalue: complex
    sz: float
    error: float
    re_error: float
    exhaustive: bool
    searched: int
    notes: tuple[str, ...] = field(repr=False)
    agreed: bool = True
    spins: tuple[int, ...] | None = None
    steady_states: int | None = None


@dataclass(frozen=True, eq=False, repr=False)
class Gaps:
    """The gaps of a sweep. It has the attributes of `Gap` as arrays, and `gaps[i]` is one `Gap`.

    Attributes
    ----------
    g, size, seed, spread
        The model of each row. The last two are None unless they were varied.
    """

    g: Reals
    size: NDArray[np.int64]
    seed: NDArray[np.int64] | None
    spread: Reals | None
    rate: Reals
    eigenvalue: Complexes
    sz: Reals
    error: Reals
    re_error: Reals
    exhaustive: NDArray[np.bool_]
    agreed: NDArray[np.bool_]
    searched: NDArray[np.int64]
    spins: tuple[tuple[int, ...], ...] | None
    steady_states: tuple[int, ...] | None
    notes: tuple[str, ...]

    def __len__(self) -> int:
        return len(self.g)

    def __repr__(self) -> str:
        return f"<Gaps: {len(self)} rows>"

    def __getitem__(self, row: int) -> Gap:
        return Gap(
            rate=float(self.rate[row]),
            eigenvalue=complex(self.eigenvalue[row]),
            sz=float(self.sz[row]),
            error=float(self.error[row]),
            re_error=float(self.re_error[row]),
            exhaustive=bool(self.exhaustive[row]),
            agreed=bool(self.agreed[row]),
            searched=int(self.searched[row]),
            spins=None if self.spins is None else self.spins[row],
            steady_states=None if self.steady_states is None else self.steady_states[row],
            notes=self.notes,
        )

    def to_pandas(self) -> DataFrame:
        """Returns a table with a column for each array."""
        columns: dict[str, Any] = {**vars(self), "notes": None}
        return frame({name: values for name, values in columns.items() if values is not None})


@overload
def gap(
    levels: Levels,
    g: float,
    *,
    sz: float | None = ...,
    effort: int | None = ...,
    kind: GapKind = ...,
    **shared: Unpack[Shared],
) -> Gap: ...


@overload
def gap(
    levels: Levels,
    g: ArrayLike,
    *,
    sz: float | None = ...,
    effort: int | None = ...,
    sizes: Sequence[int] | None = ...,
    spread_steps: int | None = ...,
    kind: GapKind = ...,
    **shared: Unpack[Shared],
) -> Gaps: ...


def gap(
    levels: Levels,
    g: ArrayLike,
    *,
    sz: float | None = None,
    effort: int | None = None,
    sizes: Sequence[int] | None = None,
    spread_steps: int | None = None,
    kind: GapKind = "liouvillian",
    **shared: Unpack[Shared],
) -> Gap | Gaps:
    """Returns the slowest mode, or for a sweep that of each model. Its `rate` is the gap.

    A sweep is a list of couplings, a range of seeds such as "random:8:1..200", `sizes` or
    `spread_steps`. Where not all states can be searched, `exhaustive` is False and a
    `SearchWarning` says so.

    Parameters
    ----------
    levels, g, **shared
        The model; see `help(gaudin)`.
    kind
        "full-lindbladian" gives the slowest decaying mode of the real spins 1/2. "liouvillian"
        gives that of the block in which every spin takes part.
    sz
        Search just this sector.
    effort
        Search this many times as hard.
    sizes
        Repeat a preset for these L. The notes then have a fit of the gap against ln L.
    spread_steps
        Repeat for this many steps of the spread from 0 to 1.
    """
    if kind not in get_args(GapKind):
        raise ValueError(f"The kind '{kind}' has no gap; give {' or '.join(get_args(GapKind))}.")
    couplings = reals(g, "couplings")
    if couplings.ndim > 1 or couplings.size == 0:
        raise ValueError(f"The couplings have the shape {couplings.shape}; give a flat list.")
    sweep = options(
        sz=number(sz, "sz"),
        effort=whole(effort, "effort"),
        sizes=None if sizes is None else ",".join(str(whole(size, "A size")) for size in sizes),
        spread_steps=whole(spread_steps, "spread_steps"),
    )
    columns: Columns = defaultdict(list)
    lines: list[str] = []
    for coupling in couplings.flat:
        part, notes = table(["gap", *model(levels, coupling, shared, kind), *sweep])
        lines += [line for line in notes.lines if line not in lines]
        for name, values in part.items():
            columns[name] += values
    gaps = _gaps(dict(columns), tuple(lines))
    Notes(gaps.notes, passed=True).warn(searched=not gaps.exhaustive.all())
    single = couplings.ndim == 0 and sizes is None and gaps.seed is None and gaps.spread is None
    return gaps[0] if single else gaps


def _gaps(columns: Columns, notes: tuple[str, ...]) -> Gaps:
    eigenvalues = complexes(columns)
    full = "spins" in columns
    return Gaps(
        g=np.array(columns["g"], dtype=float),
        size=np.array(columns["size"], dtype=np.int64),
        seed=np.array(columns["seed"], dtype=np.int64) if "seed" in columns else None,
        spread=np.array(columns["spread"], dtype=float) if "spread" in columns else None,
        rate=0.0 - eigenvalues.real,
        eigenvalue=eigenvalues,
        sz=np.array(columns["sz"], dtype=float),
        error=np.array(columns["error"], dtype=float),
        re_error=np.array(columns["re_error"], dtype=float),
        exhaustive=np.array(columns["method"]) == "exhaustive",
        agreed=np.array(columns["agreed"]) == "true",
        searched=np.array(columns["searched"], dtype=np.int64),
        spins=spin_lists(columns["spins"]) if full else None,
        steady_states=tuple(map(int, columns["steady_states"])) if full else None,
        notes=notes,
    )
