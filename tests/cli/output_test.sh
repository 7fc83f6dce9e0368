# shellcheck shell=bash source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

no_drafts() { [[ -z $(find . -name '*.part*') ]] || fail "a draft was left"; }

run count triangle karate.edges -o result
expect_output </dev/null
[[ $(<result) == 45 ]] || fail "other result"
ln -s karate.edges link
run info karate.edges -o link
expect_error "this is the input"
run census -k 3 karate.edges --svg ./karate.edges
expect_error "this is the input"
run census -k 3 karate.edges --svg result -o ./result
expect_error "the same file"

# A write that fails half way, and Ctrl-C, leave the old result.
(ulimit -f 1 && run orbits -k 5 karate.edges -o result && expect_error "cannot write to result")
seq 2000 | sed 's/^/0 /' >star.txt
"$subcount" list -k 9 star.txt --count --limit 99999999999999 -o result &
until [[ -e result.part0 ]]; do sleep 0.01; done
sleep 0.1
kill -INT $!
status=0
wait $! || status=$?
expect_status 130
[[ $(<result) == 45 ]] || fail "the old result was touched"
no_drafts

# Sanitizers cannot start under such a limit.
if (ulimit -v 400000 && "$subcount" --version) &>/dev/null; then
  (ulimit -v 400000 && run orbits -k 5 -o result - <<<'p edge 50000000 0' &&
    expect_error "out of memory")
  no_drafts
fi

printf '%s\t%s\n' '=1+1' '@x' '-3' "'=1+1" 'a"b' '-x\y' >formulas.tsv
run orbits -k 3 formulas.tsv --no-header
expect_output <<'END'
vertex,o0,o1,o2,o3
"'=1+1",1,0,0,0
"'@x",1,0,0,0
-3,1,0,0,0
"''=1+1",1,0,0,0
"a""b",1,0,0,0
"'-x\y",1,0,0,0
END
run orbits -k 3 formulas.tsv --no-header --edges --json
expect_line '.*"source": "a\\"b", "target": "-x\\\\y".*'

cp karate.edges 'a<b>&c'
run census -k 4 'a<b>&c' --svg -
expect_line '<title>Induced copies in a&#60;b&#62;&#38;c</title>'
expect_line '<text .*>1,098</text>'
expect_line '</svg>'
run explain house --svg house.svg
expect_line "name +house"
(($(grep -o 'circle.* fill="[^"]*"' house.svg | cut -d'"' -f8 | sort -u | wc -l) == 3)) ||
  fail "not one colour for each orbit"
run graphlets --svg graphlets.svg
expect_line_count 31
cmp graphlets.svg "$root/docs/graphlets.svg" || fail "docs/graphlets.svg is out of date"
