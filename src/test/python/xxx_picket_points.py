"""Writes ep-xxx-picket.csv: the XXX picket fence's real exceptional points, from dense matrices.

Each antiunitary symmetry makes the eigenvalues of one generic sum of the charges real or pairwise
conjugate. The number of real ones changes by two at each exceptional point, which bisection places.
"""

import itertools

import numpy as np


def charges(size: int, sz: int) -> tuple[np.ndarray, np.ndarray]:
    """Returns S^z_j and the part of each Q_j that g multiplies."""
    states = [s for s in itertools.product((-1, 0, 1), repeat=size) if sum(s) == sz]
    index = {s: i for i, s in enumerate(states)}
    m = np.array(states, float)
    slopes = np.zeros((size, len(states), len(states)))
    for j, k in itertools.permutations(range(size), 2):
        exchange = np.diag(m[:, j] * m[:, k])
        for i, s in enumerate(states):
            moved = tuple(x + (site == j) - (site == k) for site, x in enumerate(s))
            if moved in index:
                exchange[i, index[moved]] = exchange[index[moved], i] = 1
        slopes[j] -= 2 * exchange / (j - k)
    return m.T, slopes


def points(size: int, sz: int) -> list[float]:
    m, slopes = charges(size, sz)
    c = np.cos(1 + 2.3 * np.arange(size) ** 2) + 1j * np.sin(2 + 1.7 * np.arange(size) ** 2)
    # Reflecting the levels is a symmetry of every sector, and reversing the spins one of S^z = 0.
    sums = [c - c[::-1].conj()] + ([c.real] if sz == 0 else [])
    parts = [(np.diag(1j * w @ m), np.tensordot(w, slopes, 1)) for w in sums]

    def counts(g: float) -> np.ndarray:
        return np.array([(abs(np.linalg.eigvals(a + g * b).imag) < 1e-7).sum() for a, b in parts])

    def bisect(
        low: float, high: float, at_low: np.ndarray, at_high: np.ndarray
    ) -> list[tuple[float, np.ndarray]]:
        if (at_low == at_high).all():
            return []
        middle = (low + high) / 2
        if high - low < 1e-7 * high:
            return [(middle, at_high - at_low)]
        at_middle = counts(middle)
        return bisect(low, middle, at_low, at_middle) + bisect(middle, high, at_middle, at_high)

    # Some pairs are real only over 0.2% of g.
    grid = np.union1d(np.geomspace(0.03, 10, 150), np.geomspace(0.12, 0.45, 900))
    found = [counts(g) for g in grid]
    changes = [
        c
        for i in range(len(grid) - 1)
        for c in bisect(grid[i], grid[i + 1], found[i], found[i + 1])
    ]
    # One point may change both counts, and rounding then places it twice.
    merged = []
    for g, change in changes:
        if merged and g < merged[-1][0] * (1 + 1e-6):
            g, change = merged[-1][0], change + merged.pop()[1]
        merged.append((g, change))
    return [g for g, change in merged for _ in range(abs(change).max() // 2)]


print("size,sz,g")
for size in range(2, 7):
    for sz in range(1 - size, 1):
        for g in points(size, sz):
            print(f"{size},{sz},{g:.9f}", flush=True)
