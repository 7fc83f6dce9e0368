#include "pattern_notes.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <utility>
#include <variant>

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

void pattern_notes::compare(const std::vector<any_pattern>& patterns, const host_graph& g) {
  ++graphs_;
  if (!g.with_types()) return;
  std::vector<std::string> notes;
  for (const any_pattern& p : patterns) {
    for (const std::string& note : g.with_types()->notes(std::get<subcount::typed::pattern>(p))) {
      if (std::ranges::find(notes, note) == notes.end()) notes.push_back(note);
    }
  }
  if (notes.empty() || graphs_lacking_types_++ != 0) return;
  first_lacking_ = graphs_;
  lacking_ = std::move(notes);
}

void pattern_notes::print(const arguments& args, const input& in, output& out) const {
  const std::string place =
      in.name + (graphs_ > 1 ? ": in graph " + std::to_string(first_lacking_) + ", " : ": ");
  for (const std::string& note : lacking_) out.note(place + note);
  if (graphs_lacking_types_ > 1) {
    out.note(in.name + ": " + std::to_string(graphs_lacking_types_) + " of the " +
             std::to_string(graphs_) + " graphs lack a type that is asked for");
  }
  const auto is_butterfly = [](const std::string& text) { return lower_case(text) == "butterfly"; };
  if (std::ranges::any_of(args.patterns, is_butterfly) &&
      std::ranges::all_of(in.graphs, is_bipartite)) {
    out.note(in.name +
             ": the graph is bipartite, and this butterfly is two triangles; for the butterflies "
             "of bipartite graphs, use cycle4");
  }
}

}  // namespace cli
