# The tools that check the Python package.
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
  - setuptools
  - wheel
  - ruff=0.16
  - mypy=2.3
  - pandas-stubs
  - pytest
  - numpy
  - scipy
  - pandas
  - matplotlib-base
  - qutip=5
  - nbclient
  - ipykernel
