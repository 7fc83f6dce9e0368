#!/usr/bin/env bash
# commands.sh FOLDER SCRIPT: runs the commands of one page, with the programs in FOLDER on the PATH.
set -eu
PATH=$1:$PATH

mpirun() { tests/mpi/mpirun "${@:2}"; }

# The scripts that build the project are steps of .ci/run.
eval "$(grep -Ev '^(examples/run|tests/run|[.]ci/run)' "$2")" >/dev/null
