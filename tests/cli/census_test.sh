# shellcheck shell=bash source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

run census -k 3 karate.edges
expect_note ""
expect_output <<END
id  name      vertices  edges        count
G0  edge             2  0-1             78
G1  wedge            3  0-2 1-2        393
G2  triangle         3  0-1 0-2 1-2     45
END

run census -k 3 karate.edges --non-induced --csv
expect_output <<END
id,name,vertices,edges,count
G0,edge,2,0-1,78
G1,wedge,3,0-2 1-2,528
G2,triangle,3,0-1 0-2 1-2,45
END

run census -k 3 karate.edges --json
expect_output <<END
[
  {"id": "G0", "name": "edge", "vertices": 2, "edges": "0-1", "count": "78"},
  {"id": "G1", "name": "wedge", "vertices": 3, "edges": "0-2 1-2", "count": "393"},
  {"id": "G2", "name": "triangle", "vertices": 3, "edges": "0-1 0-2 1-2", "count": "45"}
]
END

run census -k 4 karate.edges --csv --threads 1
expect_line_count $((1 + 9))
expect_line "G8,.*,11"

run census -k 5 --csv --threads 7 - <karate.edges
expect_line_count $((1 + 30))
expect_line "G21,house,5,0-1 0-3 1-4 2-3 2-4 3-4,139"

# Each five of the 34 vertices induce exactly one pattern.
run census -k 5 karate.edges --csv --disconnected
expect_line_count $((1 + 2 + 4 + 11 + 34))
total=$(awk -F, '$(NF - 2) == 5 { sum += $NF } END { print sum }' out)
((total == 278256)) || fail "the counts on five vertices add up to $total"

seq -f "hub %.0f" 200000 >star.txt
run census -k 5 star.txt --json
expect_line '.*"G11".*"count": "66664666684999950000"},'

run census -k 6 karate.edges --csv
expect_line_count $((1 + 30 + 112))
total=$(awk -F, '$(NF - 2) == 6 { sum += $NF } END { print sum }' out)
run list -k 6 karate.edges
expect_line_count "$total"
