# shellcheck shell=bash source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

printf '0 1\n1 2\n2 0\n' >triangle.txt
printf 'a b\nb c\n' >"a,path.txt"
tac karate.edges | grep -v '^#' | gzip >reversed.txt.gz

# Of 73 orbits, they differ wholly in three, by 1/√2 each, and in the degrees by 0.8.
run compare triangle.txt "a,path.txt" --metric gdd
expect_output <<TEXT
graph,triangle.txt,"a,path.txt"
triangle.txt,0,0.0400180869
"a,path.txt",0.0400180869,0
TEXT

for metric in gcd11 gcd58 gcd73 gdd netemd; do
  run compare karate.edges reversed.txt.gz - --metric $metric <triangle.txt
  expect_line "karate.edges,0,0,[0-9]+[.][0-9]+"
done
cp out without_window.csv
run compare karate.edges reversed.txt.gz - --metric netemd --window 1 <triangle.txt
expect_status 0
! cmp -s out without_window.csv || fail "the window makes no difference"

printf 'Bw\nB?\nDQc\n' >three.g6
run compare three.g6 triangle.txt --svg map.svg
expect_line "graph,three.g6:1,three.g6:2,three.g6:3,triangle.txt"
expect_line "triangle.txt,0,[0-9.]+,[0-9.]+,0"
(($(grep -c ">three.g6:2<" map.svg) == 2)) || fail "the map lacks a name"
(($(grep -c ">0.00<" map.svg) == 6)) || fail "the map lacks a cell"
run compare triangle.txt triangle.txt --json
expect_output <<TEXT
{"graphs": ["triangle.txt", "triangle.txt"],
 "distances": [
  [0, 0],
  [0, 0]
]}
TEXT

run compare triangle.txt
expect_line "triangle.txt,0"
grep -q "only one graph" err || fail "there is no note"

run compare karate.edges triangle.txt -o triangle.txt
expect_error "this is the input"
run compare karate.edges missing.txt --svg never.svg
expect_error "missing.txt: cannot open"
[[ ! -e never.svg ]] || fail "a picture was left"
run compare karate.edges triangle.txt --metric gcd
expect_error "the metrics are gcd11"
run compare karate.edges triangle.txt --window 1
expect_error "a window is for netemd"
printf 'Bw\n?\n' >empty.g6
run compare empty.g6 --metric netemd
expect_error "empty.g6:2: netemd needs a graph with a vertex"
yes Bw | head -n 401 >many.g6 || true
run compare many.g6 --svg map.svg
expect_error "--svg draws at most 400 graphs"
run compare - - <triangle.txt
expect_error "only once"

cp karate.edges $'caf\xe9\n.edges'
run compare karate.edges $'caf\xe9\n.edges' --json
grep -qF '"café\u000a.edges"' out || fail "the name is not valid JSON"
run compare karate.edges $'caf\xe9\n.edges'
expect_line_count 3
