// Runs one verb on all ranks, so that it ends the same way on each.
#pragma once

#include <mpi.h>

#include <concepts>
#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>

#include "subcount/core/options.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/pattern/directed_pattern.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/query/mpi/failure.hpp"
#include "subcount/query/mpi/team.hpp"

namespace subcount::detail {

/// What a rank was asked for.
class request {
 public:
  request(std::string_view verb, u64 size) {
    for (const char letter : verb) add(static_cast<unsigned char>(letter));
    add(size);
  }
  request(std::string_view verb, const pattern& p) : request(verb, p.vertex_count()) {
    for (const u16 row : shape_of(p).rows) add(row);
  }
  request(std::string_view verb, const directed::pattern& p) : request(verb, p.vertex_count()) {
    add(shape_of(p).code);
  }
  request(std::string_view verb, u64 size, u64 samples, u64 seed) : request(verb, size) {
    add(samples);
    add(seed);
  }

  [[nodiscard]] u64 fingerprint() const { return hash_; }

 private:
  void add(u64 part) { hash_ = scramble(hash_ + part); }

  u64 hash_ = 0;
};

template <std::invocable<job&> Verb>
std::invoke_result_t<Verb, job&> together(MPI_Comm communicator, const request& asked,
                                          const options& opts, Verb verb) {
  mpi_team ranks(communicator);
  const unsigned share = ranks.share_of_processors();
  std::optional<std::invoke_result_t<Verb, job&>> result;
  try {
    options own = opts;
    if (own.threads == 0) own.threads = share;
    if (!mpi_team::allows_threads()) own.threads = 1;
    job work(own, {}, &ranks);
    if (!ranks.all_have(asked.fingerprint())) {
      fail<invalid_argument>("the ranks ask for different counts");
    }
    result.emplace(work.finish(verb(work)));
  } catch (const mpi_team::interrupted&) {
    // Another rank's failure is thrown below.
  } catch (...) {
    const failure own = failure::current();
    ranks.conclude(&own);
    throw;
  }
  ranks.conclude(nullptr);
  return std::move(*result);
}

}  // namespace subcount::detail
