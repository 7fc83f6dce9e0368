# shellcheck shell=bash
# Sourced by each test, whose argument is the command. A test runs in a folder of its own that
# holds karate.edges, and ends at the first expectation that is not met.
set -euo pipefail

subcount=$1
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp "$root/examples/data/karate.edges" "$scratch"
cd "$scratch"

# run ARGUMENT...: leaves the command's output in the files out and err.
run() {
  status=0
  "$subcount" "$@" >"${output:-out}" 2>err || status=$?
}

fail() {
  echo "${BASH_SOURCE[-1]}:${BASH_LINENO[-2]}: $1"
  tail -n 60 out err
  exit 1
}

expect_status() { ((status == $1)) || fail "exit status $status, not $1"; }

# expect_output <<TEXT: the command succeeded and printed exactly this.
expect_output() {
  expect_status 0
  diff - out || fail "other output"
}

# expect_line REGEX: the command succeeded, and this matches a whole line that it printed.
expect_line() {
  expect_status 0
  grep -Eqx -- "$1" out || fail "no line matches $1"
}

expect_line_count() { (($(wc -l <out) == $1)) || fail "not $1 lines"; }

# expect_note TEXT: all of standard error.
expect_note() { [[ $(<err) == "$1" ]] || fail "standard error is not '$1'"; }

# expect_error TEXT: the command failed with a message that holds this, and printed no result.
expect_error() {
  expect_status 2
  grep -Fq -- "$1" err || fail "the message lacks '$1'"
  [[ ! -s out ]] || fail "there is output besides the error"
}
