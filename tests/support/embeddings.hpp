// Counts one pattern by trying every one-to-one map. Nothing here uses the library.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "support/digraphs.hpp"

namespace test {

/// A pattern and a graph, each as lists of arcs. An undirected one has both arcs of each edge.
struct embedding_task {
  digraph shape;
  digraph g;
  bool induced = true;
  /// If there are any, a vertex of the pattern needs an image with all of its bits.
  std::vector<unsigned> shape_flags{};
  std::vector<unsigned> graph_flags{};
};

using images = std::vector<std::size_t>;

void for_each_embedding(const embedding_task& task,
                        const std::function<void(const images&)>& visit);

std::uint64_t count_copies(const embedding_task& task);

enum class sites { vertices, edges, arcs };

/// The copies row by row. Rows follow the lists of the graph. A column is an orbit of the pattern's
/// sites, in the order of the first of each.
std::vector<std::uint64_t> copies_by_site(const embedding_task& task, sites kind);

}  // namespace test
