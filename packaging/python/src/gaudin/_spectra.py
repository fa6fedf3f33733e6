"""The functions that solve states. Each runs the command of the same purpose."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from . import _options
from ._commands import Notes, complexes, document, from_pairs, run, table
from ._options import Kind, Levels, Shared, model, options, path, search, sector, whole
from ._results import Complexes, ExceptionalPoints, Reals, Spectrum, State

if TYPE_CHECKING:
    from typing_extensions import Unpack


def spectrum(
    levels: Levels,
    g: float,
    *,
    sz: float | None = None,
    pairs: int | None = None,
    slowest: int | None = None,
    effort: int | None = None,
    charges: bool = False,
    method: Literal["auto", "charges", "rapidities"] = "auto",
    stats: bool = False,
    kind: Kind = "liouvillian",
    **shared: Unpack[Shared],
) -> Spectrum:
    """Returns every eigenvalue, slowest mode first.

    Parameters
    ----------
    levels, g, kind, **shared
        The model; see `help(gaudin)`.
    sz, pairs
        Solve just this sector, given by its S^z or by its number of pairs.
    slowest
        Return just this many of the slowest modes, which works far beyond the L of a whole
        spectrum. Where they come from a search, `complete` is False and a `SearchWarning` says so.
    effort
        Search this many times as hard for the slowest modes.
    charges
        Keep the conserved charges of each state.
    method
        The equations to solve. "auto" takes those of the charges wherever they are accurate.
    stats
        Add to `notes` how the states were solved.
    """
    found, notes = document(
        [
            *("spectrum", "--format=json"),
            *model(levels, g, shared, kind),
            *sector(sz, pairs),
            *search(slowest, effort),
            *options(charges=bool(charges), method=method, stats=bool(stats)),
        ]
    )
    result = Spectrum(**spectrum_fields(found, notes), complete=found.get("complete", True))
    notes.warn(confirms=True, searched=not result.complete)
    return result


def write_shard(
    levels: Levels,
    g: float,
    shard: tuple[int, int],
    file: str | os.PathLike[str],
    *,
    sz: float | None = None,
    pairs: int | None = None,
    charges: bool = False,
    kind: Kind = "liouvillian",
    **shared: Unpack[Shared],
) -> None:
    """Solves one part of a spectrum into a file, for `merge` to join and check.

    Parameters
    ----------
    levels, g, kind, **shared
        The model; see `help(gaudin)`.
    shard
        (I, N) for part I of N, counted from 0.
    sz, pairs, charges
        As for `spectrum`.
    """
    run(
        [
            *("spectrum", "--format=csv"),
            *model(levels, g, shared, kind),
            *sector(sz, pairs),
            *options(charges=bool(charges), shard="/".join(map(str, shard))),
        ],
        Path(file),
    ).warn()


def merge(files: Iterable[str | os.PathLike[str]], *, threads: int | None = None) -> Spectrum:
    """Returns the spectrum whose shards are in these files, checked as a whole."""
    if isinstance(files, str):
        raise ValueError("Give a list of the shards' files.")
    found, notes = document(
        ["merge", "--format=json", *map(path, files), *options(threads=whole(threads, "threads"))]
    )
    notes.warn()
    return Spectrum(**spectrum_fields(found, notes), complete=True)


def state(
    levels: Levels,
    g: float,
    label: str,
    *,
    pairs: int | None = None,
    digits: int | None = None,
    correlations: bool = False,
    amplitude: str | None = None,
    vector: bool = False,
    kind: Kind = "liouvillian",
    **shared: Unpack[Shared],
) -> State:
    """Returns one state, without solving the rest.

    Parameters
    ----------
    levels, g, kind, **shared
        The model; see `help(gaudin)`.
    label
        A digit from 0 to 2s for each level, such as "2002"; "leading" for the paper's leading
        mode; or "ground" for the pairing model.
    pairs
        The pairs of that ground state. The default is half filling.
    digits
        Also give the eigenvalue and the charges as Decimals, to this many correct digits.
    correlations
        Whether to add the matrices `zz`, `plus_minus` and `dot`.
    amplitude
        The occupations of one product state, whose amplitude is then added.
    vector
        Whether to add all amplitudes. The sector may have up to a million states.
    """
    digits = whole(digits, "digits")
    found, notes = document(
        [
            "state",
            *model(levels, g, shared, kind),
            *options(label=_options.label(label), amplitude=_options.label(amplitude)),
            *options(pairs=whole(pairs, "pairs"), digits=digits),
            *options(correlations=bool(correlations), vector=bool(vector)),
        ],
        decimals=float if digits is None else _Written,
    )
    notes = replace(notes, lines=(*notes.lines, found["note"])) if found.get("note") else notes
    notes.warn()
    return State(
        label=found["label"],
        eigenvalue=complex(*found["eigenvalue"]),
        sz=float(found["sz"]),
        error=found["error"],
        re_error=found["re_error"],
        multiplicity=found["multiplicity"],
        phase_rigidity=found.get("phase_rigidity"),
        charges=from_pairs(found["charges"]),
        rapidities=_if_known(found.get("rapidities")),
        magnetization=_if_known(found.get("magnetization") or None),
        amplitudes=_by_occupations(found.get("amplitudes")),
        notes=notes.lines,
        zz=_matrix(found.get("zz")),
        plus_minus=_matrix(found.get("plus_minus")),
        dot=_matrix(found.get("dot")),
        occupation_correlations=_real_matrix(found.get("occupation_correlations")),
        pair_correlations=_real_matrix(found.get("pair_correlations")),
        correlation_residual=found.get("correlation_residual"),
        amplitude=complex(*found["amplitude"]) if "amplitude" in found else None,
        vector=_by_occupations(found.get("vector")),
        precise_eigenvalue=None if digits is None else _precise(found["eigenvalue"]),
        precise_charges=None if digits is None else tuple(map(_precise, found["charges"])),
    )


class _Written(float):
    """A number that remembers all the digits with which it was written."""

    def __init__(self, text: str) -> None:
        self.text = text


def _precise(pair: list[_Written | int]) -> tuple[Decimal, Decimal]:
    re, im = (Decimal(part.text if isinstance(part, _Written) else part) for part in pair)
    return re, im


def _by_occupations(pairs: dict[str, list[float]] | None) -> dict[str, complex] | None:
    return None if pairs is None else {name: complex(*value) for name, value in pairs.items()}


def _matrix(rows: list[list[list[float]]] | None) -> Complexes | None:
    return None if rows is None else np.array([from_pairs(row) for row in rows])


def _real_matrix(rows: list[list[float]] | None) -> Reals | None:
    return None if rows is None else np.array(rows, dtype=np.float64)


def exceptional_points(
    levels: Levels,
    g_max: float = 10.0,
    **shared: Unpack[Shared],
) -> ExceptionalPoints:
    """Returns every exceptional point on the real axis of g.

    Parameters
    ----------
    levels, **shared
        The model; see `help(gaudin)`.
    g_max
        Search up to this coupling.
    """
    columns, notes = table(["ep", *model(levels, g_max, shared)])
    notes.warn()
    return ExceptionalPoints(
        g=np.array(columns["g"], dtype=float),
        eigenvalues=complexes(columns),
        labels=np.array([columns["label_a"], columns["label_b"]], dtype=str).T,
        errors=np.array(columns["error"], dtype=float),
        re_errors=np.array(columns["re_error"], dtype=float),
        notes=notes.lines,
    )


def spectrum_fields(found: dict[str, Any], notes: Notes) -> dict[str, Any]:
    states = found["states"]
    # Many equal levels have multiplicities beyond any of NumPy's integers.
    fits = max(states["multiplicity"], default=0) < 2**63
    return {
        "eigenvalues": complexes(states),
        "labels": np.array([label or "" for label in states["label"]], dtype=str),
        "sz": np.array(states["sz"], dtype=float),
        "errors": bounds(states["error"]),
        "re_errors": bounds(states["re_error"]),
        "multiplicities": np.array(states["multiplicity"], dtype=np.int64 if fits else object),
        "charges": _if_known(states.get("charges")),
        "levels": np.array(found["levels"], dtype=float),
        "g": found["g"],
        "kind": found["model"],
        "notes": notes.lines,
        "agreed": found.get("agreed", True),
        "searched": found.get("searched"),
        "spins": tuple(map(tuple, states["spins"])) if "spins" in states else None,
    }


def _if_known(pairs: ArrayLike | None) -> Complexes | None:
    return None if pairs is None else from_pairs(pairs)


def bounds(values: list[float | None]) -> Reals:
    """JSON has no infinity, and writes null for it."""
    return np.array([np.inf if value is None else value for value in values], dtype=float)
