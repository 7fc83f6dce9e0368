#!/usr/bin/env bash
# Arguments: subcount, then subcount-mpi.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "${BASH_SOURCE[0]}")/../cli/harness.sh"
alone=$1
across=$2

# on RANKS ARGUMENT...
on() { subcount=$root/tests/mpi/mpirun run "$1" "$across" "${@:2}"; }

# expect_same RANKS ARGUMENT...: as on one machine, and printed once.
expect_same() {
  on "$@" </dev/null
  "$alone" "${@:2}" | expect_output
}

expect_same 3 census -k 6 karate.edges
expect_same 2 census -k 5 karate.edges --method drts
expect_same 2 count cycle6 karate.edges --homomorphisms --method dag-tree
expect_same 2 orbits -k 5 karate.edges
expect_same 3 orbits -k 6 karate.edges
expect_same 5 orbits -k 4 karate.edges --edges --non-induced
expect_same 2 count cycle7 karate.edges
expect_same 2 count cycle6 karate.edges --homomorphisms --per-vertex
expect_same 2 count cycle8 karate.edges --induced --per-vertex
expect_same 3 count path6 karate.edges --per-edge
expect_same 2 list -k 6 karate.edges --trees --count
expect_same 2 census -k 5 karate.edges --directed
expect_same 3 orbits -k 4 karate.edges --directed --non-induced
expect_same 2 motifs -k 4 karate.edges --samples 21 --seed 3 --csv
expect_same 3 estimate -k 6 karate.edges --error 0.1 --seed 3 --csv
expect_same 2 estimate cycle8 karate.edges --draws 50000 --csv
expect_same 3 motifs -k 3 karate.edges --samples 20 --seed 4 --csv --directed
expect_same 3 count cycle10 karate.edges
expect_same 2 count 030T karate.edges --directed --per-edge
expect_same 2 find claw karate.edges --threads 1

awk 'BEGIN { print "from,to,weight" } /^[0-9]/ {
  print $1 "," $2 "," NR % 3 - 1
  if (NR % 7 == 0) print $2 "," $1 ",1"
}' karate.edges >signed.csv
seq 0 34 | awk 'BEGIN { print "vertex,type" } { print $1 ",kind " $1 % 3 }' >kinds.csv
types=(signed.csv --signs weight --vertex-table kinds.csv)
expect_same 3 census -k 4 "${types[@]}" --directed
expect_same 2 count '0:"kind 0"-1[+] 1-2[-] 2-3' triangle "${types[@]}"
expect_same 3 count 'a->b[+] b-c' "${types[@]}" --directed --per-edge
expect_same 2 motifs -k 3 signed.csv --signs weight --samples 21 --seed 3 --csv
expect_same 2 motifs -k 3 signed.csv --signs weight --samples 21 --bipartite --csv

on 2 count triangle - <karate.edges
expect_output <<<45
on 2 census -k 4 absent.edges
expect_error absent.edges
on 3 count "0-1 1-2 2-3 3-4 5-6 6-7 7-8" karate.edges
expect_error "not connected"

# Killing either rank of a long job ends it with an error, and leaves no result.
for ((u = 0; u < 60; u++)); do
  for ((v = 0; v < u; v++)); do echo "v$u v$v"; done
done >dense.edges
for victim in 0 1; do
  rm -f pid.* .result* result*
  # shellcheck disable=SC2016
  "$root/tests/mpi/mpirun" 2 sh -c 'echo $$ >"pid.$OMPI_COMM_WORLD_RANK"; exec "$@"' - \
    "$across" list -k 14 dense.edges --count -o result >out 2>err &
  until [[ -s pid.0 && -s pid.1 ]]; do sleep 0.1; done
  sleep 1
  kill -KILL "$(<"pid.$victim")"
  if wait $!; then fail "the job succeeded without rank $victim"; fi
  [[ ! -e result && ! -s out ]] || fail "there is a partial result"
done
