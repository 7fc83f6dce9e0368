# shellcheck shell=bash source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

run count house karate.edges --induced
expect_output <<<139
run count "0-1 1-2" karate.edges --json
expect_output <<<'{"count": "528"}'
run count G2 karate.edges --homomorphisms --csv
expect_output <<<$'count\n270'
run count cycle6 - <<<$'a x\na y\na z\nb x\nb y\nb z\nc x\nc y\nc z'
expect_output <<<6

# Columns follow the pattern as it is written: here the tail's end, its root, and the other two.
printf 'b c\nc a\na b\nd c\n' >paw.txt
run count "0-1 1-2 1-3 2-3" paw.txt --per-vertex
expect_output <<END
vertex,o0,o1,o2
b,0,0,1
c,0,1,0
a,0,0,1
d,1,0,0
END
run count "0-1 0-2" paw.txt --per-vertex --induced
expect_line "c,2,0"
run count "0-1 0-2" paw.txt --per-vertex
expect_line "c,3,2"
run count edge paw.txt --per-vertex --homomorphisms
expect_line "c,6"

run count cycle6 paw.txt --per-vertex
expect_error "needs --homomorphisms"
run count cycle12 paw.txt
expect_error "12"
run count "0-1 1-" paw.txt
expect_error "bad pattern"

run explain cycle6
expect_line "automorphisms +12"
expect_line "licl +6"
expect_line "dag_treewidth +2"
expect_line "near_linear_homomorphisms +no"
run explain "0-1 1-2 2-3 3-0 0-4 1-4" --json
expect_line '.*"id": "G21".*"orbits": "\{0 1\} \{2 3\} \{4\}", "standard_orbits": "53 51 52".*'
run explain clique16
expect_line "automorphisms +20922789888000"
