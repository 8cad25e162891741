#!/usr/bin/env bash
# Counts in shards under GNU Parallel, and merges them. After an interruption, the same command resumes.
#   parallel.sh FOLDER SHARDS -q 409 -g "T^9+T+1" -d 4
# For several machines that share FOLDER, put Parallel's options in its variable: PARALLEL="--sshloginfile hosts".
set -euo pipefail
mkdir -p "${1:?Give a folder for the shards}"
folder=$(cd "$1" && pwd)
shards=${2:?Give the number of shards}
shift 2

# The replacement string is not Parallel's usual {}, which a g in LaTeX may contain.
quoted=$(printf '%q ' "$@")
place=$(printf '%q' "$folder")
seq "$shards" | parallel --halt soon,fail=1 -I @@ \
  "schurkit count $quoted --shard @@/$shards --threads 1 --force --checkpoint $place/@@.checkpoint --json > $place/@@.part &&
   mv $place/@@.part $place/@@.json"

cd "$folder"
schurkit merge $(seq -f '%.0f.json' "$shards")
