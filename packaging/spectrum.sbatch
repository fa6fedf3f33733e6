#!/usr/bin/env bash
#SBATCH --job-name=gaudin
#SBATCH --cpus-per-task=2
#SBATCH --mem=1500M
#
# Solves a spectrum as a Slurm job array, one shard a task, and then merges the shards.
#
#   packaging/spectrum.sbatch SHARDS OUTPUT.csv --levels picket:14 -g 1
#
# Run it directly: it submits itself. GAUDIN names the command (default: gaudin), GAUDIN_OPTS sets
# the heap, and the SBATCH_* variables set the partition, memory and time. To redo shard 3 alone:
#
#   sbatch --array=3 packaging/spectrum.sbatch SHARDS OUTPUT.csv --levels picket:14 -g 1
set -euo pipefail

if [ $# -lt 3 ] || ! [[ $1 =~ ^[1-9][0-9]*$ ]]; then
  echo "Usage: $0 SHARDS OUTPUT.csv [options of 'gaudin spectrum']" >&2
  exit 2
fi
shards=$1
output=$2
shift 2
parts=$output.shards
export GAUDIN=${GAUDIN:-gaudin} GAUDIN_OPTS=${GAUDIN_OPTS:--Xmx1g}
threads=(--threads "${SLURM_CPUS_PER_TASK:-1}")

if [ -n "${SLURM_ARRAY_TASK_ID:-}" ]; then
  exec "$GAUDIN" spectrum "$@" --shard "$SLURM_ARRAY_TASK_ID/$shards" "${threads[@]}" -o "$parts/$SLURM_ARRAY_TASK_ID.csv"
elif [ -n "${GAUDIN_MERGE:-}" ]; then
  exec "$GAUDIN" merge "$parts"/*.csv "${threads[@]}" -o "$output"
fi

# This also builds a checkout once, before the tasks start.
"$GAUDIN" --version >/dev/null
# Shards left by another job could otherwise be merged in place of ones that fail.
mkdir "$parts" || { echo "Remove $parts, or choose another output." >&2; exit 2; }
array=$(sbatch --parsable --array="0-$((shards - 1))" --output="$parts/%a.log" "$0" "$shards" "$output" "$@")
# The merge runs even after a failure, so that its log names the missing shards.
merge=$(GAUDIN_MERGE=1 sbatch --parsable --dependency="afterany:${array%%;*}" --output="$parts/merge.log" "$0" "$shards" "$output" "$@")
echo "Shards: job $array. Merge: job $merge, which writes $output and $parts/merge.log."
