# shellcheck shell=bash source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

expect_in_notes() { grep -Fq -- "$1" err || fail "the notes lack '$1'"; }

# Three feed-forward loops: a b c is coherent, a b d is not, and in a c e one arc has both signs.
printf '%s\n' from,to,effect,score a,b,up,2 b,c,up,1 a,c,up,3 b,d,down,-1 a,d,up,1 \
  c,e,up,1 c,e,down,-2 a,e,up,5 >genes.csv
printf '%s\n' gene,kind a,TF b,TF c,TF d,enzyme "e,T cell" alone,enzyme >kinds.csv
genes=(genes.csv --directed --vertex-table kinds.csv --edge-types effect)
all_up='tf->x[up] x->y[up] tf->y[up]'
one_down='tf->x[up] x->y[down] tf->y[up]'

# info
run info "${genes[@]}"
expect_line "vertices +6"
expect_line "vertex_types +3"
expect_line '  "T cell" +1'
expect_line "  up +6"
run info "${genes[@]}" --json
expect_line '.*"vertex_types": \{"T cell": 1, "TF": 3, "enzyme": 2\}, "edge_types": \{"down": 2, "up": 6\}\}'
run info genes.csv --signs score --csv
expect_line '.*,\{\},"\{""\+"": 6, ""-"": 2\}"'

# count
run count "$all_up" "${genes[@]}"
expect_output <<<2
run count "$all_up" "${genes[@]}" --induced
expect_output <<<1
run count feed_forward_loop "${genes[@]}"
expect_output <<<3
run count '0:TF>1:"T cell"[-]' genes.csv --directed --vertex-table kinds.csv --signs score
expect_output <<<1
run count '0>1 1>2 0-2' genes.csv --directed
expect_output <<<3
run count '0>1[up] 0>2[up]' "${genes[@]}" --homomorphisms
expect_output <<<$((4 * 4 + 1 + 1))
run count '0>1 0>2' genes.csv --directed --homomorphisms
expect_output <<<$((4 * 4 + 2 * 2 + 1))
run count "$one_down" "${genes[@]}" --per-vertex
expect_line "a,2,0,0"
expect_line "alone,0,0,0"
run count "$one_down" "${genes[@]}" --per-vertex --induced --at - <<<d
expect_output <<<$'vertex,o0,o1,o2\nd,0,0,1'
run count "$one_down" "${genes[@]}" --per-edge
expect_line_count $((1 + 7))
expect_line "b,d,0,0,1"
run count '0:tf>1' "${genes[@]}"
expect_output <<<0
expect_in_notes 'no vertex has the type "tf"; the graph'\''s vertex types are "T cell", "TF", "enzyme"'

# Several patterns, which add up where they share a name
run count "$all_up" "mixed=$one_down" 'mixed=0>1[up] 1>2[up][down] 0>2[up]' "${genes[@]}" --induced --csv
expect_output <<<"pattern,count
$all_up,1
mixed,2"
run count triangle clique4 karate.edges --json
expect_line '  \{"pattern": "clique4", "count": "11"\}'
run list --pattern "coherent=$all_up" --pattern "incoherent=$one_down" "${genes[@]}" --csv
expect_output <<<$'pattern,tf,x,y\ncoherent,a,b,c\nincoherent,a,b,d'
run list --pattern "one kind=$all_up" "${genes[@]}"
expect_output <<<'"one kind": a b c'
run list --pattern "p=$all_up" --pattern "q=$one_down" "${genes[@]}" --json
expect_line '  \{"pattern": "q", "vertices": \["a", "b", "d"\]\}'
run list --pattern "p=$all_up" --pattern 'q=0>1[down]' "${genes[@]}" --count --non-induced --csv
expect_output <<<$'pattern,count\np,2\nq,2'
run list --pattern triangle --pattern wedge karate.edges --limit 2 --csv
expect_line "pattern,v0,v1,v2"
expect_line_count $((1 + 2 + 2))

# find and list
run find "$one_down" "${genes[@]}" --csv
expect_output <<<$'tf,x,y\na,b,d'
run find '0:enzyme>1' "${genes[@]}"
expect_status 1
run list --pattern 'tf->x x->y tf->y' genes.csv --directed --csv
expect_line "tf,x,y"
expect_line_count $((1 + 3))

# The types that a format has, in one graph and in several
printf 'a pp b\nb pd c\nc pp d\n' >links.sif
run count '0-1[pp] 1-2[pd]' links.sif
expect_output <<<2
printf '%s\n' "1 1" "1 2" "1 3" "2 1" >visits.txt
run count '0:R-1:L 1-2:R' visits.txt --format edges --bipartite
expect_output <<<3
run census -k 3 visits.txt --format edges --bipartite --csv
expect_line "G1,wedge,3,0-2 1-2,4"
printf '%s\n' "t # 0" "v 0 C" "v 1 O" "e 0 1 2" "t # 1" "v 0 C" "v 1 N" "e 0 1 1" >molecules.txt
run count '0:C-1:O[2]' molecules.txt --csv
expect_output <<<$'graph,count\n1,1\n2,0'
expect_in_notes 'in graph 2, no vertex has the type "O"'
run census -k 3 molecules.txt --vertex-types label --csv
expect_line "2,G0,edge,2,0:[CN] 1:[CN] 0-1,1"

# census
run census -k 3 "${genes[@]}" --csv --svg census.svg
expect_line "id,name,vertices,edges,count"
(($(grep -c "^38,030T,3," out) == 3)) || fail "the loops are not in three classes"
for word in "T cell" enzyme "down and up"; do
  grep -q ">$word</text>" census.svg || fail "the legend lacks $word"
done
run census -k 3 - --edge-types 3 --csv <<<$'source,target,kind\na,a,x'
expect_output <<<"id,name,vertices,edges,count"
run motifs -k 3 - --edge-types 3 --json --svg profile.svg <<<$'source,target,kind\na,b,x'
expect_output <<<"[]"

# Types stay text, and each row's text gives its count back.
cat >odd.graphml <<'END'
<graphml><key id="k" attr.name="kind"/><graph edgedefault="directed">
<node id="a"><data key="k">say "a,b" \ ]</data></node>
<node id="b"><data key="k">&lt;/text&gt;&amp;</data></node>
<node id="c"><data key="k">two&#10;lines&#127;</data></node>
<node id="d"><data key="k">神経 é</data></node>
<edge source="a" target="b"><data key="k">=1+1</data></edge>
<edge source="b" target="a"><data key="k">[x];y</data></edge>
<edge source="b" target="c"/>
<edge source="c" target="d"><data key="k">'</data></edge>
<edge source="d" target="b"><data key="k">x&#9;y</data></edge>
</graph></graphml>
END
odd=(odd.graphml --directed --vertex-types kind --edge-types kind -q)
"$subcount" census -k 3 "${odd[@]}" --json -o odd.json --svg odd.svg
"$subcount" census -k 3 "${odd[@]}" --csv -o odd.csv
python3 - "$subcount" "${odd[@]}" <<'END' || fail "a type does not come back"
import csv, json, subprocess, sys
from xml.etree import ElementTree

rows = json.load(open("odd.json", encoding="utf-8"))
cells = csv.DictReader(open("odd.csv", newline="", encoding="utf-8"))
assert len(rows) == 4 + 3 and [row["edges"] for row in rows] == [row["edges"] for row in cells]
for row in rows:
    command = [sys.argv[1], "count", "--induced", row["edges"], *sys.argv[2:]]
    assert int(subprocess.check_output(command)) == int(row["count"]) == 1
words = {element.text for element in ElementTree.parse("odd.svg").iter()}
assert {'say "a,b" \\ ]', "</text>&", "two\\u000alines\\u007f", "神経 é", "[x];y"} <= words
END
run census -k 3 "${odd[@]}"
expect_line_count $((1 + 4 + 3))

# A picture of many classes has the commonest, and a mark of its own for each of many types.
seq 0 33 | awk 'BEGIN { print "vertex,type" } { print $1 ",kind" $1 % 12 }' >twelve.csv
run census -k 4 karate.edges --vertex-table twelve.csv --svg -
expect_line '<text .*>[0-9,]+ classes occur. These are the 40 most common.</text>'
[[ -z $(grep -B1 '>kind[0-9]*</text>' out | grep -o '>[A-Z]</text>' | sort | uniq -d) ]] ||
  fail "two types share a mark"
run explain 'tf:TF->x[+] x->y[-] tf->y[+]' --directed --svg loop.svg
expect_line "name +030T"
grep -q '>TF</text>' loop.svg && grep -q '>−</text>' loop.svg || fail "the picture lacks a type"

# motifs
seq 0 33 | awk 'BEGIN { print "vertex,type" } { print $1 "," ($1 % 2 ? "odd" : "even") }' >parity.csv
run motifs -k 3 karate.edges --vertex-table parity.csv --samples 30 --csv --svg profile.svg
expect_line "id,name,vertices,edges,count,mean,sd,z,p_high,p_low"
expect_line_count $((1 + 6 + 4))
(($(awk -F, '$2 == "triangle" { sum += $5 } END { print sum }' out) == 45)) || fail "not 45 triangles"
grep -q ">odd</text>" profile.svg || fail "the profile has no legend"

# What cannot take types
for command in "orbits -k 3" compare "explain triangle"; do
  # shellcheck disable=SC2086
  run $command genes.csv --signs score
  expect_error "does not take --signs"
done
run list -k 3 genes.csv --signs score
expect_error "list -k takes no types"
run census -k 5 "${genes[@]}"
expect_error "at most 4 with --directed"
run census -k 3 "${genes[@]}" --disconnected
expect_error "--disconnected takes no types"
run count '0-1[+]' genes.csv --method drts
expect_error "cannot keep types"
run count '0-1[+]' genes.csv --homomorphisms --per-vertex
expect_error "cannot keep types"
run count '0:TF 1:TF' genes.csv
expect_error "must be connected"
run count '0>1[up]' genes.csv --edge-types effect
expect_error "use it with --directed"
run count '0-1[up' genes.csv
expect_error "bad pattern"
run count four-cycle karate.edges
expect_error "bad pattern"
run count wedge triangle karate.edges --per-vertex
expect_error "take one pattern"
run list --pattern wedge --pattern claw karate.edges
expect_error "the same number of vertices"
run info genes.csv --signs ""
expect_error "--signs"
run info "${genes[@]}" -o kinds.csv
expect_error "this is the input"
