"""Prints the GFLOP/s of a matrix product on one core, which is near the most that a core can do."""

import os
import timeit

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np

SIZE = 3000
matrix = np.ones((SIZE, SIZE))
print(2e-9 * SIZE**3 / min(timeit.repeat(lambda: matrix @ matrix, number=1, repeat=4)))
