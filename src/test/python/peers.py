"""General-purpose solvers on the benchmark's jobs, with the arguments of the Python package.

They use the sectors of S^z and the mirror symmetry between S^z and -S^z, and nothing else of the
model. Their times include building the matrices.
"""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import linalg, sparse
from scipy.sparse.linalg import LinearOperator, eigs, eigsh
from timer import serve

Array = NDArray[Any]

# Below this dimension LAPACK finds all eigenvalues sooner than ARPACK finds a few.
LARGEST_DENSE = 200


@dataclass(frozen=True)
class Sector:
    """The matrix diag(diagonal) + factor A^T A, where A = sum_j sqrt(W_j) S^-_j."""

    diagonal: Array
    factor: float
    lowering: sparse.csr_matrix

    @property
    def hermitian(self) -> bool:
        return not np.iscomplexobj(self.diagonal)

    def all_eigenvalues(self) -> Array:
        matrix = np.diag(self.diagonal) + self.factor * (self.lowering.T @ self.lowering).toarray()
        solve = linalg.eigvalsh if self.hermitian else linalg.eigvals
        return solve(matrix, overwrite_a=True, check_finite=False)

    def slowest(self, count: int) -> Array:
        size = len(self.diagonal)
        if size <= LARGEST_DENSE:
            return self.all_eigenvalues()
        raising = self.lowering.T.tocsr()
        operator = LinearOperator(
            (size, size),
            lambda x: self.diagonal * x + self.factor * (raising @ (self.lowering @ x)),
            dtype=self.diagonal.dtype,
        )
        start = np.random.default_rng(1).normal(size=size)
        common = {"v0": start, "tol": 1e-11, "return_eigenvectors": False}
        if self.hermitian:
            return eigsh(operator, count, which="SA", **common)
        return eigs(operator, count, which="LR", ncv=3 * count + 40, **common)


def basis(capacities: Array, strides: Array, quanta: int) -> Array:
    """Returns the rising numbers whose digits are occupations that add up to `quanta`."""
    by_sum = {0: np.zeros(1, np.int64)}
    for site, (capacity, stride) in enumerate(zip(capacities, strides, strict=True)):
        least = max(0, quanta - capacities[site + 1 :].sum())
        grown = {
            total: [
                by_sum[total - n] + n * stride for n in range(capacity + 1) if total - n in by_sum
            ]
            for total in range(least, quanta + 1)
        }
        by_sum = {total: np.concatenate(parts) for total, parts in grown.items() if parts}
    return by_sum.get(quanta, np.zeros(0, np.int64))


def sector(levels: Array, spins: Array, g: float, sz: float, family: str, kind: str) -> Sector:
    capacities = np.rint(2 * spins).astype(np.int64)
    strides = np.cumprod(capacities + 1) // (capacities + 1)
    quanta = round(spins.sum() + sz)
    states, below = basis(capacities, strides, quanta), basis(capacities, strides, quanta - 1)
    weights = levels if family == "xxz" else np.ones(len(levels))
    field, weighted = np.zeros(len(states)), np.zeros(len(states))
    values, rows, columns = [np.zeros(0)], [np.zeros(0, int)], [np.zeros(0, int)]
    for site, stride in enumerate(strides):
        n = states // stride % (capacities[site] + 1)
        field += levels[site] * (n - spins[site])
        weighted += weights[site] * (n - spins[site])
        filled = np.flatnonzero(n)
        values.append(np.sqrt(weights[site] * n[filled] * (capacities[site] + 1 - n[filled])))
        rows.append(below.searchsorted(states[filled] - stride))
        columns.append(filled)
    lowering = sparse.csr_matrix(
        (np.concatenate(values), (np.concatenate(rows), np.concatenate(columns))),
        shape=(len(below), len(states)),
    )
    if kind == "pairing":
        return Sector(2 * (field + levels @ spins), -g, lowering)
    if kind == "hermitian":
        return Sector(field - g * weighted, g, lowering)
    return Sector(1j * field + g * weighted, -g, lowering)


def sectors(
    levels: Sequence[float],
    g: float,
    *,
    family: str,
    sz: float | None = None,
    spins: Sequence[float] | None = None,
    kind: str = "liouvillian",
) -> Iterator[Sector]:
    size = len(levels)
    site_spins = np.ones(size) if spins is None else np.array(spins)
    keep = (True, False) if kind == "full-lindbladian" else (True,)
    for subset in map(np.array, itertools.product(keep, repeat=size)):
        total = site_spins[subset].sum()
        highest = total if kind in ("hermitian", "pairing") else 0
        for each in np.arange(-total, highest + 0.25):
            if sz is None or each == sz:
                yield sector(np.array(levels)[subset], site_spins[subset], g, each, family, kind)


def eigenvalues(levels: Sequence[float], g: float, **model: Any) -> Array:  # noqa: ANN401
    return np.concatenate([each.all_eigenvalues() for each in sectors(levels, g, **model)])


def flow(
    levels: Sequence[float],
    g: float,
    couplings: Sequence[float],
    **model: Any,  # noqa: ANN401
) -> list[Array]:
    """Solves at each of the couplings in place of g."""
    return [eigenvalues(levels, coupling, **model) for coupling in couplings]


def slowest(levels: Sequence[float], g: float, count: int, **model: Any) -> Array:  # noqa: ANN401
    """Returns the lowest energies or the slowest modes."""
    found = np.concatenate([each.slowest(count) for each in sectors(levels, g, **model)])
    return found[np.argsort(-found.real if np.iscomplexobj(found) else found)][:count]


def dynamics(levels: Sequence[float], g: float, times: Sequence[float], *, family: str) -> Array:
    """Returns the product of all X, for spins that start along +x."""
    import qutip

    size = len(levels)

    def collective(operator: qutip.Qobj, factors: Array) -> qutip.Qobj:
        return sum(
            float(factor)
            * qutip.tensor([operator if k == j else qutip.qeye(2) for k in range(size)])
            for j, factor in enumerate(factors)
        )

    # The longest time is the unit, since the integrator's defaults assume rates near 1.
    unit, frequencies = max(times), np.array(levels)
    weights = frequencies if family == "xxz" else np.ones(size)
    jump = collective(qutip.sigmam(), np.sqrt(g * unit * weights))
    plus = (qutip.basis(2, 0) + qutip.basis(2, 1)).unit()
    options = {"atol": 1e-11, "rtol": 1e-9, "nsteps": 10**6}
    return qutip.mesolve(
        collective(qutip.sigmaz(), unit * frequencies / 2),
        qutip.tensor([plus] * size),
        np.array(times) / unit,
        c_ops=[jump, jump.dag()],
        e_ops=[qutip.tensor([qutip.sigmax()] * size)],
        options=qutip.Options(**options) if qutip.__version__.startswith("4.") else options,
    ).expect[0]


if __name__ == "__main__":
    serve({job.__name__: job for job in (eigenvalues, flow, slowest, dynamics)})
