#include "butterfly.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

#include "output/quoting.hpp"

namespace cli {
namespace {

/// Each vertex v has two copies, 2v and 2v + 1, and each edge joins unlike copies of its ends. An
/// odd cycle then connects the two copies of a vertex.
bool is_bipartite(const subcount::graph_file& file) {
  std::vector<std::uint32_t> parent(2 * file.graph().vertex_count());
  std::iota(parent.begin(), parent.end(), 0);
  const auto root = [&](std::uint32_t copy) {
    while (parent[copy] != copy) copy = parent[copy] = parent[parent[copy]];
    return copy;
  };
  for (const auto& [u, v] : file.graph().edges()) {
    if (root(2 * u) == root(2 * v)) return false;
    parent[root(2 * u)] = root(2 * v + 1);
    parent[root(2 * u + 1)] = root(2 * v);
  }
  return true;
}

}  // namespace

void note_other_butterfly(const arguments& args, const input& in, output& out) {
  if (lower_case(args.pattern) != "butterfly") return;
  if (!std::all_of(in.graphs.begin(), in.graphs.end(), is_bipartite)) return;
  out.note(in.name +
           ": the graph is bipartite, and this butterfly is two triangles; for the butterflies of "
           "bipartite graphs, use cycle4");
}

}  // namespace cli
