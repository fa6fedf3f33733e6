"""The sparse blocks of the Liouvillian on the picket fence at g = 1, for the baselines."""

import numpy as np
from scipy import sparse


def block(size: int, sector: int) -> sparse.csr_matrix:
    def on_site(operator: sparse.spmatrix, site: int) -> sparse.csr_matrix:
        left, right = sparse.identity(3**site), sparse.identity(3 ** (size - 1 - site))
        return sparse.kron(sparse.kron(left, operator), right, format="csr")

    z = [on_site(sparse.diags([-1.0, 0.0, 1.0]), j) for j in range(size)]
    up = sum(on_site(sparse.diags([np.sqrt(2.0 * (j + 1))] * 2, -1), j) for j in range(size))
    states = np.flatnonzero(sum(z).diagonal() == sector)
    field = sparse.diags(sum((j + 1) * z[j] for j in range(size)).diagonal()[states])
    rows, columns = up[states], up[:, states]
    return (1j * field - (rows @ rows.T + columns.T @ columns) / 2).tocsr()
