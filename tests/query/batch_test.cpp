#include "subcount/batch.hpp"

#include <algorithm>
#include <atomic>
#include <stdexcept>
#include <vector>

#include "support/catch.hpp"

namespace {

TEST_CASE("a batch makes each call once, with its share of the threads") {
  for (const auto& [count, share] : {std::pair{0U, 0U}, {1, 6}, {2, 3}, {4, 1}, {500, 1}}) {
    std::vector<unsigned> threads(count);
    std::atomic<unsigned> with_settings = 0;
    std::vector<double> reports;
    const auto visit = [&](std::size_t i, const subcount::options& own) {
      threads[i] += own.threads;
      with_settings += own.seed == 7 && own.memory_limit == 99;
      if (own.progress) own.progress(1);
    };
    subcount::for_each_in_batch(threads.size(), visit,
                                {.threads = 6,
                                 .progress = [&](double done) { reports.push_back(done); },
                                 .memory_limit = 99,
                                 .seed = 7});
    CHECK(threads == std::vector(count, share));
    CHECK(with_settings == count);
    CHECK(std::ranges::is_sorted(reports));
    CHECK(std::ranges::count(reports, 1) == 1);
  }
}

TEST_CASE("a batch ends at an exception or a stop") {
  const auto fails = [](std::size_t i, const subcount::options&) {
    if (i == 40) throw std::out_of_range("forty");
  };
  CHECK_THROWS_WITH(subcount::for_each_in_batch(100, fails, {.threads = 3}), "forty");

  subcount::stop_source source;
  std::size_t calls = 0;
  const auto stops = [&](std::size_t i, const subcount::options&) {
    ++calls;
    if (i == 40) source.request_stop();
  };
  CHECK_THROWS_AS(
      subcount::for_each_in_batch(100, stops, {.threads = 1, .stop = source.get_token()}),
      subcount::cancelled);
  CHECK(calls == 41);
}

}  // namespace
