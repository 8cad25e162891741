#!/usr/bin/env bash
# Submits a count as a Slurm job array, and a job that merges the shards into FOLDER/count.json.
#   slurm.sh FOLDER SHARDS -q 409 -g "T^9+T+1" -d 4
# FOLDER must be shared by the nodes. If tasks run out of time, the same command resumes them.
# Set the partition and the time limit in sbatch's variables: SBATCH_PARTITION, SBATCH_TIMELIMIT.
set -euo pipefail
mkdir -p "${1:?Give a folder for the shards}"
folder=$(cd "$1" && pwd)
shards=${2:?Give the number of shards}
shift 2

# No earlier result may pass for that of this run, and none is deleted. Checkpoints stay unless the arguments are known
# to have changed; count refuses one of another problem in any case.
arguments=$(printf '%q ' "$shards" "$@")
earlier='count\.json'
if [[ -e $folder/arguments && $(<"$folder/arguments") != "$arguments" ]]; then
  earlier+='|arguments|merge\.log|[0-9]+\.(json|checkpoint|log)'
fi
aside=
for file in "$folder"/*; do
  [[ ! ${file##*/} =~ ^($earlier)$ ]] || mv "$file" "${aside:=$(mktemp -d "$folder/earlier.XXXXXX")}"
done
[[ -z $aside ]] || echo "The files of the earlier run are now in $aside." >&2
echo "$arguments" >"$folder/arguments"

array=$(sbatch --parsable --array="1-$shards" --cpus-per-task="${CPUS:-1}" --requeue --output="$folder/%a.log" \
  /dev/stdin "$folder" "$shards" "$@" <<'TASK'
#!/usr/bin/env bash
part=$1/$SLURM_ARRAY_TASK_ID
exec schurkit count "${@:3}" --shard "$SLURM_ARRAY_TASK_ID/$2" --threads "$SLURM_CPUS_PER_TASK" --force \
  --checkpoint "$part.checkpoint" --json > "$part.json"
TASK
)

sbatch --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes --chdir="$folder" --output=merge.log \
  --wrap "schurkit merge \$(seq -f %.0f.json $shards) > count.part && mv count.part count.json"
