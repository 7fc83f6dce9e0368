// Runs one verb on all ranks, so that it ends the same way on each.
#pragma once

#include <mpi.h>

#include <algorithm>
#include <concepts>
#include <initializer_list>
#include <optional>
#include <thread>
#include <type_traits>
#include <utility>

#include "subcount/core/job.hpp"
#include "subcount/core/options.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/query/mpi/failure.hpp"
#include "subcount/query/mpi/team.hpp"

namespace subcount::detail {

/// What a rank was asked for.
struct request {
  const char* verb;
  u64 size = 0;
  const pattern* shape = nullptr;

  [[nodiscard]] u64 fingerprint() const {
    u64 hash = scramble(size);
    for (const char* letter = verb; *letter != 0; ++letter)
      hash = scramble(hash + static_cast<u64>(*letter));
    if (shape == nullptr) return hash;
    for (const u16 row : shape_of(*shape).rows) hash = scramble(hash + row);
    return hash + shape->vertex_count();
  }
};

template <std::invocable<job&> Verb>
std::invoke_result_t<Verb, job&> together(MPI_Comm communicator, const request& asked,
                                          const options& opts, Verb verb) {
  mpi_team ranks(communicator);
  const unsigned share = std::thread::hardware_concurrency() / ranks.ranks_on_this_machine();
  std::optional<std::invoke_result_t<Verb, job&>> result;
  try {
    options own = opts;
    if (own.threads == 0) own.threads = std::max(share, 1U);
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
