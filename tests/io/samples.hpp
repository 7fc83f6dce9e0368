// A small file in each format: a paw, with an isolated vertex where the format can say so.
#pragma once

#include <array>
#include <string_view>

namespace test {

struct sample {
  std::string_view format;
  std::string_view shape;
  std::string_view text;
  bool declares_size = false;
};

inline constexpr std::string_view named_paw = "Ann-Bob Ann-Zoë Bob-Zoë Dee-Zoë";
inline constexpr std::string_view named_paw_and_one = "Ann-Bob Ann-Zoë Bob-Zoë Dee-Zoë Eve";
inline constexpr std::string_view paw_from_0 = "0-1 0-2 1-2 2-3 4";
inline constexpr std::string_view paw_from_1 = "1-2 1-3 2-3 3-4 5";

inline constexpr std::array samples{
    sample{"edges", "0-1 0-2 1-2 2-3", "0 1\n0 2\n1 2\n2 3\n"},
    sample{"edges", "0-1 0-2 1-2 2-3", "0 1 0.5\n0 2 1.5\n1 2 2\n2 3 0.25\n"},
    sample{"edges", "0-1 0-2 1-2 2-3", "0,1,0.5\n0,2,1.5\n1,2,2\n2,3,0.25\n"},
    sample{"edges", "0-1 0-2 1-2 2-3", "0 1 {}\n0 2 {'w': 2, 'c': 'red'}\n1 2 {}\n2 3 {}\n"},
    sample{"edges", "0-1 0-2 1-2 2-3",
           "# Nodes: 4 Edges: 4\n# FromNodeId\tToNodeId\n0\t1\n0\t2\n1\t2\n2\t3\n"},
    sample{"edges", paw_from_1, "% sym posweighted\n% 4 5 5\n1 2 1\n1 3 2\n2 3 1\n3 4 7\n", true},
    sample{"edges", named_paw, "Ann Bob\nAnn Zoë\nBob Zoë\nZoë Dee\n"},
    sample{"edges", named_paw, "Ann Bob 0.5\nAnn Zoë 1.5\nBob Zoë 2.5\nZoë Dee 0.1\n"},
    sample{"edges", named_paw, "Source,Target\nAnn,Bob\nAnn,Zoë\nBob,Zoë\nZoë,Dee\n"},
    sample{"edges", named_paw,
           "Id,Source,Target,Weight\n0,Ann,Bob,0.5\n1,Ann,Zoë,2\n2,Bob,Zoë,1.5\n3,Zoë,Dee,1\n"},
    sample{"edges", named_paw,
           "\"from\",\"to\"\n\"Ann\",\"Bob\"\n\"Ann\",\"Zoë\"\n\"Bob\",\"Zoë\"\n\"Zoë\",\"Dee\"\n"},
    sample{"edges", named_paw,
           "#node1\tnode2\tscore\nAnn\tBob\t0.9\nAnn\tZoë\t0.4\nBob\tZoë\t0.7\nZoë\tDee\t0.5\n"},
    sample{"edges", named_paw,
           "#BioGRID Interaction ID\tEntrez Gene Interactor A\tEntrez Gene Interactor B\t"
           "Official Symbol Interactor A\tOfficial Symbol Interactor B\n"
           "7\t1\t2\tAnn\tBob\n8\t1\t3\tAnn\tZoë\n9\t2\t3\tBob\tZoë\n10\t3\t4\tZoë\tDee\n"},
    sample{"edge-index", "0-1 0-2 1-2 2-3", "0 0 1 2 1 2 2 3\n1 2 2 3 0 0 1 2\n"},
    sample{"orca", paw_from_0, "5 4\n0 1\n0 2\n1 2\n2 3\n", true},
    sample{"adjlist", named_paw_and_one, "Ann Bob Zoë\nBob Zoë\nZoë Dee\nDee\nEve\n"},
    sample{"adjlist", paw_from_0, "0: 1 2\n1: 0 2\n2: 0 1 3\n3: 2\n4:\n"},
    sample{"matrix", paw_from_0, "0 1 1 0 0\n1 0 1 0 0\n1 1 0 1 0\n0 0 1 0 0\n0 0 0 0 0\n", true},
    sample{"matrix", named_paw,
           ",Ann,Bob,Zoë,Dee\nAnn,0,1,0.5,0\nBob,1,0,1,0\nZoë,0.5,1,0,1\nDee,0,0,1,0\n", true},
    sample{"mtx", paw_from_1,
           "%%MatrixMarket matrix coordinate real symmetric\n% a paw\n5 5 4\n"
           "2 1 0.5\n3 1 1.5\n3 2 -1\n4 3 2e3\n",
           true},
    sample{"metis", paw_from_1, "% a paw\n5 4\n2 3\n1 3\n1 2 4\n3\n\n", true},
    sample{"metis", "1-2 1-3 2-3 3-4", "4 4 011\n9 2 7 3 7\n9 1 7 3 7\n9 1 7 2 7 4 7\n9 3 7\n",
           true},
    sample{"dimacs", paw_from_1, "c a paw\np edge 5 4\ne 1 2\ne 1 3\ne 2 3\ne 3 4\n", true},
    sample{"dimacs", paw_from_1, "p tw 5 4\n1 2\n1 3\nc between\n2 3\n3 4\n", true},
    sample{"graph6", paw_from_0, "Dx?\n"},
    sample{"sparse6", "0-1 0-2 1-2 5-6 3 4", ":Fa@x^\n"},
    sample{"pajek", named_paw_and_one,
           "*Vertices 5\n1 \"Ann\" 0.1 0.2\n2 \"Bob\"\n3 \"Zoë\"\n4 Dee\n5 \"Eve\"\n"
           "*Arcs\n1 2 0.5\n*Edgeslist\n3 1 2 4\n"},
    sample{"leda", named_paw_and_one,
           "LEDA.GRAPH\nstring\nint\n-2\n5\n|{Ann}|\n|{Bob}|\n|{Zoë}|\n|{Dee}|\n|{Eve}|\n4\n"
           "1 2 0 |{}|\n1 3 0 |{}|\n2 3 0 |{}|\n3 4 0 |{}|\n",
           true},
    sample{"sif", named_paw_and_one, "Ann pp Bob Zoë\nBob pd Zoë\nZoë pp Dee\nEve\n"},
    sample{"tve", paw_from_0,
           "t 5 4\nv 0 7 2\nv 1 7 2\nv 2 8 3\nv 3 7 1\nv 4 9 0\ne 0 1\ne 0 2\ne 1 2\ne 2 3\n",
           true},
    sample{
        "tve", paw_from_1,
        "t # 0\nv 1 C\nv 2 C\nv 3 N\nv 4 O\nv 5 Na\ne 1 2 1\ne 1 3 2\ne 2 3 1\ne 3 4 1\nt # -1\n"},
    sample{"gml", "Ann-Bob Ann-Zoë Eve",
           "Creator \"us\"\ngraph [\nedge [ source 7 target 2 value 0.5 ]\n"
           "node [ id 7 label \"Ann\" graphics [ x 1 ] ]\nnode [ id 2 label \"Bob\" ]\n"
           "node [ id 3 label \"Zo&#235;\" ]\nnode [ id 4 label \"Eve\" ]\n"
           "edge [ source 7 target 3 ]\n]\n",
           true},
};

}  // namespace test
