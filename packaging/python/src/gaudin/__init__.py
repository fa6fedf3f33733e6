"""Exact spectra of the open XXZ Richardson-Gaudin model and its sisters.

>>> import gaudin
>>> s = gaudin.spectrum([0.7, 1.9, 2.6], g=0.6)
>>> s.eigenvalues.shape
(27,)

The functions are `spectrum`, `state`, `gap`, `exceptional_points`, `dynamics` and `prove`.
They share these parameters:

levels
    The ω_j: a list or an array, a preset such as "picket:8" or "random:8:1", or the
    `pathlib.Path` of a level file.
g
    The coupling. For the kinds "hermitian" and "pairing" it is G, of either sign.
family
    "xxz" couples spin j by √ω_j. "xxx" couples all alike, and takes levels of any sign.
spins
    One spin for all sites or one for each, from 1/2 to 9/2. The default is 1, and 1/2 for pairing.
g0, omega0
    The dephasing g₀ and the common field Ω.
kind
    "liouvillian", "hermitian", "full-lindbladian" or "pairing".

Bad input raises ValueError, and a result that fails its checks raises `ComputationError`.
Ctrl-C stops any call. Java is looked for in JAVA_HOME, in this Python's environment and on the
PATH. GAUDIN_OPTS holds options for it, such as -Xmx8g.
"""

from importlib.metadata import version as _version

from ._calls import dynamics, exceptional_points, gap, prove, spectrum, state
from ._errors import ComputationError, JavaError, SearchWarning
from ._results import ExceptionalPoints, Gap, Proof, Spectrum, State

__version__ = _version("gaudin")

__all__ = [
    "ComputationError",
    "ExceptionalPoints",
    "Gap",
    "JavaError",
    "Proof",
    "SearchWarning",
    "Spectrum",
    "State",
    "dynamics",
    "exceptional_points",
    "gap",
    "prove",
    "spectrum",
    "state",
]
