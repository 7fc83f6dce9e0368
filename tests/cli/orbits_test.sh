# shellcheck shell=bash source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

printf 'b c\nc a,1\na,1 b\nd c\n' >paw.txt

run orbits -k 3 --format edges paw.txt
expect_output <<END
vertex,o0,o1,o2,o3
b,2,1,0,1
c,3,0,2,1
"a,1",2,1,0,1
d,1,2,0,0
END

run orbits -k 3 --format edges --edges --non-induced paw.txt
expect_output <<END
source,target,e0,e1
b,c,3,1
c,"a,1",3,1
"a,1",b,2,1
d,c,2,0
END

run orbits -k 3 --edges --json - <<<'x y'
expect_output <<END
[
  {"source": "x", "target": "y", "counts": ["0", "0"]}
]
END

run orbits -k 5 karate.edges
expect_line_count 35
expect_line 'vertex,o0,.*,o72'

run orbits -k 6 karate.edges
expect_line_count 35
expect_line 'vertex,o0,.*,o479'

# Each vertex of a 6-clique is in one, which is the last orbit.
run orbits -k 6 --format graph6 - <<<'E~~w'
expect_line '0,5,0,0,10,(0,)*10,(0,)*5,(0,)*1'

run explain --json "0-1 0-2 0-3 0-4 0-5"
expect_line '.*"standard_orbits": "74 73".*'

run orbits -k 6 --edges karate.edges
expect_error 'count --per-edge'

seq 200000 | sed 's/^/0 /' >star.txt
run orbits -k 5 star.txt
expect_line '0,200000,.*,66664666684999950000,0,.*'

# A table of several rounds of blocks is written in the same order on any threads.
awk 'BEGIN { for (v = 1; v < 40000; ++v) print v, int(v / 3) "\n" v, v - 1 }' >long.edges
output=alone run orbits -k 5 long.edges --threads 1
run orbits -k 5 long.edges --threads 3
expect_output <alone
expect_line_count 40001
