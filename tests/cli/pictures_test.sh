# shellcheck shell=bash source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

# The words of the picture that was printed, in their order, with a bar on each side of each.
words() { sed -n 's/^<text[^>]*>\(.*\)<\/text>$/|\1/p' out | tr -d '\n' && echo '|'; }
expect_words() { [[ $(words) == *"|$1|"* ]] || fail "the picture lacks '$1' in $(words)"; }
# expect_rows NAME...: the picture has just these patterns, in this order.
expect_rows() {
  local names
  names=$(words | grep -oE '[^|]+\|(G[0-9]+|id [0-9]+)' | cut -d'|' -f1 | paste -sd,)
  [[ $names == "$(IFS=, && echo "$*")" ]] || fail "the rows are $names"
}

run census -k 4 karate.edges --svg -
expect_output <"$root/docs/karate.svg"
run motifs -k 4 karate.edges --sort --title "Motifs of the karate club" --svg -
expect_output <"$root/docs/profile.svg"

# --top and --sort choose the rows of the picture, and leave the table alone.
run census -k 4 karate.edges --svg - --top 3
expect_rows path4 claw paw
expect_words "9 of the 9 patterns occur. These are the 3 most common."
run census -k 4 karate.edges --svg - --top 3 --sort
expect_rows claw path4 paw
expect_words "1,098|681|452"
run census -k 3 karate.edges --svg - --top 100 --sort --non-induced
expect_rows wedge edge triangle
expect_words "Copies (logarithmic scale)"
run census -k 4 karate.edges --svg top.svg --top 1 --sort --csv
expect_line_count $((1 + 9))
run estimate -k 4 karate.edges --draws 100000 --svg - --top 2 --sort
expect_rows claw path4
expect_words "These are the 2 most common of 6 patterns."
[[ $(words) =~ \|G4\|1,[01][0-9]{2}\|1,[01][0-9]{2}\ to\ 1,1[0-9]{2}\| ]] || fail "no interval for 1,098"

# A profile has the numbers of the table. The path is rarer than chance, and so has p_low.
run motifs -k 4 karate.edges --samples 200 --csv
numbers=$(awk -F, '$1 == "G3" { printf "%d|%.1f ± %.1f|−%.1f|%.4f", $5, $6, $7, -$8, $10 }' out)
run motifs -k 4 karate.edges --samples 200 --svg -
expect_words "path4|G3|$numbers"
expect_words "Random is the mean ± standard deviation in 200 random graphs with the same degrees."
run motifs -k 4 karate.edges --samples 200 --svg - --top 2 --sort
expect_rows paw path4
run motifs -k 3 karate.edges --samples 5 --sweeps 1 --svg -
expect_line '.*could not be shown to be well mixed.*'

# A z-score that rounds to zero has no sign.
for seed in {1..40}; do
  run motifs -k 5 karate.edges --samples 20 --seed "$seed" --csv --svg profile.svg
  if cut -d, -f8 out | grep -q '^-0\.0[0-4]'; then break; fi
  ((seed < 40)) || fail "no z-score is just below zero"
done
! grep -Eq '[>" ](-|−)0(\.0+)?[<" ]' profile.svg || fail "there is a negative zero"

# Pictures have the familiar names, and tables keep their own.
while IFS=: read -r arcs name; do
  tr ',' '\n' <<<"$arcs" >triad.txt
  run census -k 3 triad.txt --directed --format edges --no-header --svg - --top 3
  expect_words "$name"
done <<'END'
a b,a c:fan-out|id 6 · 021D
a c,b c:fan-in|id 36 · 021U
a b,b c:cascade|id 12 · 021C
a b,b a,c a:mutual in|id 74 · 111D
a b,b a,a c:mutual out|id 14 · 111U
a b,b c,c a:feedback loop|id 98 · 030C
a b,b a,c a,c b:regulated mutual|id 108 · 120D
a b,b a,a c,b c:regulating mutual|id 46 · 120U
a b,b c,a c:feed-forward loop|id 38 · 030T
END
run census -k 3 triad.txt --directed --format edges --no-header --csv --svg triad.svg
expect_line "38,030T,3,0>1 0>2 1>2,1"
while IFS=: read -r pattern name; do
  run explain "$pattern" --directed --svg -
  expect_words "$name"
done <<'END'
bifan:bi-fan (id 204)
0>1[+] 1>2[+] 0>2[+]:coherent feed-forward loop (id 38 · 030T)
0>1[-] 1>2[+] 0>2[-]:coherent feed-forward loop (id 38 · 030T)
0>1[+] 1>2[-] 0>2[+]:incoherent feed-forward loop (id 38 · 030T)
0>1[+] 1>2[+][-] 0>2[+]:feed-forward loop (id 38 · 030T)
0>1[+] 1>2 0>2[+]:feed-forward loop (id 38 · 030T)
END

# Every picture takes a title, or none.
while read -ra command; do
  run "${command[@]}" --svg - --title 'A <b> & "c"'
  expect_words 'A &#60;b&#62; &#38; "c"'
  run "${command[@]}" --svg - --title ''
  expect_line '</svg>'
  ! grep -q '<title>\|font-size="16" text-anchor="start"' out || fail "${command[0]} has a title"
  run "${command[@]}" --title A
  expect_error "--title requires --svg"
done <<'END'
census -k 3 karate.edges
motifs -k 3 karate.edges --samples 5
estimate cycle5 karate.edges --draws 1000
compare karate.edges karate.edges
explain house
explain 0:a-1
graphlets
END
run explain house --svg - --title "$(printf 'word %.0s' {1..60})"
expect_line '<svg .* width="2[0-9]{3}" .*'

run census -k 3 karate.edges --svg - --top 0
expect_error "--top takes a whole number from 1"
run census -k 3 karate.edges --top 2
expect_error "--top requires --svg"
run motifs -k 3 karate.edges --sort
expect_error "--sort requires --svg"
