# What differs on Windows: bytes, paths, devices and pipes. The arguments start the command.
set -euo pipefail
subcount=("$@")
karate=$(cd "$(dirname "$0")/../../examples/data" && pwd)/karate.edges
cd "$(mktemp -d)"
trap 'rm -rf "$PWD"' EXIT

expect() { [[ $1 == "$2" ]] || { echo "line ${BASH_LINENO[0]}: got '$1', not '$2'" >&2 && exit 1; }; }

gzip -c "$karate" >Łódź.gz
expect "$("${subcount[@]}" count triangle Łódź.gz)" 45
expect "$("${subcount[@]}" count triangle - <Łódź.gz)" 45
echo old >wynik-ł.csv
"${subcount[@]}" orbits -k 5 Łódź.gz -o wynik-ł.csv
expect "$(wc -l <wynik-ł.csv) $(grep -c $'\r' wynik-ł.csv)" "35 0"
expect "$("${subcount[@]}" census -k 4 Łódź.gz --svg - | tail -n 1)" "</svg>"
echo '<graphml><graph><edge source="a" target="b"/></graph></graphml>' >pair.xml
expect "$("${subcount[@]}" count edge pair.xml -q)" 1
expect "$("${subcount[@]}" count edge missing -o kept.txt 2>/dev/null || echo $?)" 2
expect "$(echo kept* ./*.part*)" "kept* ./*.part*"
seq 2000 | sed 's/^/0 /' >star.txt
expect "$("${subcount[@]}" list -k 9 star.txt 2>err | head -n 1 | wc -w)$(<err)" 9
echo "the command works"
