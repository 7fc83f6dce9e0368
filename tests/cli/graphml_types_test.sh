# shellcheck shell=bash source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

# expect_reading TEXT: the command succeeded, and its notes hold this.
expect_reading() {
  expect_status 0
  grep -Fq -- "$1" err || fail "the notes lack '$1'"
}

cat >cells.graphml <<END
<?xml version="1.0"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="d0" for="node" attr.name="kind" attr.type="string"><default>gene</default></key>
  <key id="d1" for="edge" attr.name="weight" attr.type="double"/>
  <key id="d2" for="edge" attr.name="weight" attr.type="long"/>
  <key id="how"/>
  <graph edgedefault="directed">
    <edge source="a" target="b"><data key="d2"> -2 </data><data key="how">x &amp; y</data></edge>
    <node id="a"><graph><node id="c"/></graph><data key="d0">T cell</data></node>
    <node id="b"/>
    <edge source="b" target="c" directed="false"><data key="d1">0.5</data></edge>
    <edge source="a" target="c"><data key="d1">NaN</data></edge>
  </graph>
</graphml>
END

run list --pattern '0:"T cell"-1[-]' cells.graphml --vertex-types kind --signs weight
expect_line "a[ ,]b"
expect_reading 'read 2 vertex types (gene: 2, "T cell": 1)'
expect_reading "gave no sign to 1 listed edge"
run info cells.graphml --directed --signs weight --edge-types how
expect_reading 'read 3 edge types (+: 2, "x & y": 1, -: 1)'

run info cells.graphml --edge-types kind
expect_error 'the edges have no attribute "kind"; they have "weight", "how"'
run info cells.graphml --vertex-types how
expect_error 'cells.graphml:9: the vertex "a" has no type'
run info cells.graphml --signs how
expect_error 'cells.graphml:8: --signs takes numbers'

printf 'id,age,kind\na,1,x\nb,2,y\nc,3,y\nd,4,y\n' >cells.csv
run info cells.graphml --vertex-table cells.csv --vertex-types kind
expect_reading "read 2 vertex types (y: 3, x: 1)"
run info - --vertex-table cells.csv --vertex-types kind <<<'<graphml><graph/><graph/></graphml>'
expect_error "--vertex-table is for GraphML with only one"
