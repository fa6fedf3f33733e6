"""Prints the seconds that LAPACK's zgeev takes on the picket fence at g = 1.

The argument is L. The sectors S^z <= 0 are timed, and building them is not.
"""

import sys
import time

from picket_blocks import block
from scipy import linalg

size = int(sys.argv[1])

seconds = 0.0
for sector in range(-size, 1):
    matrix = block(size, sector).toarray()
    start = time.perf_counter()
    linalg.eigvals(matrix, overwrite_a=True, check_finite=False)
    seconds += time.perf_counter() - start
print(seconds)
