"""The functions. Each runs the command of the same purpose, and reads its output."""

import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._commands import (
    Columns,
    Family,
    Kind,
    Levels,
    Notes,
    document,
    listed,
    model,
    number,
    options,
    reals,
    table,
)
from ._errors import SearchWarning
from ._results import Complexes, ExceptionalPoints, Gap, Proof, Reals, Spectrum, State


def spectrum(
    levels: Levels,
    g: float,
    *,
    sz: float | None = None,
    pairs: int | None = None,
    slowest: int | None = None,
    effort: int | None = None,
    charges: bool = False,
    family: Family | None = None,
    spins: ArrayLike | None = None,
    g0: float = 0.0,
    omega0: float = 0.0,
    kind: Kind = "liouvillian",
) -> Spectrum:
    """Returns every eigenvalue, slowest mode first.

    Parameters
    ----------
    levels, g, family, spins, g0, omega0, kind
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
    """
    found, notes = document(
        [
            *("spectrum", "--format=json"),
            *model(levels, g, family, spins, g0, omega0, kind),
            *options(sz=number(sz, "sz"), pairs=pairs, charges=bool(charges)),
            *options(slowest=slowest, effort=effort),
        ]
    )
    complete = slowest is None or found["complete"]
    result = Spectrum(**_spectrum_fields(found, notes), complete=complete)
    if not result.complete:
        warnings.warn(notes[-1], SearchWarning, stacklevel=2)
    return result


def prove(
    levels: Levels,
    g: float,
    *,
    sz: float | None = None,
    pairs: int | None = None,
    slowest: int | None = None,
    effort: int | None = None,
    label: str | None = None,
    family: Family | None = None,
    spins: ArrayLike | None = None,
    g0: float = 0.0,
    omega0: float = 0.0,
    kind: Kind = "liouvillian",
) -> Proof:
    """Returns the spectrum with a proved bound on each eigenvalue, and proves that none is missing.

    A proof that does not succeed raises nothing, so test `proved`.

    Parameters
    ----------
    levels, g, family, spins, g0, omega0, kind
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
            *model(levels, g, family, spins, g0, omega0, kind),
            *options(sz=number(sz, "sz"), pairs=pairs, label=_label(label)),
            *options(slowest=slowest, effort=effort),
        ],
        may_fail=True,
    )
    states, sectors = found["states"], found["sectors"]
    return Proof(
        **_spectrum_fields(found, notes),
        complete=bool(sectors) and all(each["whole"] for each in sectors),
        proved=found["proved"],
        radii=_bounds(states["radius"]),
        re_radii=_bounds(states["re_radius"]),
        causes=np.array([cause or "" for cause in states["cause"]], dtype=str),
        whole_sectors=np.array([each["sz"] for each in sectors if each["whole"]], float),
    )


def state(
    levels: Levels,
    g: float,
    label: str,
    *,
    pairs: int | None = None,
    correlations: bool = False,
    amplitude: str | None = None,
    vector: bool = False,
    family: Family | None = None,
    spins: ArrayLike | None = None,
    g0: float = 0.0,
    omega0: float = 0.0,
    kind: Kind = "liouvillian",
) -> State:
    """Returns one state, without solving the rest.

    Parameters
    ----------
    levels, g, family, spins, g0, omega0, kind
        The model; see `help(gaudin)`.
    label
        A digit from 0 to 2s for each level, such as "2002"; "leading" for the paper's leading
        mode; or "ground" for the pairing model.
    pairs
        The pairs of that ground state. The default is half filling.
    correlations
        Whether to add the matrices `zz`, `plus_minus` and `dot`.
    amplitude
        The occupations of one product state, whose amplitude is then added.
    vector
        Whether to add all amplitudes. The sector may have up to a million states.
    """
    found, notes = document(
        [
            "state",
            *model(levels, g, family, spins, g0, omega0, kind),
            *options(label=_label(label), pairs=pairs, correlations=correlations, vector=vector),
            *options(amplitude=None if amplitude is None else _label(amplitude)),
        ]
    )
    return State(
        label=found["label"],
        eigenvalue=complex(*found["eigenvalue"]),
        sz=float(found["sz"]),
        error=found["error"],
        re_error=found["re_error"],
        multiplicity=found["multiplicity"],
        phase_rigidity=found.get("phase_rigidity"),
        charges=_from_pairs(found["charges"]),
        rapidities=_if_known(found.get("rapidities")),
        magnetization=_if_known(found.get("magnetization") or None),
        amplitudes=_by_occupations(found.get("amplitudes")),
        notes=(*notes, found["note"]) if found.get("note") else notes,
        zz=_matrix(found.get("zz")),
        plus_minus=_matrix(found.get("plus_minus")),
        dot=_matrix(found.get("dot")),
        occupation_correlations=_real_matrix(found.get("occupation_correlations")),
        pair_correlations=_real_matrix(found.get("pair_correlations")),
        correlation_residual=found.get("correlation_residual"),
        amplitude=complex(*found["amplitude"]) if "amplitude" in found else None,
        vector=_by_occupations(found.get("vector")),
    )


def _by_occupations(pairs: dict[str, list[float]] | None) -> dict[str, complex] | None:
    return None if pairs is None else {name: complex(*value) for name, value in pairs.items()}


def _matrix(rows: list[list[list[float]]] | None) -> Complexes | None:
    return None if rows is None else np.array([_from_pairs(row) for row in rows])


def _real_matrix(rows: list[list[float]] | None) -> Reals | None:
    return None if rows is None else np.array(rows, dtype=np.float64)


def gap(
    levels: Levels,
    g: float,
    *,
    sz: float | None = None,
    effort: int | None = None,
    family: Family | None = None,
    spins: ArrayLike | None = None,
    g0: float = 0.0,
    omega0: float = 0.0,
) -> Gap:
    """Returns the slowest mode. Its `rate` is the gap.

    Where not all states can be searched, `exhaustive` is False and a `SearchWarning` says so.

    Parameters
    ----------
    levels, g, family, spins, g0, omega0
        The model; see `help(gaudin)`.
    sz
        Search just this sector.
    effort
        Search this many times as hard.
    """
    columns, notes = table(
        [
            "gap",
            *model(levels, g, family, spins, g0, omega0),
            *options(sz=number(sz, "sz"), effort=effort),
        ]
    )
    if len(columns["g"]) > 1:
        raise ValueError("A range of seeds has many gaps; call gap once for each seed.")
    row = {name: values[0] for name, values in columns.items()}
    result = Gap(
        rate=0.0 - float(row["re"]),
        eigenvalue=complex(float(row["re"]), float(row["im"])),
        sz=float(row["sz"]),
        error=float(row["error"]),
        re_error=float(row["re_error"]),
        exhaustive=row["method"] == "exhaustive",
        agreed=row["agreed"] == "true",
        searched=int(row["searched"]),
        notes=notes,
    )
    if not result.exhaustive:
        warnings.warn(notes[-1], SearchWarning, stacklevel=2)
    return result


def exceptional_points(
    levels: Levels,
    g_max: float = 10.0,
    *,
    family: Family | None = None,
    spins: ArrayLike | None = None,
    g0: float = 0.0,
    omega0: float = 0.0,
) -> ExceptionalPoints:
    """Returns every exceptional point on the real axis of g.

    Parameters
    ----------
    levels, family, spins, g0, omega0
        The model; see `help(gaudin)`.
    g_max
        Search up to this coupling.
    """
    columns, notes = table(["ep", *model(levels, g_max, family, spins, g0, omega0)])
    return ExceptionalPoints(
        g=np.array(columns["g"], dtype=float),
        eigenvalues=_eigenvalues(columns),
        labels=np.array([columns["label_a"], columns["label_b"]], dtype=str).T,
        errors=np.array(columns["error"], dtype=float),
        re_errors=np.array(columns["re_error"], dtype=float),
        notes=notes,
    )


def dynamics(
    levels: Levels,
    g: float,
    times: ArrayLike,
    *,
    observable: str,
    initial: str | Sequence[str] | None = None,
    family: Family | None = None,
    g0: float = 0.0,
    omega0: float = 0.0,
) -> Reals:
    """Returns the expectation value of an observable of L spins 1/2, in the shape of `times`.

    Parameters
    ----------
    levels, g, family, g0, omega0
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
    if not (initial is None or isinstance(initial, str)):
        initial = ",".join(initial)
    at = listed(points.ravel(), "times") or "0"
    columns, _ = table(
        [
            "dynamics",
            *model(levels, g, family, None, g0, omega0),
            *options(observable=observable, initial=initial, at=at),
        ]
    )
    return np.array(columns["value"][: points.size], dtype=float).reshape(points.shape)


def _label(label: object) -> str | None:
    if label is not None and not isinstance(label, str):
        raise ValueError('A label is text, such as "002": a number would lose its leading zeros.')
    return label


def _spectrum_fields(found: dict[str, Any], notes: Notes) -> dict[str, Any]:
    states = found["states"]
    # Many equal levels have multiplicities beyond any of NumPy's integers.
    fits = max(states["multiplicity"], default=0) < 2**63
    return {
        "eigenvalues": _eigenvalues(states),
        "labels": np.array([label or "" for label in states["label"]], dtype=str),
        "sz": np.array(states["sz"], dtype=float),
        "errors": _bounds(states["error"]),
        "re_errors": _bounds(states["re_error"]),
        "multiplicities": np.array(states["multiplicity"], dtype=np.int64 if fits else object),
        "charges": _if_known(states.get("charges")),
        "levels": np.array(found["levels"], dtype=float),
        "g": found["g"],
        "kind": found["model"],
        "notes": notes,
    }


def _eigenvalues(columns: Columns) -> Complexes:
    return _from_pairs(np.array([columns["re"], columns["im"]], dtype=float).T)


def _from_pairs(pairs: ArrayLike) -> Complexes:
    parts = np.array(pairs, dtype=float, order="C")
    return parts.view(np.complex128)[..., 0] if parts.size else np.empty(0, np.complex128)


def _if_known(pairs: ArrayLike | None) -> Complexes | None:
    return None if pairs is None else _from_pairs(pairs)


def _bounds(values: list[float | None]) -> Reals:
    """JSON has no infinity, and writes null for it."""
    return np.array([np.inf if value is None else value for value in values], dtype=float)
