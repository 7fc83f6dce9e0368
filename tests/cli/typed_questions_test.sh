# shellcheck shell=bash source=tests/cli/harness.sh
# Three questions that each take one command, against brute force in Python.
source "$(dirname "$0")/harness.sh"

# Motifs among cell types, for synapses of weight 3 or more. Strong loops from a sensory cell through
# an interneuron to a motor cell are planted among random synapses.
python3 - <<'END'
import random
from collections import Counter
from itertools import permutations

random.seed(1)
kinds = ["sensory", "inter", "motor"]
cells = {f"{kind}{i}": kind for kind in kinds for i in range(30)}
weights = {pair: random.choice([1, 1, 2, 2, 3, 4]) for pair in permutations(cells, 2) if random.random() < 0.08}
for i in range(30):
    s, n, m = (f"{kind}{i}" for kind in kinds)
    weights.update({(s, n): 3, (n, m): 12, (s, m): 5})
with open("cells.csv", "w") as out:
    print("cell,type", *(f"{cell},{kind}" for cell, kind in cells.items()), sep="\n", file=out)
with open("synapses.csv", "w") as out:
    print("pre,post,weight", *(f"{a},{b},{w}" for (a, b), w in weights.items()), sep="\n", file=out)

classes = Counter()
for trio in permutations(cells, 3):
    arcs = [(i, j) for i, j in permutations(range(3), 2) if weights.get((trio[i], trio[j]), 0) >= 3]
    if len({frozenset(arc) for arc in arcs}) < 2:
        continue
    forms = [(tuple(cells[trio[i]] for i in order), tuple(sorted((order.index(i), order.index(j)) for i, j in arcs)))
             for order in permutations(range(3))]
    classes[min(forms)] += 1
with open("counts", "w") as out:
    print(*sorted(count // 6 for count in classes.values()), sep="\n", file=out)
with open("planted", "w") as out:
    print(classes[("inter", "motor", "sensory"), ((0, 1), (2, 0), (2, 1))] // 6, file=out)
END
run motifs -k 3 synapses.csv --directed --where 'weight >= 3' --vertex-table cells.csv --samples 200 --csv
expect_status 0
awk -F, 'NR > 1 && $5 > 0 { print $5 }' out | sort -n | diff counts - || fail "other counts"
IFS=, read -r _ name _ text count _ < <(tail -n +2 out | awk -F, '$5 > 1' | sort -t, -k8,8gr | sed -n 1p)
[[ $name == 030T && $count == "$(<planted)" ]] || fail "the planted loop does not lead"
run find "$text" synapses.csv --directed --where 'weight >= 3' --vertex-table cells.csv
[[ $(tr -d 0-9 <out | xargs -n 1 | sort | xargs) == "inter motor sensory" ]] || fail "other types"

[[ -n ${SUBCOUNT_DATA:-} ]] || exit 0

# The coherent and incoherent feed-forward loops of TRRUST, with their genes
A=Activation R=Repression
run list "$SUBCOUNT_DATA/typed/trrust.tsv" --directed --edge-types 3 --non-induced --csv \
  --pattern "coherent=tf->x[$A] x->y[$A] tf->y[$A]" --pattern "incoherent=tf->x[$A] x->y[$R] tf->y[$A]" \
  --pattern "coherent=tf->x[$R] x->y[$A] tf->y[$R]" --pattern "incoherent=tf->x[$R] x->y[$R] tf->y[$R]" \
  --pattern "coherent=tf->x[$A] x->y[$R] tf->y[$R]" --pattern "incoherent=tf->x[$A] x->y[$A] tf->y[$R]" \
  --pattern "coherent=tf->x[$R] x->y[$R] tf->y[$A]" --pattern "incoherent=tf->x[$R] x->y[$A] tf->y[$A]"
expect_line "pattern,tf,x,y"
python3 - "$SUBCOUNT_DATA/typed/trrust.tsv" <<'END' || fail "other loops"
import sys
from collections import defaultdict

targets = defaultdict(set)
for line in open(sys.argv[1]):
    tf, gene, effect = line.split("\t")[:3]
    if tf != gene and effect != "Unknown":
        targets[tf].add((gene, 1 if effect == "Activation" else -1))
loops = [f"{'coherent' if first * second == direct else 'incoherent'},{tf},{x},{y}"
         for tf in targets for x, first in targets[tf] for y, second in targets.get(x, [])
         for direct in (1, -1) if (y, direct) in targets[tf]]
assert len(loops) > 1000 and sorted(loops) == sorted(open("out").read().split()[1:])
END

# The balanced triangles of Bitcoin OTC. A pair that disagrees on its sign is in neither kind.
run count 'balanced=0-1[+] 1-2[+] 0-2[+]' 'balanced=0-1[+] 1-2[-] 0-2[-]' \
  'unbalanced=0-1[+] 1-2[+] 0-2[-]' 'unbalanced=0-1[-] 1-2[-] 0-2[-]' \
  "$SUBCOUNT_DATA/typed/bitcoin-otc.csv" --signs weight --induced --csv
python3 - "$SUBCOUNT_DATA/typed/bitcoin-otc.csv" >triangles <<'END'
import csv, sys
from collections import Counter, defaultdict

signs = defaultdict(set)
for row in csv.DictReader(open(sys.argv[1])):
    signs[tuple(sorted((row["source"], row["target"])))].add(1 if float(row["weight"]) > 0 else -1)
later = defaultdict(dict)
for (u, v), both in signs.items():
    if len(both) == 1:
        later[u][v] = both.pop()
products = Counter(uv * vw * later[u][w] for u in later for v, uv in later[u].items()
                   for w, vw in later.get(v, {}).items() if w in later[u])
print(f"pattern,count\nbalanced,{products[1]}\nunbalanced,{products[-1]}")
END
expect_output <triangles
