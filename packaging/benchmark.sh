#!/usr/bin/env bash
# Measures the figures of docs/performance.md, with LAPACK as the baseline in the same run.
# Usage: packaging/benchmark.sh [--slow] [-Dname=value] [warm] [process] [levels] [steps] [thousand] [curve] [slider] [window] [level] [kernels] [features] [random-use] [spill] [slowest] [arpack] [share] [spins] [subsets] [eigenvector] [map] [points] [vectors] [prove] [radii] [accuracy]
# It needs Debian's python3-scipy, libopenblas0-pthread and xvfb. PYTHON names another interpreter.
# The part spins also uses python3-qutip.
# The part features also uses python3-qutip, python3-pandas and python3-matplotlib, and takes these:
#   -Dcheckout=FOLDER  times another checkout, such as target/release
#   -Drows=PATTERN     times only the rows whose names hold this regular expression
#   -DpeerSeconds=N    stops a peer after N seconds in place of 5, and Lanczos after three times that
set -euo pipefail
CDPATH='' cd "$(dirname "$0")/.."

"${PYTHON:-/usr/bin/python3}" -c 'import scipy' 2>/dev/null ||
  { echo "The baseline needs SciPy: install python3-scipy and libopenblas0-pthread." >&2; exit 1; }
# These would hold OpenBLAS back from its best kernel.
unset OPENBLAS_CORETYPE OPENBLAS_L2_SIZE

# The release to compare with. Its launcher builds it.
if [ ! -d target/release ]; then
  mkdir -p target/release
  git archive f7012cb | tar -x -C target/release
fi

properties=() parts=()
for word in "$@"; do
  case $word in -D*) properties+=("$word") ;; *) parts+=("$word") ;; esac
done

mvn -B -q -DskipTests package dependency:build-classpath -Dmdep.outputFile=target/test-classpath >&2
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Djava.awt.headless=true ${properties[@]+"${properties[@]}"} \
  -cp "target/classes:target/test-classes:$(cat target/test-classpath)" gaudin.bench.Report ${parts[@]+"${parts[@]}"}
