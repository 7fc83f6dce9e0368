// The last depths of a count, for a kernel that walks them in a bit matrix of a few words a row.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "subcount/core/kernel_set.hpp"

namespace subcount::detail {

struct term_multiple {
  unsigned term;
  int times;
};

/// (the size of `set` - `fewer`) × the term `rest`, plus the `overlaps`. Term 0 is one. The *pivot*
/// is the image of the last depth that is walked.
struct tail_term {
  unsigned set = 0;
  unsigned fewer = 0;
  unsigned rest = 0;
  std::vector<term_multiple> overlaps{};
  /// If not, it is worked out once, from the sums of the others over all pivots.
  bool is_by_pivot = true;

  void subtract(unsigned overlap) {
    if (overlaps.empty() || overlaps.back().term != overlap) overlaps.push_back({overlap, 0});
    --overlaps.back().times;
  }
};

/// Of an image, the vertices that a set of candidates keeps.
enum kept_side : unsigned { keeps_below, keeps_above, keeps_both };

/// Which bits of a set one image leaves, given a word of its row.
struct tie_test {
  u64 operator()(u64 tied) const { return (tied ^ flip) | either; }

  u64 flip;    ///< all ones unless they must be tied to it
  u64 either;  ///< all ones if they may be tied or not
};

struct dense_program {
  static constexpr std::size_t most_words = 4;
  static constexpr std::size_t most_sets = 16;
  static constexpr std::size_t most_terms = 32;

  struct narrowing {
    unsigned from;
    tie_test passes;
    kept_side side;
    /// Whether some vertex must come from it, and it is not only an overlap.
    bool is_needed;
  };

  struct level {
    /// Each makes one set of the next level from one of this. Set 0 holds a level's candidates.
    std::vector<narrowing> next_sets;
    /// The vertices still to be placed that must all come from set 0 of the next level.
    unsigned least_candidates = 1;
  };

  /// One for each depth before the pivot's.
  std::vector<level> levels;
  /// As in a tail, with the sets of the pivot's level.
  std::vector<tail_term> terms;
  std::vector<term_multiple> result;
  /// By term: whether its set is the pivot alone, and not the pivot's neighbours in that set.
  std::vector<bool> is_of_pivot;
  /// If not 0, the terms by pivot are just so many: the size of one set, and its ordered pairs.
  unsigned simple_terms = 0;
};

/// One walk of a program.
struct dense_walk {
  const dense_program& program;
  /// Of 1, 2 or 4 words a row.
  const bit_matrix& rows;
  /// Is called now and then with the steps since the last call, and may throw.
  void (*pace)(void* owner, u64 steps);
  void* owner;
  u64 steps = 0;
};

/// Both are null where the processor has no quick way to gather bits.
struct dense_kernel_set {
  decltype(orbit_kernel_set::submatrix) submatrix;
  /// The ways to place all depths from `depth` on, given its `sets` end to end.
  u128 (*count)(dense_walk& walk, unsigned depth, const u64* sets);
};

}  // namespace subcount::detail

namespace subcount::boundary {
SUBCOUNT_ENTRY const dense_kernel_set& dense_kernels_for(instruction_set set);
}  // namespace subcount::boundary
