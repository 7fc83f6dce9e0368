#include "answers.hpp"

#include <cmath>
#include <cstddef>
#include <sstream>
#include <stdexcept>
#include <string>

#include "text.hpp"

namespace bench {
namespace {

bool agree(const std::string& expected, const std::string& given) {
  constexpr double exact_limit = 0x1p53;
  constexpr double tolerance = 1e-12;
  const auto a = parse_number<double>(expected);
  const auto b = parse_number<double>(given);
  return a && b && std::abs(*a - *b) <= (*a < exact_limit ? 0 : tolerance * *a);
}

}  // namespace

std::size_t check_answers(const answer_map& expected, const answer_map& given) {
  std::size_t compared = 0;
  for (const auto& [key, value] : expected) {
    const auto other = given.find(key);
    if (other == given.end()) continue;
    if (!agree(value, other->second)) {
      std::ostringstream message;
      message << key << " is " << other->second << ", but subcount counts " << value;
      throw std::runtime_error(message.str());
    }
    ++compared;
  }
  return compared;
}

}  // namespace bench
