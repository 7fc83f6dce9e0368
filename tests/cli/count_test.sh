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

run count edge paw.txt --per-vertex
expect_line "c,3"

# Edge columns follow the pattern's edges in order: the tail, those at its root, and the far one.
run count "0-1 1-2 1-3 2-3" paw.txt --per-edge
expect_output <<END
source,target,e0,e1,e2
b,c,0,1,0
c,a,0,1,0
a,b,0,0,1
d,c,1,0,0
END

# A ring of six with one chord holds the ring, but does not induce it.
printf 'a b\nb c\nc d\nd e\ne f\nf a\na d\n' >ring.txt
run count cycle6 ring.txt --per-vertex
expect_output <<<$'vertex,o0\na,1\nb,1\nc,1\nd,1\ne,1\nf,1'
run count cycle6 ring.txt --per-vertex --induced
expect_line "a,0"
run count cycle6 ring.txt --per-edge
expect_line "f,a,1"
expect_line "a,d,0"
run count cycle6 ring.txt --per-edge --induced --json
expect_line '  \{"source": "f", "target": "a", "counts": \["0"\]\},'
run count path8 karate.edges --per-vertex
expect_line "vertex,o0,o1,o2,o3"
expect_line_count 35

run count cycle10 karate.edges --per-vertex
expect_line_count 35
run count "0-1 2-3" paw.txt --per-vertex
expect_error "not connected; for other patterns it needs --homomorphisms"
run count "0-1 2-3" paw.txt --per-edge
expect_error "not connected"
run count 0 paw.txt --per-edge
expect_error "a pattern with an edge"
run count paw paw.txt --per-edge --homomorphisms
expect_error "excludes"
run count paw paw.txt --per-edge --per-vertex
expect_error "excludes"
run count cycle12 paw.txt
expect_output <<<0
run count "0-1 1-2 2-3 3-4 5-6 6-7 7-8" paw.txt
expect_error "has 9 and is not connected"
run count "0-1 1-" paw.txt
expect_error "bad pattern"

run explain cycle6
expect_line "automorphisms +12"
expect_line "licl +6"
expect_line "dag_treewidth +2"
expect_line "near_linear_homomorphisms +no"
run explain path6
expect_line "near_linear_subgraphs +yes"
expect_line "near_linear_induced +no"
expect_line "induced_cost +O\(n\^2 κ\^4\)"
run explain "0-1 1-2 2-3 3-0 0-4 1-4" --json
expect_line '.*"id": "G21".*"orbits": "\{0 1\} \{2 3\} \{4\}", "standard_orbits": "53 51 52".*'
run explain clique16
expect_line "automorphisms +20922789888000"

run count C4 - <<<$'a x\na y\nb x\nb y'
expect_output <<<1
run count Butterfly - <<<$'a x\na y\nb x\nb y'
expect_output <<<0
grep -q "use cycle4" err || fail "no note on the butterflies of bipartite graphs"
run count butterfly karate.edges
expect_note ""

# Each paper's method gives what the usual one does.
same_by() {
  output=usual run "${@:2}" karate.edges
  run "${@:2}" karate.edges --method "$1"
  expect_output <usual
}
same_by drts count house
same_by drts count house --induced
same_by drts count edge --induced
same_by drts census -k 5
same_by dag-tree count cycle6 --homomorphisms
same_by dag-tree count house --homomorphisms --per-vertex
run count cycle6 karate.edges --method drts
expect_error "It takes the connected patterns on up to 5 vertices"
run count clique6 karate.edges --method drts --induced
expect_error "does not cover induced copies of the pattern"
run count house karate.edges --method drts --per-vertex
expect_error "it counts copies in total"
run census -k 6 karate.edges --method drts
expect_error "takes k from 3 to 5, not 6"
run count house karate.edges --method dag-tree
expect_error "it counts homomorphisms of a pattern on up to 10 vertices"
run count house karate.edges --method modular
expect_error "{auto,drts,dag-tree}"

printf '33\r\n\n0\n' >chosen.txt
run count triangle karate.edges --per-vertex --at chosen.txt
expect_output <<END
vertex,o0
33,15
0,18
END
echo nobody >>chosen.txt
run count triangle karate.edges --per-vertex --at chosen.txt
expect_error 'chosen.txt:4: the graph has no vertex with the label "nobody"'
run count triangle karate.edges --per-vertex --at /dev/null
expect_error "there is none"
run count triangle karate.edges --at chosen.txt
expect_error "--per-vertex"

run explain cycle10 karate.edges --threads 1
expect_line "subgraphs_choice +matching"
expect_line "induced_seconds +[0-9.e-]+"

# Vertices may have names, even without types or directions.
run count "a-b b-c c-a" karate.edges
expect_output <<<45
