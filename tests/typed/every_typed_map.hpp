// Random typed graphs and patterns, and their copies by trying every map. Nothing here uses the
// library.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <numeric>
#include <random>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace test::typed_maps {

/// In a pattern, what matches any type.
inline constexpr int any = -1;
/// A set of edge types has a bit for each. This stands for no arc at all.
inline constexpr int no_arc = -2;

using map = std::vector<std::size_t>;
using pair = std::array<std::size_t, 2>;

/// A graph or a pattern. An edge is an arc each way, and in a pattern it is `plain` too.
struct network {
  explicit network(std::size_t n)
      : type(n), arcs(n, std::vector<int>(n, no_arc)), plain(n, std::vector<bool>(n)) {}

  [[nodiscard]] std::size_t size() const { return type.size(); }

  std::vector<int> type;
  std::vector<std::vector<int>> arcs;
  std::vector<std::vector<bool>> plain;
};

struct recipe {
  bool directed;
  unsigned vertex_types;
  /// One more than the largest set of edge types, so 1 gives none.
  unsigned sets;
};

inline network random_network(std::size_t n, unsigned percent, recipe how, std::mt19937& random) {
  network g(n);
  for (std::size_t u = 0; u < n; ++u) {
    g.type[u] = static_cast<int>(random() % how.vertex_types);
    for (std::size_t v = 0; v < u; ++v) {
      if (random() % 100 >= (v == 0 ? 90 : percent)) continue;
      const auto ways = how.directed ? random() % 3 : 2;
      const auto set = [&] { return static_cast<int>((random() | random()) % how.sets); };
      if (ways != 0) g.arcs[u][v] = set();
      if (ways != 1) g.arcs[v][u] = how.directed ? set() : g.arcs[u][v];
    }
  }
  return g;
}

/// It is connected. Some are made of twins, so that they have many automorphisms.
inline network random_pattern(std::size_t n, recipe how, std::mt19937& random) {
  network p(n);
  const auto extra_percent = random() % 3 * 25;
  const auto set = [&] { return random() % 3 != 0 ? any : static_cast<int>(random() % how.sets); };
  for (std::size_t u = 0; u < n; ++u) {
    p.type[u] = random() % 4 == 0 ? any : static_cast<int>(random() % how.vertex_types);
    const bool is_twin = u > 1 && random() % 3 == 0;
    const std::size_t other = u == 0 ? 0 : random() % u;
    if (is_twin) p.type[u] = p.type[other];
    for (std::size_t v = 0; v < u; ++v) {
      if (is_twin) {
        p.arcs[u][v] = p.arcs[other][v];
        p.arcs[v][u] = p.arcs[v][other];
        p.plain[u][v] = p.plain[v][u] = p.plain[other][v];
      } else if (v == other || random() % 100 < extra_percent) {
        const auto ways = how.directed ? random() % 5 : 3;
        p.plain[u][v] = p.plain[v][u] = ways >= 3;
        if (ways != 0) p.arcs[u][v] = set();
        if (ways != 1) p.arcs[v][u] = ways >= 3 ? p.arcs[u][v] : set();
      }
    }
  }
  return p;
}

inline std::string text_of(const network& p) {
  std::string text = p.size() == 1 && p.type[0] == any ? "0" : "";
  for (std::size_t u = 0; u < p.size(); ++u) {
    if (p.type[u] != any) text += std::to_string(u) + ':' + std::to_string(p.type[u]) + ' ';
    for (std::size_t v = 0; v < p.size(); ++v) {
      const int set = p.arcs[u][v];
      if (set == no_arc || (p.plain[u][v] && v < u)) continue;
      text += std::to_string(u) + (p.plain[u][v] ? '-' : '>') + std::to_string(v);
      if (set != any) text += std::array{"[]", "[a]", "[b]", "[b][a]"}.at(std::size_t(set));
      text += ' ';
    }
  }
  return text;
}

inline bool fits(const network& p, const network& g, const map& image, pair ends, bool induced) {
  const int asked = p.arcs[ends[0]][ends[1]];
  int found = g.arcs[image[ends[0]]][image[ends[1]]];
  if (const int back = g.arcs[image[ends[1]]][image[ends[0]]];
      p.plain[ends[0]][ends[1]] && back != no_arc)
    found = found == no_arc ? back : found | back;
  if (asked == no_arc) return !induced || found == no_arc;
  return found != no_arc && (asked == any || (induced ? found : found & asked) == asked);
}

inline void add_maps(const network& p, const network& g, bool injective, bool induced, map& image,
                     std::vector<map>& all) {
  const std::size_t u = image.size();
  if (u == p.size()) return all.push_back(image);
  for (std::size_t x = 0; x < g.size(); ++x) {
    image.push_back(x);
    bool is_good = p.type[u] == any || p.type[u] == g.type[x];
    for (std::size_t v = 0; is_good && v < u; ++v) {
      is_good = (!injective || image[v] != x) && fits(p, g, image, {u, v}, induced) &&
                fits(p, g, image, {v, u}, induced);
    }
    if (is_good) add_maps(p, g, injective, induced, image, all);
    image.pop_back();
  }
}

inline std::vector<map> all_maps(const network& p, const network& g, bool injective, bool induced) {
  std::vector<map> all;
  map image;
  add_maps(p, g, injective, induced, image, all);
  return all;
}

inline std::vector<map> automorphisms(const network& p) {
  std::vector<map> all;
  map image(p.size());
  std::iota(image.begin(), image.end(), 0);
  do {
    bool keeps = true;
    for (std::size_t u = 0; keeps && u < p.size(); ++u) {
      keeps = p.type[u] == p.type[image[u]];
      for (std::size_t v = 0; keeps && v < p.size(); ++v) {
        keeps = p.arcs[u][v] == p.arcs[image[u]][image[v]] &&
                p.plain[u][v] == p.plain[image[u]][image[v]];
      }
    }
    if (keeps) all.push_back(image);
  } while (std::next_permutation(image.begin(), image.end()));
  return all;
}

/// The copies of one pattern in one graph, and the rows that they make.
struct copies {
  copies(const network& p, const network& g, bool directed, bool induced)
      : symmetries(automorphisms(p)) {
    for (const map& image : all_maps(p, g, true, induced)) {
      if (least_form(image) == image) all.insert(image);
    }
    std::map<pair, std::size_t> column_of;
    for (std::size_t u = 0; u < p.size(); ++u) {
      for (std::size_t v = 0; v < p.size(); ++v) {
        if (column_of.contains({u, v}) || (u != v && p.arcs[u][v] == no_arc)) continue;
        const std::size_t column = u == v ? vertex_columns++ : edge_columns++;
        for (const map& image : symmetries) {
          column_of[{image[u], image[v]}] = column;
          if (p.plain[u][v]) column_of[{image[v], image[u]}] = column;
        }
      }
    }
    for (const map& image : all) {
      for (const auto& [ends, column] : column_of) {
        const pair own{image[ends[0]], image[ends[1]]};
        if (own[0] == own[1] || (g.arcs[own[0]][own[1]] != no_arc && (directed || own[0] < own[1])))
          ++cells[{own, column}];
      }
    }
  }

  /// Equal for the embeddings of one copy.
  [[nodiscard]] map least_form(const map& image) const {
    map least = image;
    map other(image.size());
    for (const map& symmetry : symmetries) {
      for (std::size_t v = 0; v < image.size(); ++v) other[v] = image[symmetry[v]];
      least = std::min(least, other);
    }
    return least;
  }

  /// A vertex is named twice, and an edge with no direction by its lower end first.
  [[nodiscard]] std::uint64_t at(pair ends, std::size_t column) const {
    const auto found = cells.find({ends, column});
    return found != cells.end() ? found->second : 0;
  }

  std::vector<map> symmetries;
  std::set<map> all;
  std::size_t vertex_columns = 0;
  std::size_t edge_columns = 0;
  std::map<std::pair<pair, std::size_t>, std::uint64_t> cells;
};

}  // namespace test::typed_maps
