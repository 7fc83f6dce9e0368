# shellcheck shell=bash source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

run --version
expect_line "subcount [0-9]+\.[0-9]+\.[0-9]+"
run census --help
expect_line " *--disconnected .*"
expect_line " *subcount census -k 5 .*"

run
expect_error "census"
run sensus
expect_error "sensus"
run info
expect_error "FILE is required"
run census karate.edges
expect_error "-k is required"
run census -k 7 karate.edges
expect_error "-k takes a whole number from 3 to 6"
run info karate.edges --threads -1
expect_error "--threads"
run info karate.edges --csv --json
expect_error "excludes"
run info karate.edges --format dot
expect_error '"dot" is not a format; the formats are auto, edges'

run info missing.txt
expect_error "subcount: missing.txt: cannot open: No such file or directory"
run info .
expect_error "subcount: .: cannot read: Is a directory"
run info - <.
expect_error "subcount: <stdin>: cannot read: Is a directory"
run info --quiet - <<<$'0 1\n2'
expect_error "subcount: <stdin>:2: expected two labels"

printf '4 5\n0 1\n1 2\n' >sized.txt
run info sized.txt
expect_error "--format edges"

if [[ -w /dev/full ]]; then
  output=/dev/full run census -k 3 karate.edges
  expect_error "cannot write to standard output: No space left on device"
fi

run info sized.txt --format edges
expect_line "edges +3"
