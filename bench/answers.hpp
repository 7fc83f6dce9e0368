// What one run of subcount or of a peer gives, and whether two runs agree.
#pragma once

#include <cstddef>
#include <map>
#include <string>

namespace bench {

/// Numbers by key, such as "G21", in decimal so that no digit is lost.
using answer_map = std::map<std::string, std::string>;

struct outcome {
  double seconds = 0;
  answer_map answers{};
  double peak_bytes = 0;  ///< 0 when not measured
};

/// Compares the keys that both sides have and returns their number; throws if a value differs.
/// Only values past 2^53, which a peer that counts in doubles must round, get a tolerance.
std::size_t check_answers(const answer_map& expected, const answer_map& given);

}  // namespace bench
