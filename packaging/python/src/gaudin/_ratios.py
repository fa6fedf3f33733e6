"""The statistics of the spacings between eigenvalues."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from ._commands import document
from ._options import Levels, Shared, model, sector

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclass(frozen=True)
class Ratios:
    """The means of the complex spacing ratios r exp(iθ) of one sector, with their standard errors.

    Attributes
    ----------
    count, samples
        The number of ratios, and of the spectra that were pooled.
    left_out
        The number of eigenvalues that lie too close to a neighbour to have a reliable ratio.
    """

    mean_r: float
    mean_r_error: float
    mean_cos: float
    mean_cos_error: float
    count: int
    samples: int
    left_out: int
    notes: tuple[str, ...] = field(repr=False)


def ratios(levels: Levels, g: float, *, sz: float, **shared: Unpack[Shared]) -> Ratios:
    """Returns the mean spacing ratios of the sector `sz`.

    A range of seeds, such as "random:8:1..20", pools their spectra. For the model, see
    `help(gaudin)`.
    """
    found, notes = document(["ratios", *model(levels, g, shared), *sector(sz, None)])
    notes.warn()
    return Ratios(
        mean_r=found["mean_r"],
        mean_r_error=found["mean_r_error"],
        mean_cos=found["mean_cos"],
        mean_cos_error=found["mean_cos_error"],
        count=found["count"],
        samples=found["samples"],
        left_out=found["left_out"],
        notes=notes.lines,
    )
