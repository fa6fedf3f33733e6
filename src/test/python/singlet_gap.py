"""The gap of close levels with no Bethe ansatz: singlet_gap.py LEVEL_FILE G.

With -L = g B^T B - (g + i) F, where B is the weighted lowering operator on S^z = 0, the slow modes
lie near the kernel of B. Eliminating the other states leaves a small matrix of the size of the slow
rates, and is exact up to the ratio of the slow rates to the fast ones.
"""

import itertools
import sys

import numpy as np
import scipy.linalg
import scipy.sparse as sparse

levels, g = np.loadtxt(sys.argv[1]), float(sys.argv[2])
size, carrier = len(levels), levels.mean()
states = [s for s in itertools.product((-1, 0, 1), repeat=size) if sum(s) == 0]
below = {
    s: i
    for i, s in enumerate(s for s in itertools.product((-1, 0, 1), repeat=size) if sum(s) == -1)
}
lower = sparse.lil_matrix((len(below), len(states)))
for i, state in enumerate(states):
    for j in range(size):
        if state[j] > -1:
            lower[below[(*state[:j], state[j] - 1, *state[j + 1 :])], i] = np.sqrt(2 * levels[j])
lower = lower.tocsr()
field = np.array(states) @ (levels - carrier)

# Split into the kernel K and the rest R, and eliminate the rest: it decays 1e8 times faster.
basis = scipy.linalg.qr(lower.T.toarray())[0]
rest, kernel = basis[:, : len(below)], basis[:, len(below) :]
mixing = rest.T @ (field[:, None] * kernel)
damping = lower @ rest
fast = g * damping.T @ damping - (g + 1j) * rest.T @ (field[:, None] * rest)
through_rest = mixing.T @ np.linalg.solve(fast, mixing)
slow = -(g + 1j) * kernel.T @ (field[:, None] * kernel) - (g + 1j) ** 2 * through_rest
print(repr(np.linalg.eigvals(slow).real.min()))
