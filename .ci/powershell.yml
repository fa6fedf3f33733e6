# The shell in which ShellTest tries the commands that are written for Windows.
channels:
  - conda-forge
dependencies:
  - powershell=7
