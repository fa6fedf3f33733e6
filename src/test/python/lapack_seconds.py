"""Prints the seconds that LAPACK's zgeev takes on the picket fence at g = 1.

The argument is L. The sectors S^z <= 0 are timed, and building them is not.
"""
import sys
import time

import numpy as np
from scipy import linalg, sparse

size = int(sys.argv[1])


def on_site(operator, site):
    left, right = sparse.identity(3**site), sparse.identity(3 ** (size - 1 - site))
    return sparse.kron(sparse.kron(left, operator), right, format="csr")


z = [on_site(sparse.diags([-1.0, 0.0, 1.0]), j) for j in range(size)]
up = sum(on_site(sparse.diags([np.sqrt(2.0 * (j + 1))] * 2, -1), j) for j in range(size))
liouvillian = 1j * sum((j + 1) * z[j] for j in range(size)) - (up @ up.T + up.T @ up) / 2

seconds = 0.0
for sector in range(-size, 1):
    states = np.flatnonzero(sum(z).diagonal() == sector)
    block = liouvillian[states][:, states].toarray()
    start = time.perf_counter()
    linalg.eigvals(block, overwrite_a=True, check_finite=False)
    seconds += time.perf_counter() - start
print(seconds)
