#include "support/digraphs.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <random>
#include <unordered_map>

namespace test {
namespace {

std::size_t at(int v) { return static_cast<std::size_t>(v); }

bool has_arc(const digraph& g, int u, int v) {
  return u != v && std::ranges::find(g[at(u)], v) != g[at(u)].end();
}

struct identity {
  bool is_connected = false;
  unsigned id = ~0U;
  std::array<int, 5> lowest_alike{};
};

bool is_weakly_connected(int n, unsigned matrix) {
  unsigned reached = 1;
  for (int step = 0; step < n * n * n; ++step) {
    const int bit = step % (n * n);
    const unsigned ends = 1U << bit / n | 1U << bit % n;
    if ((matrix >> bit & 1) != 0 && (reached & ends) != 0) reached |= ends;
  }
  return reached + 1 == 1U << n;
}

const identity& identify(int n, unsigned matrix) {
  static std::array<std::unordered_map<unsigned, identity>, 6> known;
  const auto [entry, is_new] = known[at(n)].try_emplace(matrix);
  identity& found = entry->second;
  if (!is_new || !is_weakly_connected(n, matrix)) return found;
  found.is_connected = true;
  std::array<int, 5> to{0, 1, 2, 3, 4};
  do {
    unsigned image = 0;
    for (int i = 0; i < n; ++i) {
      for (int j = 0; j < n; ++j)
        image |= (matrix >> (n * i + j) & 1) << (n * to[at(i)] + to[at(j)]);
    }
    if (image < found.id) found = {true, image, to};
    for (std::size_t v = 0; image == found.id && v < at(n); ++v)
      found.lowest_alike[v] = std::min(found.lowest_alike[v], to[v]);
  } while (std::next_permutation(to.begin(), to.begin() + n));
  return found;
}

void count_set(const digraph& g, const std::vector<int>& set, bool with_copies,
               directed_counts& counts) {
  const int n = static_cast<int>(set.size());
  unsigned all = 0;
  for (int bit = 0; bit < n * n; ++bit)
    all |= unsigned{has_arc(g, set[at(bit / n)], set[at(bit % n)])} << bit;
  for (unsigned arcs = all; arcs != 0; arcs = with_copies ? (arcs - 1) & all : 0) {
    const identity& shape = identify(n, arcs);
    if (!shape.is_connected) continue;
    const auto add = [&](directed_counts::both& to) {
      ++to.copies;
      to.induced += arcs == all;
    };
    add(counts.classes[{n, shape.id}]);
    for (std::size_t i = 0; n < 5 && i < set.size(); ++i)
      add(counts.orbits[at(set[i])][{n, shape.id, shape.lowest_alike[i]}]);
  }
}

}  // namespace

digraph from_arcs(int n, const std::vector<edge>& arcs) {
  digraph g(at(n));
  for (const auto& [u, v] : arcs) g[at(u)].push_back(v);
  return g;
}

digraph from_matrix(int n, unsigned matrix) {
  digraph g(at(n));
  for (int bit = 0; bit < n * n; ++bit) {
    if ((matrix >> bit & 1) != 0) g[at(bit / n)].push_back(bit % n);
  }
  return g;
}

digraph with_random_directions(const graph& g, unsigned percent_mutual, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  digraph arcs(g.size());
  for (auto [u, v] : edges_of(g)) {
    if (random() % 2 == 0) std::swap(u, v);
    arcs[at(u)].push_back(v);
    if (random() % 100 < percent_mutual) arcs[at(v)].push_back(u);
  }
  return arcs;
}

digraph untidy(digraph g, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  for (std::size_t v = 0; v < g.size(); ++v) {
    if (random() % 3 == 0) g[v].push_back(static_cast<int>(v));
    if (!g[v].empty() && random() % 2 == 0) g[v].push_back(g[v][0]);
  }
  return g;
}

directed_counts count_directed(const digraph& g, int most, bool with_copies) {
  directed_counts counts;
  counts.orbits.resize(g.size());
  std::vector<int> set;
  const auto grow = [&](const auto& again, int first) -> void {
    if (set.size() >= 2) count_set(g, set, with_copies, counts);
    for (int v = first; set.size() < at(most) && at(v) < g.size(); ++v) {
      set.push_back(v);
      again(again, v + 1);
      set.pop_back();
    }
  };
  grow(grow, 0);
  return counts;
}

std::vector<arc_set> graphs_with_degrees_of(const digraph& g) {
  const int n = static_cast<int>(g.size());
  // By whether there is an arc out, and one in.
  std::vector<std::array<std::array<int, 2>, 2>> left(g.size());
  std::vector<edge> pairs;
  for (int u = 0; u < n; ++u) {
    for (int v = 0; v < n; ++v) {
      if (u != v) ++left[at(u)][has_arc(g, u, v)][has_arc(g, v, u)];
      if (u < v) pairs.emplace_back(u, v);
    }
  }
  std::vector<arc_set> all;
  const auto fill = [&](const auto& again, std::size_t next, arc_set arcs) -> void {
    if (next == pairs.size()) {
      std::ranges::sort(arcs);
      return all.push_back(arcs);
    }
    const auto [u, v] = pairs[next];
    for (const bool out : {false, true}) {
      for (const bool in : {false, true}) {
        const auto before = left;
        if (--left[at(u)][out][in] >= 0 && --left[at(v)][in][out] >= 0) {
          arc_set more = arcs;
          if (out) more.emplace_back(u, v);
          if (in) more.emplace_back(v, u);
          again(again, next + 1, more);
        }
        left = before;
      }
    }
  };
  fill(fill, 0, {});
  return all;
}

}  // namespace test
