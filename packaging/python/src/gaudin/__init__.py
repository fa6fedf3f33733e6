"""Exact spectra of the open XXZ Richardson-Gaudin model and its sisters.

>>> import gaudin
>>> s = gaudin.spectrum([0.7, 1.9, 2.6], g=0.6)
>>> s.eigenvalues.shape
(27,)

`spectrum`, `state` and `exceptional_points` solve states, and `write_shard` and `merge` do so in
parts. `gap` and `ratios` describe a spectrum. `dynamics`, `frequency_spectrum` and `modes` give a
signal. `prove`, `compare` and `verify` check results. They share these parameters:

levels
    The ω_j: a list or an array, a preset such as "picket:8" or "random:8:1", or the
    `pathlib.Path` of a level file.
g
    The coupling. For the kinds "hermitian" and "pairing" it is G, of either sign.
family
    "xxz" couples spin j by √ω_j. "xxx" couples all alike, and takes levels of any sign.
spins
    One spin for all sites or one for each, from 1/2 to 9/2, as numbers or as text such as "3/2".
    The default is 1, and 1/2 for pairing.
g0, omega0
    The dephasing g₀ and the common field Ω.
kind
    "liouvillian", "hermitian", "full-lindbladian" or "pairing".
spread
    Pulls the levels towards the lowest: 1 leaves them, and 0 makes them equal.
column, spin_column, degeneracy_column
    The columns of a level file that hold the levels, their spins, or for the pairing model their
    degeneracies 2j + 1. Give a name, or a number counted from 1. `column="all"` reads all numbers
    as one list.
lines
    The lines of that file that hold the table, such as "4-7" or (4, 7), counted from 1.
threads
    The number of threads. The default is all cores, and no result depends on it.

What the command line would say on standard error is raised as a `NoteWarning` or `SearchWarning`.
Bad input raises ValueError, and a result that fails its checks raises `ComputationError`.
Ctrl-C stops any call. Java is looked for in JAVA_HOME, in this Python's environment and on the
PATH. GAUDIN_OPTS holds options for it, such as -Xmx8g.
"""

from importlib.metadata import version as _version

from ._checks import Comparison, Verification, compare, prove, verify
from ._errors import ComputationError, JavaError, NoteWarning, SearchWarning
from ._gaps import Gap, Gaps, gap
from ._ratios import Ratios, ratios
from ._results import ExceptionalPoints, Proof, Spectrum, State
from ._signals import Modes, dynamics, frequency_spectrum, modes
from ._spectra import exceptional_points, merge, spectrum, state, write_shard

__version__ = _version("gaudin")

__all__ = [
    "Comparison",
    "ComputationError",
    "ExceptionalPoints",
    "Gap",
    "Gaps",
    "JavaError",
    "Modes",
    "NoteWarning",
    "Proof",
    "Ratios",
    "SearchWarning",
    "Spectrum",
    "State",
    "Verification",
    "compare",
    "dynamics",
    "exceptional_points",
    "frequency_spectrum",
    "gap",
    "merge",
    "modes",
    "prove",
    "ratios",
    "spectrum",
    "state",
    "verify",
    "write_shard",
]
