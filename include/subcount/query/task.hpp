// The job of one call from across the boundary, and its ranked graph.
#pragma once

#include <atomic>
#include <concepts>
#include <span>

#include "subcount/boundary/ask.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/running/process_memory.hpp"
#include "subcount/graph/ranking/ranked_form.hpp"

namespace subcount::detail {

/// The bytes that a verb is sure to hold at once in its tables and its result.
struct footprint {
  u64 per_vertex = 0;
  u64 per_edge = 0;

  /// Throws `std::bad_alloc` unless they can fit beside the ranked graph.
  void require(u64 vertices, u64 edges) const {
    constexpr u64 of_ranked_graph = 16;  // for each vertex, and for each edge
    require_memory((of_ranked_graph + per_vertex) * vertices +
                   (of_ranked_graph + per_edge) * edges);
  }
};

/// What the members of a team compare, to learn whether they hold the same.
template <std::unsigned_integral Word>
u64 fingerprint(std::span<const Word> words, u64 hash = 0) {
  for (const Word each : words) hash = scramble(hash + each + 1);
  return hash;
}

[[gnu::cold]] inline u64 fingerprint(const request& r, u64 seed) {
  const auto word = [](auto field) { return static_cast<u64>(field); };
  const u64 fields[] = {word(r.what),
                        word(r.of.kind),
                        word(r.of.size),
                        word(r.which),
                        word(r.by),
                        word(r.directed),
                        word(r.run),
                        word(r.typed),
                        r.sampling.samples,
                        r.sampling.sweeps,
                        word(r.sampling.bipartite),
                        r.precision.draws,
                        r.precision.relative_error,
                        r.precision.confidence,
                        r.what == quantity::motifs || r.what == quantity::estimates ? seed : 0};
  return fingerprint<u16>(r.of.shape.rows,
                          fingerprint<u16>(r.of.shape.heads, fingerprint<u64>(fields)));
}

/// Of the edges and of the ranking.
[[gnu::noinline]] inline u64 fingerprint(const ranked_graph& g, crew& work) {
  std::atomic<u64> all = scramble(g.vertex_count());
  work.size_for(g.edge_count());
  work.for_each_range(g.vertex_count(), [&](unsigned, std::size_t first, std::size_t last) {
    u64 sum = 0;
    for (auto v = static_cast<vertex>(first); v < last; ++v) {
      const u64 own = scramble(u64{v} << 32 | g.number_of(v));
      sum += own;
      for (const vertex head : g.higher(v)) sum += scramble(own + head);
    }
    all += sum;
  });
  work.size_for(0);
  return all;
}

/// In a team, each step first makes sure that all members were given the same.
class task : public job {
 public:
  explicit task(const call& c) : job(c.opts), call_(c) {
    const auto chosen = c.chosen.value_or(std::span<const vertex>{});
    if (is_in_team() && !all_in_team_have(fingerprint(chosen, fingerprint(c.asked, c.opts.seed)))) {
      fail<invalid_argument>("the ranks ask for different counts");
    }
  }

  /// Ranks the graph, which then lasts as long as this. It refuses too many vertices for `need`
  /// before it spends any time or memory on them.
  const ranked_graph& ranked(footprint need = {}) {
    if (ranked_) return *ranked_;
    if (call_.asked.directed) require_directions(call_.graph);
    need.require(call_.graph.vertex_count, 0);
    const bool with_links =
        call_.asked.directed || call_.asked.sampling.bipartite || call_.graph.has_sides;
    ranked_ = boundary::rank_graph(call_.graph, call_.opts, with_links);
    need.require(ranked_->vertex_count(), ranked_->edge_count());
    if (is_in_team() && !all_in_team_have(fingerprint(*ranked_, *this))) {
      fail<invalid_graph>("the ranks hold different graphs, or one graph in different orders");
    }
    if (is_in_team() && with_links && !all_in_team_have(fingerprint(ranked_->rising_links()))) {
      fail<invalid_graph>("the ranks hold graphs whose arcs point different ways");
    }
    return *ranked_;
  }

  [[nodiscard]] const call& given() const { return call_; }
  /// Once the graph is ranked.
  [[nodiscard]] const ranked_ptr& ranking() const { return ranked_; }

 private:
  call call_;
  ranked_ptr ranked_;
};

constexpr bool is_induced(const request& r) { return r.which == occurrence::induced; }

/// For an engine that takes only small sizes.
constexpr unsigned order_of(const request& r) { return static_cast<unsigned>(r.of.size); }

}  // namespace subcount::detail
