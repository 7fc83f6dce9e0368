#include "subcount/core/count_type.hpp"

#include <cstdint>
#include <iomanip>
#include <sstream>

#include "subcount/core/wide_integer.hpp"
#include "support/catch.hpp"

namespace sc = subcount;

constexpr sc::count_type two_to_64 = sc::count_type::from_words(1, 0);
constexpr sc::count_type largest = sc::count_type::from_words(~0ULL, ~0ULL);

static_assert(sc::count_type{} == 0 && 7U == sc::count_type{7} && sc::count_type{7} < 8LL);
static_assert(sc::count_type{0} > -1 && largest != -1 && two_to_64 > UINT64_MAX);
static_assert(sc::count_type{UINT64_MAX} + 1 == two_to_64);
static_assert(two_to_64 * 6 / 4 - two_to_64 == 1ULL << 63 && (two_to_64 + 5) % 8 == 5);

TEST_CASE("a count prints in decimal") {
  CHECK(sc::to_string(sc::count_type{}) == "0");
  CHECK(to_string(two_to_64) == "18446744073709551616");
  CHECK(to_string(largest) == "340282366920938463463374607431768211455");
  CHECK(to_string(sc::count_type{10'000'000'000'000'000'000U} * 10 + 7) == "100000000000000000007");
  std::ostringstream out;
  out << std::setw(5) << sc::count_type{42};
  CHECK(out.str() == "   42");
}

TEST_CASE("a count never wraps") {
  CHECK_THROWS_AS(largest + 1, sc::overflow);
  CHECK_THROWS_AS(two_to_64 * two_to_64, sc::overflow);
  CHECK_THROWS_AS(sc::count_type{1} - 2, sc::overflow);
  CHECK_THROWS_AS(sc::count_type{-1}, sc::overflow);
  CHECK_THROWS_AS(largest / 0, sc::invalid_argument);
  CHECK_THROWS_WITH(static_cast<std::uint64_t>(two_to_64), test::mentions("18446744073709551616"));
  CHECK_THROWS_AS(static_cast<int>(sc::count_type{1U << 31}), sc::overflow);
  CHECK(static_cast<int>(sc::count_type{5}) == 5);
  CHECK(static_cast<double>(two_to_64) == 0x1p64);
}

TEST_CASE("a wide integer may be negative or pass 128 bits on the way") {
  using sc::detail::wide_integer;
  const wide_integer big = sc::detail::to_u128(largest);
  wide_integer sum = 5;
  sum -= big * big;
  CHECK_THROWS_AS(sum.narrow(), sc::overflow);
  sum += big * big;
  CHECK(sum.narrow() == 5);
  CHECK((big * 1'000'003 / 1'000'003).narrow() == largest);
  CHECK_THROWS_AS((big * 2).narrow(), sc::overflow);
}

TEST_CASE("binomials are exact for every 32-bit number") {
  using sc::detail::choose;
  using sc::detail::u128;
  CHECK(choose<2>(0) + choose<2>(1) + choose<3>(0) + choose<3>(1) + choose<3>(2) == 0);
  for (const std::uint32_t n : {3U, (1U << 21) - 1, 1U << 21, ~0U}) {
    CHECK(choose<2>(n) == sc::count_type{n} * (n - 1) / 2);
    CHECK(sc::detail::to_count(choose<3, u128>(n)) == sc::count_type{n} * (n - 1) * (n - 2) / 6);
  }
}
