# shellcheck shell=bash source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

# A paw, and an isolated last vertex.
printf '5 4\r\n3 2\r\n0 1\r\n2 0\r\n1 2\r\n' >paw.in

run node 4 paw.in counts
expect_output </dev/null
diff - counts <<END || fail "other node counts"
2 1 0 1 0 0 0 0 0 0 1 0 0 0 0
2 1 0 1 0 0 0 0 0 0 1 0 0 0 0
3 0 2 1 0 0 0 0 0 0 0 1 0 0 0
1 2 0 0 0 0 0 0 0 1 0 0 0 0 0
0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
END

run edge 4 paw.in -
expect_output <<END
2 0 0 0 0 0 1 0 0 0 0 0
0 1 0 0 0 0 0 1 0 0 0 0
1 1 0 0 0 0 0 0 1 0 0 0
1 1 0 0 0 0 0 0 1 0 0 0
END

run node 5 paw.in -
expect_line '([0-9] ){72}0'
run edge 5 paw.in -
expect_line '([0-9] ){67}0'

# The older form, any white space, and the copies that print to standard output.
run 4 - older <<<'5 4 3 2 0 1 2 0 1 2'
cmp counts older || fail "other counts from the older form"
run node 4 paw.in std
(echo "orbit counts: " && cat counts) | expect_output
cmp counts std || fail "other counts in the file std"
rm std
ln -s "$subcount" orca
subcount=./orca run edge 4 paw.in std
expect_line "orbit counts: "
expect_line_count 5
[[ ! -e std ]] || fail "orca wrote the file std"

# A failure leaves the old result, and nothing else.
cp counts before
refused() {
  printf '%b' "$1" >bad.in
  run edge 4 bad.in counts
  expect_error "$2"
  cmp before counts || fail "the old result was touched"
  [[ -z $(find . -name 'counts?*') ]] || fail "a draft was left"
}
refused '' 'numbers of vertices and edges'
refused '3 2\n0 1\n' 'ends after 1 of the 2 edges'
refused '3 1\n0 1\n1 2\n' 'bad.in:3: the first line declares only 1'
refused '3 1\n1 3\n' 'there is no vertex 3'
refused '3 1\n1 x\n' 'expected the number of a vertex'
refused '3 2\n0 1\n1 0\n' 'repeated edges'
refused '1000000000000 0\n' 'at most 2147483647 vertices'

run node 4 paw.in ./paw.in
expect_error 'this is the input'
run node 4 paw.in missing/counts
expect_error 'cannot write'
run node 4 paw.in /dev/full
expect_error 'No space left'
run node 3 paw.in counts
expect_status 2
