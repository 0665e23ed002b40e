# shellcheck shell=bash
# What the benchmark scripts share. Sourcing it moves to a scratch folder.
export LC_ALL=C
here=$(cd "$(dirname "$0")" && pwd)
PATH=$here/../../build:$here/../../build/tests/bench:$PATH
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# The least wall time of eleven runs, in nanoseconds. What the command printed is left in ./printed.
# CI asks for one run, since it checks only that the answers agree.
time_of() {
  local start
  for _ in $(seq "${TERCAFS_BENCH_RUNS:-11}"); do
    start=${EPOCHREALTIME/./}
    "$@" >printed
    echo "$((${EPOCHREALTIME/./} - start))000"
  done | sort -n | sed -n 1p
}
calc() { awk "BEGIN { printf \"%.4g\", $1 }"; }
agree() { awk "BEGIN { exit !($2) }" || { echo "The answers differ: $1" >&2 && exit 1; }; }
row() { printf '%-52s %10s %s\n' "$@"; }
