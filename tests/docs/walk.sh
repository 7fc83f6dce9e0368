#!/usr/bin/env bash
# walk.sh FOLDER PAGE: runs the commands of one walk of the tutorial in the current folder, with the
# programs in FOLDER on the PATH. They must print the page's blocks of text, and draw its picture.
set -eu
PATH=$1:$PATH
page=$2
picture=$(basename "$page" .md).svg

blocks() { sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/!p;}" "$page"; }

rm -f "$picture"
cp "$(dirname "$page")"/*.csv .
bash -euc "$(blocks sh)" >printed.txt 2>&1 || { cat printed.txt && exit 1; }
blocks text | diff -u - printed.txt
diff -u "${page%.md}.svg" "$picture"
