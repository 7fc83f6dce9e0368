# shellcheck shell=bash source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

run info karate.edges
expect_note ""
expect_output <<END
vertices           34
edges              78
triangles          45
max_degree         17
degeneracy         4
format             edges
loops_dropped      0
duplicates_merged  0
END

printf 'a b 1\nb c 1\nc a 1\nb a 1\na b 2\nd d 1\n' >untidy.txt

run info --csv - <untidy.txt
expect_note "subcount: <stdin>: left out column 3: 1 5, 2 1, \
4 vertices and 3 edges from columns 1 and 2 of 3, dropped 1 loop, merged 2 duplicate edges"
expect_output <<END
vertices,edges,triangles,max_degree,degeneracy,format,loops_dropped,duplicates_merged
4,3,1,2,2,edges,1,2
END

run info untidy.txt --json --quiet
expect_note ""
expect_output <<END
{"vertices": 4, "edges": 3, "triangles": 1, "max_degree": 2, "degeneracy": 2, \
"format": "edges", "loops_dropped": 1, "duplicates_merged": 2}
END

run info --csv - </dev/null
expect_line "0,0,0,0,0,edges,0,0"
