#!/usr/bin/env bash
#SBATCH --job-name=tercafs
#SBATCH --array=0-7
#SBATCH --cpus-per-task=1
#SBATCH --time=00:30:00
#SBATCH --requeue
# One sweep as a Slurm job array. Submit it, and join the shards once all have ended:
#   job=$(sbatch --parsable sweep.sbatch)
#   sbatch --dependency=afterok:$job --wrap 'tercafs merge shards --out merged'
# With --resume, a task that is requeued or submitted again goes on where it stopped. If tasks fail, cancel
# the waiting merge, submit only those tasks, and merge after them:
#   job=$(sbatch --parsable --array=3,5-6 sweep.sbatch)
set -euo pipefail

tercafs sweep 1970 --vary DA=1:10 --vary VB=10:100 --sample 1000000 \
  --shard auto --resume --threads "${SLURM_CPUS_PER_TASK:-1}" --out shards
