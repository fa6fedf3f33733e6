"""Turns keywords into a command's options."""

import operator
import os
from collections.abc import Sequence
from pathlib import Path
from typing import Literal, TypedDict, get_args

import numpy as np
from numpy.typing import ArrayLike, NDArray

Levels = ArrayLike | os.PathLike[str]
Family = Literal["xxz", "xxx"]
Kind = Literal["liouvillian", "hermitian", "full-lindbladian", "pairing"]
Lines = str | int | tuple[int, int]


class Shared(TypedDict, total=False):
    """The keywords that every function of a model takes. `help(gaudin)` describes them."""

    family: Family | None
    spins: ArrayLike | Sequence[str | float] | None
    g0: float
    omega0: float
    spread: float
    column: str | int | None
    lines: Lines | None
    spin_column: str | int | None
    degeneracy_column: str | int | None
    threads: int | None


def reals(values: ArrayLike, name: str) -> NDArray[np.float64]:
    """Converts to doubles, and refuses what NumPy would convert with a silent loss."""
    if np.iscomplexobj(values):
        raise ValueError(f"The {name} must be real.")
    if np.ma.is_masked(values):
        raise ValueError(f"The {name} have masked entries; leave those out.")
    return np.asarray(values, dtype=np.float64)


def listed(values: ArrayLike | Sequence[str | float], name: str) -> str:
    """Writes numbers between commas, so that they read back exactly. Text stays as it is."""
    if isinstance(values, str):
        return values
    items = np.asarray(values, dtype=object)
    if items.ndim > 1:
        raise ValueError(f"The {name} have the shape {items.shape}; give a flat list.")
    if not any(isinstance(item, str) for item in items.flat):
        return ",".join(map(repr, reals(np.asanyarray(values), name).ravel().tolist()))
    words = [item if isinstance(item, str) else str(number(item, name)) for item in items.flat]
    if any("," in word for word in words):
        raise ValueError(f"One of the {name} holds a comma; give each as an item, such as '1.5'.")
    return ",".join(words)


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


def whole(value: int | None, name: str) -> int | None:
    """Checks a count. False says, as None does, that there is none."""
    if value is None or (isinstance(value, bool | np.bool_) and not value):
        return None
    if isinstance(value, bool | np.bool_) or not hasattr(value, "__index__"):
        raise ValueError(f"{name} is {value!r}; give a whole number.")
    return operator.index(value)


def label(text: object) -> str | None:
    if text is not None and not isinstance(text, str):
        raise ValueError('A label is text, such as "002": a number would lose its leading zeros.')
    return text


def line_range(lines: Lines | None) -> str | None:
    if isinstance(lines, tuple | list):
        return "-".join(map(str, lines))
    return None if lines is None else str(lines)


def path(file: str | os.PathLike[str]) -> str:
    """The JVM does not follow this process to another working folder."""
    return str(Path(file).absolute())


def sector(sz: float | None, pairs: int | None) -> list[str]:
    return options(sz=number(sz, "sz"), pairs=whole(pairs, "pairs"))


def search(slowest: int | None, effort: int | None) -> list[str]:
    return options(slowest=whole(slowest, "slowest"), effort=whole(effort, "effort"))


def signal(observable: str | None, initial: str | Sequence[str] | None) -> list[str]:
    if not (initial is None or isinstance(initial, str)):
        initial = ",".join(initial)
    return options(observable=observable, initial=initial)


def model(levels: Levels, g: float, shared: Shared, kind: Kind = "liouvillian") -> list[str]:
    """Returns the options that all commands share."""
    if kind not in get_args(Kind):
        raise ValueError(f"The kind '{kind}' is not known; give {', '.join(get_args(Kind))}.")
    if unknown := sorted(shared.keys() - Shared.__optional_keys__):
        raise TypeError(f"This function has no keyword '{unknown[0]}'.")
    spins = shared.get("spins")
    return [
        f"--levels-file={path(levels)}"
        if isinstance(levels, os.PathLike)
        else f"--levels={listed(levels, 'levels')}",
        f"-g={number(g, 'g')}",
        *([] if kind == "liouvillian" else [f"--{kind}"]),
        *options(
            family=shared.get("family"),
            spins=None if spins is None else listed(spins, "spins"),
            g0=number(shared.get("g0"), "g0"),
            omega0=number(shared.get("omega0"), "omega0"),
            spread=number(shared.get("spread"), "spread"),
            column=shared.get("column"),
            lines=line_range(shared.get("lines")),
            spin_column=shared.get("spin_column"),
            degeneracy_column=shared.get("degeneracy_column"),
            threads=whole(shared.get("threads"), "threads"),
        ),
    ]
