# shellcheck shell=bash source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

run motifs -k 4 karate.edges --samples 200 --csv --threads 1
expect_note ""
expect_line "id,name,vertices,edges,count,mean,sd,z,p_high,p_low"
expect_line_count $((1 + 6))
expect_line "G8,clique4,4,[-0-9 ]*,11,[0-9.]+,[0-9.]+,[0-9.]+,[0-9.]+,[0-9.]+"
expect_line "G3,path4,4,[-0-9 ]*,681,[0-9.]+,[0-9.]+,-[0-9.]+,[0-9.]+,[0-9.]+"
cp out first.csv
run motifs -k 4 karate.edges --samples 200 --csv --threads 3
expect_output <first.csv
run motifs -k 4 karate.edges --samples 200 --csv --seed 1
! cmp -s out first.csv || fail "the seed makes no difference"

# A seed keeps its samples, so that published figures can be had again.
run motifs -k 3 karate.edges --samples 10 --seed 1 --csv
expect_line "G2,triangle,3,[^,]*,45,40.3,.*"
run motifs -k 3 karate.edges --samples 10 --seed 1 --csv --directed
expect_line "38,030T,3,[^,]*,45,37,.*"

run motifs -k 4 karate.edges --samples 200 --svg profile.svg
tail -n +2 out | awk '{ print $(NF - 2) }' | tr -d - | sort -Cgr || fail "not by significance"
(($(grep -c " ± .*[0-9]</text>" profile.svg) == 6)) || fail "the profile lacks a bar"

run motifs -k 3 karate.edges --directed --samples 50 --json --svg profile.svg
expect_line '.*"id": "38", .*"count": "45", "mean": [0-9.]+, .*'
expect_line '.*"id": "238", .*"sd": 0, "z": null, "p_high": 1, "p_low": 1}'

seq 100 | awk '{ for (u = 0; u < 4; ++u) for (v = 0; v < u; ++v) print 4 * NR + u, 4 * NR + v }' >cliques.txt
run motifs -k 4 cliques.txt --samples 20 --svg profile.svg
grep -q clique4 profile.svg && grep -q "more than in any sample" profile.svg || fail "the profile lacks clique4"

seq -f "hub %.0f" 50 >star.txt
run motifs -k 3 star.txt --csv --svg profile.svg
expect_line "G1,wedge,3,0-2 1-2,1225,1225,0,,1,1"
grep -q "cannot be rewired" err || fail "there is no note"

run motifs -k 3 karate.edges --samples 0
expect_error "--samples takes a whole number from 1"
run motifs -k 6 karate.edges
expect_error "from 3 to 5"

run motifs -k 3 karate.edges --samples 5 --sweeps 1
grep -q "could not be shown to mix" err || fail "there is no note"
printf '%s\n' "1 1" "1 2" "2 1" "2 2" "3 3" "3 4" "4 3" "4 4" >visits.txt
run motifs -k 3 visits.txt --format edges --bipartite --csv
expect_line "G2,triangle,3,[-0-9 ]*,0,0,0,,1,1"
