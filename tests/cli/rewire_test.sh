# shellcheck shell=bash source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

# expect_same_rows ARGUMENT...: `count --per-vertex` gives the same in $original and random.csv.
expect_same_rows() {
  run count "$@" --per-vertex "$original"
  expect_status 0
  sort out >before
  run count "$@" --per-vertex random.csv
  sort -o out out
  expect_output <before
}

original=karate.edges
run rewire karate.edges --seed 1 -o random.csv
expect_note ""
expect_same_rows edge
run count triangle random.csv
(($(<out) != 45)) || fail "the triangles stay"
run rewire karate.edges --seed 1 --threads 3
expect_output <random.csv
run rewire karate.edges --seed 2
! cmp -s out random.csv || fail "the seed makes no difference"

run rewire karate.edges --directed -o random.csv
grep -qx "subcount: read the random graph with --directed" err || fail "there is no note"
expect_same_rows '0>1' --directed

# Labels that would mean something else without quotes, and the vertex of a loop, which is isolated
original=odd.csv
printf '%s\n' from,to '"NA","a,b"' '"=1","say ""x"""' '"#c","%d"' '" e","-"' '"alone","alone"' >odd.csv
run rewire odd.csv -o random.csv
expect_same_rows edge
expect_line "alone,0"

original=visits.txt
seq 40 | awk '{ print $1 % 7, $1 % 11 }' >visits.txt
run rewire visits.txt --bipartite --format edges -o random.csv
expect_same_rows '0:L-1:R' --bipartite --format edges
original=visits.mtx
printf '%s\n' "%%MatrixMarket matrix coordinate pattern general" "3 4 2" "1 1" "2 2" >visits.mtx
run rewire visits.mtx --bipartite -o random.csv
expect_same_rows '0:L-1:R' --bipartite

# Some edges have two types, and some none.
original=typed.csv
awk 'BEGIN { print "from,to,edge_type" } /^[0-9]/ {
  print $1 "," $2 "," (NR % 5 ? NR % 2 ? "+" : "-" : "")
  if (NR % 10 == 1) print $1 "," $2 ",-"
}' karate.edges >typed.csv
seq 0 34 | awk 'BEGIN { print "vertex,type" } { print $1 "," ($1 % 2 ? "odd" : "even") }' >parity.csv
for link in - '>'; do
  types=(--vertex-table parity.csv --edge-types edge_type)
  [[ $link == - ]] || types+=(--directed)
  run rewire typed.csv "${types[@]}" -o random.csv
  grep -q -- "--edge-types edge_type and the same --vertex-table" err || fail "there is no note"
  [[ $(tr -d '"' <random.csv | grep -cvxFf typed.csv) -gt 20 ]] || fail "few edges have moved"
  for set in "[+]" "[-]" "[+][-]" "[]"; do
    for type in odd even; do
      expect_same_rows "0${link}1:$type$set" "${types[@]}" --induced
    done
  done
done

printf '%s\n' "t # 0" "v 0 C" "v 1 O" "e 0 1 2" "t # 1" "v 0 C" "v 1 N" "e 0 1 1" >molecules.txt
run rewire molecules.txt --edge-types label
expect_line "graph,source,target,edge_type"
expect_line "2,[01],[01],1"
run rewire molecules.txt --vertex-types label --vertices
expect_output <<<$'graph,vertex,type\n1,0,"C"\n1,1,"O"\n2,0,"C"\n2,1,"N"'

run rewire karate.edges --vertices
expect_error "--vertices needs types"
run rewire karate.edges --json
expect_error "rewire writes CSV"
run rewire - <<<'<graphml><graph><node id="1"/><node id="1.0"/><edge source="1" target="1.0"/></graph></graphml>'
expect_error "cannot keep these labels apart"
run rewire - <<<'<graphml><graph><node id="a&#10;b"/></graph></graphml>'
expect_error "cannot hold the line break"
