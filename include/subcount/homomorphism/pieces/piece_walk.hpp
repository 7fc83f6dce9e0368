// Walks the matches of one piece, and adds the worth of each to the piece's table.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/core/running/job.hpp"
#include "subcount/homomorphism/pieces/value_table.hpp"
#include "subcount/homomorphism/pieces/walk_plan.hpp"
#include "subcount/match/matcher.hpp"

namespace subcount::detail {

/// What the walks of one piece share.
struct piece_context {
  const ranked_graph& g;
  const job& work;
  u64 times;
  any_table& out;
  std::array<const any_table*, max_factors> factors{};
  /// The factors whose entries are worth loading ahead, a bit each.
  unsigned beyond_cache = 0;
  /// Whether the tables hold 64-bit words.
  bool is_narrow = false;
  /// Null for a compiled walk.
  const walk_plan* plan = nullptr;
};

/// Gives a step. If it is a constant, the loops over pattern vertices fold away and its key has a
/// fixed width.
template <class Source>
concept step_source = requires(const Source& source) {
  { source.get() } -> std::same_as<const piece_step&>;
  { Source::is_constant } -> std::convertible_to<bool>;
  { Source::key_width } -> std::convertible_to<unsigned>;
};

/// The actions of a `walk_plan`, for one worker.
template <modular_word Word>
class piece_walk {
 public:
  piece_walk(const piece_context& context, matcher& match, unsigned worker)
      : context_(context), match_(match), worker_(worker) {}

  template <step_source Step>
  [[nodiscard]] Word read(Step source) const {
    return with_entries<Step>(*context_.factors[source.get().factor], [&](const auto& table) {
      if (!source.get().key.is_hashed) return Word{table.entries()[row_of(source.get().key)]};
      return Word{table.hashed()[as_key<Step>(images_of(source))]};
    });
  }

  template <step_source Step>
  void add(Step source, const Word& worth) {
    with_entries<Step>(context_.out, [&]<modular_word Entry>(value_table<Entry>& table) {
      const auto amount = static_cast<Entry>(worth);
      if (!source.get().key.is_hashed)
        return table.open(worker_).add(row_of(source.get().key), 0, amount);
      table.hashed().add(worker_, as_key<Step>(images_of(source)), amount);
    });
  }

  template <step_source Step>
  std::size_t count(Step source) {
    return match_.count(source.get().vertex, source.get().match);
  }

  template <step_source Step>
  u64 count_arcs(Step source) {
    return match_.count_arcs(candidates(source), source.get().tails, 0);
  }

  /// The sum of what the `inner` steps make of `worth`, over the candidates.
  template <step_source Step, std::invocable<piece_walk&, Word> Inner>
  [[gnu::noinline]] Word visit(Step source, Inner inner, Word worth) {
    const piece_step& step = source.get();
    const std::span<const vertex> images = candidates(source);
    const bool loads_ahead =
        step.key.is_hashed && images.size() > 1 && contains(context_.beyond_cache, step.factor);
    Word total = 0;
    for (std::size_t i = 0; i < images.size(); ++i) {
      if constexpr (Step::key_width != 0) {
        if (loads_ahead && i % loaded_together == 0) load_ahead(source, images.subspan(i));
      }
      match_.assign(step.vertex, images[i]);
      total += inner(*this, worth);
    }
    return total;
  }

 private:
  static constexpr std::size_t loaded_together = 24;

  template <step_source Step>
  [[gnu::noinline]] std::span<const vertex> candidates(Step source) {
    if (source.get().is_outer) context_.work.poll();
    return match_.candidates(source.get().vertex, source.get().match);
  }

  template <step_source Step>
  [[gnu::noinline]] void load_ahead(Step source, std::span<const vertex> images) {
    with_entries<Step>(*context_.factors[source.get().factor], [&](const auto& table) {
      for (const vertex image : images.first(std::min(loaded_together, images.size()))) {
        match_.assign(source.get().vertex, image);
        table.hashed().prefetch(as_key<Step>(images_of(source)));
      }
    });
  }

  /// A compiled walk serves tables of 64 and of 128 bits, so that it is compiled once.
  template <step_source Step, std::derived_from<any_table> Table, std::copy_constructible Use>
  // NOLINTNEXTLINE(modernize-use-nodiscard): some uses return nothing
  SUBCOUNT_INLINE auto with_entries(Table& table, Use use) const {
    if constexpr (Step::is_constant) {
      if (context_.is_narrow) return use(table.template as<u64>());
    }
    return use(table.template as<Word>());
  }

  [[nodiscard]] SUBCOUNT_INLINE std::size_t row_of(const table_key& key) const {
    if (key.arity < 2) return key.arity == 0 ? 0 : match_.image(key.vertices[0]);
    const vertex tail = match_.image(key.vertices[0]);
    return context_.g.first_edge(tail) +
           count_below(context_.g.higher(tail), match_.image(key.vertices[1]));
  }

  /// With those of twins sorted.
  template <step_source Step>
  [[nodiscard]] SUBCOUNT_INLINE std::array<vertex, Step::key_width> images_of(Step source) const {
    const table_key& key = source.get().key;
    std::array<vertex, Step::key_width> images;
    unsigned group = 0;
#pragma GCC unroll 5
    for (unsigned i = 0; i < key.arity; ++i) {
      group = contains(key.twins, i) ? group : i;
      matcher::insert_sorted(&images[group], i - group, match_.image(key.vertices[i]));
    }
    return images;
  }

  template <step_source Step>
  static auto as_key(const std::array<vertex, Step::key_width>& images) {
    if constexpr (Step::is_constant) {
      return images;
    } else {
      return images.data();
    }
  }

  const piece_context& context_;
  matcher& match_;
  unsigned worker_;
};

}  // namespace subcount::detail
