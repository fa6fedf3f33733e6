#!/usr/bin/env bash
#SBATCH --job-name=gaudin
#SBATCH --cpus-per-task=2
#
# Solves a spectrum as a Slurm job array, one shard a task, and then merges the shards.
#
#   packaging/spectrum.sbatch SHARDS OUTPUT.csv --levels picket:14 -g 1
#
# Run it directly: it checks the job, and submits itself. Run it again to solve only the shards that
# are missing. GAUDIN names the command (default: gaudin), GAUDIN_OPTS sets the heap (default: -Xmx1g),
# and the SBATCH_* variables set the partition, memory and time.
set -euo pipefail

refuse() { printf 'spectrum.sbatch: %s\n' "$*" >&2; exit 2; }

# A site may export nothing to its jobs, so they get their role and surroundings as arguments.
# SLURM_ARRAY_TASK_ID does not show the role: the caller may be a task of the user's own array.
role=submit
if [ "${1:-}" = --as ]; then
  role=$2
  export GAUDIN=$3 GAUDIN_OPTS=$4 PATH=$5
  [ -z "$6" ] || export JAVA_HOME=$6
  shift 6
fi

if [ $# -lt 3 ] || ! [[ $1 =~ ^[1-9][0-9]{0,5}$ ]]; then
  echo "Usage: $0 SHARDS OUTPUT.csv [options of 'gaudin spectrum']" >&2
  exit 2
fi
shards=$1
output=$2
shift 2
parts=$output.shards
GAUDIN=${GAUDIN:-gaudin}
export GAUDIN_OPTS=${GAUDIN_OPTS:--Xmx1g}
threads=(--threads "${SLURM_CPUS_PER_TASK:-1}")

case $role in
  shard) exec "$GAUDIN" spectrum "$@" --shard "$SLURM_ARRAY_TASK_ID/$shards" "${threads[@]}" -o "$parts/$SLURM_ARRAY_TASK_ID.csv" ;;
  merge)
    shopt -s nullglob
    solved=("$parts"/*.csv)
    [ ${#solved[@]} -gt 0 ] && "$GAUDIN" merge "${solved[@]}" "${threads[@]}" -o "$output" && exit 0
    echo "Nothing was merged. See the logs in $parts, and submit the same job again: it keeps the finished shards." >&2
    exit 1
    ;;
esac

# Prints the mebibytes in a size such as 4g. A bare number is in the unit given second.
mebibytes() {
  local number=${1%[kKmMgGtT]}
  local unit=${1#"$number"}
  case ${unit:-$2} in
    [kK]) echo $((number >> 10)) ;;
    [mM]) echo "$number" ;;
    [gG]) echo $((number << 10)) ;;
    [tT]) echo $((number << 20)) ;;
    *) echo $((number >> 20)) ;;
  esac
}

[[ $output != -* ]] || refuse "'$output' is no name for the output."
GAUDIN=$(command -v "$GAUDIN") || refuse "the command gaudin was not found. Put it on the PATH, or set GAUDIN."
command -v sbatch >/dev/null || refuse "sbatch was not found. Run this on a machine that submits to Slurm."

# Without a heap of its own, the check would measure this machine and not the nodes.
[[ $GAUDIN_OPTS == *-Xmx* ]] || GAUDIN_OPTS="-Xmx1g $GAUDIN_OPTS"
[[ $GAUDIN_OPTS =~ .*-Xmx([0-9]+[kKmMgGtT]?) ]] || refuse "the heap in GAUDIN_OPTS is not understood. Write it as -Xmx4g."
heap=$(mebibytes "${BASH_REMATCH[1]}" bytes)
memory=$((heap + heap / 10 + 374))
cpus=$(sed -n 's/^#SBATCH --cpus-per-task=//p' "$0")
# Takes a variable of sbatch, and the number of times that a task gets its amount.
require_room() {
  local amount=${!1:-}
  if [[ $amount =~ ^[1-9][0-9]*[kKmMgGtT]?$ ]] && [ $(($(mebibytes "$amount" m) * $2)) -le "$heap" ]; then
    refuse "$1=$amount cannot hold a heap of $heap MiB. Give $(((memory + $2 - 1) / $2))M, or unset it."
  fi
}
require_room SBATCH_MEM_PER_NODE 1
require_room SBATCH_MEM_PER_CPU "$cpus"

# This also builds a checkout once, before the tasks start.
job="$("$GAUDIN" spectrum "$@" --shard "0/$shards" "${threads[@]}" -o "$output" --dry-run) shards=$shards"

missing=()
for ((shard = 0; shard < shards; shard++)); do
  [ -s "$parts/$shard.csv" ] || missing+=("$shard")
done
if [ -s "$parts/queued" ] && [ -n "$(squeue --noheader --jobs "$(cat "$parts/queued")" 2>/dev/null)" ]; then
  refuse "the jobs $(cat "$parts/queued") still work on $output. Wait for them, or cancel them."
fi
# The first word is the version of the shards' format, and shards of all versions merge together.
before=$(cat "$parts/job" 2>/dev/null) || true
if compgen -G "$(printf %q "$parts")/*.csv" >/dev/null && [ "${before#v* }" != "${job#v* }" ]; then
  refuse "$parts holds shards that are not known to be of this job. Choose another output, or move that folder away."
fi

[ -d "$parts" ] || made=yes
withdraw() {
  [ -z "${array:-}" ] || scancel "$array" || true
  [ -z "${made:-}" ] || rm -rf "$parts"
  refuse "Slurm refused the job, and nothing was submitted."
}
mkdir -p "$parts"
printf '%s\n' "$job" >"$parts/job"

options=(--parsable)
# --mem and --mem-per-cpu exclude each other, so the head of this script asks for neither.
[ -n "${SBATCH_MEM_PER_NODE:-}${SBATCH_MEM_PER_CPU:-}" ] || options+=(--mem="${memory}M")
arguments=("$GAUDIN" "$GAUDIN_OPTS" "$PATH" "${JAVA_HOME:-}" "$shards" "$output" "$@")
# Slurm expands % in the whole path of a log, the working folder included. A backslash turns all
# expansion off, so the tasks then share one log.
logs=$(CDPATH='' cd -- "$parts" && pwd)
if [[ $logs == *\\* ]]; then
  logs=${logs//\\/\\\\}
  task_log=(--output="$logs/shards.log" --open-mode=append)
else
  logs=${logs//%/%%}
  task_log=(--output="$logs/%a.log")
fi
if [ ${#missing[@]} -gt 0 ]; then
  tasks=$(IFS=, && echo "${missing[*]}")
  [ ${#missing[@]} -lt "$shards" ] || tasks=0-$((shards - 1))
  array=$(sbatch "${options[@]}" --array="$tasks" "${task_log[@]}" "$0" --as shard "${arguments[@]}") || withdraw
  array=${array%%;*}
  # The merge runs even after a failure, so that its log names the missing shards.
  options+=(--dependency="afterany:$array")
fi
merge=$(sbatch "${options[@]}" --output="$logs/merge.log" "$0" --as merge "${arguments[@]}") || withdraw
echo "${array:+$array,}${merge%%;*}" >"$parts/queued"
[ ${#missing[@]} -eq "$shards" ] || echo "Kept $((shards - ${#missing[@]})) of $shards shards from before."
echo "${array:+Shards: job $array. }Merge: job ${merge%%;*}, which writes $output and $parts/merge.log."
