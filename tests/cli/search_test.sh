# shellcheck shell=bash source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

printf 'Ann,Bob\nAnn,Cy Li\nBob,Cy Li\nCy Li,Dee-Dee\n' >paw.csv

run find "0-1 1-2 1-3 2-3" paw.csv
expect_line 'Dee-Dee "Cy Li" (Ann Bob|Bob Ann)'
run find triangle paw.csv --json
expect_line '\[("[A-C][a-z L]*"(, )?){3}\]'
run find cycle4 paw.csv
expect_status 1
expect_line_count 0
run find cycle4 paw.csv --json
expect_status 1
[[ $(<out) == null ]] || fail "not null"

run list -k 3 paw.csv
expect_line_count 3
run list -k 1 paw.csv --edges
expect_line '"Cy Li"-"Dee-Dee"|"Dee-Dee"-"Cy Li"'
run list -k 2 paw.csv --trees --csv
expect_line "source0,target0,source1,target1"
expect_line_count $((1 + 5))
run list -k 1 --edges --json - <<<'a b'
expect_line '  \[\["[ab]", "[ab]"\]\]'
run list -k 9 paw.csv --json
expect_output <<<'[]'

for kind in --quiet --edges --trees; do
  run list -k 4 karate.edges $kind
  lines=$(sort -u out | wc -l)
  run list -k 4 karate.edges $kind --count
  expect_output <<<"$lines"
  run list -k 4 karate.edges $kind --limit 7
  expect_line_count 7
done
run list -k 4 karate.edges --limit 0
expect_output </dev/null
run list -k 4 karate.edges --limit 9 --count
expect_output <<<9
run list -k 0 karate.edges
expect_error "-k takes"

# A listing that would never end stops quietly with its reader.
seq 2000 | sed 's/^/0 /' >star.txt
"$subcount" list -k 9 star.txt 2>err | head -n 1 >out
expect_note ""
expect_line_count 1

# What can be counted can be listed.
for pattern in house "0-1 2-3"; do
  for kind in --induced ""; do
    run count "$pattern" karate.edges $kind
    copies=$(<out)
    flag=$([[ -n $kind ]] || echo --non-induced)
    run list --pattern "$pattern" karate.edges $flag --count
    expect_output <<<"$copies"
    run list --pattern "$pattern" karate.edges $flag
    [[ $(sort -u out | wc -l) == "$copies" ]] || fail "the copies of $pattern are not listed once each"
  done
done
printf 'a b\nb c\nc a\n' >triangle.txt
run list --pattern wedge triangle.txt --non-induced --limit 2
expect_line_count 2
run list --pattern path9 triangle.txt --count
expect_output <<<0
run find wedge triangle.txt --non-induced
expect_line "[abc] [abc] [abc]"
run list karate.edges
expect_error "list needs -k or --pattern"
run list -k 3 --pattern paw karate.edges
expect_error "excludes"
run list -k 3 --non-induced karate.edges
expect_error "--pattern"

run find "0-1 1-2 1-3 2-3" paw.csv --method modular
expect_line 'Dee-Dee "Cy Li" (Ann Bob|Bob Ann)'
run find diamond paw.csv --method deterministic
expect_status 1
run find co_diamond karate.edges --method deterministic
expect_line '[0-9]+( [0-9]+){3}'
run find cycle5 paw.csv --method modular
expect_error "It finds the patterns with four vertices and one to five edges"
run find claw paw.csv --method deterministic
expect_error "finds the diamond and the co-diamond"
run find claw paw.csv --method modular --non-induced
expect_error "finds induced copies only"
