"""Prints the seconds that QuTiP takes for all eigenvalues of the Lindbladian of XXZ spins 1/2.

The arguments are the levels, g and our table. Building the Lindbladian is not timed.
"""

import sys
import time

import numpy as np
import qutip

levels, g = np.array(sys.argv[1].split(","), dtype=float), float(sys.argv[2])
size = len(levels)


def on_site(operator: qutip.Qobj, site: int) -> qutip.Qobj:
    return qutip.tensor([operator if k == site else qutip.qeye(2) for k in range(size)])


hamiltonian = sum(level / 2 * on_site(qutip.sigmaz(), j) for j, level in enumerate(levels))
jump = sum(np.sqrt(g * level) * on_site(qutip.sigmam(), j) for j, level in enumerate(levels))
lindbladian = qutip.liouvillian(hamiltonian, [jump, jump.dag()])

start = time.perf_counter()
found = lindbladian.eigenenergies()
seconds = time.perf_counter() - start

re, im = np.loadtxt(sys.argv[3], delimiter=",", skiprows=1, usecols=(2, 3), unpack=True)
worst = max(np.abs(found - value).min() for value in re + 1j * im)
print(f"Our eigenvalues are within {worst:.0e} of QuTiP's", file=sys.stderr)
print(seconds)
