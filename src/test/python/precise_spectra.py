"""Writes reference/precise-spectra.txt: seeded small models, from dense matrices in 80 digits.

A line of options for `gaudin prove` is followed by a line `sz re im` for each eigenvalue.
Needs python3-mpmath.
"""

import itertools
import random
from collections.abc import Iterator
from dataclasses import dataclass

import mpmath

mpmath.mp.dps = 80
DIGITS = 40


@dataclass(frozen=True)
class Model:
    kind: str
    family: str
    levels: list[float]
    capacities: list[int]
    g: float
    g0: float = 0
    omega0: float = 0

    def options(self) -> str:
        return (
            f"--levels={','.join(map(repr, self.levels))} --family={self.family}"
            f" --spins={','.join(str(c / 2) for c in self.capacities)}"
            f" -g={self.g!r} --g0={self.g0!r} --omega0={self.omega0!r} {self.kind}"
        ).strip()


def eigenvalues(model: Model, sites: tuple[int, ...], count: int) -> list[mpmath.mpc]:
    """Diagonalises the operator of some sites, among their states with `count` excitations."""
    caps = [model.capacities[j] for j in sites]
    levels = [mpmath.mpf(model.levels[j]) for j in sites]
    weights = levels if model.family == "xxz" else [mpmath.mpf(1)] * len(sites)
    states = [n for n in itertools.product(*(range(c + 1) for c in caps)) if sum(n) == count]
    sz = mpmath.mpf(2 * count - sum(caps)) / 2
    field, exchange = mpmath.zeros(len(states)), mpmath.zeros(len(states))
    for i, n in enumerate(states):
        for j, cap in enumerate(caps):
            s, m = mpmath.mpf(cap) / 2, n[j] - mpmath.mpf(cap) / 2
            if model.kind == "--pairing":
                field[i, i] += 2 * levels[j] * n[j]
                exchange[i, i] += n[j] * (cap - n[j] + 1)
            else:
                field[i, i] += (levels[j] + model.omega0) * m
                exchange[i, i] += weights[j] * (s * (s + 1) - m * m)
        for j, k in itertools.permutations(range(len(caps)), 2):
            if n[j] < caps[j] and n[k] > 0:
                moved = tuple(a + (at == j) - (at == k) for at, a in enumerate(n))
                ladder = (n[j] + 1) * (caps[j] - n[j]) * n[k] * (caps[k] - n[k] + 1)
                exchange[states.index(moved), i] = mpmath.sqrt(weights[j] * weights[k] * ladder)
    if model.kind == "--pairing":
        matrix = field - model.g * exchange
    elif model.kind == "--hermitian":
        matrix = field + model.g * exchange
    else:
        matrix = 1j * field - model.g * exchange - model.g0 * sz * sz * mpmath.eye(len(states))
    return mpmath.eig(matrix, left=False, right=False) if len(states) > 1 else [matrix[0, 0]]


def spectrum(model: Model) -> Iterator[tuple[float, mpmath.mpc]]:
    size = len(model.levels)
    for kept in range(size + 1) if model.kind == "--full-lindbladian" else [size]:
        for sites in itertools.combinations(range(size), kept):
            room = sum(model.capacities[j] for j in sites)
            for count in range(room + 1):
                for value in eigenvalues(model, sites, count) if sites else [mpmath.mpc(0)]:
                    yield count - room / 2, value


def models() -> Iterator[Model]:
    draw = random.Random(1)

    def plain(size: int, low: float = 0.5) -> list[float]:
        return [draw.uniform(low, 5) for _ in range(size)]

    for g in (1e-7, 0.05, 1.0, 3e4):
        yield Model("", "xxz", plain(3), [2, 2, 2], g)
    yield Model("", "xxz", plain(4), [2, 2, 2, 2], 0.7)
    yield Model("", "xxz", plain(3), [1, 2, 3], draw.random(), draw.random(), -draw.random())
    yield Model("", "xxz", plain(2), [5, 4], draw.random())
    yield Model("", "xxx", plain(3, -5), [3, 1, 2], draw.random(), draw.random(), draw.random())
    yield Model("", "xxx", [-1.5, -0.5, 0.5, 1.5], [1, 1, 1, 1], 2.0)
    yield Model("", "xxz", plain(3), [2, 2, 2], 0.0, 0.25, 0.1)
    # Repeated levels, close ones, levels in Hz, and levels over ten decades.
    yield Model("", "xxz", [1.1, 2.5, 1.1, 1.1], [2, 1, 1, 2], 0.37)
    yield Model("", "xxx", [0.0, 0.0, 0.7, 0.7], [1, 1, 2, 2], 0.37)
    yield Model("", "xxz", [1.0, 1.000001, 3.0], [2, 2, 2], 1.0)
    yield Model("", "xxz", [1.0, 1 + 1e-13, 1 + 3e-13], [2, 2, 2], 0.3)
    yield Model("", "xxz", [5e9 + 1000 * level for level in plain(4)], [2, 2, 2, 2], 0.01)
    yield Model("", "xxx", [5e9 + 1000 * level for level in plain(3)], [2, 2, 2], 1e7)
    yield Model("", "xxz", [1e-5, 0.3, 2e5], [2, 2, 2], 0.5)
    # The double nearest to an exceptional point.
    yield Model("", "xxz", [1.0, 2.0, 3.0], [2, 2, 2], 0.2417676456704023)
    yield Model("--full-lindbladian", "xxz", [0.9, 2.2, 0.9], [2, 2, 2], 0.4, 0.1, 0.3)
    yield Model("--hermitian", "xxz", plain(3), [2, 1, 3], -0.37, 0, 0.2)
    yield Model("--hermitian", "xxz", plain(3), [2, 2, 2], 0.5 + 1e-9)
    yield Model("--hermitian", "xxx", plain(3, -5), [2, 2, 1], 1.3)
    yield Model("--pairing", "xxx", plain(5, -5), [1, 1, 1, 1, 1], 0.8)
    yield Model("--pairing", "xxx", [0.3, 1.0, 1.0], [3, 1, 2], -0.6)


if __name__ == "__main__":
    for each in models():
        print(each.options())
        for sector, z in spectrum(each):
            parts = (mpmath.nstr(mpmath.chop(x, 1e-60), DIGITS) for x in (z.real, z.imag))
            print(f"{sector:g}", *parts)
