#include "subcount/core/running/job.hpp"

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <stdexcept>
#include <thread>
#include <vector>

#include "subcount/core/count_type.hpp"
#include "subcount/core/tables/scatter_table.hpp"
#include "support/catch.hpp"

namespace sc = subcount;
using sc::detail::job;

TEST_CASE("each root is visited once") {
  const sc::options opts{.threads = GENERATE(1U, 2U, 7U)};
  const std::size_t count = GENERATE(0U, 1U, 5U, 100'000U);
  job work(opts);
  work.size_for(1'000'000);
  CHECK(work.workers() == opts.threads);
  std::vector<std::atomic<int>> visits(count);
  work.for_each_root(count, [&](unsigned, std::size_t root) { ++visits[root]; });
  CHECK(std::all_of(visits.begin(), visits.end(), [](const auto& each) { return each == 1; }));
}

TEST_CASE("a small job starts no thread") {
  const sc::options opts{.threads = 64};
  job work(opts);
  work.size_for(30 * 29 / 2);
  CHECK(work.workers() == 1);
}

TEST_CASE("the first exception of a worker reaches the caller") {
  const sc::options opts{.threads = 7};
  job work(opts);
  work.size_for(1'000'000);
  const auto body = [](unsigned, std::size_t root) {
    if (root == 500) throw std::range_error("root 500");
  };
  CHECK_THROWS_WITH(work.for_each_root(100'000, body), "root 500");
}

TEST_CASE("the progress of a loop is reported even if a helper does the work") {
  double reported = 0;
  const sc::options opts{.threads = 2, .progress = [&](double done) { reported = done; }};
  job work(opts);
  work.size_for(1'000'000);
  constexpr std::size_t count = 1000;
  std::atomic<std::size_t> visited = 0;
  work.next_loop_takes(0.5);
  work.for_each_root(count, [&](unsigned worker, std::size_t) {
    ++visited;
    while (worker == 0 && visited != count) std::this_thread::yield();
  });
  CHECK(reported == Approx(0.5).margin(0.001));
}

TEST_CASE("a scatter table carries between words, however many workers share it") {
  using sc::detail::u128;
  const sc::options opts{
      .threads = GENERATE(1U, 3U, 16U),
      .thresholds = {.work_per_thread = 1, .table_copies = GENERATE(0U, 1U, 4U)}};
  job work(opts);
  work.size_for(100);
  constexpr std::size_t rows = 50;
  sc::detail::scatter_table<u128, 2> table(work, rows);
  work.for_each_root(rows * 4096, [&](unsigned worker, std::size_t root) {
    table.open(worker).add(root % rows, {u128{3} << 62, root % rows});
  });
  table.close(work);
  for (std::size_t row = 0; row < rows; ++row) {
    CHECK(sc::detail::to_count(table[row][0]) == sc::count_type::from_words(3 * 1024, 0));
    CHECK(sc::detail::to_count(table[row][1]) == row * 4096);
  }
}
