// "Butterfly" names two triangles with a vertex in common, but in work on bipartite graphs, which
// have no triangle, it names the 4-cycle.
#pragma once

#include "arguments.hpp"
#include "input/input.hpp"
#include "output/output.hpp"

namespace cli {

/// Says so if the pattern was given by that name and the graphs are bipartite.
void note_other_butterfly(const arguments& args, const input& in, output& out);

}  // namespace cli
