"""Calls the library from Python. Usage: python3 notebook.py [path of gaudin.jar]"""
import sys

import jpype
import numpy as np

jar = sys.argv[1] if len(sys.argv) > 1 else "target/gaudin.jar"
# Debian keeps JPype's own jar apart. Elsewhere that path is ignored.
jpype.startJVM(classpath=[jar, "/usr/share/java/org.jpype.jar"])
gaudin = jpype.JPackage("gaudin")
Levels, Model = gaudin.model.Levels, gaudin.model.Model
solver = gaudin.solver.Solver()

spectrum = solver.spectrum(Model.of(Levels.picket(8), 1.0))
assert spectrum.isChecked(), spectrum.problems()

# NumPy takes a Java array whole, through the buffer protocol.
columns = spectrum.columns()
gamma = np.asarray(columns.re()) + 1j * np.asarray(columns.im())
print(f"{gamma.size} eigenvalues of type {gamma.dtype}, gap {-gamma.real.max():.9f}")

# Arrays go the other way too.
levels = Levels.of(np.array([0.7, 1.9, 2.6, 4.1]))
flow = gaudin.analysis.SpectralFlow.of(Model.of(levels, 0.0), 0.0, np.geomspace(0.01, 10, 50), solver)
print("flow", np.asarray(flow.re()).shape)

ratios = gaudin.analysis.SpacingRatios.of(Model.of(Levels.random(8, 1), 1.0), -1.0, solver)
print("ratios", np.asarray(ratios.re()).size, f"with <r> = {ratios.meanR():.3f}")
