# shellcheck shell=bash source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

# Control characters never reach a pipe, which may lead to a terminal, nor a picture.
name=$'odd\e[2J\x7F.txt'
printf 'a\e[2J b\x7F\nb\x7F c\xC2\x9B\nc\xC2\x9B c\xC2\x9B\n' >"$name"
expect_no_controls() {
  "$subcount" "$@" 2>&1 | cat >out || true
  grep -Fq '\u001b' out || fail "no escape is spelt out by $1"
  ! LC_ALL=C grep -q $'\e\\|\x7F\\|\xC2\x9B' out || fail "$1 printed a control character"
}
touch err
expect_no_controls orbits -k 3 "$name"
expect_no_controls orbits -k 3 "$name" --json
expect_no_controls list -k 2 "$name"
expect_no_controls find wedge "$name" --csv
expect_no_controls census -k 3 "$name" --svg -
expect_no_controls info "missing $name"

head -c 8M < <(yes "# nothing") | gzip >part.gz
for _ in {1..64}; do cat part.gz; done >bomb.gz
run info bomb.gz
expect_error "bomb.gz: the gzip data expands past the limit"

# A sanitizer reserves more addresses than this limit allows.
ulimit -v 2000000
if "$subcount" --version &>/dev/null; then
  printf '*Vertices 100000000\n*Edges\n' >vast.net
  for job in "info" "census -k 5" "orbits -k 5" "count cycle6" "list -k 3"; do
    # shellcheck disable=SC2086
    run $job vast.net
    expect_error "vast.net: out of memory: this job needs"
    grep -Eq "needs [0-9]+ bytes" err || fail "the bytes needed are not given"
  done
fi
