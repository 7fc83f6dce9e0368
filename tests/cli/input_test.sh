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

(cat karate.edges.gz karate.edges.gz && head -c 9 /dev/zero) >twice.gz
run info twice.gz
expect_line "duplicates_merged +78"
(cat karate.edges.gz && head -c 1 karate.edges.gz) >between.gz
run info between.gz
expect_error "between.gz: the gzip data is cut short"
(cat karate.edges.gz && echo "40 41") >appended.gz
run info appended.gz
expect_error "followed by bytes that are not compressed"
tar czf packed.tar.gz karate.edges
run info packed.tar.gz
expect_error "a tar archive"

printf 'user,item\n1,2\n2,3\n3,1\n' >bought.csv
run count triangle bought.csv --bipartite
expect_output <<<0
run count triangle --format edge-index - <<<$'0 1 2\n1 2 0'
expect_output <<<1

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
  expect_note "subcount: saved.gz: ignored directions (--directed keeps them), ignored weights"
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
run info - <<<'<!DOCTYPE graphml [<!ENTITY e "x">]><graphml><graph/></graphml>'
expect_error 'declares the entity "e"'
run info - <<<'<!DOCTYPE graphml SYSTEM "g.dtd"><graphml><graph>&edges;</graph></graphml>'
expect_error 'the entity "edges" is declared in another file'
run info - <<<'<graphml xmlns:i="http://www.w3.org/2001/XInclude"><graph><i:include/></graph></graphml>'
expect_error "<include>"
run info - <<<'<!DOCTYPE graphml><graphml xmlns:y="urn:y"><graph><node id="a"/><y:node/></graph></graphml>'
expect_line "vertices +1"
printf '<?xml version="1.0" encoding="KOI8-R"?><graphml><graph><node id="\xE1"/></graph></graphml>' >koi.xml
run info koi.xml
expect_error 'the encoding "KOI8-R"'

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

  while IFS=$'\t' read -r file graph; do
    run info "$SUBCOUNT_DATA/misreads/$file" --csv
    if [[ $graph == - ]]; then
      expect_status 2
    elif ((status == 0)); then
      expect_line "${graph// /,},.*"
    fi
  done < <(tail -n +2 "$SUBCOUNT_DATA/misreads/EXPECTED.tsv" | cut -f 1,2)
fi
