// Runs one verb on all ranks, so that it ends the same way on each.
#pragma once

#include <mpi.h>

#include <concepts>
#include <optional>
#include <type_traits>
#include <utility>

#include "subcount/core/options.hpp"
#include "subcount/mpi/failure.hpp"
#include "subcount/mpi/team.hpp"

namespace subcount::detail {

/// `verb(own)` is called with the options that make this rank a member of the team.
template <std::invocable<const options&> Verb>
auto together(MPI_Comm communicator, const options& opts, Verb verb) {
  mpi_team ranks(communicator);
  const unsigned share = ranks.share_of_processors();
  std::optional<std::invoke_result_t<Verb, const options&>> result;
  try {
    options own = opts;
    if (own.threads == 0) own.threads = share;
    if (!mpi_team::allows_threads()) own.threads = 1;
    own.team = &ranks;
    result.emplace(verb(own));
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
