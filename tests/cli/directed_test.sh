# shellcheck shell=bash source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

printf '%s\n' "a b" "b a" "a c" "b c" "c d" "d e" "c e" >arcs.txt

run info arcs.txt --directed --csv
expect_line "5,6,2,4,2,edges,0,0,7,1,2,2"

run census -k 3 arcs.txt --directed --csv --svg census.svg
expect_line_count $((1 + 2 + 13))
expect_line "2,arc,2,0>1,5"
expect_line "12,021C,3,0>2 1>0,4"
expect_line "38,030T,3,0>1 0>2 1>2,1"
expect_line "46,120U,3,0<>1 0>2 1>2,1"
grep -q "<polygon" census.svg || fail "the picture has no arrows"
run census -k 5 arcs.txt --directed --csv --non-induced --svg census.svg
expect_line_count $((1 + 2 + 13 + 199 + 9364))
expect_line "38,030T,.*,3"

run count feed_forward_loop arcs.txt --directed
expect_output <<<3
run count "0>1 1>2 0>2" arcs.txt --directed --induced
expect_output <<<1
run orbits -k 3 arcs.txt --directed
expect_line "vertex,o0,.*,o32"
expect_line "c,2,2,0,.*"

cat >mixed.graphml <<END
<graphml><graph edgedefault="undirected">
<edge source="a" target="b"/><edge source="c" target="b" directed="true"/>
</graph></graphml>
END
run count 111D mixed.graphml --directed --induced
expect_output <<<1
run count wedge mixed.graphml
grep -q -- --directed err || fail "the note does not name the flag"
sed 's/ directed="true"//' mixed.graphml >edges.graphml
run info edges.graphml --directed
expect_error "--directed is for directed graphs"

run count "0>1 1>1" arcs.txt --directed
expect_error "an arc joins a vertex to itself"
run count "0-1 1-2" arcs.txt --directed
expect_error "not undirected edges"
run count bifan arcs.txt
expect_error "use it with --directed"
run count 012 arcs.txt --directed
expect_error "weakly connected"
run count 030T arcs.txt --directed --homomorphisms
expect_output <<<3
run census -k 6 arcs.txt --directed
expect_error "3 to 5"
run orbits -k 5 arcs.txt --directed
expect_error "3 or 4"
run find bifan karate.edges
expect_error "is a directed pattern"

run census -k 3 arcs.txt --directed --disconnected --csv
expect_line_count $((1 + 2 + 16))
expect_line "2,012,3,.*,2"
expect_line "10,102,3,.*,2"
run census -k 4 arcs.txt --directed --disconnected
expect_error "takes -k 3"

printf '%s\n' "gene,TF,score" "acrB,AcrR,1" "marA,acrR,2" "acrB,MarA,3" "x,y,0" >regulon.csv
run count 030T --where 'score > 0' --where 'gene != z' regulon.csv --directed --fold-case --columns TF,gene
expect_output <<<1
run info mixed.graphml --where 'a = 1'
expect_error "--where is not for GraphML"

run count "0>1 1>2 0>2" arcs.txt --directed --per-vertex
expect_line "c,1,0,2"
run count "0>1 1>2 0>2" arcs.txt --directed --per-edge
expect_line_count 8
expect_line "b,c,0,1,1"
run find "0>1 1>2 0>2" arcs.txt --directed
expect_output <<<"c d e"
run list --pattern "0>1 1>2 0>2" arcs.txt --directed --non-induced
expect_line_count 3
expect_line "b a c"
run list --pattern bifan karate.edges --directed --count
expect_line "[0-9]+"
run find 030C arcs.txt --directed
expect_status 1
run find 030T arcs.txt --directed --method modular
expect_error "cannot keep directions"

run count 46 arcs.txt --directed --induced
expect_output <<<1
run count 102 arcs.txt --directed
expect_output <<<0
grep -q "which is the triad 120C" err || fail "no note says what 102 was taken for"
run count 14 arcs.txt --directed
expect_error "id14/4"
run count id14/3 arcs.txt --directed
expect_output <<<2

run graphlets --directed --csv
expect_line_count $((1 + 2 + 13 + 199))
expect_line "2,arc,0>1,\{0\} \{1\},0 1,2"
expect_line ".*,729,4"
run explain "1>0" arcs.txt --directed --svg arc.svg
expect_line "standard_orbits +1 0"
expect_line "subgraphs_seconds +[0-9.e-]+"
grep -q "<polygon" arc.svg || fail "the picture has no arrow"
