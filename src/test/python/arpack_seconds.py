"""Prints the seconds that ARPACK takes for the modes of a table, on the picket fence at g = 1.

The arguments are L and the table. ARPACK is told how many modes each sector holds, and solves
only S^z <= 0. Building the blocks is not timed.
"""

import sys
import time

import numpy as np
from picket_blocks import block
from scipy.sparse import linalg

size = int(sys.argv[1])
sectors, re, im = np.loadtxt(sys.argv[2], delimiter=",", skiprows=1, usecols=(1, 2, 3), unpack=True)

seconds = 0.0
for sector in np.unique(sectors[sectors <= 0]):
    wanted = (re + 1j * im)[sectors == sector]
    matrix = block(size, sector)
    start = time.perf_counter()
    found = linalg.eigs(
        matrix,
        len(wanted),
        which="LR",
        ncv=3 * len(wanted) + 40,
        tol=1e-8,
        return_eigenvectors=False,
    )
    seconds += time.perf_counter() - start
    agree = sum(np.abs(found - value).min() < 1e-6 for value in wanted)
    print(
        f"S^z = {sector:g}: {agree} of {len(wanted)} agree, after {seconds:.0f} s", file=sys.stderr
    )
print(seconds)
