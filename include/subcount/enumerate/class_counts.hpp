// Counts the induced copies of every connected pattern on 4 to 8 vertices. The walk visits only
// prefixes of k - 3 vertices. The last three are a census of edges, wedges and triangles in which
// each vertex is coloured by its neighbours in the prefix.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/running/memory_budget.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/enumerate/color_rows.hpp"
#include "subcount/enumerate/distant_vertices.hpp"
#include "subcount/enumerate/graphlet_walk.hpp"
#include "subcount/enumerate/link_cache.hpp"
#include "subcount/enumerate/prefix_masks.hpp"
#include "subcount/enumerate/seeds.hpp"
#include "subcount/enumerate/triple_table.hpp"
#include "subcount/pattern/expansion.hpp"
#include "subcount/pattern/graphlet_table.hpp"

namespace subcount::detail {

/// The most vertices of a pattern whose class is counted. Tables grow eightfold with each.
inline constexpr unsigned max_counted_order = 8;

class class_counter {
 public:
  static constexpr unsigned levels = 3;

  class_counter(const lower_graph& g, const job& work, unsigned k, memory_budget* budget)
      : work_(work),
        budget_(*budget),
        order_(k - levels),
        closed_(static_cast<u16>(only(order_))),
        masks_(g),
        distant_(g, closed_),
        link_bytes_(budget_, link_cache::spare_bytes_for(g.whole(), work)),
        links_(g, link_cache::spare_bytes_for(g.whole(), work)),
        prefixes_(only(key_bits(order_)), {}),
        tables_(prefixes_.size()),
        around_(g, order_, budget_) {}

  /// By the key of the prefix's canonical form.
  [[nodiscard]] std::span<triple_table> tables() { return tables_; }

  void join(vertex v, std::span<const vertex> fresh) {
    masks_.join(v);
    distant_.remove(fresh);
  }

  void leave(vertex v, std::span<const vertex> fresh) {
    masks_.leave(v);
    distant_.restore(fresh);
  }

  void finish(std::span<const vertex> candidates) {
    const prefix& own = current_prefix();
    triple_table& table = *own.table;
    u32 colors = 0;
    for (const vertex w : candidates) {
      const u16 color = own.color_of[masks_.mask(w)];
      distant_.paint(w, color);
      ++with_color_[color];
      colors |= only(color);
    }
    table.open(colors);
    add_wedges(table, around_.spread(candidates, distant_));
    add_products(table, colors);
    for (const vertex w : candidates) close(table, w);
  }

 private:
  static constexpr unsigned most_colors = only(max_counted_order - levels);

  /// Isomorphic prefixes share a table, and rename their masks to suit it.
  struct prefix {
    triple_table* table = nullptr;
    std::array<u16, most_colors> color_of{};
  };

  const prefix& current_prefix() {
    prefix& own = prefixes_[static_cast<std::size_t>(masks_.key())];
    if (own.table != nullptr) return own;
    const canonical_search search(shape_of_key(masks_.key(), order_));
    for (unsigned mask = 1; mask < closed_; ++mask) {
      own.color_of[mask] = static_cast<u16>(own.color_of[mask & (mask - 1)] |
                                            only(search.numbering()[lowest(mask)]));
    }
    triple_table& table = tables_[graphlet_table::key_of(search.form())];
    if (table.empty()) table = triple_table(order_, budget_);
    own.table = &table;
    return own;
  }

  /// Adds the wedges that end at a candidate, counts the edges, and clears `around_`.
  void add_wedges(triple_table& table, std::span<const vertex> centers) {
    for (const vertex x : centers) {
      u32* const row = around_.take(x);
      const unsigned a = distant_.color(x);
      const u64 distant = distant_.degree(x);
      for (u32 rest = std::exchange(row[0], 0); rest != 0;) {
        const unsigned b = lowest(rest);
        rest &= rest - 1;
        const u64 count = std::exchange(row[b], 0);
        edges_[a][b] += count;
        u128* const wedges = table.wedges(a, b);
        wedges[0] += count * distant;
        wedges[b] += count * (count - 1);
        for (const unsigned c : members{rest}) table.wedges(a, c)[b] += count * row[c];
      }
    }
  }

  /// Adds the triples in which a candidate needs no edge, and clears the counts they come from.
  void add_products(triple_table& table, u32 colors) {
    const auto others = [&](unsigned c, unsigned a, unsigned b) -> u64 {
      return with_color_[c] - (c == a) - (c == b);
    };
    for (const unsigned a : members{colors | 1}) {
      for (const unsigned b : members{colors}) {
        const u64 edges = std::exchange(edges_[a][b], 0);
        if (edges != 0 && a <= b) {
          for (const unsigned c : members{colors})
            table.edges(a, b)[c] += u128{edges} * others(c, a, b);
        }
        if (a < b) continue;
        const u128 pairs = with_color_[a] * others(b, a, 0);
        for (const unsigned c : members{colors & (only(b) | first_vertices(b))}) {
          table.triples(a, b)[c] += pairs * others(c, a, b);
        }
      }
    }
    for (const unsigned a : members{colors}) with_color_[a] = 0;
  }

  /// Adds the distant wedges around `w`, and its triangles that have no earlier candidate.
  void close(triple_table& table, vertex w) {
    work_.poll();
    const unsigned a = distant_.color(w);
    distant_.paint(w, closed_);
    table.wedges(a, 0)[0] += 2 * choose<2>(distant_.degree(w));
    links_.for_each_fan(w, [&](vertex x, std::span<const vertex> ys) {
      if (distant_.color(x) != closed_) distant_.tally(ys, table.triangles(a, distant_.color(x)));
    });
  }

  const job& work_;
  memory_budget& budget_;
  unsigned order_;  // of a prefix
  u16 closed_;
  prefix_masks masks_;
  distant_vertices distant_;
  memory_budget::share link_bytes_;
  link_cache links_;
  buffer<prefix> prefixes_;  // by key
  std::vector<triple_table> tables_;
  color_rows around_;
  u64 with_color_[most_colors]{};
  u64 edges_[most_colors + 1][most_colors]{};  // from any vertex to a candidate
};

struct class_count {
  small_graph shape;  // in canonical form
  u128 count = 0;
};

/// About the least memory limit under which one thread can count the classes on `k` vertices, 4 to
/// 8: for one shape of prefix, one colour, and rows for the neighbours of the largest hub.
inline std::size_t class_count_bytes(const ranked_graph& g, unsigned k) {
  const unsigned order = k - class_counter::levels;
  const std::size_t tables =
      triple_table::least_planes * triple_table::plane_bytes(order) +
      color_rows::rows_kept_for(g.max_degree(), g) * color_rows::row_bytes(order);
  return tables + tables / (link_cache::parts_of_limit - 1);
}

/// The threads that fit `limit` even in the hardest case, or else one. So more threads never make
/// a count fail.
inline std::size_t class_count_threads(const ranked_graph& g, unsigned k, std::size_t limit) {
  constexpr std::size_t prefix_shapes[] = {1, 1, 2, 6, 21};  // connected, on 1 to 5 vertices
  const unsigned order = k - class_counter::levels;
  const std::size_t planes = prefix_shapes[order - 1] * (only(order) + 1);
  const u128 arcs_of_candidates = u128{order} * g.max_degree() * g.max_degree();
  const auto reached =
      static_cast<std::size_t>(std::min<u128>(arcs_of_candidates, g.vertex_count()));
  const std::size_t most = planes * triple_table::plane_bytes(order) +
                           color_rows::rows_kept_for(reached, g) * color_rows::row_bytes(order);
  return std::max<std::size_t>((limit - limit / link_cache::parts_of_limit) / most, 1);
}

/// The induced copies of each connected pattern on `k` vertices, sorted by shape. Patterns that do
/// not occur are left out. In a team it returns this member's part, for the caller to sum. Throws
/// `limit_exceeded` if its tables do not fit the memory limit.
template <deferred<class_counter> Counter = class_counter>
std::vector<class_count> count_graphlet_classes(const ranked_graph& g, job& work, unsigned k) {
  if (k <= Counter::levels || k > max_counted_order) {
    fail<invalid_argument>("classes are counted for 4 to ", max_counted_order, " vertices, not ",
                           k);
  }
  memory_budget budget(work.memory_limit(default_memory_limit()));
  const std::size_t per_thread = work.thresholds().work_per_thread;
  const std::size_t threads = std::min(growth_work(g, k - Counter::levels) / per_thread,
                                       class_count_threads(g, k, budget.limit()));
  work.size_for(threads * per_thread);
  per_worker<graphlet_walk<Counter>> walks(work);
  for_each_seed(g, work, {.vertices = k}, [&](unsigned worker, seed_edge task) {
    walks.get(worker, g, work, k, root_scope::lower_vertices, work, k, &budget).run(task);
  });

  shape_map<u128> counts;
  for (u32 key = 0; key < only(key_bits(k - Counter::levels)); ++key) {
    triple_table* sum = nullptr;
    walks.for_each([&](graphlet_walk<Counter>& walk) {
      triple_table& table = walk.sink().tables()[key];
      if (table.empty()) return;
      if (sum != nullptr) table.absorb(*sum);
      sum = &table;
    });
    work.poll();
    if (sum != nullptr) sum->add_classes(key, counts);
  }
  std::vector<class_count> classes;
  for (const auto& [shape, count] : counts) classes.push_back({shape, count});
  return classes;
}

}  // namespace subcount::detail
