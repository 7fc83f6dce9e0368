# shellcheck shell=bash source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

gzip -c karate.edges >karate.edges.gz
run info karate.edges.gz
expect_line "triangles +45"
run info - <karate.edges.gz
expect_line "triangles +45"
head -c -9 karate.edges.gz >cut.gz
run info cut.gz
expect_error "cut.gz: the gzip data is cut short"

printf 'k;p;q;r\n1;a;b;c\n2;c;b;d\n' >wide.csv
run info wide.csv
expect_error 'wide.csv:1: cannot tell which of the columns "k", "p", "q", "r"'
run count wedge --columns p,4 wide.csv
expect_output <<<1
run info --delimiter : --no-header --comments '' - <<<$'from:to\n#a:b'
expect_line "edges +2"

cat >paw.xml <<END
<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="d0" for="edge" attr.name="weight"/>
  <graph edgedefault="directed">
    <edge source="Zoë" target="a &amp; &quot;b&quot;"><data key="d0">2</data></edge>
    <node id="Zoë"><data key="d1"><node id="no vertex"/></data></node>
    <node id="a &amp; &quot;b&quot;"><graph><node id="inner"/></graph></node>
  </graph>
</graphml>
END
for encoding in UTF-8 UTF-16 WINDOWS-1252; do
  iconv -f UTF-8 -t $encoding paw.xml | gzip >saved.gz
  run orbits -k 3 saved.gz
  expect_note "subcount: saved.gz: ignored directions, ignored weights"
  expect_output <<END
vertex,o0,o1,o2,o3
Zoë,1,0,0,0
"a & ""b""",1,0,0,0
inner,0,0,0,0
END
done
run info paw.xml
expect_line "format +graphml"
head -n 7 paw.xml >cut.xml
run info cut.xml
expect_error "cut.xml:8: the XML is cut short"
sed 's/source="Zoë"/source="Zoe"/' paw.xml >dangling.xml
run info dangling.xml
expect_error 'dangling.xml:5: an edge ends at "Zoe"'
run info - <<<'<graphml><graph><hyperedge/></graph></graphml>'
expect_error "<hyperedge> is not read"
run info - <<<'<?xml version="1.0"?><gexf/>'
expect_error "not GraphML"
run info - <<<"<graphml>$(printf '<a>%.0s' {1..300})"
expect_error "nested more than 256"

# A triangle and a path.
printf 'Bw\nBg\n' >two.g6
run count triangle two.g6
expect_note "subcount: two.g6: read 2 graphs"
expect_output <<<$'1\n0'
run count triangle two.g6 --csv
expect_output <<<$'graph,count\n1,1\n2,0'
run count triangle two.g6 --json
expect_output <<<$'[\n{"count": "1"}\n,\n{"count": "0"}\n]'
run info two.g6
expect_line "graph 2"
run orbits -k 3 two.g6
expect_line_count 7
expect_line "2,1,2,0,1,0"
run find wedge two.g6
expect_line "2: [02] [02] 1"

if [[ -n ${SUBCOUNT_DATA:-} ]]; then
  while IFS=$'\t' read -r file format vertices edges triangles _; do
    run info "$SUBCOUNT_DATA/formats/$file" --csv
    case $format in
      *damaged*) expect_error "--format edges" ;;
      *) expect_line "([0-9]+,)?$vertices,$edges,$triangles,.*" ;;
    esac
  done < <(tail -n +2 "$SUBCOUNT_DATA/formats/EXPECTED.tsv")
fi
