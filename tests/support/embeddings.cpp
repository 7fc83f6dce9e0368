#include "support/embeddings.hpp"

#include <algorithm>
#include <utility>

namespace test {
namespace {

using cells = std::vector<std::uint64_t>;

std::size_t index_of(int v) { return static_cast<std::size_t>(v); }

std::vector<std::vector<bool>> arc_matrix(const digraph& g) {
  std::vector matrix(g.size(), std::vector<bool>(g.size()));
  for (std::size_t u = 0; u < g.size(); ++u) {
    for (const int v : g[u]) matrix[u][index_of(v)] = index_of(v) != u;
  }
  return matrix;
}

/// A vertex is an arc to itself.
std::vector<edge> sites_of(const digraph& g, sites kind) {
  if (kind == sites::edges) return edges_of(g);
  std::vector<edge> all;
  for (int u = 0; u < static_cast<int>(g.size()); ++u) {
    for (const int v : kind == sites::arcs ? g[index_of(u)] : std::vector{u}) {
      const bool is_new = std::find(all.begin(), all.end(), edge{u, v}) == all.end();
      if (is_new && (u != v || kind == sites::vertices)) all.emplace_back(u, v);
    }
  }
  return all;
}

/// The embeddings of a pattern into itself, which are its automorphisms. Since they are one to one,
/// none can give a vertex more flags than it has.
embedding_task into_itself(const embedding_task& task) {
  return {task.shape, task.shape, true, task.shape_flags, task.shape_flags};
}

/// For each site of the graph and each of the pattern, the embeddings that put the second on the
/// first.
std::vector<cells> embeddings_by_site(const embedding_task& task, sites kind) {
  const std::vector<edge> rows = sites_of(task.g, kind);
  const std::vector<edge> columns = sites_of(task.shape, kind);
  std::vector row_of(task.g.size(), std::vector<std::size_t>(task.g.size()));
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const auto [u, v] = rows[row];
    row_of[index_of(u)][index_of(v)] = row;
    if (kind == sites::edges) row_of[index_of(v)][index_of(u)] = row;
  }
  std::vector counts(rows.size(), cells(columns.size()));
  for_each_embedding(task, [&](const images& of) {
    for (std::size_t column = 0; column < columns.size(); ++column) {
      const auto [u, v] = columns[column];
      ++counts[row_of[of[index_of(u)]][of[index_of(v)]]][column];
    }
  });
  return counts;
}

}  // namespace

void for_each_embedding(const embedding_task& task,
                        const std::function<void(const images&)>& visit) {
  const auto wanted = arc_matrix(task.shape);
  const auto present = arc_matrix(task.g);
  const auto agrees = [&](bool is_wanted, bool is_there) {
    return is_wanted ? is_there : !(task.induced && is_there);
  };
  images placed;
  const auto extend = [&](const auto& self) -> void {
    const std::size_t next = placed.size();
    if (next == task.shape.size()) return visit(placed);
    for (std::size_t v = 0; v < task.g.size(); ++v) {
      bool fits = task.shape_flags.empty() || (task.shape_flags[next] & ~task.graph_flags[v]) == 0;
      for (std::size_t u = 0; fits && u < next; ++u) {
        fits = placed[u] != v && agrees(wanted[u][next], present[placed[u]][v]) &&
               agrees(wanted[next][u], present[v][placed[u]]);
      }
      if (!fits) continue;
      placed.push_back(v);
      self(self);
      placed.pop_back();
    }
  };
  extend(extend);
}

std::uint64_t count_copies(const embedding_task& task) {
  const auto embeddings = [](const embedding_task& own) {
    std::uint64_t count = 0;
    for_each_embedding(own, [&](const images&) { ++count; });
    return count;
  };
  return embeddings(task) / embeddings(into_itself(task));
}

// The automorphisms tell which site is the first of its orbit, and how many embeddings onto one
// copy put that site in one place.
cells copies_by_site(const embedding_task& task, sites kind) {
  embedding_task sorted = task;
  for (std::vector<int>& list : sorted.shape) std::ranges::sort(list);
  const std::vector<cells> own = embeddings_by_site(into_itself(sorted), kind);
  cells all;
  for (const cells& row : embeddings_by_site(sorted, kind)) {
    for (std::size_t site = 0; site < own.size(); ++site) {
      std::size_t first = 0;
      while (own[site][first] == 0) ++first;
      if (first == site) all.push_back(row[site] / own[site][site]);
    }
  }
  return all;
}

}  // namespace test
