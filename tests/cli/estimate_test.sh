# shellcheck shell=bash source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

# The exact count of each class is within its interval.
run census -k 6 karate.edges --csv
mv out exact.csv
sure=(--draws 300000 --confidence 99.99%)
run estimate -k 6 karate.edges "${sure[@]}" --csv --svg six.svg
expect_note ""
expect_line "id,name,vertices,edges,estimate,low,high,hits"
expect_line_count 113
awk -F, 'NR == FNR { exact[$1] = $NF; next }
  FNR > 1 && !($1 in exact && $(NF - 2) <= exact[$1] && exact[$1] <= $(NF - 1)) { exit 1 }' \
  exact.csv out || fail "an interval misses its count"
grep -q "99.99% intervals" six.svg && grep -q "not hit; at most\|>none<" six.svg ||
  fail "the picture lacks its intervals"
mv out first
run estimate karate.edges -k 6 "${sure[@]}" --csv --threads 3
expect_output <first
run estimate -k 6 karate.edges "${sure[@]}" --csv --seed 1
! cmp -s out first || fail "the seed makes no difference"
run estimate -k 7 karate.edges --error 0.5 --json --svg seven.svg
expect_line_count 855
grep -q "40 most common of 853" seven.svg || fail "the picture does not say what it leaves out"

# One pattern is estimated as `count` counts it.
for flags in --non-induced --induced; do
  run count cycle7 karate.edges ${flags#--non-induced}
  exact=$(<out)
  run estimate cycle7 karate.edges $flags --error 5% --confidence 0.9999 --csv
  expect_line_count 2
  awk -F, -v exact="$exact" 'NR == 2 && !($6 <= exact && exact <= $7 && $7 <= 1.05 * $5) { exit 1 }' \
    out || fail "the interval misses $exact"
done
run estimate K5 karate.edges --draws 20000 --error 0.001 --csv
expect_line "G29,.*,2,2,2,[0-9]+"
grep -q "counted exactly" err || fail "there is no note"
run estimate -k 5 karate.edges --draws 1000 --error 0.01
grep -q "after 1000 draws the error of the median class is .*, and not 1%" err || fail "there is no note"

printf '%s\n' "a b" "b c" "d e" >small.txt
run estimate -k 4 small.txt --error 0.01 --csv
expect_line "G3,.*,0,0,0,0"
run sample -k 4 -n 1 small.txt --csv
expect_error "no connected set of 4 vertices"

# A sample is written as a list is, and has only sets that are in the list.
in_order() { while read -r set; do tr ' ' '\n' <<<"$set" | sort | xargs; done | sort -u; }
printf '%s\n' "a b" "b c" "c a" "c d" "d e" >kite.txt
run list -k 3 kite.txt
in_order <out >all
run sample -k 3 -n 60 kite.txt --seed 4
expect_line_count 60
in_order <out | diff - all || fail "other sets than those of the list"
run sample -k 3 -n 2 kite.txt --csv
expect_line "v0,v1,v2"
run sample -k 3 -n 0 kite.txt --json
expect_output <<<"[]"

run estimate karate.edges
expect_error "either -k K FILE or PATTERN FILE"
run estimate -k 4 paw karate.edges
expect_error "either -k K FILE or PATTERN FILE"
run estimate -k 9 karate.edges
expect_error "3 to 8"
run estimate "0-1 2-3" karate.edges
expect_error "connected"
for pattern in "0>1" "0:a-1" bifan; do
  run estimate "$pattern" karate.edges
  expect_error "directions"
done
run estimate -k 4 karate.edges --directed
expect_error "directions"
run estimate -k 4 karate.edges --non-induced
expect_error "induced copies"
for bad in 0 1 95 -0.1 5x nan ""; do
  run estimate -k 4 karate.edges --confidence "$bad"
  expect_error "between 0 and 1"
done

# A count that would take for ever names `estimate`, however long that takes to tell.
awk 'BEGIN { for (u = 0; u < 400; u++) for (v = 0; v < u; v++) if ((u * u + v * v * v + u * v) % 11 < 3) print u, v }' >dense.txt
: >err
"$subcount" count path14 dense.txt --induced --threads 1 >out 2>err &
until [[ -s err ]]; do
  kill -0 $! || fail "the count ended"
  sleep 0.1
done
kill $!
grep -q "forecast to take .*subcount estimate 'path14' FILE --induced" err || fail "there is no note"
